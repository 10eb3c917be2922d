// What is settled of each remittance before anything is posted: whose it is, which of our claims it
// names, and whether it has been posted already.
import { groupBy, indexBy } from '@wardledger/platform/collections';
import { newId, type Transaction } from '@wardledger/platform/database';
import { formatMoney } from '@wardledger/platform/money';
import { dayIn } from '@wardledger/platform/time';
import { createHash } from 'node:crypto';
import { type Advice, problemAt } from '../../rules/advice.js';
import { isSameText } from '../../rules/payment.js';
import { payerOf } from '../../rules/remitting-payer.js';
import type { PayerClaim } from '../../tables/payer-claims.js';
import { type Payer, Payers } from '../../tables/payers.js';
import type { Payment } from '../../tables/payments.js';
import { type Remittance, Remittances } from '../../tables/remittances.js';
import type { Settings } from '../../tables/settings.js';

export interface Transfer {
  advice: Advice;
  payer: Payer;
  /** As it will be stored, or as it was if it is a repeat. */
  remittance: Remittance;
  isRepeat: boolean;
  /** For each of its claims, ours of that number, if it was made to this payer. */
  matches: (ClaimKey | undefined)[];
}

export type ClaimKey = Pick<PayerClaim, 'id' | 'number' | 'payerId' | 'accountId'>;

/** A payer may send a number back in another case. */
const keyOf = ({ number }: { number: string }): string => number.toUpperCase();

const traceKey = ({ payerId, traceNumber }: Remittance): string =>
  `${payerId}/${traceNumber.toLowerCase()}`;

/** Leaves out those that cannot be posted, and adds the cause to their `errors`. */
export async function identify(
  tx: Transaction,
  settings: Settings,
  advices: readonly Advice[],
): Promise<Transfer[]> {
  const payers = await tx.find(Payers);
  const ours = indexBy(await claimsNamed(tx, advices), keyOf);
  const posted = indexBy(await postedUnder(tx, advices), traceKey);

  return advices.flatMap((advice) => {
    const refuse = (column: string, message: string): [] => {
      advice.errors.push(problemAt(advice.place, column, message));
      return [];
    };
    const { traceNumber, amount, currency } = advice;
    if (advice.errors.length > 0 || traceNumber === null || amount === null) return [];
    if (currency !== null && !isSameText(currency, settings.currency))
      return refuse('currency', `it is in ${currency}, and the books are in ${settings.currency}.`);

    const named = advice.claims.map((claim) => ours.get(keyOf(claim)));
    const payer = payerOf(advice, new Set(named.flatMap((it) => it?.payerId ?? [])), payers);
    if (typeof payer === 'string') return refuse('payer', payer);

    const today = dayIn(tx.now, settings.timeZone);
    const paidOn = advice.paidOn ?? today;
    // A payer sends its 835 days ahead of the transfer, but a person's date in the future is a slip.
    if (paidOn > today && !advice.isFromPayer)
      return refuse('paid_on', `a payment cannot be dated after today, ${today}.`);

    const remittance: Remittance = {
      id: newId(),
      payerId: payer.id,
      traceNumber,
      digest: digestOf(advice),
      currency: settings.currency,
      amount,
      paidOn: paidOn > today ? today : paidOn,
      warnings: [],
      postedAt: tx.now,
      postedByName: tx.cause.actor.name,
    };
    const earlier = posted.get(traceKey(remittance));
    if (earlier && earlier.digest !== remittance.digest) {
      return refuse(
        'trace_number',
        `${payer.code} already has a remittance of ${formatMoney(earlier.amount)} with the trace number ${traceNumber}, and its figures differ from this one's.`,
      );
    }
    posted.set(traceKey(remittance), earlier ?? remittance);
    const matches = named.map((it) => (it?.payerId === payer.id ? it : undefined));
    return { advice, payer, remittance: earlier ?? remittance, isRepeat: !!earlier, matches };
  });
}

/** The same for an 835 and for the table of it, in whatever order they list the claims. */
function digestOf({ amount, claims }: Advice): string {
  const payments = claims.map((claim) => `${keyOf(claim)} ${claim.paid}`);
  return createHash('sha256')
    .update(JSON.stringify([amount, payments.sort()]))
    .digest('hex');
}

function claimsNamed(tx: Transaction, advices: readonly Advice[]): Promise<ClaimKey[]> {
  return tx.sql(
    `SELECT id, number, payer_id AS "payerId", account_id AS "accountId" FROM payer_claims
     WHERE number = ANY ($1)`,
    [advices.flatMap(({ claims }) => claims.map(keyOf))],
  );
}

async function postedUnder(tx: Transaction, advices: readonly Advice[]): Promise<Remittance[]> {
  const query = await tx.select(Remittances);
  return query
    .where('trace_key IN (SELECT lower(unnest(CAST(:traces AS text[]))))', {
      traces: advices.flatMap(({ traceNumber }) => traceNumber ?? []),
    })
    .getMany();
}

/** A cheque that was keyed by hand before its remittance came would be in the bank twice. */
export async function warnOfKeyedPayments(
  tx: Transaction,
  transfers: readonly Transfer[],
): Promise<void> {
  const keyed = await tx.sql<Pick<Payment, 'number' | 'payerId'> & { trace: string }>(
    `SELECT number, payer_id AS "payerId", transaction_key AS trace FROM payments
     WHERE transaction_key = ANY ($1) AND payer_id IS NOT NULL AND NOT is_remitted AND status <> 'FAILED'`,
    [transfers.map(({ remittance }) => remittance.traceNumber.toLowerCase())],
  );
  const byTrace = groupBy(keyed, ({ payerId, trace }) => `${payerId}/${trace}`);
  for (const { advice, remittance } of transfers) {
    for (const { number } of byTrace.get(traceKey(remittance)) ?? []) {
      advice.warnings.push(
        `${number} was recorded by hand with the trace number ${remittance.traceNumber}. If it is the same money, void it.`,
      );
    }
  }
}
