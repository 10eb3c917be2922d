// Posts a batch of decided claims to their accounts. The caller has the whole tenant.
import { groupBy } from '@wardledger/platform/collections';
import { takeNumbers, type Transaction, type Writes } from '@wardledger/platform/database';
import { formatMoney } from '@wardledger/platform/money';
import { dayIn, HOUR_MS, instantOf } from '@wardledger/platform/time';
import { isDeepStrictEqual } from 'node:util';
import type { Account } from '../../account/account.js';
import { recordAnswer, withdrawAnswer } from '../../account/answers.js';
import type { PatientAccount } from '../../account/patient-account.js';
import { receiveRemitted } from '../../account/payments.js';
import { offset } from '../../account/refund.js';
import { postingDay } from '../../rules/periods.js';
import { required } from '../../rules/records.js';
import {
  afterRemittance,
  answerOf,
  partsOfAnswer,
  standingOf,
} from '../../rules/remitted-claims.js';
import { loadPatientAccounts } from '../../store/load.js';
import { reviseLocked } from '../../store/revise.js';
import { type PayerClaim, PayerClaims } from '../../tables/payer-claims.js';
import { Payments } from '../../tables/payments.js';
import type { RemittedClaim } from '../../tables/remittances.js';
import type { Settings } from '../../tables/settings.js';
import type { Transfer } from './identify.js';
import type { Matter } from './plan.js';

/** By the remittance's id. */
export type Transfers = ReadonlyMap<string, Pick<Transfer, 'payer' | 'remittance'>>;

const EVENT_TYPES = {
  ANSWERED: 'wardledger.remittance.claim-answered',
  DENIED: 'wardledger.remittance.claim-denied',
  REVERSED: 'wardledger.remittance.claim-reversed',
} as const;

const isPaid = ({ outcome, paid }: RemittedClaim): boolean => outcome === 'ANSWERED' && paid > 0;

const payerClaimOf = ({ payerClaims }: Matter, id: string | null): PayerClaim =>
  required(payerClaims.find((it) => it.id === id));

/** Fills in each claim's `paymentId` and `takenBack`. */
export async function postClaims(
  tx: Transaction,
  settings: Settings,
  matters: readonly Matter[],
  transfers: Transfers,
): Promise<void> {
  await takeBackEarlierPayments(tx, matters, transfers);
  updatePayerClaims(tx, matters);

  const count = matters.flatMap(({ decided }) => decided.filter(isPaid)).length;
  const series = `PAY-${dayIn(tx.now, settings.timeZone).slice(0, 4)}`;
  const numbers = count === 0 ? [] : (await takeNumbers(tx, series, count)).reverse();
  const changing = groupBy(matters.filter(changesAnswer), ({ accountId }) => accountId);
  await reviseLocked(tx, [...changing.keys()], {
    isAlone: true,
    change(account) {
      for (const matter of changing.get(account.row.id) ?? []) {
        receivePayments(account, matter, transfers, numbers);
        replaceAnswer(account, matter);
      }
      return { onlyShares: true };
    },
  });
  for (const matter of matters) announce(tx, matter, transfers);
}

/** A denial, or the reversal of one, leaves the account alone. */
function changesAnswer({ decided, earlier }: Matter): boolean {
  const reversedIds = new Set(decided.map(({ reversesId }) => reversesId));
  return [...decided, ...earlier.filter(({ id }) => reversedIds.has(id))].some(
    ({ outcome }) => outcome === 'ANSWERED',
  );
}

