// A payer's credit is its unmatched money, and what its payments have beyond its shares. It stays
// the payer's until a person refunds it, or puts it against an invoice or against what the payer withheld.
import { newId, takeNumbers, type Transaction, type Writes } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import { type Cents, formatMoney, sumOf } from '@wardledger/platform/money';
import { dayIn } from '@wardledger/platform/time';
import { allocate } from '../../account/allocate.js';
import { postEntry } from '../../account/journal.js';
import { receiveRemitted } from '../../account/payments.js';
import { offset } from '../../account/refund.js';
import { requireStanding } from '../../rules/invoice.js';
import { dueFrom } from '../../rules/parties.js';
import { unallocatedOf } from '../../rules/payment.js';
import { postingDay } from '../../rules/periods.js';
import { required } from '../../rules/records.js';
import { requireOn } from '../../rules/toggles.js';
import { loadPatientAccounts, openPatientAccount } from '../../store/load.js';
import { lockTenant } from '../../store/locks.js';
import { requirePayer } from '../../store/payers.js';
import { loadSettings } from '../../store/settings.js';
import { Invoices } from '../../tables/invoices.js';
import { type Payer, Payers } from '../../tables/payers.js';
import { type Payment, Payments } from '../../tables/payments.js';
import {
  type PayerCreditUse,
  PayerCreditUses,
  UnmatchedAmounts,
  type UnmatchedMoney,
} from '../../tables/remittances.js';
import type { Settings } from '../../tables/settings.js';

export interface CreditRequest {
  payerCode: string;
  /** To take from this alone. */
  unmatchedMoneyId?: string | null;
  amount?: Cents | null;
  reason: string;
}

interface Credit {
  payer: Payer;
  settings: Settings;
  /** What it is taken from, in this order. */
  unmatched: UnmatchedMoney[];
  payments: Payment[];
  available: Cents;
}

/** It may lie on any patient's account, so this takes the whole tenant. */
async function openCredit(tx: Transaction, payer: Payer, only?: UnmatchedMoney): Promise<Credit> {
  const settings = await loadSettings(tx);
  requireOn(settings, 'paymentsEnabled');
  if (only) return { payer, settings, unmatched: [only], payments: [], available: only.remaining };

  const ofPayer = { payerId: payer.id };
  const unmatched = await (
    await tx.select(UnmatchedAmounts)
  )
    .where(ofPayer)
    .andWhere('remaining <> 0')
    .orderBy('it.id')
    .getMany();
  const payments = await (
    await tx.select(Payments)
  )
    .where({ ...ofPayer, status: 'CLEARED' })
    .andWhere('amount > allocated + refunded')
    .orderBy('it.id')
    .getMany();
  const available = sumOf(unmatched, (it) => it.remaining) + sumOf(payments, unallocatedOf);
  // An advance that is kept for a stay goes last.
  payments.sort((left, right) => left.keptFor.length - right.keptFor.length);
  return { payer, settings, unmatched, payments, available };
}

async function openRequested(tx: Transaction, request: CreditRequest): Promise<Credit> {
  const { payerCode, unmatchedMoneyId: id } = request;
  const only = id == null ? undefined : await unmatchedMoney(tx, id, 'unmatchedMoneyId');
  const payer = await requirePayer(tx, payerCode);
  if (only && only.payerId !== payer.id)
    throw badInput('WRONG_PAYER', "That money is another payer's.", 'unmatchedMoneyId');
  return openCredit(tx, payer, only);
}

async function unmatchedMoney(tx: Transaction, id: string, field: string): Promise<UnmatchedMoney> {
  const found = await tx.get(UnmatchedAmounts, id);
  if (!found) throw notFound('unmatched money', field);
  return found;
}

async function take(tx: Transaction, credit: Credit, amount: Cents, reason: string): Promise<void> {
  const { payer, available } = credit;
  if (available <= 0) throw conflict('NO_CREDIT', `${payer.code} has no credit to use.`);
  if (amount > available) {
    const message = `Only ${formatMoney(available)} of ${payer.code}'s credit can be used.`;
    throw badInput('CREDIT_TOO_SMALL', message, 'amount');
  }

  let rest = amount;
  const partOf = (room: Cents): Cents => {
    const part = Math.max(0, Math.min(rest, room));
    rest -= part;
    return part;
  };
  for (const money of credit.unmatched) {
    const part = partOf(money.remaining);
    if (part > 0) use(tx, money, part);
  }
  const parts = credit.payments
    .map((payment) => ({ payment, part: partOf(unallocatedOf(payment)) }))
    .filter(({ part }) => part > 0);
  const accounts = await loadPatientAccounts(
    tx,
    parts.map(({ payment }) => payment.patientId),
  );
  for (const { payment, part } of parts)
    offset(required(accounts.get(payment.patientId)), payment.id, part, reason);
}

