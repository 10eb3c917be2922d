import { newId, type Transaction } from '@wardledger/platform/database';
import { errorMessage, isOutage } from '@wardledger/platform/errors';
import { dailyJob, type Job } from '@wardledger/platform/jobs';
import { notify } from '@wardledger/platform/notifications';
import { type Discrepancy, runChecks, type Runtime } from '@wardledger/platform/service';
import { DAY_MS, latestPossible } from '@wardledger/platform/time';
import { billingTenants } from '../../store/settings.js';
import { type BookCheck, BookChecks } from '../../tables/journal.js';
import { missedChargeDiscrepancies } from '../missed-charges/discrepancies.js';
import { CHECKS } from './checks.js';
import { singleInvoiceDiscrepancies } from './single-invoices.js';
import { careWithoutStay, chargesWithoutRecord } from './source-records.js';
import { staysAheadOfAdt } from './stay-copies.js';

/** The daily audit covers the stays that were open in this time. `verify` covers all. */
const RECENT_DAYS = 90;

async function compareWithSources(
  runtime: Runtime,
  tenant: string,
  from?: Date,
): Promise<Discrepancy[]> {
  return [
    ...(await missedChargeDiscrepancies(runtime, tenant, { from })),
    ...(await staysAheadOfAdt(runtime, tenant, from)),
    ...(await chargesWithoutRecord(runtime, tenant, from)),
    ...(await careWithoutStay(runtime, tenant)),
    ...(await singleInvoiceDiscrepancies(runtime, tenant, from)),
  ];
}

/** The books can be checked while another service is down. That it was down is then the finding. */
export function auditRecentStays(runtime: Runtime, tenant: string): Promise<Discrepancy[]> {
  const from = new Date(runtime.clock.now().getTime() - RECENT_DAYS * DAY_MS);
  return compareWithSources(runtime, tenant, from).catch((error: unknown) => {
    if (!isOutage(error)) throw error;
    return [
      {
        check: 'missed-charges',
        subject: 'the audit',
        message: `It could not run. ${errorMessage(error)}`,
      },
    ];
  });
}

/** Keeps the outcome, and tells billing managers if anything is wrong. */
export async function checkBooks(tx: Transaction, missed: Discrepancy[]): Promise<BookCheck> {
  const report = tx.save(BookChecks, {
    id: newId(),
    discrepancies: [...(await runChecks(tx, CHECKS)), ...missed],
    ranAt: tx.now,
  });
  const count = faultsIn(report);
  if (count > 0) {
    notify(tx, {
      kind: 'BOOKS_DO_NOT_ADD_UP',
      parameters: { count: String(count) },
      roles: ['BILLING_MANAGER', 'FINANCE'],
      subjectId: report.id,
      message: `A check of the books found discrepancies (${count}). They are listed in bookChecks.`,
    });
  }
  return report;
}

function faultsIn({ discrepancies }: Pick<BookCheck, 'discrepancies'>): number {
  return discrepancies.filter(({ isNote }) => !isNote).length;
}

const checkEachNight = dailyJob({
  name: 'book-checks',
  hour: 2,
  tenants: billingTenants,
  async run(runtime, tenant) {
    const missed = await auditRecentStays(runtime, tenant);
    const report = await runtime.database.inTenant(tenant, (tx) => checkBooks(tx, missed));
    if (faultsIn(report) > 0)
      runtime.log.error({ tenant, bookCheckId: report.id }, 'the books do not add up');
  },
});

/** From what is stored, so that every process reports the same, and a restart clears no alert. */
async function measureDiscrepancies({ service, database, metrics }: Runtime): Promise<void> {
  const latest = await database.acrossTenants((tx) =>
    tx.sql<Pick<BookCheck, 'discrepancies'>>(
      `SELECT DISTINCT ON (tenant) discrepancies FROM book_checks
       ORDER BY tenant DESC, ran_at <= $1 DESC, id DESC`,
      [latestPossible(tx.now)],
    ),
  );
  const count = latest.reduce((sum, report) => sum + faultsIn(report), 0);
  metrics.bookDiscrepancies.set({ service }, count);
}

export const dailyChecks: Job = {
  ...checkEachNight,
  run: (runtime, stopping) =>
    checkEachNight.run(runtime, stopping).finally(() => measureDiscrepancies(runtime)),
};

export async function verifyBooks(runtime: Runtime): Promise<Map<string, Discrepancy[]>> {
  const { database } = runtime;
  const tenants = await database.acrossTenants((tx) =>
    tx.sql<{ tenant: string }>(
      'SELECT tenant FROM settings UNION SELECT tenant FROM accounts UNION SELECT tenant FROM journal ORDER BY 1',
    ),
  );
  const results = new Map<string, Discrepancy[]>();
  for (const { tenant } of tenants)
    results.set(tenant, [
      ...(await database.inTenant(tenant, (tx) => runChecks(tx, CHECKS))),
      ...(await compareWithSources(runtime, tenant)),
    ]);
  return results;
}
