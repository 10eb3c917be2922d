import { newId } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import { formatMoney, MAX_CENTS, percentOf, sumOf } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import type { EndReason } from '@wardledger/schema/events';
import { liveLines } from '../rules/bill.js';
import { type Draft, draftsFor, isSameDraft } from '../rules/drafts.js';
import { headerOf, isCreditNote, isRunningDraft, isStanding, moveTo } from '../rules/invoice.js';
import { totalsOf } from '../rules/lines.js';
import { type DraftLine, type Invoice, UNTOUCHED } from '../tables/invoices.js';
import { type Account, StayAccount } from './account.js';
import type { PatientAccount } from './patient-account.js';

/** A draft that is ready for its number. */
export interface Issue {
  account: Account;
  invoice: Invoice;
  lines: DraftLine[];
}

export type Recall = 'ADMISSION_CANCELLED' | 'DISCHARGE_CANCELLED';

/** What was agreed about a bill, and so goes with its charges when they return to a draft. */
type Agreements = Pick<Invoice, 'discountTerms' | 'approvedByName' | 'coverage'>;

/** Makes the account's drafts say what `draftsFor` says, and gives those that are to be issued. */
export function reviseDocuments(
  account: Account,
  { recall, issue }: { recall: Recall | null; issue: (draft: Invoice) => boolean },
): Issue[] {
  const recalled = recall === null ? [] : recallIssued(account, recall);
  const recalledIds = new Set(recalled.map(({ id }) => id));
  const before = account.invoices.filter(({ status }) => status === 'DRAFT');
  const agreed = agreementsOf([
    before.find(isRunningDraft),
    ...(recall === 'DISCHARGE_CANCELLED'
      ? recalled.map((invoice) => withDiscountLeft(account, invoice))
      : []),
  ]);

  const drafts = draftsFor(account.bill, agreed, recalledIds).map((draft) => ({
    account,
    lines: draft.lines,
    invoice: saveDraft(account, draft, agreed),
  }));
  announceCharges(account, drafts, before);
  for (const dropped of before.filter(
    ({ id }) => !drafts.some(({ invoice }) => invoice.id === id),
  )) {
    endDocument(account, dropped, 'CANCELLED', recall ?? 'NOTHING_LEFT');
  }

  const isDue = (draft: Invoice): boolean =>
    account.settings.invoicingEnabled && !draft.awaitingApproval && issue(draft);
  const billedNow = new Set(
    drafts.flatMap(({ invoice, lines }) =>
      !isCreditNote(invoice) && isDue(invoice) ? lines.map(({ chargeId }) => chargeId) : [],
    ),
  );
  return drafts.filter(({ invoice, lines }) => {
    if (isCreditNote(invoice) && recalledIds.has(invoice.originalId ?? '')) return true;
    // An adjustment that moves leaves its old invoice no later than it reaches the new.
    if (isDue(invoice) || lines.some(({ chargeId }) => billedNow.has(chargeId))) return true;
    askForAttention(
      account,
      invoice,
      before.find(({ id }) => id === invoice.id),
    );
    return false;
  });
}

/** A draft that is cancelled has no lines, so it keeps no amounts. */
export function endDocument(
  account: PatientAccount,
  invoice: Invoice,
  status: 'CANCELLED' | 'REFUNDED',
  reason: EndReason,
): void {
  account.saveInvoice({
    ...moveTo(invoice, status),
    ...(invoice.number === null && totalsOf([])),
    awaitingApproval: false,
  });
  const type =
    status === 'CANCELLED' ? 'wardledger.invoice.cancelled' : 'wardledger.invoice.refunded';
  account.writes.emit(type, invoice.accountId, {
    ...headerOf(invoice),
    number: invoice.number,
    reason,
  });
}

/**
 * A cancelled admission takes every invoice back, and a cancelled discharge those with no payment.
 * Gives them as they were. Their credit notes are issued in the same transaction.
 */
function recallIssued(account: Account, recall: Recall): Invoice[] {
  const issued = account.invoices.filter(
    (invoice) => invoice.number !== null && !isCreditNote(invoice),
  );
  const recalled = issued.filter(
    (invoice) => recall === 'ADMISSION_CANCELLED' || (isStanding(invoice) && invoice.paid === 0),
  );
  for (const invoice of recalled.filter(isStanding))
    endDocument(account, invoice, 'CANCELLED', recall);

  const standing = issued.find((invoice) => isStanding(invoice) && !recalled.includes(invoice));
  account.updateRow({
    originalInvoiceId: standing?.id ?? null,
    continued: standing !== undefined,
  });
  return recalled;
}

