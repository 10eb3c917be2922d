// Issuing a draft when a person asks for it.
import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Account, StayAccount } from '../../account/account.js';
import { settle } from '../../account/handshake.js';
import { requireBillable } from '../../account/stay.js';
import { draftsFor } from '../../rules/drafts.js';
import { isCreditNote, isRunningDraft } from '../../rules/invoice.js';
import { required } from '../../rules/records.js';
import { requireOn } from '../../rules/toggles.js';
import { reviseInvoice, reviseStay } from '../../store/revise.js';
import type { Invoice } from '../../tables/invoices.js';

/** Issues whatever a stay has pending. Gives the invoice, or else the credit note. */
export async function generateInvoice(tx: Transaction, admissionId: string): Promise<Invoice> {
  const account = await reviseStay(tx, admissionId, (account) => {
    prepare(account, { isVisitEnough: false });
    if (draftsFor(account.bill).every(({ lines }) => lines.length === 0)) {
      throw account.row.originalInvoiceId === null
        ? badInput('NOTHING_TO_INVOICE', 'The stay has no unbilled charges.', 'admissionId')
        : conflict(
            'ALREADY_INVOICED',
            'The stay is already invoiced, and has no unbilled charges.',
            'admissionId',
          );
    }
    return { issue: () => true };
  });
  requireApproved(account);
  const issued = account.justIssued.map((id) => account.invoice(id));
  return required(issued.find((invoice) => !isCreditNote(invoice)) ?? issued[0]);
}

export async function finalizeInvoice(tx: Transaction, id: string): Promise<Invoice> {
  const account = await reviseInvoice(tx, id, (account, draft) => {
    if (draft.status !== 'DRAFT')
      throw conflict(
        'NOT_A_DRAFT',
        `Only a draft can be issued, and this is ${draft.status}.`,
        'id',
      );
    if (isCreditNote(draft)) {
      requireOn(account.settings, 'invoicingEnabled');
    } else {
      prepare(account, { isVisitEnough: true });
      requireApproved(account);
      if (!draftsFor(account.bill).some((it) => !isCreditNote(it) && it.lines.length > 0)) {
        throw badInput('NOTHING_TO_INVOICE', 'An invoice with no lines cannot be issued.', 'id');
      }
    }
    return { issue: (it) => it.id === id };
  });
  return account.invoice(id);
}

function requireApproved({ invoices }: Account): void {
  if (!invoices.find(isRunningDraft)?.awaitingApproval) return;
  throw conflict(
    'APPROVAL_PENDING',
    'More than 10% is off this bill. A billing manager must approve or reject that first.',
  );
}

function prepare(account: Account, { isVisitEnough }: { isVisitEnough: boolean }): void {
  requireOn(account.settings, 'invoicingEnabled');
  requireBillable(account);
  if (!(account instanceof StayAccount)) return;

  const { snapshot, settlement } = account.stay;
  if (snapshot.status === 'DISCHARGED') {
    // A person has stopped the wait for pharmacy, and needs no notice to review what they issued.
    if (!settlement) settle(account, { quietly: true });
  } else if (!snapshot.readyForDischarge && !(isVisitEnough && account.isOutpatient)) {
    throw badInput(
      'ADMISSION_NOT_DISCHARGED',
      'An invoice needs a stay that is discharged or ready for discharge.',
      'admissionId',
    );
  }
}
