// Tariffs and cover. With `approveDeskTerms`, those that the desk enters wait for a manager.
import { formatMoney } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import { type Authority, mayDecideTerms } from '../rules/authority.js';
import { lineageOf, requestsThrough } from '../rules/terms.js';
import type { Invoice } from '../tables/invoices.js';
import type { Cover, TermsRequest } from '../tables/terms.js';
import type { Account } from './account.js';
import { lapseApproval } from './approval-lapse.js';
import { recordOnInvoice } from './audit-trail.js';
import { releaseBaselineShares } from './baseline.js';

/** Says whether the tariff has taken effect. */
export function enterTariff(
  account: Account,
  draft: Invoice,
  tariffId: string | null,
  authority: Authority,
): boolean {
  const request = { ...requestThrough(account, draft), kind: 'TARIFF', tariffId } as const;
  const isSame = tariffId === account.row.tariffId;
  const tookEffect = enter(
    account,
    draft,
    request,
    isSame || mayDecideTerms(account.settings, authority),
  );
  if (tookEffect) lapseApproval(account, authority);
  return tookEffect;
}

export function enterCover(
  account: Account,
  invoice: Invoice,
  coverage: Omit<Cover, 'invoiceId'>,
  authority: Authority,
): void {
  const request = { ...requestThrough(account, invoice), kind: 'COVER', coverage } as const;
  enter(account, invoice, request, mayDecideTerms(account.settings, authority));
}

/** Takes the requests that were made through an invoice off the account, and gives them. */
export function takeRequests(
  account: Account,
  invoice: Invoice,
  kind?: TermsRequest['kind'],
): TermsRequest[] {
  const lineage = lineageOf(invoice);
  const taken = requestsThrough(account.terms, lineage).filter(
    (it) => (kind ?? it.kind) === it.kind,
  );
  account.updateTerms({ requests: account.terms.requests.filter((it) => !taken.includes(it)) });
  showWaiting(account, invoice);
  return taken;
}

export function carryOut(account: Account, invoice: Invoice, request: TermsRequest): void {
  if (request.kind === 'TARIFF') {
    account.updateRow({ tariffId: request.tariffId });
    recordOnInvoice(account, invoice, 'tariff-applied', detailsOf(request));
    return;
  }
  const { coverage } = request;
  const others = account.terms.covers.filter(
    ({ invoiceId }) => !lineageOf(invoice).includes(invoiceId),
  );
  account.updateTerms({
    covers: coverage.amount > 0 ? [...others, { ...coverage, invoiceId: invoice.id }] : others,
  });
  releaseBaselineShares(account);
  recordOnInvoice(account, invoice, 'coverage-set', detailsOf(request));
}

function requestThrough(
  { writes }: Account,
  { id }: Invoice,
): Pick<TermsRequest, 'invoiceId' | 'requestedByName'> {
  return { invoiceId: id, requestedByName: writes.cause.actor.name };
}

function detailsOf(request: TermsRequest): object {
  return request.kind === 'TARIFF'
    ? { tariffId: request.tariffId }
    : { ...request.coverage, amount: formatMoney(request.coverage.amount) };
}

/** It takes the place of any request of its kind that is waiting on the invoice. */
function enter(
  account: Account,
  invoice: Invoice,
  request: TermsRequest,
  isDecided: boolean,
): boolean {
  takeRequests(account, invoice, request.kind);
  if (isDecided) {
    carryOut(account, invoice, request);
    return true;
  }
  account.updateTerms({ requests: [...account.terms.requests, request] });
  showWaiting(account, invoice);
  recordOnInvoice(account, invoice, 'terms-requested', detailsOf(request));
  notify(account.writes, {
    kind: 'APPROVAL_NEEDED',
    parameters: { request: request.kind === 'TARIFF' ? 'TARIFF' : 'COVER' },
    roles: ['BILLING_MANAGER'],
    subjectId: invoice.id,
    message: `The desk has entered ${request.kind === 'TARIFF' ? 'a tariff' : "an insurer's cover"} on a bill. It has no effect until it is approved.`,
  });
  return false;
}

/** A draft's flag is worked out with the rest of it. */
function showWaiting(account: Account, invoice: Invoice): void {
  if (invoice.number === null) return;
  const awaitingApproval = requestsThrough(account.terms, lineageOf(invoice)).length > 0;
  account.saveInvoice({ ...account.invoice(invoice.id), awaitingApproval });
}
