// Credit notes and refunds that a manager asks for.
import { indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, type Decimal, exceeds, formatMoney } from '@wardledger/platform/money';
import type { Account } from '../../account/account.js';
import { release } from '../../account/allocate.js';
import { recordOnInvoice } from '../../account/audit-trail.js';
import { endDocument } from '../../account/end-document.js';
import type { ReconcileOptions } from '../../account/reconcile.js';
import { addAllowance } from '../../account/reductions.js';
import { refund } from '../../account/refund.js';
import { careOn, waiveInvoice, waiveIssued } from '../../account/waivers.js';
import { heldAllocations } from '../../rules/allocation.js';
import { isCreditNote, requireStanding } from '../../rules/invoice.js';
import { requireOn } from '../../rules/toggles.js';
import { reviseInvoice } from '../../store/revise.js';
import type { Invoice } from '../../tables/invoices.js';

/** With neither lines nor an amount, the whole invoice is credited. */
export interface Credit {
  invoiceId: string;
  reason: string;
  lines?: { chargeId: string; quantity?: Decimal | null }[] | null;
  amount?: Cents | null;
}

export async function issueCreditNote(
  tx: Transaction,
  { invoiceId, reason, lines, amount }: Credit,
): Promise<Invoice> {
  const account = await reviseInvoice(tx, invoiceId, (account, invoice) => {
    requireOn(account.settings, 'invoicingEnabled');
    requireStanding(invoice);
    recordOnInvoice(account, invoice, 'invoice-credited', { reason });
    if (amount) addAllowance(account, invoice, amount, reason);
    else if (lines) waiveLines(account, invoice, lines, reason);
    else waiveInvoice(account, invoice, reason);
    return issueCreditsOf(account, invoice);
  });

  const issued = account.justIssued
    .map((id) => account.invoice(id))
    .find((it) => isCreditNote(it) && it.originalId === invoiceId);
  if (!issued)
    throw badInput('NOTHING_TO_CREDIT', 'The invoice has nothing left to credit.', 'invoiceId');
  return issued;
}

/** Credits a paid invoice in full, and returns its money by the ways that it came. */
export async function refundInvoice(tx: Transaction, id: string, reason: string): Promise<Invoice> {
  const account = await reviseInvoice(tx, id, (account, invoice) => {
    requireOn(account.settings, 'invoicingEnabled');
    if (invoice.status !== 'PAID') {
      throw conflict(
        'INVOICE_NOT_PAID',
        `Only a paid invoice can be refunded, and this one is ${invoice.status}. Use creditNoteIssue or paymentRefund.`,
        'id',
      );
    }
    recordOnInvoice(account, invoice, 'invoice-refunded', {
      reason,
      amount: formatMoney(invoice.paid),
    });
    waiveInvoice(account, invoice, reason);
    endDocument(account, invoice, 'REFUNDED', 'REFUNDED');
    for (const { paymentId, amount } of heldAllocations(account.wallet.allocations, {
      invoiceId: id,
    })) {
      release(account, { invoiceId: id, paymentId }, amount);
      refund(account, paymentId, amount, reason);
    }
    return issueCreditsOf(account, invoice);
  });
  return account.invoice(id);
}

/** The invoice's own credit note, and any other that this change makes. Those that were already waiting still wait. */
function issueCreditsOf({ invoices }: Account, { id }: Invoice): ReconcileOptions {
  const waiting = new Set(invoices.map((it) => it.id));
  return {
    issue: (draft) => isCreditNote(draft) && (draft.originalId === id || !waiting.has(draft.id)),
  };
}

function waiveLines(
  account: Account,
  invoice: Invoice,
  lines: NonNullable<Credit['lines']>,
  reason: string,
): void {
  const left = indexBy(careOn(account, invoice), ({ charge }) => charge.id);
  const wanted = lines.map(({ chargeId, quantity }, index) => {
    const net = left.get(chargeId);
    if (!net) {
      throw badInput(
        'NOT_ON_INVOICE',
        'That charge is not on the invoice, is already credited, or is named twice.',
        `lines.${index}.chargeId`,
      );
    }
    if (quantity && exceeds(quantity, net.quantity)) {
      throw badInput(
        'CREDIT_TOO_LARGE',
        `Only ${net.quantity} of that line is left to credit.`,
        `lines.${index}.quantity`,
      );
    }
    left.delete(chargeId);
    return { net, quantity: quantity ?? net.quantity };
  });
  waiveIssued(account, invoice, wanted, reason);
}
