// A remittance advice: what a payer says of one transfer, whether it came as an 835, as a table or
// was typed in.
import { type Cents, formatMoney, MAX_CENTS, sumOf } from '@wardledger/platform/money';
import type { RowProblem } from '@wardledger/platform/tables';
import type { Day } from '@wardledger/platform/time';
import type { ClaimAdjustment, ClaimStatement } from '../tables/remittances.js';

/** Where something stands in what was sent. */
export interface Place {
  line: number;
  /** To open a sentence with, such as "Segment 17 (CLP)". */
  name: string;
}

export interface ClaimPayment extends ClaimStatement {
  place: Place;
}

/** An amount that belongs to no claim (PLB). A positive one is withheld from the transfer. */
export interface ProviderAdjustment {
  place: Place;
  reason: string;
  reference: string | null;
  amount: Cents;
}

export interface Advice {
  /** The payer's own system wrote it, and not a person. */
  isFromPayer: boolean;
  /** Of the transfer's amount. */
  place: Place;
  traceNumber: string | null;
  amount: Cents | null;
  paidOn: Day | null;
  currency: string | null;
  payerName: string | null;
  /** Whatever may be the payer's code or electronic id. */
  payerIds: string[];
  claims: ClaimPayment[];
  providerAdjustments: ProviderAdjustment[];
  warnings: string[];
  errors: RowProblem[];
}

/** The CLP02 that takes back an earlier answer. */
export const REVERSAL = '22';

export const ADJUSTMENT_GROUPS = ['CO', 'PR', 'OA', 'PI'] as const;

export function emptyAdvice(place: Place): Advice {
  return {
    isFromPayer: false,
    place,
    traceNumber: null,
    amount: null,
    paidOn: null,
    currency: null,
    payerName: null,
    payerIds: [],
    claims: [],
    providerAdjustments: [],
    warnings: [],
    errors: [],
  };
}

export function problemAt(place: Place, column: string | null, message: string): RowProblem {
  return { line: place.line, column, message: `${place.name}: ${message}` };
}

export function sumOfAdjustments(
  adjustments: readonly ClaimAdjustment[],
  group?: ClaimAdjustment['group'],
): Cents {
  return sumOf(adjustments, (it) => (it.group === (group ?? it.group) ? it.amount : 0));
}

/** What the claims and the provider adjustments say that the transfer should be. */
export function expectedTransfer({ claims, providerAdjustments }: Advice): Cents {
  return sumOf(claims, ({ paid }) => paid) - sumOf(providerAdjustments, ({ amount }) => amount);
}

/** What each form of advice calls its figures. */
export type FigureNames = Record<'amount' | 'charged' | 'paid', string>;

export function imbalancesOf(advice: Advice, names: FigureNames): RowProblem[] {
  const problems = advice.claims.flatMap(({ place, number, charged, paid, adjustments }) => {
    const adjusted = sumOfAdjustments(adjustments);
    if (charged - adjusted === paid) return [];
    return problemAt(
      place,
      names.paid,
      `claim ${number} does not add up. ${names.charged} ${formatMoney(charged)} less adjustments of ${formatMoney(adjusted)} is ${formatMoney(charged - adjusted)}, but ${names.paid} is ${formatMoney(paid)}.`,
    );
  });

  const expected = expectedTransfer(advice);
  if (advice.amount !== null && advice.amount !== expected) {
    const message = `the transfer does not add up. ${names.amount} is ${formatMoney(advice.amount)}, but the claims' payments less the provider adjustments come to ${formatMoney(expected)}.`;
    problems.push(problemAt(advice.place, names.amount, message));
  } else if (Math.abs(expected) > MAX_CENTS) {
    const message = `the transfer is over the limit of ${formatMoney(MAX_CENTS)}.`;
    problems.push(problemAt(advice.place, names.amount, message));
  }
  return problems;
}
