import { newId, type Transaction } from '@wardledger/platform/database';
import { dailyJob, type Job } from '@wardledger/platform/jobs';
import { notify } from '@wardledger/platform/notifications';
import type { Discrepancy, Runtime } from '@wardledger/platform/service';
import { billingTenants } from '../settings/entities.js';
import { CHECKS } from './checks.js';
import { type BookCheck, BookChecks } from './entities.js';

/** Enough to work from, and a bound on what is stored when everything is wrong. */
const MAX_FOR_EACH_CHECK = 1000;

async function findDiscrepancies(tx: Transaction): Promise<Discrepancy[]> {
  const found: Discrepancy[] = [];
  for (const [check, queries] of Object.entries(CHECKS)) {
    for (const query of queries) {
      const rows = await tx.sql<Omit<Discrepancy, 'check'>>(
        `${query} ORDER BY 1 LIMIT ${MAX_FOR_EACH_CHECK}`,
      );
      found.push(...rows.map((row) => ({ check, ...row })));
    }
  }
  return found;
}

/** Keeps the outcome, and tells billing managers if anything is wrong. */
export async function checkBooks(tx: Transaction): Promise<BookCheck> {
  const report = tx.save(BookChecks, {
    id: newId(),
    discrepancies: await findDiscrepancies(tx),
    ranAt: tx.now,
  });
  if (report.discrepancies.length > 0) {
    notify(tx, {
      kind: 'BOOKS_DO_NOT_ADD_UP',
      roles: ['BILLING_MANAGER', 'FINANCE'],
      subjectId: report.id,
      message: `A check of the books found discrepancies (${report.discrepancies.length}). They are listed in bookChecks.`,
    });
  }
  return report;
}

export const dailyChecks: Job = dailyJob({
  name: 'book-checks',
  hour: 2,
  tenants: billingTenants,
  async run({ database, log }, tenant) {
    const { id, discrepancies } = await database.inTenant(tenant, checkBooks);
    if (discrepancies.length > 0)
      log.error(
        { tenant, bookCheckId: id, count: discrepancies.length },
        'the books do not add up',
      );
  },
});

export async function verifyBooks({ database }: Runtime): Promise<Map<string, Discrepancy[]>> {
  const tenants = await database.acrossTenants((tx) =>
    tx.sql<{ tenant: string }>(
      'SELECT tenant FROM settings UNION SELECT tenant FROM accounts UNION SELECT tenant FROM journal ORDER BY 1',
    ),
  );
  const results = new Map<string, Discrepancy[]>();
  for (const { tenant } of tenants)
    results.set(tenant, await database.inTenant(tenant, findDiscrepancies));
  return results;
}
