import { type Caller, mayDo } from '@wardledger/platform/auth';
import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict, forbidden, notFound } from '@wardledger/platform/errors';
import { type Decimal, exceeds } from '@wardledger/platform/money';
import type { Account } from '../accounts/account.js';
import { required } from '../accounts/books.js';
import { reviseAccounts } from '../accounts/revise.js';
import { note } from '../invoices/audit-trail.js';
import { liveLines, unbilled } from '../invoices/drafts.js';
import { isRunningDraft } from '../invoices/invoice.js';
import { requireOn } from '../settings/toggles.js';
import { type Charge, Charges, isByPerson } from './entities.js';

/** How far a caller's word goes on a bill, beyond the operation's own permission. */
export interface Clearance {
  isManager: boolean;
  isDesk: boolean;
}

export function clearanceOf({ roles }: Caller): Clearance {
  return { isManager: mayDo(roles, 'billing:approve'), isDesk: mayDo(roles, 'invoice:create') };
}

/** A fixed amount is a larger share of a smaller bill than the manager agreed to. */
export function lapseApproval(account: Account, { isManager }: Clearance): void {
  const draft = account.invoices.find(isRunningDraft);
  if (draft?.discountTerms?.amount && !isManager)
    account.saveInvoice({ ...draft, approvedByName: null });
}

/** Staff may remove what they could have added. To waive care that was recorded takes a manager. */
export function requireMayRemove(charge: Charge, { isManager, isDesk }: Clearance): void {
  const { priceSource, listPrice, sourceKind } = charge;
  const isTheirs =
    priceSource === 'MANUAL'
      ? isDesk && listPrice !== null
      : isByPerson(charge) || (isDesk && sourceKind === 'PACKAGE');
  if (isManager || isTheirs) return;
  throw forbidden(
    'MANAGER_NEEDED',
    'Only a billing manager can remove a charge that was posted automatically, or at a price that you could not set.',
  );
}

export interface Removal {
  chargeId: string;
  reason: string;
  quantity?: Decimal | null;
}

/** Takes a line, or some of it, off a draft for good. Gives the reversal. */
export async function removeCharge(
  tx: Transaction,
  { chargeId, reason, quantity }: Removal,
  clearance: Clearance,
): Promise<Charge> {
  const charge = await tx.get(Charges, chargeId);
  if (!charge) throw notFound('charge', 'chargeId');

  const [account] = await reviseAccounts(tx, [charge.accountId], (account) => {
    requireOn(account.settings);
    requireMayRemove(charge, clearance);
    const holding = unbilled(account).find((it) => it.charge.id === chargeId);
    if (!holding) {
      throw liveLines(account).some(({ line }) => line.chargeId === chargeId)
        ? conflict(
            'ALREADY_INVOICED',
            'The charge is on an issued invoice. Take it back with creditNoteIssue.',
            'chargeId',
          )
        : conflict('ALREADY_REMOVED', 'The charge is not on the bill.', 'chargeId');
    }
    if (charge.sourceKind === 'PACKAGE')
      throw badInput('IS_A_PACKAGE', 'Take a package off with invoicePackageRemove.', 'chargeId');
    if (quantity && exceeds(quantity, holding.quantity)) {
      throw badInput(
        'QUANTITY_TOO_LARGE',
        `Only ${holding.quantity} of that charge is on the bill.`,
        'quantity',
      );
    }
    account.reverse(holding, reason, { quantity: quantity ?? holding.quantity, waived: true });

    const draft = account.invoices.find(isRunningDraft);
    if (draft) note(account, draft, 'line-removed', { chargeId, reason });
    lapseApproval(account, clearance);
  });
  return required(account?.charges.findLast(({ reversesId }) => reversesId === chargeId));
}
