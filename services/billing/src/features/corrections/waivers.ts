import type { Transaction } from '@wardledger/platform/database';
import { conflict } from '@wardledger/platform/errors';
import { rebill } from '../../account/recall.js';
import { liftWaivers } from '../../account/waivers.js';
import { ownersOf, standingWaivers } from '../../rules/bill.js';
import { isCreditNote, isStanding } from '../../rules/invoice.js';
import { required } from '../../rules/records.js';
import { reviseCharge } from '../../store/revise-charge.js';
import { reviseInvoice } from '../../store/revise.js';
import type { Charge } from '../../tables/charges.js';
import type { Invoice } from '../../tables/invoices.js';

/** Takes a waived reversal, or the charge that one reversed. Gives the reversal. */
export async function liftWaiver(
  tx: Transaction,
  chargeId: string,
  reason: string,
): Promise<Charge> {
  const isNamed = ({ id, reversesId }: Charge): boolean =>
    id === chargeId || reversesId === chargeId;
  const account = await reviseCharge(tx, chargeId, (account) => {
    const waivers = standingWaivers(account).filter(isNamed);
    if (waivers.length === 0)
      throw conflict('NOT_WAIVED', 'That charge has no waiver to lift.', 'chargeId');
    liftWaivers(account, waivers, reason);
  });
  return required(account.charges.findLast((it) => it.waived && isNamed(it)));
}

/** Lifts the waivers of all that was credited on an invoice. Gives the draft, which waits for a person. */
export async function liftWaiversOn(tx: Transaction, id: string, reason: string): Promise<Invoice> {
  const account = await reviseInvoice(tx, id, (account, invoice) => {
    const owners = ownersOf(account);
    const chargeIds = new Set(
      account.lines.flatMap((it) => (owners.get(it.invoiceId) === id ? it.chargeId : [])),
    );
    const waivers = standingWaivers(account).filter(({ reversesId }) =>
      chargeIds.has(reversesId ?? ''),
    );
    if (waivers.length === 0)
      throw conflict('NOT_WAIVED', 'Nothing on that invoice is waived.', 'id');
    liftWaivers(account, waivers, reason);
    if (!isStanding(invoice)) rebill(account, invoice, reason);
  });
  return account.invoices.findLast((it) => !isCreditNote(it)) ?? account.invoice(id);
}
