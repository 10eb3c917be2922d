// What a clerk looks at before a bill is issued.
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { Invoice } from '../tables/invoices.js';
import type { Payment } from '../tables/payments.js';
import type { Stay } from '../tables/stays.js';
import { insurerDue } from './insurer-cover.js';
import { balanceOf, isRunningDraft } from './invoice.js';
import { unallocatedOf } from './payment.js';
import type { Summary } from './summary.js';

export interface Review {
  admissionId: string;
  draft: Invoice | undefined;
  categories: Summary<'category'>[];
  warnings: string[];
}

export interface RunningBill {
  total: Cents;
  paid: Cents;
  insurerDue: Cents;
  deposit: Cents;
  toCollect: Cents;
}

/** The stay's documents and drafts, against the deposits that would go to them. */
export function runningBill(
  admissionId: string,
  invoices: readonly Invoice[],
  payments: readonly Payment[],
): RunningBill {
  const usable = payments.filter((payment) => (payment.admissionId ?? admissionId) === admissionId);
  const bill = {
    total: sumOf(invoices, ({ total }) => total),
    paid: sumOf(invoices, ({ paid }) => paid),
    insurerDue: sumOf(
      invoices.filter((invoice) => balanceOf(invoice) > 0),
      insurerDue,
    ),
    deposit: sumOf(usable, unallocatedOf),
  };
  return { ...bill, toCollect: bill.total - bill.paid - bill.insurerDue - bill.deposit };
}

export function warningsFor(stay: Stay, invoices: readonly Invoice[]): string[] {
  const draft = invoices.find(isRunningDraft);
  return [
    stay.unpricedDays.length > 0 && 'Some room days have no price, and are not on the bill.',
    stay.stale && 'The stay has not moved for a long time, and has stopped accruing.',
    stay.closedUnbilled && 'The stay closed while billing was off, and has not been billed.',
    draft?.awaitingApproval && 'Discounts or manual prices are waiting for a manager.',
    draft && draft.total < 0 && 'Adjustments take the bill below zero.',
  ].filter((warning) => typeof warning === 'string');
}
