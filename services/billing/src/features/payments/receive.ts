import { takeNumbers, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import { type Day, HOUR_MS, instantOf } from '@wardledger/platform/time';
import { allocate, settleStay, type Target } from '../../account/allocate.js';
import { queueMail } from '../../account/outbound.js';
import type { PatientAccount } from '../../account/patient-account.js';
import { receive, type Tendered } from '../../account/payments.js';
import { writeOff } from '../../account/write-offs.js';
import { smallBalanceLeft } from '../../rules/allocation.js';
import { waitsForInvoice } from '../../rules/deposits.js';
import { insurerDue } from '../../rules/insurer-cover.js';
import { isStanding } from '../../rules/invoice.js';
import { firstPayerOf, type Party } from '../../rules/parties.js';
import { isSameText } from '../../rules/payment.js';
import { isClosed } from '../../rules/periods.js';
import { type Resent, whyNotARepeat } from '../../rules/repeats.js';
import { requireOn } from '../../rules/toggles.js';
import { openPatientAccount } from '../../store/load.js';
import { requirePayer } from '../../store/payers.js';
import { AccountRows } from '../../tables/accounts.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';
import { type Payment, Payments } from '../../tables/payments.js';
import { Stays } from '../../tables/stays.js';

export interface Receipt extends Tendered {
  patientId: string;
  receivedOn?: Day | null;
  payerCode?: string | null;
}

/** A cheque or a transaction that is recorded again gives the payment that it already is. */
export async function recordPayment(
  tx: Transaction,
  { patientId, receivedOn, payerCode, ...fields }: Receipt,
  targets: readonly Target[],
): Promise<Payment> {
  const account = await openPatientAccount(tx, patientId);
  requireOn(account.settings, 'paymentsEnabled');
  const tendered = {
    ...fields,
    patientId: account.patientId,
    payerId: payerCode ? (await requirePayer(tx, payerCode)).id : null,
    admissionId: fields.admissionId ?? null,
    namedInvoiceIds: targets.map(({ invoiceId }) => invoiceId),
  };
  const earlier = await findEarlier(tx, account, tendered);
  if (earlier) return earlier;

  await requireInvoices(tx, targets);
  const keptFor = tendered.admissionId ? await keptForStay(tx, account, tendered.admissionId) : [];
  const dates = receivedOn ? backdated(account, receivedOn) : {};
  const [number = ''] = await takeNumbers(tx, account.series('PAY'), 1);
  const payerId = tendered.payerId ?? unnamedPayerOf(tendered, account.invoices);
  const { id } = receive(account, { ...tendered, ...dates, payerId, keptFor, number });
  for (const target of targets) allocate(account, id, target);
  settleStay(account, id);
  writeOffSmallBalance(account, id);
  queueMail(account, 'MAIL_RECEIPT', id);
  return account.payment(id);
}

/** `INSURANCE` that names no payer is the first payer's that has something due on what it pays, or on any invoice if it names none. */
function unnamedPayerOf(
  { method, admissionId, namedInvoiceIds }: Resent,
  invoices: readonly Invoice[],
): Party {
  if (method !== 'INSURANCE') return null;
  if (!admissionId && namedInvoiceIds.length === 0)
    return firstPayerOf(invoices.filter((it) => isStanding(it) && insurerDue(it) > 0));
  return firstPayerOf(
    invoices.filter(
      ({ id, accountId }) => namedInvoiceIds.includes(id) || accountId === admissionId,
    ),
  );
}

/** Puts what is left of an earlier payment against an invoice. */
export function useDeposit(account: PatientAccount, id: string, target: Target): void {
  const { number, status, allocated } = account.payment(id);
  if (status === 'FAILED')
    throw conflict(
      'PAYMENT_FAILED',
      `${number} has failed or been voided, and pays nothing.`,
      'paymentId',
    );
  allocate(account, id, target);
  if (account.payment(id).allocated > allocated) writeOffSmallBalance(account, id);
}

export async function requireInvoices(tx: Transaction, targets: readonly Target[]): Promise<void> {
  const ids = new Set(targets.map(({ invoiceId }) => invoiceId));
  if ((await tx.findBy(Invoices, 'id', ids)).length < ids.size)
    throw notFound('invoice', 'invoiceId');
}

/** On the invoice where a cash payment ran out. */
function writeOffSmallBalance(account: PatientAccount, id: string): void {
  const last = account.wallet.allocations.findLast(({ paymentId }) => paymentId === id);
  if (!last) return;
  const { smallBalanceLimit } = account.settings;
  const left = smallBalanceLeft(
    account.payment(id),
    account.invoice(last.invoiceId),
    smallBalanceLimit,
  );
  writeOff(account, { invoiceId: last.invoiceId, party: null }, 'SMALL_BALANCE', left);
}

function backdated({ today, settings }: PatientAccount, day: Day): Partial<Payment> {
  if (day > today)
    throw badInput(
      'DATE_IN_FUTURE',
      `A payment cannot be dated after today, ${today}.`,
      'receivedOn',
    );
  if (isClosed(day, settings.closedThrough)) {
    throw badInput(
      'PERIOD_CLOSED',
      `The books are closed through ${settings.closedThrough}. Date the payment after that.`,
      'receivedOn',
    );
  }
  if (day === today) return {};
  const noon = instantOf({ day, sinceMidnightMs: 12 * HOUR_MS }, settings.timeZone);
  return { bookedOn: day, receivedAt: noon };
}

async function keptForStay(
  tx: Transaction,
  { patientId, invoices }: PatientAccount,
  admissionId: string,
): Promise<string[]> {
  if ((await tx.get(AccountRows, admissionId))?.patientId !== patientId)
    throw badInput('WRONG_PATIENT', "That stay is another patient's.", 'admissionId');
  const stay = await tx.get(Stays, admissionId);
  if (stay?.snapshot.status === 'CANCELLED') {
    throw badInput(
      'ADMISSION_CANCELLED',
      'The admission was cancelled, so no deposit can be kept for it.',
      'admissionId',
    );
  }
  const own = invoices.filter(({ accountId }) => accountId === admissionId);
  return waitsForInvoice(stay, own) ? [admissionId] : [];
}

/** One that failed may be presented again. Two banks may give their cheques the same number. */
async function findEarlier(
  tx: Transaction,
  { wallet }: PatientAccount,
  tendered: Resent & Tendered,
): Promise<Payment | undefined> {
  const { transactionId, payer, bankName } = tendered;
  if (!transactionId) return undefined;

  const agree = (left: string | null | undefined, right: string | null): boolean =>
    !left || !right || isSameText(left, right);
  const others = payer ? await paidBy(tx, payer, transactionId) : [];
  const earlier = [...wallet.payments, ...others].filter(
    (it) =>
      it.status !== 'FAILED' &&
      isSameText(transactionId, it.transactionId) &&
      agree(payer, it.payer) &&
      agree(bankName, it.bankName),
  );
  const [first] = earlier;
  if (!first) return undefined;

  // Payments stop naming a stay when its admission is cancelled.
  const stay = tendered.admissionId ? await tx.get(Stays, tendered.admissionId) : undefined;
  const resent =
    stay?.snapshot.status === 'CANCELLED' ? { ...tendered, admissionId: null } : tendered;
  const differenceOf = (it: Payment): string | null =>
    whyNotARepeat(resent, it, wallet.allocations);
  const repeated = earlier.find((it) => differenceOf(it) === null);
  if (repeated) return repeated;
  const remedy =
    first.refunded > 0
      ? 'New money needs a transactionId of its own.'
      : 'If that was keyed wrongly, a billing manager can void it or take it off its invoices.';
  throw conflict(
    'DUPLICATE_TRANSACTION',
    `That transaction is already posted as ${first.number}, ${differenceOf(first)}. ${remedy}`,
    'transactionId',
  );
}

/** A payer who is named may pay for several patients, whose locks do not cover each other. */
async function paidBy(tx: Transaction, payer: string, transactionId: string): Promise<Payment[]> {
  await tx.lock([`transaction/${transactionId.toLowerCase()}`]);
  const query = await tx.select(Payments);
  const payments = await query
    .where('transaction_key = lower(:transactionId)', { transactionId })
    .getMany();
  return payments.filter((it) => isSameText(payer, it.payer));
}
