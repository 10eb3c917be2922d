import { takeNumbers, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import { allocate, type Share } from '../../account/allocate.js';
import { queueMail } from '../../account/outbound.js';
import type { PatientAccount } from '../../account/patient-account.js';
import { receive, type Tendered } from '../../account/payments.js';
import { isSameText as isSame } from '../../rules/payment.js';
import { requireOn } from '../../rules/toggles.js';
import { openPatientAccount } from '../../store/load.js';
import { AccountRows } from '../../tables/accounts.js';
import { Invoices } from '../../tables/invoices.js';
import { type Payment, Payments } from '../../tables/payments.js';
import { Stays } from '../../tables/stays.js';

/** A cheque or a transaction that is recorded again gives the payment that it already is. */
export async function recordPayment(
  tx: Transaction,
  patientId: string,
  tendered: Tendered,
  shares: readonly Share[],
): Promise<Payment> {
  const account = await openPatientAccount(tx, patientId);
  requireOn(account.settings, 'paymentsEnabled');
  const earlier = await findEarlier(tx, account, tendered);
  if (earlier) return earlier;

  await requireInvoices(tx, shares);
  const admissionId = tendered.admissionId
    ? await stayToKeepFor(tx, account, tendered.admissionId)
    : null;
  const [number = ''] = await takeNumbers(tx, account.series('PAY'), 1);
  const { id } = receive(account, { ...tendered, admissionId, number });
  for (const share of shares) allocate(account, id, share);
  queueMail(account, 'MAIL_RECEIPT', id);
  return account.payment(id);
}

export async function requireInvoices(tx: Transaction, shares: readonly Share[]): Promise<void> {
  const ids = new Set(shares.map(({ invoiceId }) => invoiceId));
  if ((await tx.findBy(Invoices, 'id', ids)).length < ids.size)
    throw notFound('invoice', 'invoiceId');
}

async function stayToKeepFor(
  tx: Transaction,
  { patientId }: PatientAccount,
  admissionId: string,
): Promise<string> {
  if ((await tx.get(AccountRows, admissionId))?.patientId !== patientId)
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
  { wallet, patientId }: PatientAccount,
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
