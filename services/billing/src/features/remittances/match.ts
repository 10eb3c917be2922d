// Putting a payer's answer to the claim that it was meant for, when it came under another number.
import { newId, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import { required } from '../../rules/records.js';
import { requireOn } from '../../rules/toggles.js';
import { lockTenant } from '../../store/locks.js';
import { loadSettings } from '../../store/settings.js';
import { PayerClaims } from '../../tables/payer-claims.js';
import { Payers } from '../../tables/payers.js';
import {
  Remittances,
  type RemittedClaim,
  RemittedClaims,
  UnmatchedAmounts,
  type UnmatchedMoney,
} from '../../tables/remittances.js';
import { mattersOf } from './plan.js';
import { postClaims } from './post-claims.js';
import { saveUnmatched, unmatchedOf } from './unmatched.js';

export interface Match {
  unmatchedMoneyId: string;
  payerClaimId: string;
  reason: string;
}

/** It is posted as if it had just come under that claim's number, adjustments and all. */
export async function matchByHand(
  tx: Transaction,
  { unmatchedMoneyId, payerClaimId, reason }: Match,
): Promise<UnmatchedMoney> {
  await lockTenant(tx, 'exclusive');
  const settings = await loadSettings(tx);
  requireOn(settings, 'paymentsEnabled');
  const money = await tx.get(UnmatchedAmounts, unmatchedMoneyId);
  if (!money) throw notFound('unmatched money', 'unmatchedMoneyId');
  const payerClaim = await tx.get(PayerClaims, payerClaimId);
  if (!payerClaim) throw notFound('payer claim', 'payerClaimId');
  const { accountId, number } = payerClaim;
  if (payerClaim.payerId !== money.payerId)
    throw badInput('WRONG_PAYER', `${number} was made to another payer.`, 'payerClaimId');

  const said = await claimBehind(tx, money);
  const claim = { ...said, id: newId(), payerClaimId, replacesId: said.id };
  const remittance = await tx.linked(Remittances, money.remittanceId);
  const payer = await tx.linked(Payers, money.payerId);
  for await (const matters of mattersOf(tx, [{ claim, accountId }])) {
    const decided = required(matters[0]?.decided[0]);
    if (decided.outcome === 'UNMATCHED') {
      const message = `${number} cannot take it: a reversal needs an answer to take back, and a void takes no payment.`;
      throw conflict('STILL_UNMATCHED', message, 'payerClaimId');
    }
    await postClaims(tx, settings, matters, new Map([[remittance.id, { payer, remittance }]]));
    tx.save(RemittedClaims, decided);
    for (const difference of unmatchedOf(decided)) saveUnmatched(tx, remittance, difference);
  }
  tx.audit('unmatched-money-matched', money.id, { payerClaimId, number, reason });
  return tx.save(UnmatchedAmounts, { ...money, remaining: 0, isOpen: false, note: reason });
}

/** A remittance's unmatched claims and their money were written in the same order. */
async function claimBehind(tx: Transaction, money: UnmatchedMoney): Promise<RemittedClaim> {
  const { remittanceId, kind } = money;
  const refuse = (reason: string, message: string): Error =>
    conflict(reason, message, 'unmatchedMoneyId');
  if (kind !== 'CLAIM') throw refuse('NOT_FOR_A_CLAIM', 'That money did not come for a claim.');

  const amounts = await tx.find(UnmatchedAmounts, { remittanceId, kind });
  const claims = await tx.find(RemittedClaims, { remittanceId, outcome: 'UNMATCHED' });
  const claim = required(claims[amounts.findIndex(({ id }) => id === money.id)]);
  const [replacement] = await tx.findBy(RemittedClaims, 'replacesId', [claim.id]);
  if (replacement || money.remaining !== money.amount)
    throw refuse('ALREADY_USED', 'It has been matched, or some of it refunded, applied or offset.');
  return claim;
}
