// Which commissions a facture gets when a correction calculates its fee again. Pure.
import type { Share } from '../parties/entities.js';
import type { Draft } from './issue.js';

/**
 * What came from the site's rates is worked out again, and what a person decided stays: a
 * commission that was made or repriced by hand is carried over, and a cancelled one does not return.
 */
export function commissionsAfterCorrection(
  standing: Draft[],
  calculatedBefore: Share[],
  calculatedNow: Draft[],
): Draft[] {
  const byHand = standing.filter((it) => !it.isAutomaticallyGenerated);
  const untouched = partnersOf(standing.filter((it) => it.isAutomaticallyGenerated));
  const settled = partnersOf([...calculatedBefore, ...byHand]);
  const fromSite = calculatedNow.filter(
    ({ apporteurAffaireId: id }) => untouched.has(id) || !settled.has(id),
  );
  return [...fromSite, ...byHand];
}

function partnersOf(shares: { apporteurAffaireId: string }[]): Set<string> {
  return new Set(shares.map(({ apporteurAffaireId }) => apporteurAffaireId));
}
