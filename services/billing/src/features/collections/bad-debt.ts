// Giving up what a patient owes, and taking that back.
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import { recordOnInvoice } from '../../account/audit-trail.js';
import type { PatientAccount } from '../../account/patient-account.js';
import { takeBackWriteOff, writeOff } from '../../account/write-offs.js';
import { patientDue } from '../../rules/insurer-cover.js';
import { requireStanding } from '../../rules/invoice.js';
import type { Invoice } from '../../tables/invoices.js';

export interface WriteOffRequest {
  amount?: Cents | null;
  reason: string;
}

export function giveUpDebt(
  account: PatientAccount,
  invoice: Invoice,
  request: WriteOffRequest,
): void {
  requireStanding(invoice);
  const due = patientDue(invoice);
  if (due <= 0)
    throw conflict('NOTHING_DUE', 'The patient owes nothing on this invoice.', 'invoiceId');
  const amount = request.amount ?? due;
  if (amount > due) {
    throw badInput(
      'WRITE_OFF_TOO_LARGE',
      `The patient owes only ${formatMoney(due)} on ${invoice.number}.`,
      'amount',
    );
  }
  recordOnInvoice(account, invoice, 'written-off', { reason: request.reason });
  writeOff(account, invoice.id, 'BAD_DEBT', amount, request.reason);
}

export function withdrawWriteOff(
  account: PatientAccount,
  invoice: Invoice,
  request: WriteOffRequest,
): void {
  const { writtenOff } = invoice;
  if (writtenOff === 0)
    throw conflict('NOTHING_WRITTEN_OFF', 'Nothing is written off this invoice.', 'invoiceId');
  const amount = request.amount ?? writtenOff;
  if (amount > writtenOff) {
    throw badInput(
      'WITHDRAWAL_TOO_LARGE',
      `Only ${formatMoney(writtenOff)} is written off ${invoice.number}.`,
      'amount',
    );
  }
  recordOnInvoice(account, invoice, 'write-off-withdrawn', { reason: request.reason });
  takeBackWriteOff(account, invoice.id, 'WITHDRAWN', amount, request.reason);
}
