// The sentences that the PDF layout and the XML share.
import { type Cents, type Decimal, displayMoney } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { Entete, Facture } from '../../tables/factures.js';

export interface Printable {
  facture: Facture;
  entete: Entete;
  original: Facture | null;
}

export const euros = (cents: Cents): string => displayMoney(cents, 'EUR', 'fr');
export const pourcent = (rate: Decimal): string => `${rate.replace('.', ',')} %`;
export const jour = (day: Day): string => day.split('-').reverse().join('/');

/** Code de commerce, L441-9, L441-10 and D441-5, by their subject codes in UNTDID 4451. */
export function conditions({ tauxPenalites }: Entete): Record<'PMD' | 'PMT' | 'AAB', string> {
  const rate =
    tauxPenalites === null
      ? 'taux de refinancement de la BCE majoré de 10 points'
      : `${pourcent(tauxPenalites)} par an`;
  return {
    PMD: `Pénalités de retard : ${rate}.`,
    PMT: 'Indemnité forfaitaire pour frais de recouvrement en cas de retard : 40 €.',
    AAB: "Pas d'escompte pour paiement anticipé.",
  };
}

export function citation({ facture, original }: Printable): string | null {
  if (!original) return null;
  const cited = `la facture ${original.numero} du ${jour(original.dateEmission)}`;
  return facture.kind === 'AVOIR'
    ? `Avoir sur ${cited}. Motif : ${facture.motif}`
    : `Remplace ${cited}.`;
}

export function settlement({ facture, original, entete }: Printable): string {
  if (facture.kind === 'AVOIR')
    return original?.datePaiement
      ? 'Montant à rembourser.'
      : 'Montant imputé sur la facture citée.';
  const account = entete.iban
    ? `, par virement sur le compte ${entete.iban.replace(/.{4}(?!$)/g, '$& ')}`
    : '';
  return `À régler au plus tard le ${jour(facture.dateEcheance)}${account}.`;
}

/** The sentence that explains the fee. Null if `totalHt` was typed in or edited. */
export function basis({ calculation, totalHt }: Facture): string | null {
  if (calculation?.totalHt !== totalHt) return null;
  const parts = Object.entries({
    dégrèvement: calculation.totalDegrevement,
    'intérêts moratoires': calculation.totalInteretMoratoire,
    'incidence CFE': calculation.totalIncidenceCfe,
  }).flatMap(([name, amount]) => (amount === 0 ? [] : `${name} ${euros(amount)}`));
  return `Honoraires de ${pourcent(calculation.tauxHonoraires)} sur ${euros(calculation.base)} : ${parts.join(', ')}.`;
}
