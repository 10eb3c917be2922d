import type { Transaction } from '@wardledger/platform/database';
import { notFound, unavailable } from '@wardledger/platform/errors';
import type { Paper } from '@wardledger/platform/pdf';
import type { PatientSnapshot } from '@wardledger/schema/events';
import { required } from '../../rules/records.js';
import { contentsOf } from '../../store/contents.js';
import { loadSettings } from '../../store/settings.js';
import { Invoices } from '../../tables/invoices.js';
import { Patients } from '../../tables/patients.js';
import { Allocations, Payments } from '../../tables/payments.js';
import { invoiceLayout, type Letterhead, receiptLayout } from './layouts.js';

export interface Printable {
  paper: Paper;
  patient: PatientSnapshot;
}

export type Print = (tx: Transaction, id: string) => Promise<Printable>;

export const printInvoice: Print = async (tx, id) => {
  const invoice = await tx.get(Invoices, id);
  if (!invoice) throw notFound('invoice', 'id');
  const contents = required((await contentsOf(tx, [invoice]))[0]);
  const patient = requireKnown(contents.patient);
  return { patient, paper: invoiceLayout(contents, patient, await letterhead(tx)) };
};

export const printReceipt: Print = async (tx, id) => {
  const payment = await tx.get(Payments, id);
  if (!payment) throw notFound('payment', 'id');
  const patient = requireKnown((await tx.get(Patients, payment.patientId))?.snapshot);
  const allocations = await tx.findBy(Allocations, 'paymentId', [id]);
  const invoices = await tx.findBy(
    Invoices,
    'id',
    allocations.map(({ invoiceId }) => invoiceId),
  );
  return {
    patient,
    paper: receiptLayout(payment, allocations, invoices, patient, await letterhead(tx)),
  };
};

export function fileNameOf({ reference }: Paper): string {
  return `${reference.replace(/\W+/g, '-')}.pdf`;
}

/** A stay's event may be a moment ahead of its patient's. */
export function requireKnown(patient: PatientSnapshot | undefined): PatientSnapshot {
  if (patient) return patient;
  throw unavailable(
    'PATIENT_NOT_YET_KNOWN',
    "Billing has yet to receive the patient's details. Try again.",
  );
}

async function letterhead(tx: Transaction): Promise<Letterhead> {
  return { tenant: tx.tenant, settings: await loadSettings(tx), now: tx.now };
}
