// Opening a walk-in's bill, and voiding a draft.
import { newId, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { StayAccount } from '../../account/account.js';
import { recordOnInvoice } from '../../account/audit-trail.js';
import { endDocument } from '../../account/documents.js';
import { type Authority, requireMayRemove } from '../../rules/authority.js';
import { onDraft } from '../../rules/drafts.js';
import { required } from '../../rules/records.js';
import { isBilledHere, requireOn } from '../../rules/toggles.js';
import { lockTenant } from '../../store/locks.js';
import { survivorOf } from '../../store/merge.js';
import { reviseAccounts, reviseDraft } from '../../store/revise.js';
import { AccountRows, newAccountRow } from '../../tables/accounts.js';
import type { Invoice } from '../../tables/invoices.js';

export async function openInvoice(
  tx: Transaction,
  { patientId, department }: { patientId: string; department: string | null },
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
  return required(account).invoice(id);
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
    for (const net of onDraft(account.bill)) {
      requireMayRemove(net.charge, authority);
      account.reverse(net, reason, { waived: true });
    }
    recordOnInvoice(account, draft, 'draft-cancelled', { reason });
    endDocument(account, draft, 'CANCELLED', 'VOIDED');
  });
}
