// Which payer claim an invoice needs next.
import { canonicalJson, groupBy, indexBy } from '@wardledger/platform/collections';
import { type Cents, sumOf } from '@wardledger/platform/money';
import { addDays, type Day } from '@wardledger/platform/time';
import { createHash } from 'node:crypto';
import type { Invoice } from '../tables/invoices.js';
import type { ServiceLine } from '../tables/payer-claim-contents.js';
import type { PayerClaim, PayerClaimKind } from '../tables/payer-claims.js';
import type { Payer } from '../tables/payers.js';
import type { Answer } from '../tables/terms.js';
import { answersOn, claimGroupOf } from './claim-groups.js';
import { isRunningDraft, isStanding } from './invoice.js';
import { joinedBy } from './service-lines.js';

/** Whether the payer has had it: it was marked as sent, or the payer has replied. */
export function hasGone({ status, sentAt, denialReasons }: PayerClaim): boolean {
  return (
    sentAt !== null || denialReasons.length > 0 || (status !== 'UNSENT' && status !== 'SUPERSEDED')
  );
}

/** The payer claims about a group of invoices, oldest first. */
export function claimsOn(
  claims: readonly PayerClaim[],
  group: readonly Pick<Invoice, 'id'>[],
): PayerClaim[] {
  return claims.filter(({ invoiceId }) => group.some(({ id }) => id === invoiceId));
}

/** Whether a payer holds a claim for the invoice, which has not been voided since. */
export function hasSentClaim(
  claims: readonly PayerClaim[],
  documents: readonly Invoice[],
  invoiceId: string,
): boolean {
  if (claims.length === 0) return false;
  const gone = claimsOn(claims, claimGroupOf(documents, invoiceId)).filter(hasGone);
  return [...indexBy(gone, ({ payerId }) => payerId).values()].some(({ kind }) => kind !== 'VOID');
}

/** Whether the group is being rebilled, so that what it comes to is not yet known. */
export function awaitsReissue(group: readonly Invoice[]): boolean {
  return group.some((it) => isRunningDraft(it) && it.reissues.length > 0);
}

/**
 * Changes when a payer would have to be told: of other care, another total, another patient, or
 * another answer from an earlier payer. A rebill that comes to the same does not change it.
 */
export function digestOf(
  lines: readonly ServiceLine[],
  earlierAnswers: readonly Answer[],
  moveNumber: number,
): string {
  const facts = {
    care: joinedBy(lines, (it) => `${it.from} ${it.chargeCode}`)
      .map((it) => `${it.from} ${it.chargeCode} ${it.quantity}`)
      .sort(),
    total: sumOf(lines, ({ amount }) => amount),
    earlier: earlierAnswers.map(({ payerId, paid, adjustments }) => [payerId, paid, adjustments]),
    moveNumber,
  };
  return createHash('sha256').update(canonicalJson(facts)).digest('base64url');
}

/** Where one payer stands with a group of invoices. */
export interface PayerStanding {
  payerId: string;
  /** Oldest first. */
  claims: readonly PayerClaim[];
  hasAnswered: boolean;
  /** What the invoices come to now, and the digest that a new payer claim would have. */
  total: Cents;
  digest: string;
}

/** A payer claim that is to be made. */
export interface ClaimToMake {
  payerId: string;
  kind: PayerClaimKind;
  /** The latest that the payer has had. */
  previous: PayerClaim | undefined;
  /** One that has not gone, and gives way. */
  unsent: PayerClaim | undefined;
}

/** What would tell the payer how things now stand. Undefined if there is nothing to claim or to void. */
export function successorOf({ payerId, claims, total }: PayerStanding): ClaimToMake | undefined {
  const previous = claims.findLast(hasGone);
  const unsent = claims.findLast(({ status }) => status === 'UNSENT');
  const kind = !isOnFile(previous) ? 'ORIGINAL' : total > 0 ? 'REPLACEMENT' : 'VOID';
  return kind === 'ORIGINAL' && total === 0 ? undefined : { payerId, kind, previous, unsent };
}

