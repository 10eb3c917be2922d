// What happens to commissions when their facture changes.
import { conflict } from '@wardledger/platform/errors';
import type { Office } from '../billing/office.js';
import type { Facture } from '../factures/entities.js';
import { type FacturePartenaire, FacturesPartenaires } from './entities.js';
import { issueCommissions, onFee, publishCommission, requireWithinFee } from './issue.js';

export async function standingCommissions(
  { tx }: Office,
  { id }: Facture,
): Promise<FacturePartenaire[]> {
  const all = await tx.findBy(FacturesPartenaires, 'factureId', [id]);
  return all.filter(({ status }) => status !== 'ANNULEE');
}

export function requireOpen({ numeroDossier, status }: FacturePartenaire): void {
  if (status !== 'A_REGLER')
    throw conflict(
      'COMMISSION_CLOSED',
      `Commission ${numeroDossier} is ${status}, and no longer changes.`,
    );
}

export async function followFee(office: Office, facture: Facture): Promise<void> {
  const commissions = await standingCommissions(office, facture);
  requireWithinFee(facture, commissions, 'totalHt');
  for (const commission of commissions.filter(({ tauxCommission }) => tauxCommission !== null)) {
    requireOpen(commission);
    publishCommission(office, onFee(commission, facture), 'amended');
  }
}

/** One that is unpaid is cancelled. One that was paid gets a negative twin, for the partner to return. */
export async function takeBackCommissions(
  office: Office,
  facture: Facture,
): Promise<FacturePartenaire[]> {
  const commissions = await standingCommissions(office, facture);
  for (const commission of commissions.filter(({ status }) => status === 'A_REGLER'))
    publishCommission(office, { ...commission, status: 'ANNULEE' }, 'cancelled');
  const twins = commissions
    .filter(({ status }) => status === 'REGLEE')
    .map((paid) => ({ ...paid, originalId: paid.id, montantHt: -paid.montantHt }));
  await issueCommissions(office, facture, twins);
  return commissions;
}
