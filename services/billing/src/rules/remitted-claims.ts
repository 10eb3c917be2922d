// What a payer's remittances come to for the invoices of one payer claim. Its answer is worked out
// from all that it has said and not taken back, so a reversal may come before or after its correction.
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { PayerClaim } from '../tables/payer-claims.js';
import type { ClaimAdjustment, ClaimOutcome, RemittedClaim } from '../tables/remittances.js';
import type { Answer } from '../tables/terms.js';
import { REVERSAL, sumOfAdjustments } from './advice.js';
import { required } from './records.js';

/** The payer claim's total, by its id. */
type TotalOf = (payerClaimId: string | null) => Cents;

export interface Decision {
  /** The new ones, each with its outcome. */
  decided: RemittedClaim[];
  /** The answers and denials, old and new, that are not reversed. Oldest first. */
  standing: RemittedClaim[];
}

/** `earlier` is what has been posted about the same invoices for the same payer. */
export function decide(
  earlier: readonly RemittedClaim[],
  arrivals: readonly RemittedClaim[],
  isVoid: (payerClaimId: string | null) => boolean,
): Decision {
  const standing = standingOf(earlier);
  const decided = arrivals.map((arrival): RemittedClaim => {
    if (arrival.status === REVERSAL) {
      const reversed = reversedBy(arrival, standing);
      if (!reversed) return { ...arrival, outcome: 'UNMATCHED' };
      standing.splice(standing.indexOf(reversed), 1);
      return { ...arrival, outcome: 'REVERSED', reversesId: reversed.id };
    }
    const claim = { ...arrival, outcome: outcomeOf(arrival, isVoid(arrival.payerClaimId)) };
    if (isSaid(claim)) standing.push(claim);
    return claim;
  });
  return { decided, standing };
}

export function standingOf(posted: readonly RemittedClaim[]): RemittedClaim[] {
  const reversedIds = new Set(posted.map(({ reversesId }) => reversesId));
  return posted.filter((it) => isSaid(it) && !reversedIds.has(it.id));
}

const isSaid = ({ outcome }: RemittedClaim): boolean =>
  outcome === 'ANSWERED' || outcome === 'DENIED';

/** Nothing paid and nothing passed on is a denial, whatever CLP02 says. */
function outcomeOf({ paid, adjustments }: RemittedClaim, isVoid: boolean): ClaimOutcome {
  if (paid === 0 && sumOfAdjustments(adjustments, 'PR') <= 0) return 'DENIED';
  return paid < 0 || isVoid ? 'UNMATCHED' : 'ANSWERED';
}

/** The one that a reversal mirrors best, and of equals the latest. */
function reversedBy(
  reversal: RemittedClaim,
  standing: readonly RemittedClaim[],
): RemittedClaim | undefined {
  let best: { claim: RemittedClaim; likeness: number } | undefined;
  for (const claim of standing) {
    const mirrors = (group: ClaimAdjustment['group']): boolean =>
      sumOfAdjustments(claim.adjustments, group) === -sumOfAdjustments(reversal.adjustments, group);
    const mirrorsPayment = claim.paid === -reversal.paid;
    const isEarlier = claim.remittanceId !== reversal.remittanceId;
    // One beside it is its correction, unless it is that one's exact opposite.
    const isPossible = isEarlier
      ? mirrorsPayment || claim.outcome === 'ANSWERED'
      : mirrorsPayment && mirrors('PR') && mirrors('CO');
    const signs = [
      mirrorsPayment,
      isEarlier,
      mirrors('PR'),
      mirrors('CO'),
      claim.payerClaimNumber === reversal.payerClaimNumber,
    ];
    const likeness = signs.reduce((score, sign) => 2 * score + Number(sign), 0);
    if (isPossible && likeness >= (best?.likeness ?? 0)) best = { claim, likeness };
  }
  return best?.claim;
}

/**
 * What the payer's answer is made of. A payer may split a claim and answer each part by itself, so
 * answers add up while their charges fit in the claim's total. Any other replaces those before it.
 */
export function partsOfAnswer(
  standing: readonly RemittedClaim[],
  totalOf: TotalOf,
): RemittedClaim[] {
  let parts: RemittedClaim[] = [];
  let charged = 0;
  for (const claim of standing.filter(({ outcome }) => outcome === 'ANSWERED')) {
    const isPart =
      claim.payerClaimId === parts[0]?.payerClaimId &&
      charged + claim.charged <= totalOf(claim.payerClaimId);
    if (!isPart) [parts, charged] = [[], 0];
    parts.push(claim);
    charged += claim.charged;
  }
  return parts;
}

export function answerOf(payerClaim: PayerClaim, parts: readonly RemittedClaim[]): Answer {
  return {
    payerId: payerClaim.payerId,
    invoiceId: payerClaim.invoiceId,
    payerClaimId: payerClaim.id,
    claimTotal: payerClaim.total,
    estimate: payerClaim.estimate,
    paid: sumOf(parts, ({ paid }) => paid),
    adjustments: parts.flatMap(({ adjustments }) => adjustments),
    passedOn: 0,
    answeredOn: required(parts.at(-1)).paidOn,
  };
}

/** A payer claim as the remittances leave it. `related` are the payer's claims for the same invoices. */
export function afterRemittance(
  payerClaim: PayerClaim,
  related: readonly PayerClaim[],
  { decided, standing }: Decision,
): PayerClaim {
  const own = standing.filter(({ payerClaimId }) => payerClaimId === payerClaim.id);
  const answers = own.filter(({ outcome }) => outcome === 'ANSWERED');
  const wasReversed = decided.some(({ outcome }) => outcome === 'REVERSED');
  const isNamed = decided.some((it) => it.payerClaimId === payerClaim.id && isSaid(it));
  const isLatest = !related.some(({ id }) => id > payerClaim.id);

  // A void asks for the reversal, whichever of the two numbers the payer gives it.
  const isVoided = payerClaim.kind === 'VOID' && wasReversed && own.length === 0;
  if (isVoided && isLatest) return { ...payerClaim, status: 'ANSWERED' };
  const hadAnswer = payerClaim.status === 'ANSWERED' || payerClaim.status === 'DENIED';
  if (!isNamed && !(wasReversed && hadAnswer)) return payerClaim;

  const waiting = isLatest ? 'SENT' : 'SUPERSEDED';
  const status = answers.length > 0 ? 'ANSWERED' : own.length > 0 ? 'DENIED' : waiting;
  const last = answers.at(-1) ?? own.at(-1);
  return {
    ...payerClaim,
    status,
    payerNumber: last?.payerClaimNumber ?? payerClaim.payerNumber,
    denialReasons: status === 'DENIED' ? (last?.adjustments ?? []) : [],
  };
}