/** With all of the patient's invoices, since a person may have put some of it against another. */
async function takeBackEarlierPayments(
  tx: Transaction,
  matters: readonly Matter[],
  transfers: Transfers,
): Promise<void> {
  const reversals = new Map(
    matters.flatMap(({ decided, earlier }) => {
      const paymentIds = new Map(earlier.map(({ id, paymentId }) => [id, paymentId]));
      return decided.flatMap((claim): [string, RemittedClaim][] => {
        const paymentId = paymentIds.get(claim.reversesId ?? '');
        return paymentId ? [[paymentId, claim]] : [];
      });
    }),
  );
  if (reversals.size === 0) return;
  const payments = await tx.findBy(Payments, 'id', reversals.keys());
  const accounts = await loadPatientAccounts(tx, [...new Set(payments.map((it) => it.patientId))]);
  for (const { id, patientId } of payments)
    takeBack(required(accounts.get(patientId)), id, required(reversals.get(id)), transfers);
}

function takeBack(
  account: PatientAccount,
  paymentId: string,
  reversal: RemittedClaim,
  transfers: Transfers,
): void {
  const { amount, refunded } = account.payment(paymentId);
  const { traceNumber } = required(transfers.get(reversal.remittanceId)).remittance;
  reversal.takenBack = amount - refunded;
  offset(account, paymentId, reversal.takenBack, `Reversed by the remittance ${traceNumber}`);
}

function receivePayments(
  account: Account,
  matter: Matter,
  transfers: Transfers,
  numbers: string[],
): void {
  const received = new Map<string | null, string>();
  for (const claim of matter.decided) {
    const reversedPaymentId = received.get(claim.reversesId);
    if (reversedPaymentId) takeBack(account, reversedPaymentId, claim, transfers);
    if (!isPaid(claim)) continue;

    const { payer, remittance } = required(transfers.get(claim.remittanceId));
    const { paidOn, traceNumber } = remittance;
    const { today, settings } = account;
    claim.paymentId = receiveRemitted(account, payer, {
      number: required(numbers.pop()),
      amount: claim.paid,
      transactionId: traceNumber,
      namedInvoiceIds: [payerClaimOf(matter, claim.payerClaimId).invoiceId],
      bookedOn: postingDay(paidOn, today, settings.closedThrough),
      ...(paidOn < today && {
        receivedAt: instantOf({ day: paidOn, sinceMidnightMs: 12 * HOUR_MS }, settings.timeZone),
      }),
    }).id;
    received.set(claim.id, claim.paymentId);
  }
}

function replaceAnswer(account: Account, matter: Matter): void {
  const [before, after] = [standingOf(matter.earlier), matter.standing].map((standing) => {
    const parts = partsOfAnswer(standing, (id) => payerClaimOf(matter, id).total);
    return parts[0] && answerOf(payerClaimOf(matter, parts[0].payerClaimId), parts);
  });
  if (!after) return withdrawAnswer(account, required(matter.payerClaims[0]));

  // When it is a duplicate that comes or goes, what a manager has since passed on still holds.
  const isSame = isDeepStrictEqual(after, { ...before, answeredOn: after.answeredOn });
  const stored = account.row.answers.find(
    ({ payerClaimId }) => payerClaimId === after.payerClaimId,
  );
  recordAnswer(account, isSame && stored ? stored : after);
}

function updatePayerClaims(writes: Writes, matters: readonly Matter[]): void {
  for (const matter of matters) {
    for (const before of matter.payerClaims) {
      const after = afterRemittance(before, matter.payerClaims, matter);
      if (after !== before) writes.save(PayerClaims, after);
    }
  }
}

function announce(writes: Writes, matter: Matter, transfers: Transfers): void {
  for (const { outcome, remittanceId, payerClaimId, paid, adjustments } of matter.decided) {
    if (outcome === 'UNMATCHED') continue;
    const { payer, remittance } = required(transfers.get(remittanceId));
    const { id, number, accountId, invoiceId } = payerClaimOf(matter, payerClaimId);
    writes.emit(EVENT_TYPES[outcome], accountId, {
      payerId: payer.id,
      payerCode: payer.code,
      currency: remittance.currency,
      remittanceId,
      payerClaimId: id,
      number,
      accountId,
      invoiceId,
      paid: formatMoney(paid),
      adjustments: adjustments.map((it) => ({ ...it, amount: formatMoney(it.amount) })),
    });
  }
}
