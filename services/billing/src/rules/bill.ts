import { groupBy } from '@wardledger/platform/collections';
import type { AccountRow } from '../tables/accounts.js';
import type { BillableItem, Charge } from '../tables/charges.js';
import type { Invoice, Line } from '../tables/invoices.js';
import type { Terms } from '../tables/terms.js';
import { isCreditNote } from './invoice.js';
import { quantityOf, totalsOf } from './lines.js';
import { type NetCharge, netCharges } from './net-charges.js';
import { required } from './records.js';

/** What decides an account's documents. */
export interface Bill {
  row: AccountRow;
  terms: Terms;
  items: readonly BillableItem[];
  charges: readonly Charge[];
  invoices: readonly Invoice[];
  lines: readonly Line[];
  /** Invoices that are being credited in full, so that their charges return to a draft. */
  recalled: ReadonlySet<string>;
  /** Whether lines that are issued from now on carry tax. */
  isTaxed: boolean;
  isOutpatient: boolean;
  /** Whether it has a draft even while there is nothing on it. */
  keepsEmptyDraft: boolean;
  /** A stay whose discharge has yet to be settled. */
  isRunning: boolean;
}

/** An adjustment or an allowance. */
export function isReduction({ type }: Pick<Charge, 'type'>): boolean {
  return type === 'ADJUSTMENT';
}

/** The invoice whose balance each issued document affects: itself, or the one that it credits. */
export function ownersOf({ invoices }: Pick<Bill, 'invoices'>): Map<string, string> {
  return new Map(invoices.map((it) => [it.id, (isCreditNote(it) && it.originalId) || it.id]));
}

/** For each charge that is on an issued invoice, and not credited in full, that invoice. */
export function invoiceIdsByCharge(bill: Bill): Map<string, string> {
  const reductions = new Set(bill.charges.filter(isReduction).map(({ id }) => id));
  const owners = ownersOf(bill);
  const found = new Map<string, string>();
  for (const [invoiceId, lines] of groupBy(bill.lines, (it) =>
    required(owners.get(it.invoiceId)),
  )) {
    if (bill.recalled.has(invoiceId)) continue;
    for (const [chargeId, own] of groupBy(lines, (it) => it.chargeId)) {
      const isLive = reductions.has(chargeId)
        ? totalsOf(own).subtotal < 0
        : quantityOf(own) !== '0';
      if (isLive) found.set(chargeId, invoiceId);
    }
  }
  return found;
}

/** The charges that are on no issued document. */
export function unbilled(bill: Bill): NetCharge[] {
  const issued = invoiceIdsByCharge(bill);
  return netCharges(bill.charges).filter(({ charge }) => !issued.has(charge.id));
}

/** The charges that are on an issued invoice, whether or not they still count. */
export function issuedCharges(bill: Bill): Charge[] {
  const issued = invoiceIdsByCharge(bill);
  return bill.charges.filter(({ id }) => issued.has(id));
}

export type RecallReason = 'ADMISSION_CANCELLED' | 'DISCHARGE_CANCELLED' | 'REBILLED';

/** The waived reversals that no manager has lifted. */
export function standingWaivers({ charges, row }: Pick<Bill, 'charges' | 'row'>): Charge[] {
  return charges.filter(({ id, waived }) => waived && !row.liftedWaivers.includes(id));
}
