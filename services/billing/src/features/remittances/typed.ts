// A remittance that a person types in from paper.
import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict, type Refusal } from '@wardledger/platform/errors';
import * as input from '@wardledger/platform/input';
import type { RowProblem } from '@wardledger/platform/tables';
import { z } from 'zod';
import {
  type Advice,
  ADJUSTMENT_GROUPS,
  emptyAdvice,
  imbalancesOf,
  problemAt,
  REVERSAL,
  sumOfAdjustments,
} from '../../rules/advice.js';
import { required } from '../../rules/records.js';
import { requirePayer } from '../../store/payers.js';
import { PayerClaims } from '../../tables/payer-claims.js';

const MAX_ENTRIES = 1000;

const entries = <Item>(item: z.ZodType<Item>, maxLength: number): z.ZodType<Item[]> =>
  z
    .array(item)
    .max(maxLength, `must have at most ${maxLength} entries`)
    .nullish()
    .transform((items) => items ?? []);

const claimInput = z.object({
  number: input.text(255),
  isReversal: z.boolean().nullish(),
  charged: input.money.nullish(),
  paid: input.money,
  payerClaimNumber: input.optionalText(255),
  adjustments: entries(
    z.object({ group: z.enum(ADJUSTMENT_GROUPS), reason: input.text(255), amount: input.money }),
    100,
  ),
});

export const remittanceInput = z.object({
  payerCode: input.text(255),
  traceNumber: input.text(255),
  amount: input.money,
  paidOn: input.orNull(input.day),
  claims: entries(claimInput, MAX_ENTRIES),
  providerAdjustments: entries(
    z.object({ reason: input.text(255), reference: input.optionalText(255), amount: input.money }),
    MAX_ENTRIES,
  ),
});

export async function typedAdvice(
  tx: Transaction,
  typed: z.infer<typeof remittanceInput>,
): Promise<Advice> {
  const payer = await requirePayer(tx, typed.payerCode);
  const place = { line: 0, name: 'The remittance' };
  const advice: Advice = {
    ...emptyAdvice(place),
    traceNumber: typed.traceNumber,
    amount: typed.amount,
    paidOn: typed.paidOn,
    payerName: payer.name,
    payerIds: [payer.code],
    claims: typed.claims.map(({ isReversal, charged, ...claim }, index) => ({
      ...claim,
      place: { line: index + 1, name: `Entry ${index + 1}` },
      status: isReversal ? REVERSAL : '1',
      charged: charged ?? claim.paid + sumOfAdjustments(claim.adjustments),
      remarks: [],
      lines: [],
    })),
    providerAdjustments: typed.providerAdjustments
      .filter(({ amount }) => amount !== 0)
      .map((it) => ({ ...it, place })),
  };
  advice.errors = imbalancesOf(advice, { amount: 'amount', charged: 'charged', paid: 'paid' });
  if (advice.claims.length + advice.providerAdjustments.length === 0)
    advice.errors.push(problemAt(place, 'claims', 'it needs a claim or a provider adjustment.'));

  const numbers = advice.claims.map(({ number }) => number.toUpperCase());
  for (const { number, payerId } of await tx.findBy(PayerClaims, 'number', numbers)) {
    if (payerId === payer.id) continue;
    const message = `claim ${number} was not made to ${payer.code}.`;
    advice.errors.push(
      problemAt(required(advice.claims[numbers.indexOf(number)]).place, 'number', message),
    );
  }
  return advice;
}

const FIELDS: Record<string, string> = {
  amount: 'amount',
  paid_on: 'paidOn',
  payer: 'payerCode',
  trace_number: 'traceNumber',
};

/** A form is refused as any other input is, where a file has its problems listed. */
export function refusalOf(problems: readonly RowProblem[]): Refusal {
  const fields = problems.map(({ line, column }) =>
    line === 0 ? (FIELDS[column ?? ''] ?? 'claims') : `claims.${line - 1}.${column}`,
  );
  const message = problems
    .slice(0, 10)
    .map((it) => it.message)
    .join(' ');
  return fields.includes('traceNumber')
    ? conflict('DUPLICATE_TRACE_NUMBER', message, 'traceNumber')
    : badInput('REMITTANCE_REFUSED', message, ...new Set(fields));
}
