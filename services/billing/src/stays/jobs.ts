import { chunks, groupBy } from '@wardledger/platform/collections';
import {
  dailyJob,
  forEachDespiteFailures,
  type Job,
  type TenantSchedule,
} from '@wardledger/platform/jobs';
import { togetherElseAlone } from '@wardledger/platform/lifecycle';
import { notify } from '@wardledger/platform/notifications';
import type { Runtime } from '@wardledger/platform/service';
import { DAY_MS, SECOND_MS } from '@wardledger/platform/time';
import { billThrough, openBill } from './accrue.js';
import { settle } from './handshake.js';
import { BATCH_SIZE, type Change, reviseStays } from './revise.js';
import { lastMovementAt } from './room-days.js';

const CATCH_UP_TIMEOUT_MS = 5 * SECOND_MS;

/** Bills an open stay through today, unless it has been still for so long that it is probably over. */
export const billThroughToday: Change = (account, { settings }) => {
  const { id, snapshot, confirmedAt, stale } = account.stay;
  if (!settings.enabled || snapshot.status !== 'ACTIVE' || stale) return;

  const { now } = account.writes;
  const lastSign = Math.max(
    Date.parse(lastMovementAt(snapshot)),
    confirmedAt?.getTime() ?? -Infinity,
  );
  if (now.getTime() - lastSign < settings.staleStayDays * DAY_MS) {
    billThrough(account, openBill(account, settings), now);
    return;
  }
  account.update({ stale: true });
  notify(account.writes, {
    kind: 'STALE_STAY',
    roles: ['BILLING_MANAGER', 'WARD_CLERK'],
    subjectId: id,
    message: `A stay has not moved for ${settings.staleStayDays} days, so its discharge is probably missing. It accrues nothing more until it is discharged or confirmed.`,
  });
};

export const nightlyAccrual: Job = dailyJob({
  name: 'nightly-accrual',
  hour: 1,
  tenants: (tx) =>
    tx.sql<TenantSchedule>(
      'SELECT tenant, time_zone AS "timeZone", created_at AS since FROM settings WHERE enabled',
    ),
  async run(runtime, tenant) {
    const stays = await runtime.database.inTenant(tenant, (tx) =>
      tx.sql<{ id: string }>(
        `SELECT id FROM stays WHERE status = 'ACTIVE' AND NOT stale ORDER BY id`,
      ),
    );
    await reviseInBatches(runtime, tenant, stays, billThroughToday);
  },
});

const stopWaiting: Change = (account, { settings }) => {
  const { issueDeadline } = account.stay;
  if (settings.enabled && issueDeadline && issueDeadline <= account.writes.now)
    settle(account, settings);
};

/** Issues the invoices that pharmacy has been silent about. */
export const dischargeDeadlines: Job = {
  name: 'discharge-deadlines',
  everyMs: 2 * SECOND_MS,
  async run(runtime) {
    const overdue = await runtime.database.acrossTenants((tx) =>
      tx.sql<{ tenant: string; id: string }>(
        'SELECT tenant, id FROM stays WHERE issue_deadline <= $1',
        [tx.now],
      ),
    );
    // After an outage of our own, pharmacy is not silent: its events are in the backlog.
    if (overdue.length === 0 || !(await runtime.catchUp(CATCH_UP_TIMEOUT_MS))) return;
    await forEachDespiteFailures(
      groupBy(overdue, ({ tenant }) => tenant),
      ([tenant, stays]) => reviseInBatches(runtime, tenant, stays, stopWaiting),
    );
  },
};

/** A stay that cannot be revised holds up no other. The job then fails, and so is run again. */
async function reviseInBatches(
  { database, log }: Runtime,
  tenant: string,
  stays: readonly { id: string }[],
  change: Change,
): Promise<void> {
  const failures: unknown[] = [];
  for (const batch of chunks(stays, BATCH_SIZE)) {
    await togetherElseAlone(
      batch.map(({ id }) => id),
      (ids) => database.inTenant(tenant, (tx) => reviseStays(tx, ids, change)),
      (admissionId, error) => {
        log.error({ tenant, admissionId }, 'a stay could not be billed');
        failures.push(error);
        return Promise.resolve([]);
      },
    );
  }
  if (failures.length > 0) throw failures[0];
}
