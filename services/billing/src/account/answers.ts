// A payer's answer replaces the estimate of its share. Reconciling the account then does the rest:
// it divides the shares anew, books the contractual allowance, and passes the patient's part on.
import { answersOn, claimGroupOf } from '../rules/claim-groups.js';
import type { Answer } from '../tables/terms.js';
import type { Account } from './account.js';

/**
 * In place of that payer's earlier answer about the same invoices. Receive its payment in the same
 * change, with `payerId` and with the invoice in `namedInvoiceIds`, and it is allocated too.
 */
export function recordAnswer(account: Account, answer: Answer): void {
  withdrawAnswer(account, answer);
  account.updateRow({ answers: [...account.row.answers, answer] });
  account.answeredBy.add(answer.payerId);
}

/** The payer's share is an estimate again. Its payment is the caller's to take back. */
export function withdrawAnswer(
  account: Account,
  { payerId, invoiceId }: Pick<Answer, 'payerId' | 'invoiceId'>,
): void {
  const { answers } = account.row;
  const earlier = answersOn(answers, claimGroupOf(account.invoices, invoiceId));
  account.updateRow({
    answers: answers.filter((it) => it.payerId !== payerId || !earlier.includes(it)),
  });
}
