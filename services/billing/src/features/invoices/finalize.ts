// Issuing a draft when a person asks for it.
import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Account, StayAccount } from '../../account/account.js';
import { settle } from '../../account/handshake.js';
import { requireBillable } from '../../account/stay.js';
import { draftsFor, runningLines } from '../../rules/drafts.js';
import { isCreditNote, isIssuedInvoice, isRunningDraft } from '../../rules/invoice.js';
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

/** An interim invoice that was rebilled is issued as an interim invoice again. */
export async function finalizeInvoice(tx: Transaction, id: string): Promise<Invoice> {
  let isInterim = false;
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
      isInterim = draft.waitsForPerson && isStillInHospital(account);
      if (isInterim) requireIssuable(account);
      else prepare(account, { isVisitEnough: true });
      requireApproved(account);
      if (runningLines(account.bill).length === 0) {
        throw badInput('NOTHING_TO_INVOICE', 'An invoice with no lines cannot be issued.', 'id');
      }
    }
    return { issue: (it) => it.id === id };
  });
  return isInterim ? continueAfter(tx, account.invoice(id)) : account.invoice(id);
}

function isStillInHospital(account: Account): boolean {
  if (!(account instanceof StayAccount) || account.isOutpatient) return false;
  const { status, readyForDischarge } = account.stay.snapshot;
  return status === 'ACTIVE' && !readyForDischarge;
}

/** Issues what an open stay has so far. The stay goes on in a continuation draft. */
export async function issueInterimInvoice(tx: Transaction, admissionId: string): Promise<Invoice> {
  const account = await reviseStay(tx, admissionId, (account) => {
    requireIssuable(account);
    if (account.stay.snapshot.status !== 'ACTIVE')
      throw conflict(
        'ADMISSION_NOT_OPEN',
        'The stay is discharged. Issue its bill with invoiceGenerate.',
        'admissionId',
      );
    requireApproved(account);
    if (runningLines(account.bill).length === 0)
      throw badInput('NOTHING_TO_INVOICE', 'The stay has no unbilled charges.', 'admissionId');
    return { issue: () => true };
  });
  const issued = account.justIssued.map((id) => account.invoice(id));
  return continueAfter(tx, required(issued.find(isIssuedInvoice)));
}

async function continueAfter(tx: Transaction, { id, accountId }: Invoice): Promise<Invoice> {
  const account = await reviseStay(tx, accountId, (it) => it.updateRow({ continued: true }));
  return account.invoice(id);
}

function requireIssuable(account: Account): void {
  requireOn(account.settings, 'invoicingEnabled');
  requireBillable(account);
}

function requireApproved({ invoices, awaitsPolicy }: Account): void {
  if (awaitsPolicy) {
    throw conflict(
      'APPROVAL_PENDING',
      "The patient's policy waits for a billing manager to approve or reject it.",
    );
  }
  if (!invoices.find(isRunningDraft)?.awaitingApproval) return;
  throw conflict(
    'APPROVAL_PENDING',
    'A discount, a lowered price, a tariff or cover on this bill waits for a billing manager to approve or reject it.',
  );
}

function prepare(account: Account, { isVisitEnough }: { isVisitEnough: boolean }): void {
  requireIssuable(account);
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
