// Adjustments and allowances. Each is a billable item with a price below zero.
import type { Cents } from '@wardledger/platform/money';
import type { BillableItem } from '../tables/charges.js';
import type { Invoice } from '../tables/invoices.js';
import type { Account } from './account.js';
import { addItem } from './manual-items.js';

export interface Adjustment {
  description: string;
  /** Below zero. */
  amount: Cents;
  reason: string;
  adjustsChargeId: string | null;
}

/** It corrects the gross amount, so discount and tax fall with it. */
export function addAdjustment(account: Account, { amount, ...rest }: Adjustment): BillableItem {
  return addItem(
    account,
    { ...rest, type: 'ADJUSTMENT', quantity: '1', manualPrice: amount },
    null,
  );
}

/** It comes off after the discount, and tax falls with it. */
export function addAllowance(
  account: Account,
  { id, number }: Invoice,
  amount: Cents,
  reason: string,
): void {
  const description = `Allowance on ${number}`;
  addItem(
    account,
    { type: 'ADJUSTMENT', description, reason, invoiceId: id, quantity: '1', manualPrice: -amount },
    null,
  );
}
