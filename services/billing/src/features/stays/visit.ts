import { badInput } from '@wardledger/platform/errors';
import type { StayAccount } from '../../account/account.js';
import { addLine } from '../../account/manual-items.js';
import { codeOn, type Prices } from '../../pricing/prices.js';
import { isBilledHere } from '../../rules/toggles.js';

/** The consultation is over. Its fee is added once, however often that is said. */
export function completeVisit(
  account: StayAccount,
  prices: Prices,
  chargeCode: string | null,
): void {
  if (!account.isOutpatient)
    throw badInput(
      'NOT_A_VISIT',
      'Only an ambulatory visit has a consultation to complete.',
      'admissionId',
    );
  const { enabled, invoiceOnVisitComplete, consultationChargeCode } = account.settings;
  if (
    !enabled ||
    !invoiceOnVisitComplete ||
    account.items.some(({ sourceKind }) => sourceKind === 'CONSULTATION')
  )
    return;
  const fee = { chargeCode: chargeCode ?? consultationChargeCode, quantity: '1' };
  if (
    !isBilledHere(
      account.settings,
      codeOn(prices, fee.chargeCode, account.today)?.department ?? account.department,
    )
  )
    return;
  addLine(account, prices, fee, { isManager: false, isDesk: false }, 'CONSULTATION');
}
