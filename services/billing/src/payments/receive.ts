import { newId, takeNumbers, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import { notify } from '@wardledger/platform/notifications';
import type { Books } from '../accounts/books.js';
import { Heads } from '../accounts/entities.js';
import { openBooks } from '../accounts/load.js';
import { postTransfer } from '../books/journal.js';
import { queueMail } from '../documents/queue.js';
import { Invoices } from '../invoices/entities.js';
import { requireOn } from '../settings/toggles.js';
import { Stays } from '../stays/entities.js';
import { allocate, release, type Share } from './allocate.js';
import { type Payment, Payments } from './entities.js';
import { eventOf, firstStatus, holderOf, isSameText as isSame, movePayment } from './payment.js';

export type Tendered = Pick<Payment, 'amount' | 'method'> & Partial<Payment>;

/** A cheque or a transaction that is recorded again gives the payment that it already is. */
export async function recordPayment(
  tx: Transaction,
  patientId: string,
  tendered: Tendered,
  shares: readonly Share[],
): Promise<Payment> {
  const books = await openBooks(tx, patientId);
  requireOn(books.settings, 'paymentsEnabled');
  const earlier = await findEarlier(tx, books, tendered);
  if (earlier) return earlier;

  await requireInvoices(tx, shares);
  const admissionId = tendered.admissionId
    ? await stayToKeepFor(tx, books, tendered.admissionId)
    : null;
  const [number = ''] = await takeNumbers(tx, books.series('PAY'), 1);
  const { id } = receive(books, { ...tendered, admissionId, number });
  for (const share of shares) allocate(books, id, share);
  queueMail(books, 'MAIL_RECEIPT', id);
  return books.payment(id);
}

export async function requireInvoices(tx: Transaction, shares: readonly Share[]): Promise<void> {
  const ids = new Set(shares.map(({ invoiceId }) => invoiceId));
  if ((await tx.findBy(Invoices, 'id', ids)).length < ids.size)
    throw notFound('invoice', 'invoiceId');
}

export function receive(books: Books, tendered: Tendered & Pick<Payment, 'number'>): Payment {
  const { now, cause } = books.writes;
  const payment = books.savePayment({
    ...{
      id: newId(),
      patientId: books.patientId,
      status: firstStatus(tendered.method),
      currency: books.settings.currency,
    },
    ...{
      admissionId: null,
      payer: null,
      transactionId: null,
      bankName: null,
      cardLast4: null,
      importedFor: null,
      notes: null,
    },
    ...{
      allocated: 0,
      refunded: 0,
      receivedAt: now,
      receivedBy: cause.actor.userId,
      receivedByName: cause.actor.name,
    },
    ...tendered,
  });
  postTransfer(books, 'PAYMENT', payment, payment.amount, {
    debit: holderOf(payment),
    credit: 'DEPOSITS',
  });
  books.writes.emit('wardledger.payment.received', ...eventOf(payment, payment.amount));
  return payment;
}

export function clear(books: Books, id: string): void {
  const payment = books.savePayment(movePayment(books.payment(id), 'CLEARED'));
  postTransfer(books, 'CLEARING', payment, payment.amount, {
    debit: holderOf(payment),
    credit: 'UNCLEARED',
  });
  books.writes.emit('wardledger.payment.cleared', ...eventOf(payment, payment.amount));
}

/** Whatever it paid is due again. */
export function fail(books: Books, id: string, reason: string): void {
  const payment = books.savePayment(movePayment(books.payment(id), 'FAILED'));
  release(books, { paymentId: id }, payment.allocated);
  postTransfer(books, 'FAILURE', payment, payment.amount, {
    debit: 'DEPOSITS',
    credit: 'UNCLEARED',
  });
  books.writes.emit('wardledger.payment.failed', ...eventOf(payment, payment.amount));
  books.writes.audit('payment-failed', id, { reason });
  notify(books.writes, {
    kind: 'PAYMENT_FAILED',
    roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
    subjectId: id,
    message: `${payment.number} has failed. Whatever it paid is due again.`,
  });
}

async function stayToKeepFor(
  tx: Transaction,
  { patientId }: Books,
  admissionId: string,
): Promise<string> {
  if ((await tx.get(Heads, admissionId))?.patientId !== patientId)
    throw badInput('WRONG_PATIENT', "That stay is another patient's.", 'admissionId');
  if ((await tx.get(Stays, admissionId))?.snapshot.status === 'CANCELLED') {
    throw badInput(
      'ADMISSION_CANCELLED',
      'The admission was cancelled, so no deposit can be kept for it.',
      'admissionId',
    );
  }
  return admissionId;
}

/** One that failed may be presented again. Two banks may give their cheques the same number. */
async function findEarlier(
  tx: Transaction,
  { wallet, patientId }: Books,
  tendered: Tendered,
): Promise<Payment | undefined> {
  const { transactionId, payer, bankName, amount, method } = tendered;
  if (!transactionId) return undefined;

  const agree = (left: string | null | undefined, right: string | null): boolean =>
    !left || !right || isSame(left, right);

  // A payer who is named may pay for several patients, whose locks do not cover each other.
  if (payer) await tx.lock([`transaction/${transactionId.toLowerCase()}`]);
  const others = payer
    ? (
        await (
          await tx.select(Payments)
        )
          .where('transaction_key = lower(:transactionId)', { transactionId })
          .getMany()
      ).filter((it) => isSame(payer, it.payer))
    : [];
  const earlier = [...wallet.payments, ...others].find(
    (it) =>
      it.status !== 'FAILED' &&
      isSame(transactionId, it.transactionId) &&
      agree(payer, it.payer) &&
      agree(bankName, it.bankName),
  );
  if (
    !earlier ||
    (earlier.amount === amount && earlier.method === method && earlier.patientId === patientId)
  )
    return earlier;
  throw conflict(
    'DUPLICATE_TRANSACTION',
    `That transaction is already posted as ${earlier.number}, with another amount, method or patient.`,
    'transactionId',
  );
}
