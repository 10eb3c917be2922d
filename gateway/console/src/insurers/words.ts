import { WORDS } from '@/locale/words';

/** What the screens of payers, their claims and their remittances all say. */
export const INSURER_WORDS = {
  ...WORDS,
  payer: ['Payer', 'Pagador', 'Payeur'],
  claim: ['Claim', 'Reclamación', 'Demande'],
  payerClaims: ['Payer claims', 'Reclamaciones a pagadores', 'Demandes de règlement'],
  remittance: ['Remittance', 'Liquidación', 'Avis de paiement'],
  remittances: ['Remittances', 'Liquidaciones', 'Avis de paiement'],
  stillDue: ['Still due', 'Pendiente', 'Reste dû'],
  charged: ['Charged', 'Facturado', 'Facturé'],
  outcome: ['Outcome', 'Resultado', 'Résultat'],
  adjustments: ['Adjustments', 'Ajustes', 'Ajustements'],
  payerNumber: ['Payer’s own number', 'Número del pagador', 'Numéro chez le payeur'],
  reasonCode: ['Reason code', 'Código de motivo', 'Code de motif'],
  CO: ['Contractual', 'Contractual', 'Conventionnel'],
  PR: ['Patient’s part', 'Parte del paciente', 'Part du patient'],
  OA: ['Other adjustment', 'Otro ajuste', 'Autre ajustement'],
  PI: ['Payer’s reduction', 'Reducción del pagador', 'Réduction du payeur'],
} as const;
