// An insurer's cover: which part of an invoice is the insurer's to pay, and which the patient's.
import type { Cents } from '@wardledger/platform/money';
import type { Invoice } from '../tables/invoices.js';
import { balanceOf } from './invoice.js';

/** The part of the balance that an insurer has agreed to, and not yet paid. */
export function insurerDue(invoice: Invoice): Cents {
  return Math.max(
    0,
    Math.min((invoice.coverage?.amount ?? 0) - invoice.insurerPaid, balanceOf(invoice)),
  );
}

export function patientDue(invoice: Invoice): Cents {
  return balanceOf(invoice) - insurerDue(invoice);
}
