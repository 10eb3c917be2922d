import { compareText, groupBy } from '@wardledger/platform/collections';
import { takeNumbers, type Transaction } from '@wardledger/platform/database';
import type { Issue } from '../account/documents.js';
import { issue, settleIssued } from '../account/issue.js';
import type { Prices } from '../pricing/prices.js';
import { isCreditNote } from '../rules/invoice.js';

/** Numbers the drafts and fixes their lines. The year is that of the day of issue, in the tenant's zone. */
export async function issueAll(
  tx: Transaction,
  issues: readonly Issue[],
  prices: Prices,
): Promise<void> {
  const bySeries = groupBy(issues, ({ account, invoice }) =>
    account.series(isCreditNote(invoice) ? 'CN' : 'INV'),
  );

  // In one order, because each series stays locked until the commit.
  for (const [series, own] of [...bySeries].sort(([left], [right]) => compareText(left, right))) {
    const numbers = await takeNumbers(tx, series, own.length);
    own.forEach((it, index) => issue(it, numbers[index] ?? '', prices));
  }
  settleIssued(issues);
}
