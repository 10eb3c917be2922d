// Opening a walk-in's bill, writing a draft's notes, and voiding a draft.
import { newId, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { StayAccount } from '../../account/account.js';
import { recordOnInvoice } from '../../account/audit-trail.js';
import { forgetTermsOf } from '../../account/documents.js';
import { endDocument } from '../../account/end-document.js';
import { waiveReductions } from '../../account/waivers.js';
import { type Authority, requireMayRemove } from '../../rules/authority.js';
import { isReduction, unbilled } from '../../rules/bill.js';
import { requireMayRemoveRepriced } from '../../rules/discount-limit.js';
import { runningLines } from '../../rules/drafts.js';
import { required } from '../../rules/records.js';
import { draftDiscounts } from '../../rules/terms.js';
import { isBilledHere, requireOn } from '../../rules/toggles.js';
import { lockTenant } from '../../store/locks.js';
import { survivorOf } from '../../store/merge.js';
import { reviseAccounts, reviseDraft } from '../../store/revise.js';
import { AccountRows, newAccountRow } from '../../tables/accounts.js';
import type { Invoice } from '../../tables/invoices.js';

export async function openInvoice(
  tx: Transaction,
  {
    patientId,
    department,
    notes,
  }: { patientId: string; department: string | null; notes: string | null },
): Promise<Invoice> {
  await lockTenant(tx, 'shared');
  const { id } = tx.save(
    AccountRows,
    newAccountRow({
      id: newId(),
      admissionId: null,
      patientId: await survivorOf(tx, patientId),
      department,
    }),
  );
  const [account] = await reviseAccounts(tx, [id], ({ settings }) => {
    requireOn(settings, 'invoicingEnabled');
    if (department !== null && !isBilledHere(settings, department)) {
      throw badInput(
        'BILLED_ELSEWHERE',
        `${department} is billed in the hospital system.`,
        'department',
      );
    }
  });
  const opened = required(account);
  return opened.saveInvoice({ ...opened.invoice(id), notes });
}

/** Its charges are waived. An issued invoice is taken back by a credit note instead. */
export function cancelDraft(
  tx: Transaction,
  id: string,
  reason: string,
  authority: Authority,
): Promise<Invoice> {
  return reviseDraft(tx, id, (account, draft) => {
    if (
      account instanceof StayAccount &&
      account.stay.snapshot.status === 'ACTIVE' &&
      !account.isOutpatient
    ) {
      throw conflict(
        'STAY_STILL_OPEN',
        'An open stay keeps its running bill. Remove its lines, or cancel the admission.',
        'id',
      );
    }
    const { bill } = account;
    const lines = runningLines(bill);
    for (const { chargeId } of lines.filter(({ quantity }) => quantity !== '0')) {
      requireMayRemove(account.charge(chargeId), authority);
      requireMayRemoveRepriced(bill, account.charge(chargeId), authority);
    }
    for (const net of unbilled(bill).filter(({ charge }) => !isReduction(charge)))
      account.reverse(net, reason, { waived: true });
    waiveReductions(account, lines, reason);

    const fixed = draftDiscounts(bill).filter(({ amount }) => amount !== null);
    account.updateTerms({ discounts: bill.terms.discounts.filter((it) => !fixed.includes(it)) });
    forgetTermsOf(account, draft);
    if (runningLines(account.bill).length > 0) {
      throw conflict(
        'DRAFT_CORRECTS_ISSUED',
        'This draft bills back something that an issued invoice took off. Issue it, and then credit it.',
        'id',
      );
    }
    recordOnInvoice(account, draft, 'draft-cancelled', { reason });
    endDocument(account, draft, 'CANCELLED', 'VOIDED');
  });
}

/** They are printed on the invoice, and so cannot change once it is issued. */
export function setNotes(tx: Transaction, id: string, notes: string | null): Promise<Invoice> {
  return reviseDraft(tx, id, (account, draft) => {
    recordOnInvoice(account, account.saveInvoice({ ...draft, notes }), 'notes-set', { notes });
  });
}
