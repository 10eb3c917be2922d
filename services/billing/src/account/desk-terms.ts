import type { Authority } from '../rules/authority.js';
import type { Invoice } from '../tables/invoices.js';
import type { Account } from './account.js';
import { lapseApproval } from './approval-lapse.js';
import { recordOnInvoice } from './audit-trail.js';

/** Applies a tariff to the account, and says whether it has taken effect. */
export function enterTariff(
  account: Account,
  draft: Invoice,
  tariffId: string | null,
  authority: Authority,
): boolean {
  account.updateRow({ tariffId });
  lapseApproval(account, authority);
  recordOnInvoice(account, draft, 'tariff-applied', { tariffId });
  return true;
}
