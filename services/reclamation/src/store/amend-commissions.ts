// What happens to commissions when their facture changes.
import { requireOpen, requireWithinFee, withAmountFor } from '../rules/commissions.js';
import { type FacturePartenaire, FacturesPartenaires } from '../tables/commissions.js';
import type { Facture } from '../tables/factures.js';
import type { BillingContext } from './billing-context.js';
import { issueCommissions, saveCommission } from './issue-commissions.js';

export async function standingCommissions(
  { tx }: BillingContext,
  { id }: Facture,
): Promise<FacturePartenaire[]> {
  const all = await tx.findBy(FacturesPartenaires, 'factureId', [id]);
  return all.filter(({ status }) => status !== 'ANNULEE');
}

export async function repriceCommissions(billing: BillingContext, facture: Facture): Promise<void> {
  const commissions = await standingCommissions(billing, facture);
  requireWithinFee(facture, commissions, 'totalHt');
  for (const commission of commissions.filter(({ tauxCommission }) => tauxCommission !== null)) {
    requireOpen(commission);
    saveCommission(billing, withAmountFor(commission, facture), 'amended');
  }
}

/**
 * Cancels a facture's unpaid commissions. For each paid one it issues a negative commission, which
 * the partner owes back. Returns the commissions that stood before.
 */
export async function takeBackCommissions(
  billing: BillingContext,
  facture: Facture,
): Promise<FacturePartenaire[]> {
  const commissions = await standingCommissions(billing, facture);
  for (const commission of commissions.filter(({ status }) => status === 'A_REGLER'))
    saveCommission(billing, { ...commission, status: 'ANNULEE' }, 'cancelled');
  const reversals = commissions
    .filter(({ status }) => status === 'REGLEE')
    .map((paid) => ({ ...paid, originalId: paid.id, montantHt: -paid.montantHt }));
  await issueCommissions(billing, facture, reversals);
  return commissions;
}
