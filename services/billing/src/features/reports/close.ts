import type { Transaction } from '@wardledger/platform/database';
import { type Cents, sumOf } from '@wardledger/platform/money';
import { addDays, type Day, dayIn } from '@wardledger/platform/time';
import { obstacleToClosing, requireClosable } from '../../rules/periods.js';
import { required } from '../../rules/records.js';
import { lockTenant } from '../../store/locks.js';
import { loadSettings } from '../../store/settings.js';
import { type Settings, SettingsTable } from '../../tables/settings.js';
import { cents } from './cents.js';
import { uninvoicedCare } from './uninvoiced-care.js';

export interface PeriodReview {
  closedThrough: Day | null;
  from: Day;
  through: Day;
  obstacle: ReturnType<typeof obstacleToClosing>;
  uninvoiced: Cents;
  pendingCount: number;
  pendingAmount: Cents;
}

const startOfMonth = (day: Day): Day => `${day.slice(0, 8)}01`;

/** With no day, it looks at the end of the last month that is over. */
export async function reviewPeriod(tx: Transaction, day: Day | null): Promise<PeriodReview> {
  const { timeZone, closedThrough } = await loadSettings(tx);
  const today = dayIn(tx.now, timeZone);
  const through = day ?? addDays(startOfMonth(today), -1);
  const obstacle = obstacleToClosing(through, today, closedThrough);
  const [pending] = await tx.sql<Pick<PeriodReview, 'pendingCount' | 'pendingAmount'>>(
    `SELECT count(*)::int AS "pendingCount", ${cents('sum(amount)')} AS "pendingAmount"
     FROM payments WHERE status = 'PENDING' AND booked_on <= $1`,
    [through],
  );
  return {
    closedThrough,
    from:
      closedThrough && closedThrough < through ? addDays(closedThrough, 1) : startOfMonth(through),
    through,
    obstacle,
    uninvoiced: sumOf(await uninvoicedCare(tx, through), ({ amount }) => amount),
    ...required(pending),
  };
}

/** Takes the whole tenant, so that nothing is being posted while the day moves. */
export async function closePeriod(tx: Transaction, through: Day): Promise<Settings> {
  await lockTenant(tx, 'exclusive');
  const settings = await loadSettings(tx);
  if (through === settings.closedThrough) return settings;
  requireClosable(through, dayIn(tx.now, settings.timeZone), settings.closedThrough);
  tx.emit('wardledger.period.closed', settings.id, { through });
  return tx.save(SettingsTable, { ...settings, closedThrough: through });
}
