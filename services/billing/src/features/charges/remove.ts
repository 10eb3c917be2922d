import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Decimal, exceeds } from '@wardledger/platform/money';
import { lapseApproval } from '../../account/approval-lapse.js';
import { recordOnInvoice } from '../../account/audit-trail.js';
import { type Authority, requireMayRemove } from '../../rules/authority.js';
import { issuedCharges, unbilled } from '../../rules/bill.js';
import { requireMayRemoveRepriced } from '../../rules/discount-limit.js';
import { isRunningDraft } from '../../rules/invoice.js';
import { required } from '../../rules/records.js';
import { requireOn } from '../../rules/toggles.js';
import { reviseCharge } from '../../store/revise-charge.js';
import type { Charge } from '../../tables/charges.js';

export interface Removal {
  chargeId: string;
  reason: string;
  quantity?: Decimal | null;
}

/** Takes a line, or some of it, off a draft for good. Gives the reversal. */
export async function removeCharge(
  tx: Transaction,
  { chargeId, reason, quantity }: Removal,
  authority: Authority,
): Promise<Charge> {
  const account = await reviseCharge(tx, chargeId, (account, charge) => {
    requireOn(account.settings);
    requireMayRemove(charge, authority);
    requireMayRemoveRepriced(account.bill, charge, authority);
    const net = unbilled(account.bill).find((it) => it.charge.id === chargeId);
    if (!net) {
      throw issuedCharges(account.bill).some(({ id }) => id === chargeId)
        ? conflict(
            'ALREADY_INVOICED',
            'The charge is on an issued invoice. Take it back with creditNoteIssue.',
            'chargeId',
          )
        : conflict('ALREADY_REMOVED', 'The charge is not on the bill.', 'chargeId');
    }
    if (charge.sourceKind === 'PACKAGE')
      throw badInput('IS_A_PACKAGE', 'Take a package off with invoicePackageRemove.', 'chargeId');
    if (quantity && exceeds(quantity, net.quantity)) {
      throw badInput(
        'QUANTITY_TOO_LARGE',
        `Only ${net.quantity} of that charge is on the bill.`,
        'quantity',
      );
    }
    account.reverse(net, reason, { quantity: quantity ?? net.quantity, waived: true });

    const draft = account.invoices.find(isRunningDraft);
    if (draft) recordOnInvoice(account, draft, 'line-removed', { chargeId, reason });
    lapseApproval(account, authority);
  });
  return required(account.charges.findLast(({ reversesId }) => reversesId === chargeId));
}