/** A claim that was denied and given no number never entered the payer's books, so it is sent afresh. */
export function isOnFile(claim: PayerClaim | undefined): boolean {
  if (!claim || claim.kind === 'VOID') return false;
  const wasTurnedAway =
    claim.status !== 'ANSWERED' && claim.denialReasons.length > 0 && claim.payerNumber === null;
  return claim.kind === 'REPLACEMENT' || !wasTurnedAway;
}

/**
 * For the first payer that has not answered the invoices as they now are: the payer claim that it
 * has already, or the one to make. Undefined when no payer needs one.
 */
export function nextClaim(payers: readonly PayerStanding[]): PayerClaim | ClaimToMake | undefined {
  const waiting = payers.map(({ claims }) => claims.at(-1)).find((it) => it?.status === 'SENT');
  return payers.map(nextFor).find(Boolean) ?? waiting;
}

function nextFor(payer: PayerStanding): PayerClaim | ClaimToMake | undefined {
  const { claims, hasAnswered, digest } = payer;
  const previous = claims.findLast(hasGone);
  const unsent = claims.findLast(({ status }) => status === 'UNSENT');

  if (unsent?.kind === 'VOID')
    return unsent.problems.length === 0
      ? unsent
      : { payerId: payer.payerId, kind: 'VOID', previous, unsent };
  if (hasAnswered && (!previous || previous.kind === 'VOID')) return undefined;
  if (unsent) {
    const isRight = unsent.digest === digest && unsent.previousId === (previous?.id ?? null);
    return isRight && unsent.problems.length === 0 ? unsent : successorOf(payer);
  }
  if (!previous || previous.kind === 'VOID' || previous.digest !== digest)
    return successorOf(payer);
  if (hasAnswered) return undefined;
  return previous.status === 'DENIED' ? successorOf(payer) : previous;
}

/** The payer's own number for a claim. A replacement that it has not answered goes by the one before. */
export function payerNumberOf(
  claim: PayerClaim | undefined,
  claims: readonly PayerClaim[],
): string | null {
  if (!claim || claim.payerNumber !== null || claim.kind === 'ORIGINAL')
    return claim?.payerNumber ?? null;
  return payerNumberOf(
    claims.find(({ id }) => id === claim.previousId),
    claims,
  );
}

/** The last day to file for care that ended on that day, if the payer sets one. */
export function fileBy({ filingDays }: Pick<Payer, 'filingDays'>, lastDayOfCare: Day): Day | null {
  return filingDays === null ? null : addDays(lastDayOfCare, filingDays);
}

/** A payer's share that it has not been asked for. */
export interface Unclaimed {
  /** The invoice's. */
  id: string;
  invoice: Invoice;
  payerId: string;
  payer: Payer;
  due: Cents;
  /** One that has been made and not sent. */
  payerClaim: PayerClaim | null;
  fileBy: Day | null;
}

/** Of the first payer that has not answered and owes something, unless it has been sent a claim. */
export function unclaimedShare(
  group: readonly Invoice[],
  answers: readonly Answer[],
  claims: readonly PayerClaim[],
): Omit<Unclaimed, 'payer' | 'fileBy'> | undefined {
  const [invoice, ...later] = group.filter(isStanding);
  if (!invoice || awaitsReissue(group)) return undefined;
  const answered = answersOn(answers, group).map(({ payerId }) => payerId);
  const shares = groupBy(
    [invoice, ...later].flatMap((it) => it.shares),
    ({ payerId }) => payerId,
  );
  const owing = [...shares]
    .map(([payerId, own]) => ({
      payerId,
      due: sumOf(own, (it) => it.amount - it.paid - it.allowed - it.writtenOff),
    }))
    .find(({ payerId, due }) => due > 0 && !answered.includes(payerId));
  if (!owing) return undefined;

  const latest = claimsOn(claims, group).findLast(({ payerId }) => payerId === owing.payerId);
  if (latest && hasGone(latest) && latest.kind !== 'VOID') return undefined;
  const payerClaim = latest?.status === 'UNSENT' ? latest : null;
  return { id: invoice.id, invoice, ...owing, payerClaim };
}
