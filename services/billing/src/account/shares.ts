import { coverOf, insurerShares } from '../rules/insurer-cover.js';
import { isRunningDraft, isStanding } from '../rules/invoice.js';
import type { Account } from './account.js';
import { applyDeposits, returnExcess } from './allocate.js';

/**
 * Divides the account's invoices between insurer and patient anew, and moves the money that this
 * calls for: what a party has paid beyond its share goes back, and a patient's share that grows
 * takes their deposit.
 */
export function updateShares(account: Account): void {
  const coverage = coverOf(account.terms);
  if (!coverage && account.invoices.every((it) => it.coverage === null && it.insurerShare === 0))
    return;

  const grown: string[] = [];
  for (const [id, insurerShare] of insurerShares(account.bill)) {
    const before = account.invoice(id);
    const keepsOwnCover = account.row.baseline.some(
      (it) => it.invoiceId === id && it.insurerShareLimit !== null,
    );
    const showsCover = !keepsOwnCover && (isStanding(before) || isRunningDraft(before));
    account.saveInvoice({ ...before, insurerShare, ...(showsCover && { coverage }) });

    const shareBefore = Math.min(before.insurerShare, before.total - before.credited);
    if (!isStanding(before) || insurerShare === shareBefore) continue;
    returnExcess(account, id);
    if (insurerShare < shareBefore) grown.push(id);
  }
  for (const id of grown) applyDeposits(account, id);
}
