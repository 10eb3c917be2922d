// Taking back what has been issued, at a manager's word.
import { indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, type Decimal, exceeds, formatMoney } from '@wardledger/platform/money';
import type { Account } from '../accounts/account.js';

import type { Wishes } from '../accounts/reconcile.js';
import { reviseInvoice } from '../accounts/revise.js';
import { type Holding, holdings } from '../charges/balance.js';
import { addAdjustment, requireBearable } from '../charges/manual.js';
import { heldAllocations, release } from '../payments/allocate.js';
import { refund } from '../payments/refund.js';
import { requireOn } from '../settings/toggles.js';
import { note } from './audit-trail.js';
import { end } from './documents.js';
import { draftsFor, liveLines } from './drafts.js';
import type { Invoice } from './entities.js';
import { isCreditNote, requireStanding } from './invoice.js';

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
    note(account, invoice, 'invoice-credited', { reason });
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
    note(account, invoice, 'invoice-refunded', { reason, amount: formatMoney(invoice.paid) });
    waiveAll(account, invoice, reason);
    end(account, invoice, 'REFUNDED', 'REFUNDED');
    for (const { paymentId, amount } of heldAllocations(account, { invoiceId: id })) {
      release(account, { invoiceId: id, paymentId }, amount);
      refund(account, paymentId, amount, reason);
    }
    return issueCreditsOf(invoice);
  });
  return account.invoice(id);
}

function issueCreditsOf({ id }: Invoice): Wishes {
  return { issue: (draft) => isCreditNote(draft) && draft.originalId === id };
}

function holdingsOn(account: Account, { id }: Invoice): Holding[] {
  const own = new Set(
    liveLines(account).flatMap(({ line, invoiceId }) => (invoiceId === id ? line.chargeId : [])),
  );
  return holdings(account.charges).filter(({ charge }) => own.has(charge.id));
}

function waiveAll(account: Account, invoice: Invoice, reason: string): void {
  const note = draftsFor(account).find(
    (draft) => isCreditNote(draft) && draft.originalId === invoice.id,
  );
  const toBeAdjusted = new Set(
    note?.lines.flatMap(({ chargeId, creditsLineId }) => (creditsLineId ? [] : chargeId)),
  );
  const adjustments = holdings(account.charges).filter(({ charge }) => toBeAdjusted.has(charge.id));
  for (const holding of [...holdingsOn(account, invoice), ...adjustments])
    account.reverse(holding, reason, { waived: true });
}

function waiveLines(
  account: Account,
  invoice: Invoice,
  lines: NonNullable<Credit['lines']>,
  reason: string,
): void {
  const creditable = holdingsOn(account, invoice).filter(
    ({ charge }) => charge.type !== 'ADJUSTMENT',
  );
  const left = indexBy(creditable, ({ charge }) => charge.id);
  lines.forEach(({ chargeId, quantity }, index) => {
    const holding = left.get(chargeId);
    if (!holding) {
      throw badInput(
        'NOT_ON_INVOICE',
        'That charge is not on the invoice, is already credited, or is named twice.',
        `lines.${index}.chargeId`,
      );
    }
    if (quantity && exceeds(quantity, holding.quantity)) {
      throw badInput(
        'CREDIT_TOO_LARGE',
        `Only ${holding.quantity} of that line is left to credit.`,
        `lines.${index}.quantity`,
      );
    }
    account.reverse(holding, reason, { quantity: quantity ?? holding.quantity, waived: true });
    left.delete(chargeId);
  });
}
