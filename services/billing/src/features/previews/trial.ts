import type { Transaction } from '@wardledger/platform/database';
import { type BillEffect, type BillStanding, standingOf } from '../../rules/bill-effect.js';
import { lockAccounts } from '../../store/locks.js';
import { Invoices } from '../../tables/invoices.js';
import { Payments } from '../../tables/payments.js';

export interface Subject {
  patientId: string;
  accountIds: string[];
}

/** Does the work, so the transaction must be a rehearsal. */
export async function tryOn<Result>(
  tx: Transaction,
  { patientId, accountIds }: Subject,
  work: (tx: Transaction) => Result,
): Promise<BillEffect & { result: Awaited<Result> }> {
  const standing = async (): Promise<BillStanding> =>
    standingOf(
      await tx.findBy(Invoices, 'accountId', accountIds),
      await tx.findBy(Payments, 'patientId', [patientId]),
    );
  // Or a dose that was billed meanwhile would pass for an effect of the work.
  await lockAccounts(tx, accountIds);
  const before = await standing();
  const result = await work(tx);
  return { before, after: await standing(), result };
}
