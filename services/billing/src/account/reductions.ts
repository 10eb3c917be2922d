import type { Cents } from '@wardledger/platform/money';
import type { BillableItem } from '../tables/charges.js';
import type { Account } from './account.js';
import { addItem } from './manual-items.js';

export interface Adjustment {
  description: string;
  amount: Cents;
  reason: string;
  invoiceId?: string;
}

export function addAdjustment(account: Account, { amount, ...rest }: Adjustment): BillableItem {
  return addItem(
    account,
    { ...rest, type: 'ADJUSTMENT', quantity: '1', manualPrice: amount },
    null,
  );
}
