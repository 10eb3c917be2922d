// Gathers what a new payer claim says.
import { groupBy, indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { type Account, StayAccount } from '../../account/account.js';
import type { Claimable } from '../../account/payer-claims.js';
import { codeOn } from '../../pricing/prices.js';
import { estimateOf } from '../../rules/bill-shares.js';
import { isIssuedInvoice } from '../../rules/invoice.js';
import { claimsOn, hasGone, payerNumberOf } from '../../rules/payer-claims.js';
import { required } from '../../rules/records.js';
import { claimableTotal, withRevenueCodes } from '../../rules/service-lines.js';
import { ChargeCodes } from '../../tables/charge-codes.js';
import {
  type ClaimContent,
  type ClaimedPolicy,
  type EarlierPayer,
  NO_PROVIDER,
  type ServiceLine,
} from '../../tables/payer-claim-contents.js';
import {
  NOTHING_TYPED,
  type PayerClaimDetails,
  PayerClaimDetailsTable,
} from '../../tables/payer-claim-details.js';
import { Payers, Policies } from '../../tables/payers.js';
import type { Answer } from '../../tables/terms.js';
import { careOf, frequencyOf, partOf } from './care.js';
import { balancedAdjustments } from './earlier-payers.js';
import type { AskedFacts } from './facts.js';

/** All but its number, its time and what it corrects. */
export type UnnumberedContent = Omit<ClaimContent, 'number' | 'madeAt' | 'corrects'>;

export async function contentFor(
  tx: Transaction,
  account: Account,
  { group, lines, policies, answersBefore }: Claimable,
  payerId: string,
  { patientId, facts }: AskedFacts,
): Promise<UnnumberedContent> {
  const { settings, timeZone, bill } = account;
  const payerIds = policies.map((it) => it.payerId);
  const payers = indexBy(await tx.findBy(Payers, 'id', payerIds), ({ id }) => id);
  const typed = (await tx.get(PayerClaimDetailsTable, account.row.id)) ?? NOTHING_TYPED;
  const current = await tx.find(Policies, { patientId, isInForce: true });
  const total = claimableTotal(group);
  const issued = group.filter(isIssuedInvoice);
  const part = partOf(bill, group);

  const policyWith = (id: string): ClaimedPolicy => {
    const { code, name, electronicId, address } = required(payers.get(id));
    const { memberId, authorisation, insured } = required(policies.find((it) => it.payerId === id));
    return {
      payer: { code, name, electronicId, address },
      // Filling this gap moves no money, so it need not wait for a person to apply the policy.
      memberId: memberId || (current.find((it) => it.payerId === id)?.memberId ?? ''),
      authorisation,
      insured,
    };
  };
  const earlierPayer = (answer: Answer): EarlierPayer => {
    const claims = claimsOn(account.payerClaims, group);
    const claim = claims.findLast((it) => it.payerId === answer.payerId && hasGone(it));
    // A share that a manager passed on has no adjustments of its own, but may follow a denial.
    const adjustments =
      answer.adjustments.length === 0 && answer.paid === 0
        ? (claim?.denialReasons ?? [])
        : answer.adjustments;
    return {
      ...policyWith(answer.payerId),
      paid: answer.paid,
      adjustments: balancedAdjustments(total, { paid: answer.paid, adjustments }),
      answeredOn: answer.answeredOn,
      payerNumber: payerNumberOf(claim, claims),
    };
  };
  const stay = account instanceof StayAccount ? account.stay.snapshot : null;

  return {
    timeZone,
    frequency: frequencyOf(part),
    invoiceNumbers: issued.flatMap((it) => (it.total > it.credited && it.number) || []),
    provider: {
      ...(settings.provider ?? NO_PROVIDER),
      name: settings.organisationName ?? tx.tenant,
    },
    patientId,
    patient: facts.patient,
    policy: policyWith(payerId),
    earlierPayers: answersBefore(payerId).map(earlierPayer),
    care: careOf({ facts, typed, stay, timeZone, part, lines }),
    currency: required(issued.at(-1)).currency,
    total,
    estimate: estimateOf(bill, group, payerId),
    lines: withRevenueCodes(lines, await revenueCodeFinder(tx, lines, typed.revenueCodes ?? [])),
  };
}

/** The one typed in, else that of the price in force that day, else that of the code's latest price to have one. */
async function revenueCodeFinder(
  tx: Transaction,
  lines: readonly ServiceLine[],
  typed: NonNullable<PayerClaimDetails['revenueCodes']>,
): Promise<(line: ServiceLine) => string | null> {
  const chargeCodes = lines.map(({ chargeCode }) => chargeCode);
  const codes = groupBy(await tx.findBy(ChargeCodes, 'code', chargeCodes), ({ code }) => code);
  return ({ chargeCode, from }) =>
    typed.find((it) => it.chargeCode === chargeCode)?.revenueCode ??
    codeOn({ codes }, chargeCode, from)?.revenueCode ??
    codes.get(chargeCode)?.findLast((it) => it.revenueCode)?.revenueCode ??
    null;
}
