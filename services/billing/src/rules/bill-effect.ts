// What a change does to a patient's money, told by where their bills stand before and after it.
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { Invoice } from '../tables/invoices.js';
import type { Payment } from '../tables/payments.js';
import { runningBill } from './bill-review.js';
import { unallocatedOf } from './payment.js';

export interface BillStanding {
  total: Cents;
  issued: Cents;
  drafted: Cents;
  paid: Cents;
  allowed: Cents;
  writtenOff: Cents;
  insurerDue: Cents;
  patientDue: Cents;
  deposit: Cents;
  payerCredit: Cents;
}

export interface BillEffect {
  before: BillStanding;
  after: BillStanding;
}

/** `payments` are all of the patient's. */
export function standingOf(
  documents: readonly Invoice[],
  payments: readonly Payment[],
): BillStanding {
  const { total, paid, insurerDue, shares, toCollect } = runningBill('', documents, []);
  const drafted = sumOf(documents, (it) => (it.number === null ? it.total : 0));
  const deposit = sumOf(payments, (it) => (it.payerId === null ? unallocatedOf(it) : 0));
  return {
    total,
    issued: total - drafted,
    drafted,
    paid,
    allowed: sumOf(shares, (it) => it.allowed),
    writtenOff: sumOf(shares, (it) => it.writtenOff),
    insurerDue,
    patientDue: toCollect,
    deposit,
    payerCredit: sumOf(payments, unallocatedOf) - deposit,
  };
}
