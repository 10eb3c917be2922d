// Making payer claims: the next one that an invoice needs, a replacement, or a void.
import { newId, takeNumbers, type Transaction } from '@wardledger/platform/database';
import { conflict, notFound, type Refusal, unavailable } from '@wardledger/platform/errors';
import type { Account } from '../../account/account.js';
import {
  announcePayerClaim,
  type Claimable,
  claimableOf,
  savePayerClaim,
} from '../../account/payer-claims.js';
import { claimGroupOf } from '../../rules/claim-groups.js';
import { isIssuedInvoice, requireStanding } from '../../rules/invoice.js';
import {
  awaitsReissue,
  type ClaimToMake,
  fileBy,
  hasGone,
  isOnFile,
  nextClaim,
  payerNumberOf,
  successorOf,
} from '../../rules/payer-claims.js';
import { required } from '../../rules/records.js';
import { claimableTotal } from '../../rules/service-lines.js';
import { reviseInvoice } from '../../store/revise.js';
import { type ClaimContent, PayerClaimContents } from '../../tables/payer-claim-contents.js';
import { type PayerClaim, PayerClaims } from '../../tables/payer-claims.js';
import { Payers } from '../../tables/payers.js';
import { contentFor } from './content.js';
import type { AskedFacts } from './facts.js';
import { problemsOf } from './problems.js';

export async function createPayerClaim(
  tx: Transaction,
  invoiceId: string,
  facts: AskedFacts,
): Promise<PayerClaim> {
  const account = await reviseInvoice(tx, invoiceId, (_, invoice) => {
    // One that has been cancelled since may need a void, or may have been rebilled.
    if (!isIssuedInvoice(invoice)) requireStanding(invoice);
  });
  const claimable = settledClaimable(account, invoiceId, facts);
  const { policies, standingOf, group } = claimable;
  const next = nextClaim(policies.map(({ payerId }) => standingOf(payerId)));
  if (next) return 'id' in next ? next : make(tx, account, claimable, next, facts);

  if (claimableTotal(group) === 0) throw nothingToClaim('invoiceId');
  if (policies.length === 0)
    throw conflict(
      'NO_POLICY',
      'No policy of this account holds for the invoice. One that was saved after it was issued needs invoicePoliciesApply.',
      'invoiceId',
    );
  throw conflict('ALL_PAYERS_ANSWERED', 'Every payer has answered for this invoice.', 'invoiceId');
}

/** Makes it again as things now stand, whether or not its invoices have changed. */
export async function replacePayerClaim(
  tx: Transaction,
  id: string,
  facts: AskedFacts,
): Promise<PayerClaim> {
  const { payerId, invoiceId } = await tx.linked(PayerClaims, id);
  const account = await reviseInvoice(tx, invoiceId, () => undefined);
  const claimable = settledClaimable(account, invoiceId, facts);
  const standing = claimable.standingOf(payerId);
  requireLatest(standing.claims, id);
  if (!claimable.policies.some((it) => it.payerId === payerId))
    throw conflict('NO_POLICY', 'The account no longer has a policy with this payer.', 'id');
  const next = successorOf(standing);
  if (!next) throw nothingToClaim('id');
  return make(tx, account, claimable, next, facts);
}

/** A void repeats the payer claim that it takes back, so it needs no policy and nothing from ADT. */
export async function voidPayerClaim(tx: Transaction, id: string): Promise<PayerClaim> {
  const claim = await tx.get(PayerClaims, id);
  if (!claim) throw notFound('payer claim', 'id');
  const { payerId, invoiceId } = claim;
  const account = await reviseInvoice(tx, invoiceId, () => undefined);
  const claimable = claimableOf(account, claimGroupOf(account.invoices, invoiceId));
  const { claims } = claimable.standingOf(payerId);

  const previous = claims.findLast(hasGone);
  const unsent = claims.findLast(({ status }) => status === 'UNSENT');
  if (id !== previous?.id) requireLatest(claims, id);
  if (!isOnFile(previous))
    throw conflict('NOTHING_TO_VOID', 'The payer holds no claim for this invoice.', 'id');
  if (unsent?.kind === 'VOID' && unsent.problems.length === 0) return unsent;
  return make(tx, account, claimable, { payerId, kind: 'VOID', previous, unsent }, undefined);
}

function nothingToClaim(field: string): Refusal {
  return conflict(
    'NOTHING_TO_CLAIM',
    'The invoice comes to nothing, net of its credit notes.',
    field,
  );
}

function requireLatest(claims: readonly PayerClaim[], id: string): void {
  const latest = required(claims.at(-1));
  if (latest.id !== id)
    throw conflict('PAYER_CLAIM_SUPERSEDED', `${latest.number} has taken its place.`, 'id');
}

function settledClaimable(account: Account, invoiceId: string, facts: AskedFacts): Claimable {
  if (account.row.patientId !== facts.patientId)
    throw unavailable('PATIENT_CHANGED', 'The bill has just moved to another patient. Try again.');
  const group = claimGroupOf(account.invoices, invoiceId);
  if (awaitsReissue(group))
    throw conflict('AWAITING_REISSUE', 'The invoice is being rebilled. Issue its draft first.');
  return claimableOf(account, group);
}

/** One that has problems and has not gone is made again in its place. Any other gives way to a new number. */
async function make(
  tx: Transaction,
  account: Account,
  claimable: Claimable,
  { payerId, kind, previous, unsent }: ClaimToMake,
  facts: AskedFacts | undefined,
): Promise<PayerClaim> {
  const { claims, digest } = claimable.standingOf(payerId);
  const unnumbered =
    kind === 'VOID'
      ? (await tx.linked(PayerClaimContents, required(previous).id)).content
      : await contentFor(tx, account, claimable, payerId, required(facts));
  const payer = await tx.linked(Payers, payerId);

  const mended = unsent && unsent.problems.length > 0 ? unsent : undefined;
  const number = mended?.number ?? required((await takeNumbers(tx, account.series('PC'), 1))[0]);
  const content: ClaimContent = {
    ...unnumbered,
    number,
    madeAt: tx.now.toISOString(),
    frequency: ({ ORIGINAL: unnumbered.frequency, REPLACEMENT: '7', VOID: '8' } as const)[kind],
    corrects:
      kind === 'ORIGINAL'
        ? null
        : { number: required(previous).number, payerNumber: payerNumberOf(previous, claims) },
  };

  // An answer stands until the payer replaces it.
  for (const old of [previous, unsent])
    if (old && old !== mended && old.status !== 'ANSWERED')
      savePayerClaim(account, { ...old, status: 'SUPERSEDED' });
  const claim = savePayerClaim(account, {
    id: mended?.id ?? newId(),
    number,
    kind,
    status: 'UNSENT',
    accountId: account.row.id,
    invoiceId: required(claimable.group[0]).id,
    payerId,
    previousId: previous?.id ?? null,
    currency: content.currency,
    total: content.total,
    estimate: content.estimate,
    digest,
    isOutOfDate: false,
    problems: problemsOf(content),
    fileBy: fileBy(payer, required(content.lines.at(-1)).until),
    madeAt: tx.now,
    madeByName: tx.cause.actor.name,
    sentAt: null,
    payerNumber: null,
    denialReasons: [],
  });
  tx.save(PayerClaimContents, { id: claim.id, content });
  announcePayerClaim(tx, 'made', claim);
  return claim;
}
