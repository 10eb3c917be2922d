import type { Transaction } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import { type Day, dayIn } from '@wardledger/platform/time';
import type { PaymentMethod } from '@wardledger/schema/events';
import { postingDay } from '../../rules/periods.js';
import { loadSettings } from '../../store/settings.js';
import { cents } from './cents.js';

export interface Takings {
  userId: string;
  name: string;
  method: PaymentMethod;
  count: number;
  received: Cents;
  refunded: Cents;
  net: Cents;
  failed: Cents;
  earlierPeriods: Cents;
}

/** A payment that failed after its day was closed stays in that day's takings, and shows on the day that it failed. */
const HANDLED = `
  SELECT received_by AS user_id, received_by_name AS name, method, amount,
         CASE WHEN booked_on <> $1 THEN 'earlier'
              WHEN status = 'FAILED' AND late_failure_on IS NULL THEN 'failed' ELSE 'received' END AS part
  FROM payments WHERE imported_for IS NULL AND NOT is_remitted AND (booked_on = $1 OR late_failure_on = $1)
  UNION ALL SELECT refunded_by, refunded_by_name, coalesce(r.method, p.method), r.amount, 'refunded'
  FROM refunds r JOIN payments p ON p.id = r.payment_id
  WHERE r.booked_on = $1 AND NOT is_offset AND (imported_for IS NULL OR r.method IS NOT NULL)`;

const sumOfPart = (part: string): string => cents(`sum(amount) FILTER (WHERE part = '${part}')`);

/** What passed through each cashier's hands. */
export async function cashierDay(
  tx: Transaction,
  date: Day | null,
  userId: string | null,
): Promise<Takings[]> {
  const { timeZone, closedThrough } = await loadSettings(tx);
  const today = dayIn(tx.now, timeZone);
  return tx.sql(
    `SELECT user_id AS "userId", max(name) AS name, method, count(*) FILTER (WHERE part = 'received')::int AS count,
            ${sumOfPart('received')} AS received, ${sumOfPart('refunded')} AS refunded,
            ${sumOfPart('received')} - ${sumOfPart('refunded')} AS net,
            ${sumOfPart('failed')} AS failed, ${sumOfPart('earlier')} AS "earlierPeriods"
     FROM (${HANDLED}) AS handled
     WHERE $2::text IS NULL OR user_id = $2 GROUP BY user_id, method ORDER BY 1, 3`,
    [date ?? postingDay(today, today, closedThrough), userId],
  );
}
