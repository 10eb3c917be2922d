// Keeps an account's draft rows in step with its plan, and picks those to issue.
import { newId } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import { formatMoney, MAX_CENTS } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import { isReduction, unbilled } from '../rules/bill.js';
import { needsManager } from '../rules/discount-limit.js';
import { type Draft, isSameDraft, kindOfDraft, planFor, runningLines } from '../rules/drafts.js';
import { headerOf, isCreditNote, isRunningDraft } from '../rules/invoice.js';
import { totalsOf } from '../rules/lines.js';
import { required } from '../rules/records.js';
import { draftLineage, requestsThrough, shownDiscount } from '../rules/terms.js';
import { type Amounts, type DraftLine, type Invoice, UNTOUCHED } from '../tables/invoices.js';
import { type Account, StayAccount } from './account.js';
import { announceCharges } from './announce.js';
import { endDocument } from './end-document.js';
import { updateShares } from './shares.js';

/** A draft that is ready for its number. */
export interface Issue {
  account: Account;
  invoice: Invoice;
  lines: DraftLine[];
}

/** Makes the account's drafts say what `planFor` says, and gives those that are to be issued. */
export function reviseDocuments(account: Account, isWanted: (draft: Invoice) => boolean): Issue[] {
  const before = account.invoices.filter(({ status }) => status === 'DRAFT');
  forgetDiscountOfEmptyDraft(account);

  const plan = planFor(account.bill);
  const saved = plan.drafts.map((draft) => ({
    lines: draft.lines,
    invoice: saveDraft(account, draft),
  }));
  account.updateRow({ unusedReductions: plan.unusedReductions });
  announceCharges(account, saved, before);
  const [reason = 'NOTHING_LEFT'] = [...account.recalled.values()].filter(
    (it) => it !== 'REBILLED',
  );
  for (const dropped of before.filter(
    ({ id }) => !saved.some(({ invoice }) => invoice.id === id),
  )) {
    forgetTermsOf(account, dropped);
    endDocument(account, dropped, 'CANCELLED', reason);
  }
  updateShares(account);

  const drafts = saved.map(({ invoice, lines }) => ({
    account,
    lines,
    invoice: account.invoice(invoice.id),
  }));
  const isDue = (draft: Invoice): boolean =>
    account.settings.invoicingEnabled && !draft.awaitingApproval && isWanted(draft);
  const billedNow = new Set(
    drafts.flatMap(({ invoice, lines }) =>
      !isCreditNote(invoice) && isDue(invoice) ? lines.map(({ chargeId }) => chargeId) : [],
    ),
  );
  return drafts.filter(({ invoice, lines }) => {
    if (isCreditNote(invoice) && account.recalled.has(invoice.originalId ?? '')) return true;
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

/** For an account that is loaded with only its new charges: their lines are added to the running draft. */
export function extendDraft(account: Account): void {
  const before = required(account.invoices.find(isRunningDraft));
  const lines = runningLines(account.bill);
  const invoice = account.saveInvoice({ ...before, ...boundedTotalsOf([before, ...lines]) });
  announceCharges(account, [{ invoice, lines }], [before]);
  updateShares(account);
}

function boundedTotalsOf(lines: readonly Amounts[]): Amounts {
  const totals = totalsOf(lines);
  if (Math.max(Math.abs(totals.subtotal), Math.abs(totals.total)) <= MAX_CENTS) return totals;
  throw badInput(
    'AMOUNT_TOO_LARGE',
    `A document cannot pass ${formatMoney(MAX_CENTS)}.`,
    'quantity',
    'unitPrice',
  );
}

/** A discount that was given on late charges must not fall on issued invoices when those charges go. */
function forgetDiscountOfEmptyDraft(account: Account): void {
  const { bill } = account;
  const draft = account.invoices.find(isRunningDraft);
  if (!draft || kindOfDraft(bill) !== 'SUPPLEMENTARY' || draft.reissues.length > 0) return;
  if (unbilled(bill).every(({ charge }) => isReduction(charge)))
    account.updateTerms({
      discounts: bill.terms.discounts.filter((it) => it.invoiceId !== draft.id),
    });
}

/** Of a draft that will never be issued. Its cover is still the account's, so the first invoice takes it over. */
export function forgetTermsOf(account: Account, { id }: Invoice): void {
  const { discounts, covers, requests } = account.terms;
  const heir = account.row.originalInvoiceId;
  account.updateTerms({
    discounts: discounts.filter(({ invoiceId }) => invoiceId !== id),
    requests: requests.filter(({ invoiceId }) => invoiceId !== id),
    covers: covers.flatMap((it) =>
      it.invoiceId !== id ? it : heir ? { ...it, invoiceId: heir } : [],
    ),
  });
}

function saveDraft(account: Account, draft: Draft): Invoice {
  const { lines, ...facts } = draft;
  const existing = account.invoices.find((invoice) => isSameDraft(draft, invoice));
  const content = {
    ...facts,
    ...(!isCreditNote(draft) && termsToShow(account, draft, existing)),
    currency: account.settings.currency,
    ...boundedTotalsOf(lines),
  };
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

/** What the running draft shows of the account's terms, and takes over from recalled invoices. */
function termsToShow(
  account: Account,
  draft: Draft,
  existing: Invoice | undefined,
): Partial<Invoice> {
  const { bill, terms, recalled } = account;
  const lineage = draftLineage(bill);
  const reissued = account.invoices.filter(({ id }) => recalled.has(id));
  return {
    discountTerms: shownDiscount(bill),
    approvedByName: terms.approvedByName,
    awaitingApproval: draft.awaitingApproval || requestsThrough(terms, lineage).length > 0,
    reissues: lineage.filter((id) => id !== existing?.id),
    waitsForPerson:
      existing?.waitsForPerson === true || [...recalled.values()].includes('REBILLED'),
    notes: [existing, ...reissued].find((it) => it?.notes)?.notes ?? null,
  };
}

/** Tells staff of a draft that is not being issued, once. */
function askForAttention(account: Account, draft: Invoice, before: Invoice | undefined): void {
  if (draft.awaitingApproval && !before?.awaitingApproval && needsManager(account.bill)) {
    notify(account.writes, {
      kind: 'APPROVAL_NEEDED',
      parameters: { request: 'DISCOUNT' },
      roles: ['BILLING_MANAGER'],
      subjectId: draft.id,
      message:
        'Discounts and manual prices take more than 10% off a bill. It cannot be issued until they are approved or rejected.',
    });
  }
  const settlement = account instanceof StayAccount ? account.stay.settlement : null;
  const needsPerson = settlement ? !settlement.automatic : isCreditNote(draft);
  if (!before && needsPerson && draft.originalId !== null) {
    notify(account.writes, {
      kind: 'LATE_CHANGE_READY_FOR_REVIEW',
      parameters: { invoiceId: draft.id },
      roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
      subjectId: account.row.id,
      message:
        'A bill has changed since its invoice was issued. A new document is ready to be reviewed and issued.',
    });
  }
}
