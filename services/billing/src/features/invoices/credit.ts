// Credit notes and refunds that a manager asks for.
import { indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, type Decimal, exceeds, formatMoney } from '@wardledger/platform/money';
import type { Account } from '../../account/account.js';
import { release } from '../../account/allocate.js';
import { recordOnInvoice } from '../../account/audit-trail.js';
import { endDocument, requireBearable } from '../../account/documents.js';
import type { ReconcileOptions } from '../../account/reconcile.js';
import { addAdjustment } from '../../account/reductions.js';
import { refund } from '../../account/refund.js';
import { heldAllocations } from '../../rules/allocation.js';
import { liveLines } from '../../rules/bill.js';
import { draftsFor } from '../../rules/drafts.js';
import { isCreditNote, requireStanding } from '../../rules/invoice.js';
import { type NetCharge, netCharges } from '../../rules/net-charges.js';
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
    if (amount)
      addAdjustment(account, {
        description: `Allowance on ${invoice.number}`,
        amount: -amount,
        reason,
        invoiceId,
      });
    else if (lines) waiveLines(account, invoice, lines, reason);
    else waiveAll(account, invoice, reason);
    return issueCreditsOf(invoice);
  });

  const issued = account.justIssued
    .map((id) => account.invoice(id))
    .find((it) => isCreditNote(it) && it.originalId === invoiceId);
  if (!issued)
    throw badInput('NOTHING_TO_CREDIT', 'The invoice has nothing left to credit.', 'invoiceId');
  if (amount ?? lines) requireBearable(account, invoiceId, amount ? 'amount' : 'lines');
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
    waiveAll(account, invoice, reason);
    endDocument(account, invoice, 'REFUNDED', 'REFUNDED');
    for (const { paymentId, amount } of heldAllocations(account.wallet.allocations, {
      invoiceId: id,
    })) {
      release(account, { invoiceId: id, paymentId }, amount);
      refund(account, paymentId, amount, reason);
    }
    return issueCreditsOf(invoice);
  });
  return account.invoice(id);
}

function issueCreditsOf({ id }: Invoice): ReconcileOptions {
  return { issue: (draft) => isCreditNote(draft) && draft.originalId === id };
}

function netChargesOn(account: Account, { id }: Invoice): NetCharge[] {
  const own = new Set(
    liveLines(account.bill).flatMap(({ line, invoiceId }) =>
      invoiceId === id ? line.chargeId : [],
    ),
  );
  return netCharges(account.charges).filter(({ charge }) => own.has(charge.id));
}

function waiveAll(account: Account, invoice: Invoice, reason: string): void {
  const note = draftsFor(account.bill).find(
    (draft) => isCreditNote(draft) && draft.originalId === invoice.id,
  );
  const toBeAdjusted = new Set(
    note?.lines.flatMap(({ chargeId, creditsLineId }) => (creditsLineId ? [] : chargeId)),
  );
  const adjustments = netCharges(account.charges).filter(({ charge }) =>
    toBeAdjusted.has(charge.id),
  );
  for (const net of [...netChargesOn(account, invoice), ...adjustments])
    account.reverse(net, reason, { waived: true });
}

function waiveLines(
  account: Account,
  invoice: Invoice,
  lines: NonNullable<Credit['lines']>,
  reason: string,
): void {
  const creditable = netChargesOn(account, invoice).filter(
    ({ charge }) => charge.type !== 'ADJUSTMENT',
  );
  const left = indexBy(creditable, ({ charge }) => charge.id);
  lines.forEach(({ chargeId, quantity }, index) => {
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
    account.reverse(net, reason, { quantity: quantity ?? net.quantity, waived: true });
    left.delete(chargeId);
  });
}
