// Giving up what the patient or a payer owes, and taking that back.
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import { recordOnInvoice } from '../../account/audit-trail.js';
import type { PatientAccount } from '../../account/patient-account.js';
import { takeBackWriteOff, writeOff } from '../../account/write-offs.js';
import { requireStanding } from '../../rules/invoice.js';
import { dueFrom, type Party, shareOfParty } from '../../rules/parties.js';
import type { Invoice } from '../../tables/invoices.js';

export interface WriteOffRequest {
  party: Party;
  amount?: Cents | null;
  reason: string;
}

const nameOf = (party: Party): string => (party === null ? 'The patient' : 'That payer');

export function giveUpDebt(
  account: PatientAccount,
  invoice: Invoice,
  { party, amount, reason }: WriteOffRequest,
): void {
  requireStanding(invoice);
  const due = dueFrom(party, invoice);
  if (due <= 0)
    throw conflict('NOTHING_DUE', `${nameOf(party)} owes nothing on this invoice.`, 'invoiceId');
  if ((amount ?? 0) > due)
    throw badInput(
      'WRITE_OFF_TOO_LARGE',
      `${nameOf(party)} owes only ${formatMoney(due)} on ${invoice.number}.`,
      'amount',
    );
  recordOnInvoice(account, invoice, 'written-off', { reason });
  writeOff(account, { invoiceId: invoice.id, party }, 'BAD_DEBT', amount ?? due, reason);
}

export function withdrawWriteOff(
  account: PatientAccount,
  invoice: Invoice,
  { party, amount, reason }: WriteOffRequest,
): void {
  const writtenOff = shareOfParty(invoice, party)?.writtenOff ?? 0;
  if (writtenOff === 0)
    throw conflict(
      'NOTHING_WRITTEN_OFF',
      `${nameOf(party)} has nothing written off this invoice.`,
      'invoiceId',
    );
  if ((amount ?? 0) > writtenOff)
    throw badInput(
      'WITHDRAWAL_TOO_LARGE',
      `Only ${formatMoney(writtenOff)} is written off ${invoice.number}.`,
      'amount',
    );
  recordOnInvoice(account, invoice, 'write-off-withdrawn', { reason });
  takeBackWriteOff(
    account,
    { invoiceId: invoice.id, party },
    'WITHDRAWN',
    amount ?? writtenOff,
    reason,
  );
}
