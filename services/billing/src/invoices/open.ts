// Opening a walk-in's bill, and voiding a draft.
import { newId, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { StayAccount } from '../accounts/account.js';
import { required } from '../accounts/books.js';
import { Heads, newHead } from '../accounts/entities.js';
import { lockTenant } from '../accounts/locks.js';
import { reviseAccounts, reviseDraft } from '../accounts/revise.js';
import { type Clearance, requireMayRemove } from '../charges/remove.js';
import { survivorOf } from '../patients/copy.js';
import { isBilledHere, requireOn } from '../settings/toggles.js';
import { note } from './audit-trail.js';
import { end } from './documents.js';
import { onDraft } from './drafts.js';
import type { Invoice } from './entities.js';

export async function openInvoice(
  tx: Transaction,
  { patientId, department }: { patientId: string; department: string | null },
): Promise<Invoice> {
  await lockTenant(tx, 'shared');
  const { id } = tx.save(
    Heads,
    newHead({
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
  clearance: Clearance,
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
    for (const holding of onDraft(account)) {
      requireMayRemove(holding.charge, clearance);
      account.reverse(holding, reason, { waived: true });
    }
    note(account, draft, 'draft-cancelled', { reason });
    end(account, draft, 'CANCELLED', 'VOIDED');
  });
}
