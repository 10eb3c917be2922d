// The parts of a transfer that go to no patient's account.
import { newId, type Writes } from '@wardledger/platform/database';
import type { Advice } from '../../rules/advice.js';
import {
  type Remittance,
  type RemittedClaim,
  UnmatchedAmounts,
  type UnmatchedMoney,
} from '../../tables/remittances.js';

type Unmatched = Pick<UnmatchedMoney, 'kind' | 'reason' | 'reference' | 'amount'>;

export function unmatchedOf({ outcome, number, paid, takenBack }: RemittedClaim): Unmatched[] {
  const named = { reason: null, reference: number || null };
  if (outcome === 'UNMATCHED') return [{ ...named, kind: 'CLAIM', amount: paid }];
  // The payer has taken back another amount than we still held of its payment.
  const amount = outcome === 'REVERSED' ? takenBack + paid : 0;
  return amount === 0 ? [] : [{ ...named, kind: 'REVERSAL_DIFFERENCE', amount }];
}

export function adjustmentsOf({ providerAdjustments }: Advice): Unmatched[] {
  return providerAdjustments.map(({ reason, reference, amount }) => ({
    kind: 'PROVIDER_ADJUSTMENT',
    reason: reason || null,
    reference,
    amount: -amount,
  }));
}

export function saveUnmatched(writes: Writes, remittance: Remittance, part: Unmatched): void {
  writes.save(UnmatchedAmounts, {
    ...part,
    id: newId(),
    remittanceId: remittance.id,
    payerId: remittance.payerId,
    currency: remittance.currency,
    remaining: part.amount,
    isOpen: true,
    note: null,
  });
}
