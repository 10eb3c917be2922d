import { newId } from '@wardledger/platform/database';
import { formatMoney } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import type { Settings } from '../settings/entities.js';
import type { Account } from '../stays/account.js';
import { type Draft, draftsFor, isSameDraft } from './drafts.js';
import type { DraftLine, Invoice } from './entities.js';
import { headerOf, isCreditNote, moveTo, totalsOf } from './invoice.js';

/** A draft that is ready for its number. */
export interface Issue {
  account: Account;
  invoice: Invoice;
  lines: DraftLine[];
}

/**
 * Makes the stay's drafts say what `draftsFor` says, and gives those that are to be issued.
 * `recall` is the reason for taking back what has been issued, if it is to be taken back.
 */
export function reviseDocuments(
  account: Account,
  settings: Settings,
  { recall, issue }: { recall: string | null; issue: boolean },
): Issue[] {
  const recalled = recall === null ? new Set<string>() : recallIssued(account, recall);
  followPatient(account);
  const before = account.invoices.filter(({ status }) => status === 'DRAFT');

  const drafts = draftsFor(account, settings.taxEnabled, recalled).map((draft) => ({
    account,
    lines: draft.lines,
    invoice: saveDraft(account, draft, settings, issue),
  }));
  announceCharges(account, drafts, before);

  for (const dropped of before.filter(
    ({ id }) => !drafts.some(({ invoice }) => invoice.id === id),
  )) {
    cancel(account, { ...dropped, ...totalsOf([]) }, recall ?? 'Nothing is left on it');
  }
  return drafts.filter(
    ({ invoice }) => issue || (isCreditNote(invoice) && recalled.has(invoice.originalId ?? '')),
  );
}

export function cancel(account: Account, invoice: Invoice, reason: string): void {
  account.saveInvoice(moveTo(invoice, 'CANCELLED'));
  const data = { ...headerOf(invoice), number: invoice.number, reason };
  account.writes.emit('wardledger.invoice.cancelled', account.stay.id, data);
}

/** The credit notes that go with these cancellations are issued in the same transaction. */
function recallIssued(account: Account, reason: string): Set<string> {
  const issued = account.invoices.filter(
    (invoice) => invoice.number !== null && !isCreditNote(invoice),
  );
  for (const invoice of issued)
    if (invoice.status !== 'CANCELLED') cancel(account, invoice, reason);
  account.update({ originalInvoiceId: null });
  return new Set(issued.map(({ id }) => id));
}

/** When two records turn out to be one person, the bills follow the stay to the one that is kept. */
function followPatient(account: Account): void {
  const { patientId } = account.stay.snapshot;
  for (const invoice of account.invoices) {
    if (invoice.patientId !== patientId) account.saveInvoice({ ...invoice, patientId });
  }
}

function saveDraft(
  account: Account,
  draft: Draft,
  { currency }: Settings,
  isBeingIssued: boolean,
): Invoice {
  const { kind, originalId, lines } = draft;
  const content = { kind, originalId, currency, ...totalsOf(lines) };
  const existing = account.invoices.find((invoice) => isSameDraft(draft, invoice));
  if (existing) return account.saveInvoice({ ...existing, ...content });

  const { id: admissionId, snapshot, settlement } = account.stay;
  const invoice = account.saveInvoice({
    id: newId(),
    status: 'DRAFT',
    number: null,
    admissionId,
    patientId: snapshot.patientId,
    ...content,
    paid: 0,
    credited: 0,
    issuedAt: null,
    issuedBy: null,
    issuedByName: null,
  });
  account.writes.emit('wardledger.invoice.created', admissionId, headerOf(invoice));
  if (settlement && originalId !== null && !isBeingIssued) {
    notify(account.writes, {
      kind: 'LATE_CHANGE_READY_FOR_REVIEW',
      roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
      subjectId: admissionId,
      message:
        'A stay has changed since its invoice was issued. A new document is ready to be reviewed and issued.',
    });
  }
  return invoice;
}

/** Each new charge is announced on the draft that it lands on, or for a reversal, leaves. */
function announceCharges(
  account: Account,
  drafts: readonly Issue[],
  draftsBefore: readonly Invoice[],
): void {
  const holders = new Map(
    drafts.flatMap(({ invoice, lines }) => lines.map(({ chargeId }) => [chargeId, invoice.id])),
  );
  const running = draftsBefore.find((invoice) => !isCreditNote(invoice)) ?? account.invoices.at(-1);

  for (const charge of account.unannounced.splice(0)) {
    const { id: chargeId, admissionId, reversesId, type, chargeCode, date, quantity } = charge;
    account.writes.emit(
      reversesId ? 'wardledger.invoice.line-removed' : 'wardledger.invoice.line-added',
      admissionId,
      {
        invoiceId: holders.get(reversesId ?? chargeId) ?? running?.id ?? '',
        admissionId,
        chargeId,
        reversesChargeId: reversesId,
        type,
        chargeCode,
        date,
        quantity,
        unitPrice: formatMoney(charge.unitPrice),
        total: formatMoney(charge.total),
      },
    );
  }
}
