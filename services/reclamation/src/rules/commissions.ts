// What a commission comes to, its limits, and which commissions a corrected facture gets.
import { badInput, conflict } from '@wardledger/platform/errors';
import { decimalUnits, formatMoney, percentOf } from '@wardledger/platform/money';
import type { FacturePartenaire } from '../tables/commissions.js';
import type { Facture } from '../tables/factures.js';
import type { Share } from '../tables/parties.js';

export type CommissionDraft = Pick<
  FacturePartenaire,
  'apporteurAffaireId' | 'tauxCommission' | 'montantHt' | 'isAutomaticallyGenerated'
> &
  Partial<Pick<FacturePartenaire, 'libelle' | 'originalId' | 'tauxTva'>>;

/**
 * Prices a commission on a facture's fee. A rate gives a new amount, and a fixed amount is kept.
 */
export function withAmountFor<Commission extends CommissionDraft>(
  commission: Commission,
  { totalHt }: Facture,
): Commission {
  const { tauxCommission } = commission;
  if (tauxCommission === null) return commission;
  return { ...commission, montantHt: percentOf(totalHt, tauxCommission) };
}

/**
 * The commissions may not pass the fee. They are added before rounding, so that two commissions of
 * 50% are allowed on a fee with an odd number of cents.
 */
export function requireWithinFee(
  { totalHt }: Facture,
  commissions: CommissionDraft[],
  field: string,
): void {
  const whole = decimalUnits('100');
  const shares = commissions.map(({ tauxCommission, montantHt }) =>
    tauxCommission === null
      ? BigInt(montantHt) * whole
      : BigInt(totalHt) * decimalUnits(tauxCommission),
  );
  if (shares.reduce((total, share) => total + share, 0n) > BigInt(totalHt) * whole) {
    throw badInput(
      'COMMISSIONS_ABOVE_FEE',
      `With this ${field}, the commissions would pass 100% of the fee of ${formatMoney(totalHt)}.`,
      field,
    );
  }
}

/**
 * What came from the site's rates is worked out again, and what a person decided stays: a
 * commission that was made or repriced by hand is carried over, and a cancelled one does not return.
 */
export function commissionsAfterCorrection(
  standing: CommissionDraft[],
  calculatedBefore: Share[],
  calculatedNow: CommissionDraft[],
): CommissionDraft[] {
  const byHand = standing.filter((it) => !it.isAutomaticallyGenerated);
  const untouched = partnersOf(standing.filter((it) => it.isAutomaticallyGenerated));
  const alreadyDecided = partnersOf([...calculatedBefore, ...byHand]);
  const fromSite = calculatedNow.filter(
    ({ apporteurAffaireId: id }) => untouched.has(id) || !alreadyDecided.has(id),
  );
  return [...fromSite, ...byHand];
}

function partnersOf(shares: { apporteurAffaireId: string }[]): Set<string> {
  return new Set(shares.map(({ apporteurAffaireId }) => apporteurAffaireId));
}

export function requireOpen({ numeroDossier, status }: FacturePartenaire): void {
  if (status !== 'A_REGLER')
    throw conflict(
      'COMMISSION_CLOSED',
      `Commission ${numeroDossier} is ${status}, and no longer changes.`,
    );
}
