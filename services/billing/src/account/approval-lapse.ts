// A manager's approval covers the bill as the manager saw it. It lapses when other staff change that.
import type { Authority } from '../rules/authority.js';
import { unbilled } from '../rules/bill.js';
import { loweredBy } from '../rules/discount-limit.js';
import { draftDiscounts } from '../rules/terms.js';
import type { Account } from './account.js';

/**
 * When a draft shrinks, its fixed discount becomes a larger share of it than the manager agreed to.
 * So do lowered prices that no manager has seen, on an invoice that was issued and then recalled.
 */
export function lapseApproval(account: Account, authority: Authority): void {
  const { bill } = account;
  const hasUnseenPrices = bill.terms.approvedByName === null && unbilled(bill).some(loweredBy);
  if (hasUnseenPrices || draftDiscounts(bill).some(({ amount }) => amount !== null))
    lapseApprovalOfPrices(account, authority);
}

/** When the desk sets a price or a discount that the manager has not seen. */
export function lapseApprovalOfPrices(account: Account, { isManager }: Authority): void {
  if (!isManager) account.updateTerms({ approvedByName: null, isReviewed: false });
}