function use(writes: Writes, money: UnmatchedMoney, part: Cents): UnmatchedMoney {
  const remaining = money.remaining - part;
  const isOpen = money.isOpen && remaining !== 0;
  return writes.save(UnmatchedAmounts, { ...money, remaining, isOpen });
}

function recordUse(
  writes: Writes,
  { payer, settings }: Credit,
  fields: Pick<PayerCreditUse, 'kind' | 'amount' | 'reason' | 'paymentId'>,
): PayerCreditUse {
  const today = dayIn(writes.now, settings.timeZone);
  const { kind, amount, paymentId } = fields;
  if (kind !== 'OFFSET') {
    writes.emit(
      `wardledger.remittance.credit-${kind === 'APPLIED' ? 'applied' : 'refunded'}`,
      payer.id,
      {
        payerId: payer.id,
        payerCode: payer.code,
        currency: settings.currency,
        amount: formatMoney(amount),
        paymentId,
      },
    );
  }
  return writes.save(PayerCreditUses, {
    ...fields,
    id: newId(),
    payerId: payer.id,
    bookedOn: postingDay(today, today, settings.closedThrough),
    usedByName: writes.cause.actor.name,
  });
}

export async function refundPayer(
  tx: Transaction,
  request: CreditRequest,
): Promise<PayerCreditUse> {
  await lockTenant(tx, 'exclusive');
  const credit = await openRequested(tx, request);
  const { settings } = credit;
  const { reason } = request;
  const amount = request.amount ?? credit.available;
  await take(tx, credit, amount, reason);

  const refunded = recordUse(tx, credit, { kind: 'REFUNDED', amount, reason, paymentId: null });
  postEntry(
    { writes: tx, settings, today: dayIn(tx.now, settings.timeZone) },
    'REFUND',
    { id: refunded.id, currency: settings.currency },
    [
      ['DEPOSITS', amount],
      ['BANK', -amount],
    ],
  );
  return refunded;
}

export async function applyPayerCredit(
  tx: Transaction,
  invoiceId: string,
  request: CreditRequest,
): Promise<PayerCreditUse> {
  await lockTenant(tx, 'exclusive');
  const invoice = await tx.get(Invoices, invoiceId);
  if (!invoice) throw notFound('invoice', 'invoiceId');
  const credit = await openRequested(tx, request);
  requireStanding(invoice);

  const { payer } = credit;
  const { reason } = request;
  const due = dueFrom(payer.id, invoice);
  if (due <= 0)
    throw conflict('NOTHING_DUE', `${payer.code} owes nothing on ${invoice.number}.`, 'invoiceId');
  const amount = request.amount ?? Math.min(due, credit.available);
  if (amount > due) {
    const message = `${payer.code} owes only ${formatMoney(due)} on ${invoice.number}.`;
    throw badInput('ALLOCATION_TOO_LARGE', message, 'amount');
  }
  await take(tx, credit, amount, reason);

  const account = await openPatientAccount(tx, invoice.patientId);
  const [number = ''] = await takeNumbers(tx, account.series('PAY'), 1);
  const fields = { number, amount, notes: reason, namedInvoiceIds: [invoiceId] };
  const { id: paymentId } = receiveRemitted(account, payer, fields);
  allocate(account, paymentId, { invoiceId, amount });
  return recordUse(tx, credit, { kind: 'APPLIED', amount, reason, paymentId });
}

/** Sets what a payer withheld against its credit, as when it recovers an overpayment that we hold. */
export async function offsetWithheld(
  tx: Transaction,
  id: string,
  reason: string,
): Promise<UnmatchedMoney> {
  await lockTenant(tx, 'exclusive');
  const withheld = await unmatchedMoney(tx, id, 'id');
  if (withheld.remaining >= 0)
    throw conflict('NOTHING_WITHHELD', 'Only money that the payer withheld can be offset.', 'id');

  const net = await openCredit(tx, await tx.linked(Payers, withheld.payerId));
  const available = net.available - sumOf(net.unmatched, (it) => Math.min(0, it.remaining));
  const amount = Math.min(available, -withheld.remaining);
  await take(tx, { ...net, available }, amount, reason);
  recordUse(tx, net, { kind: 'OFFSET', amount, reason, paymentId: null });
  return use(tx, { ...withheld, note: reason }, -amount);
}

/** Takes it off the worklist. The money stays in the payer's deposits. */
export async function dismissUnmatched(
  tx: Transaction,
  id: string,
  note: string,
): Promise<UnmatchedMoney> {
  await lockTenant(tx, 'shared');
  const money = await unmatchedMoney(tx, id, 'id');
  if (!money.isOpen) throw conflict('ALREADY_CLOSED', 'It is already off the worklist.', 'id');
  tx.audit('unmatched-money-dismissed', id, { note });
  return tx.save(UnmatchedAmounts, { ...money, isOpen: false, note });
}
