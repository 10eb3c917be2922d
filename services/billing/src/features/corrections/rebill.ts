import type { Transaction } from '@wardledger/platform/database';
import { conflict } from '@wardledger/platform/errors';
import { rebill } from '../../account/recall.js';
import { requireBillable } from '../../account/stay.js';
import { isIssuedInvoice, isRunningDraft, requireStanding } from '../../rules/invoice.js';
import { requireOn } from '../../rules/toggles.js';
import { reviseInvoice } from '../../store/revise.js';
import type { Invoice } from '../../tables/invoices.js';

/** Credits an invoice in full, waives nothing, and gives the draft that its charges return to. */
export async function rebillInvoice(tx: Transaction, id: string, reason: string): Promise<Invoice> {
  const account = await reviseInvoice(tx, id, (account, invoice) => {
    requireOn(account.settings, 'invoicingEnabled');
    requireBillable(account);
    // Release 0.1.0 could credit an invoice beyond its total, which cancelled it.
    if (!isIssuedInvoice(invoice) || invoice.credited <= invoice.total)
      requireStanding(invoice, 'id');
    rebill(account, invoice, reason);
    return { reprice: true };
  });
  const draft = account.invoices.find(isRunningDraft);
  const isCredited = account.justIssued.some((it) => account.invoice(it).originalId === id);
  if (draft && isCredited) return draft;
  throw conflict('NOTHING_TO_REBILL', 'Nothing on the invoice is left to bill again.', 'id');
}
