// What a later payer is told of an earlier one's answer.
import { groupBy } from '@wardledger/platform/collections';
import { type Cents, sumOf } from '@wardledger/platform/money';
import { required } from '../../rules/records.js';
import type { Answer, PayerAdjustment } from '../../tables/terms.js';

/** The reasons of adjustments that came without one, as from a CSV. */
const USUAL_REASONS = new Map(Object.entries({ CO: '45', PR: '2', PI: '45' }));
const [PRIOR_PAYERS, BEYOND_CHARGES] = ['23', '94'];
const GROUPS = ['CO', 'CR', 'OA', 'PI', 'PR'];

/**
 * One adjustment for each group and reason. With the payment they add up to the total, as X12
 * demands. `OA` makes up the difference when they do not: a second payer may leave out what the
 * first one settled, and the invoice may have changed since.
 */
export function balancedAdjustments(
  total: Cents,
  { paid, adjustments }: Pick<Answer, 'paid' | 'adjustments'>,
): PayerAdjustment[] {
  const rest = total - paid - sumOf(adjustments, ({ amount }) => amount);
  const all = [
    ...adjustments.map(({ group, reason, amount }) => ({
      group: GROUPS.includes(group) ? group : 'OA',
      reason: /^[A-Z\d]{1,5}$/i.test(reason) ? reason : (USUAL_REASONS.get(group) ?? PRIOR_PAYERS),
      amount,
    })),
    { group: 'OA', reason: rest > 0 ? PRIOR_PAYERS : BEYOND_CHARGES, amount: rest },
  ];
  return [...groupBy(all, ({ group, reason }) => `${group} ${reason}`).values()]
    .map((own) => ({ ...required(own[0]), amount: sumOf(own, ({ amount }) => amount) }))
    .filter(({ amount }) => amount !== 0);
}
