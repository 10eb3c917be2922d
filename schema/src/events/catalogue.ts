import { z } from 'zod';
import { patientSnapshot, policiesStated, staySnapshot } from './adt.js';
import {
  contractualAllowanceBooked,
  discountApplied,
  invoiceEnded,
  invoiceHeader,
  invoiceIssued,
  invoiceWrittenOff,
  invoiceRebilled,
  lineChanged,
  payerClaimChanged,
  paymentAllocated,
  paymentChanged,
  paymentRefunded,
  periodClosed,
  cashierDayClosed,
  sharesChanged,
} from './billing.js';
import { chargeReport } from './charges.js';
import { findingRaised, runCompleted } from './claims.js';
import { billableActivity, billableOrder, dispensed, returned, stayClosed } from './pharmacy.js';
import { billingTriggered, factureSnapshot, statusChanged } from './reclamation.js';
import { claimRemitted, payerCreditUsed, remittancePosted } from './remittances.js';

/** Every public event, with its topic (less the prefix) and the schema of its `data`. */
export const EVENTS = {
  'wardledger.patient.created': { topic: 'patient', data: patientSnapshot },
  'wardledger.patient.updated': { topic: 'patient', data: patientSnapshot },
  'wardledger.patient.merged': { topic: 'patient', data: patientSnapshot },
  'wardledger.patient.policies-stated': { topic: 'patient', data: policiesStated },

  'wardledger.admission.admitted': { topic: 'admission', data: staySnapshot },
  'wardledger.admission.transferred': { topic: 'admission', data: staySnapshot },
  'wardledger.admission.corrected': { topic: 'admission', data: staySnapshot },
  'wardledger.admission.class-changed': { topic: 'admission', data: staySnapshot },
  'wardledger.admission.cancelled': { topic: 'admission', data: staySnapshot },
  'wardledger.discharge.discharged': { topic: 'discharge', data: staySnapshot },
  'wardledger.discharge.cancelled': { topic: 'discharge', data: staySnapshot },

  'wardledger.charge.reported': { topic: 'charge', data: chargeReport },

  'wardledger.dispense.dispensed': { topic: 'dispense', data: dispensed },
  'wardledger.dispense.returned': { topic: 'dispense', data: returned },
  'wardledger.clinical.activity-billable': { topic: 'clinical', data: billableActivity },
  'wardledger.clinical.order-billable': { topic: 'clinical', data: billableOrder },
  'wardledger.clinical.stay-closed': { topic: 'clinical', data: stayClosed },

  'wardledger.invoice.created': { topic: 'invoice', data: invoiceHeader },
  'wardledger.invoice.line-added': { topic: 'invoice', data: lineChanged },
  'wardledger.invoice.line-removed': { topic: 'invoice', data: lineChanged },
  'wardledger.invoice.finalized': { topic: 'invoice', data: invoiceIssued },
  'wardledger.invoice.credit-note-issued': { topic: 'invoice', data: invoiceIssued },
  'wardledger.invoice.cancelled': { topic: 'invoice', data: invoiceEnded },
  'wardledger.invoice.refunded': { topic: 'invoice', data: invoiceEnded },
  'wardledger.invoice.rebilled': { topic: 'invoice', data: invoiceRebilled },
  'wardledger.invoice.discount-applied': { topic: 'invoice', data: discountApplied },
  'wardledger.invoice.shares-changed': { topic: 'invoice', data: sharesChanged },
  'wardledger.invoice.contractual-allowance-booked': {
    topic: 'invoice',
    data: contractualAllowanceBooked,
  },
  'wardledger.invoice.written-off': { topic: 'invoice', data: invoiceWrittenOff },

  'wardledger.payment.received': { topic: 'payment', data: paymentChanged },
  'wardledger.payment.cleared': { topic: 'payment', data: paymentChanged },
  'wardledger.payment.failed': { topic: 'payment', data: paymentChanged },
  'wardledger.payment.allocated': { topic: 'payment', data: paymentAllocated },
  'wardledger.payment.refunded': { topic: 'payment', data: paymentRefunded },
  'wardledger.payment.voided': { topic: 'payment', data: paymentChanged },

  'wardledger.period.closed': { topic: 'period', data: periodClosed },
  'wardledger.period.cashier-day-closed': { topic: 'period', data: cashierDayClosed },

  'wardledger.payer-claim.made': { topic: 'payer-claim', data: payerClaimChanged },
  'wardledger.payer-claim.sent': { topic: 'payer-claim', data: payerClaimChanged },
  'wardledger.payer-claim.outdated': { topic: 'payer-claim', data: payerClaimChanged },
  'wardledger.remittance.posted': { topic: 'remittance', data: remittancePosted },
  'wardledger.remittance.claim-answered': { topic: 'remittance', data: claimRemitted },
  'wardledger.remittance.claim-denied': { topic: 'remittance', data: claimRemitted },
  'wardledger.remittance.claim-reversed': { topic: 'remittance', data: claimRemitted },
  'wardledger.remittance.credit-applied': { topic: 'remittance', data: payerCreditUsed },
  'wardledger.remittance.credit-refunded': { topic: 'remittance', data: payerCreditUsed },

  'wardledger.status-change.changed': { topic: 'status-change', data: statusChanged },
  'wardledger.status-change.billing-triggered': { topic: 'status-change', data: billingTriggered },

  'wardledger.facture.issued': { topic: 'facture', data: factureSnapshot },
  'wardledger.facture.amended': { topic: 'facture', data: factureSnapshot },
  'wardledger.facture.sent': { topic: 'facture', data: factureSnapshot },
  'wardledger.facture.paid': { topic: 'facture', data: factureSnapshot },
  'wardledger.facture.cancelled': { topic: 'facture', data: factureSnapshot },

  'wardledger.claim.run-completed': { topic: 'claim', data: runCompleted },
  'wardledger.claim.finding-raised': { topic: 'claim', data: findingRaised },
} as const;

export type EventType = keyof typeof EVENTS;
export type Topic = (typeof EVENTS)[EventType]['topic'];
export type EventData<Type extends EventType> = z.infer<(typeof EVENTS)[Type]['data']>;

/** The events that travel on the given topics, as a union that narrows on `type`. */
export type EventOn<On extends Topic> = {
  [Type in EventType]: (typeof EVENTS)[Type]['topic'] extends On
    ? { type: Type; data: EventData<Type> }
    : never;
}[EventType];

export const TOPICS: readonly Topic[] = [
  ...new Set(Object.values(EVENTS).map(({ topic }) => topic)),
];

export function isEventType(type: string): type is EventType {
  return Object.hasOwn(EVENTS, type);
}

/** CloudEvents 1.0 in structured JSON, with `tenant`, `correlationid` and `actor` as extensions. */
export const envelope = z.object({
  specversion: z.literal('1.0'),
  id: z.uuid(),
  source: z.string(),
  type: z.string(),
  subject: z.string(),
  time: z.iso.datetime(),
  datacontenttype: z.literal('application/json'),
  tenant: z.string().min(1),
  correlationid: z.string(),
  actor: z.string(),
  traceparent: z.string().optional().describe('W3C Trace Context, when traces are on.'),
  data: z.unknown(),
});
export type Envelope = z.infer<typeof envelope>;
