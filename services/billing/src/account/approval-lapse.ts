// A manager's approval covers the bill as the manager saw it. It lapses when other staff change that.
import type { Authority } from '../rules/authority.js';
import { isRunningDraft } from '../rules/invoice.js';
import type { Account } from './account.js';

/** When a bill shrinks, a fixed discount becomes a larger share of it than the manager agreed to. */
export function lapseApproval(account: Account, { isManager }: Authority): void {
  const draft = account.invoices.find(isRunningDraft);
  if (draft?.discountTerms?.amount && !isManager)
    account.saveInvoice({ ...draft, approvedByName: null });
}

/** When the desk sets a price that the manager has not seen. */
export function lapseApprovalOfPrices(account: Account, { isManager }: Authority): void {
  const draft = account.invoices.find(isRunningDraft);
  if (draft && !isManager) account.saveInvoice({ ...draft, approvedByName: null });
}
