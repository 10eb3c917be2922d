import { z } from 'zod';
import { amount, day, id } from './values.js';

export const reclamationStatus = z.enum([
  'BROUILLON',
  'DEPOSEE',
  'ACCEPTEE',
  'REJETEE',
  'FACTURATION',
  'CLOTUREE',
  'ANNULEE',
]);
export type ReclamationStatus = z.infer<typeof reclamationStatus>;

export const statusChanged = z.object({
  reclamationId: id,
  previousStatus: reclamationStatus.nullable().describe('Null when it was just opened.'),
  newStatus: reclamationStatus,
  triggeredBy: z.enum(['WORKFLOW', 'APPROVAL']),
  userId: z.string(),
});

export const billingTriggered = z.object({
  reclamationId: id,
  factureId: id,
  partnerInvoiceIds: z.array(id),
  calculationData: z.object({
    totalDegrevement: amount,
    totalInteretMoratoire: amount,
    totalIncidenceCfe: amount,
    totalHt: amount,
    totalTtc: amount,
    validationStatus: z.enum(['VALIDATED', 'FLAGGED', 'MANUAL_REVIEW']),
  }),
});

export const factureSnapshot = z.object({
  documentId: id,
  version: z.int().positive().describe('Keep the highest that you have seen.'),
  kind: z.enum(['FACTURE', 'AVOIR', 'COMMISSION']),
  numero: z.string(),
  status: z
    .enum(['A_FACTURER', 'ENVOYEE', 'PAYEE', 'A_REGLER', 'REGLEE', 'ANNULEE'])
    .describe(
      'A cancelled commission counts for nothing. A cancelled facture counts, against its avoir.',
    ),
  partyId: id.describe("The client's, or for a commission the partner's."),
  reclamationId: id.nullable(),
  originalId: id.nullable().describe('The document that this one takes back or replaces.'),
  currency: z.literal('EUR'),
  totalHt: amount.describe('Negative, like the other amounts, on what takes a document back.'),
  totalTva: amount,
  totalTtc: amount,
  issuedOn: day,
  paidOn: day.nullable().describe('Set once `totalTtc` has changed hands.'),
});
export type FactureSnapshot = z.infer<typeof factureSnapshot>;

/** Billing's answer on which versions it has posted, by document id. */
export const postedFactures = z.object({
  isCaughtUp: z.boolean(),
  versions: z.record(id, z.int()),
});
