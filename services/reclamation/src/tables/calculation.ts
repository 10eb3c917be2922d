// How a fee was calculated. A facture stores it as JSON.
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { Share } from './parties.js';

export type ValidationStatus = 'VALIDATED' | 'FLAGGED' | 'MANUAL_REVIEW';

export interface CalculatedCommission extends Share {
  montantHt: Cents;
}

export interface Calculation {
  totalDegrevement: Cents;
  totalInteretMoratoire: Cents;
  totalIncidenceCfe: Cents;
  base: Cents;
  tauxHonoraires: Decimal;
  totalHt: Cents;
  tauxTva: Decimal;
  totalTva: Cents;
  totalTtc: Cents;
  montantAttendu: Cents;
  ecart: Cents;
  commissions: CalculatedCommission[];
  steps: { name: string; formula: string; result: Cents }[];
  anomalies: string[];
  validationStatus: ValidationStatus;
}
