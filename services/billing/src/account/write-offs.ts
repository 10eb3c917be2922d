// What is written off an invoice changes only here, so the invoice, its record and the journal agree.
import { newId } from '@wardledger/platform/database';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import { headerOf, withStatusOfItsMoney } from '../rules/invoice.js';
import { type Party, withMore } from '../rules/parties.js';
import { type WriteOffKind, WriteOffs } from '../tables/write-offs.js';
import { postTransfer } from './journal.js';
import type { PatientAccount } from './patient-account.js';

/** One party's share of an invoice. */
export interface Debt {
  invoiceId: string;
  party: Party;
}

function record(
  account: PatientAccount,
  { invoiceId, party }: Debt,
  kind: WriteOffKind,
  amount: Cents,
  reason: string | null,
): void {
  if (amount === 0) return;
  const { writes } = account;
  const before = account.invoice(invoiceId);
  // A small balance is the first to be taken back.
  const smallBalance = Math.max(
    0,
    before.smallBalance + (kind === 'BAD_DEBT' || party !== null ? 0 : amount),
  );
  const invoice = account.saveInvoice(
    withStatusOfItsMoney({ ...withMore(before, party, 'writtenOff', amount), smallBalance }),
  );
  writes.save(WriteOffs, {
    id: newId(),
    invoiceId,
    payerId: party,
    kind,
    amount,
    reason,
    recordedAt: writes.now,
    recordedByName: writes.cause.actor.name,
  });
  postTransfer(account, 'WRITE_OFF', invoice, amount, { debit: 'BAD_DEBT', credit: 'RECEIVABLE' });
  writes.emit('wardledger.invoice.written-off', invoice.accountId, {
    ...headerOf(invoice),
    number: invoice.number ?? '',
    amount: formatMoney(amount),
    payerId: party,
  });
}

export function writeOff(
  account: PatientAccount,
  debt: Debt,
  kind: Extract<WriteOffKind, 'BAD_DEBT' | 'SMALL_BALANCE'>,
  amount: Cents,
  reason: string | null = null,
): void {
  record(account, debt, kind, amount, reason);
}

export function takeBackWriteOff(
  account: PatientAccount,
  debt: Debt,
  kind: Extract<WriteOffKind, 'PAID' | 'CREDITED' | 'WITHDRAWN'>,
  amount: Cents,
  reason: string | null = null,
): void {
  record(account, debt, kind, -amount, reason);
}