/** Lines that have been credited took their share of a fixed discount with them. */
function withDiscountLeft(account: Account, invoice: Invoice): Invoice {
  const terms = invoice.discountTerms;
  if (!terms?.amount) return invoice;
  const own = liveLines(account.bill).filter(({ line }) => line.invoiceId === invoice.id);
  const amount = sumOf(
    own,
    ({ left }) =>
      left.discount - percentOf(left.subtotal, account.charge(left.chargeId).tariffPercent),
  );
  return { ...invoice, discountTerms: amount > 0 ? { ...terms, amount } : null };
}

function agreementsOf(invoices: (Invoice | undefined)[]): Agreements {
  const conceding = invoices.find((invoice) => invoice?.discountTerms ?? invoice?.approvedByName);
  return {
    discountTerms: conceding?.discountTerms ?? null,
    approvedByName: conceding?.approvedByName ?? null,
    coverage: invoices.find((invoice) => invoice?.coverage)?.coverage ?? null,
  };
}

function saveDraft(account: Account, draft: Draft, agreed: Agreements): Invoice {
  const { lines, ...facts } = draft;
  const content = {
    ...facts,
    ...(!isCreditNote(draft) && agreed),
    currency: account.settings.currency,
    ...totalsOf(lines),
  };
  if (Math.max(Math.abs(content.subtotal), Math.abs(content.total)) > MAX_CENTS) {
    throw badInput(
      'AMOUNT_TOO_LARGE',
      `A document cannot pass ${formatMoney(MAX_CENTS)}.`,
      'quantity',
      'unitPrice',
    );
  }
  const existing = account.invoices.find((invoice) => isSameDraft(draft, invoice));
  if (existing) return account.saveInvoice({ ...existing, ...content });

  const { id: accountId, admissionId, patientId } = account.row;
  // A walk-in's bill lends its id to its account, which is the key of its events.
  const id = admissionId === null && account.invoices.length === 0 ? accountId : newId();
  const invoice = account.saveInvoice({
    ...UNTOUCHED,
    id,
    accountId,
    admissionId,
    patientId,
    ...content,
  });
  account.writes.emit('wardledger.invoice.created', accountId, headerOf(invoice));
  return invoice;
}

/** Of a draft that is not being issued, once. */
function askForAttention(account: Account, draft: Invoice, before: Invoice | undefined): void {
  if (draft.awaitingApproval && !before?.awaitingApproval) {
    notify(account.writes, {
      kind: 'APPROVAL_NEEDED',
      roles: ['BILLING_MANAGER'],
      subjectId: draft.id,
      message:
        'Discounts and manual prices take more than 10% off a bill. It cannot be issued until they are approved or rejected.',
    });
  }
  const isOver = account instanceof StayAccount && account.stay.settlement !== null;
  if (!before && isOver && draft.originalId !== null) {
    notify(account.writes, {
      kind: 'LATE_CHANGE_READY_FOR_REVIEW',
      roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
      subjectId: account.row.id,
      message:
        'A stay has changed since its invoice was issued. A new document is ready to be reviewed and issued.',
    });
  }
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
  const running = draftsBefore.find(isRunningDraft) ?? account.invoices.at(-1);
  const { id: accountId, admissionId } = account.row;

  for (const charge of account.unannounced.splice(0)) {
    const { id: chargeId, reversesId, type, chargeCode, priceSource, date, quantity } = charge;
    account.writes.emit(
      reversesId ? 'wardledger.invoice.line-removed' : 'wardledger.invoice.line-added',
      accountId,
      {
        invoiceId: holders.get(reversesId ?? chargeId) ?? running?.id ?? accountId,
        accountId,
        admissionId,
        chargeId,
        type,
        chargeCode,
        priceSource,
        date,
        quantity,
        reversesChargeId: reversesId,
        unitPrice: formatMoney(charge.unitPrice),
        total: formatMoney(charge.total),
      },
    );
  }
}

/** Refuses a credit that has taken more off an invoice than it was for. */
export function requireBearable({ invoices }: Account, invoiceId: string, field: string): void {
  const documents = invoices.filter(
    (it) => it.id === invoiceId || (it.kind === 'CREDIT_NOTE' && it.originalId === invoiceId),
  );
  const excess = -sumOf(documents, ({ total }) => total);
  if (excess > 0)
    throw badInput(
      'CREDIT_TOO_LARGE',
      `That is ${formatMoney(excess)} more than is left of the invoice.`,
      field,
    );
}
