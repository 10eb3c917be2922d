import { groupBy } from '@wardledger/platform/collections';
import { plus } from '@wardledger/platform/money';
import type { AccountRow } from '../tables/accounts.js';
import type { BillableItem, Charge } from '../tables/charges.js';
import type { DraftLine, Invoice, Line } from '../tables/invoices.js';
import { isCreditNote } from './invoice.js';
import { totalsOf } from './lines.js';
import { type NetCharge, netCharges } from './net-charges.js';
import { required } from './records.js';

/** What decides an account's documents. */
export interface Bill {
  row: AccountRow;
  items: readonly BillableItem[];
  charges: readonly Charge[];
  invoices: readonly Invoice[];
  lines: readonly Line[];
  isTaxed: boolean;
  isOutpatient: boolean;
  /** Whether it has a draft even while there is nothing on it. */
  keepsEmptyDraft: boolean;
  /** A stay whose discharge has yet to be settled. */
  isRunning: boolean;
}

/** An issued line that has not been credited in full. A charge is on at most one. */
export interface LiveLine {
  line: Line;
  left: DraftLine;
  /** Whose balance it affects: its own invoice's, or that of the one its credit note is against. */
  invoiceId: string;
}

export function liveLines(bill: Bill): LiveLine[] {
  const credits = groupBy(bill.lines, ({ creditsLineId }) => creditsLineId);
  return (credits.get(null) ?? [])
    .map((line) => {
      const all = [line, ...(credits.get(line.id) ?? [])];
      const quantity = all.reduce((sum, it) => plus(sum, it.quantity), '0');
      const document = required(bill.invoices.find(({ id }) => id === line.invoiceId));
      const invoiceId = (isCreditNote(document) && document.originalId) || document.id;
      return { line, left: { ...line, quantity, ...totalsOf(all) }, invoiceId };
    })
    .filter(({ left }) => left.quantity !== '0');
}

/** The charges that are on no issued document. */
export function unbilled(bill: Bill, live = liveLines(bill)): NetCharge[] {
  const billed = new Set(live.map(({ line }) => line.chargeId));
  return netCharges(bill.charges).filter(({ charge }) => !billed.has(charge.id));
}

/** The charges that are on an issued invoice, whether or not they still count. */
export function issuedCharges(bill: Bill): Charge[] {
  const issued = new Set(liveLines(bill).map(({ line }) => line.chargeId));
  return bill.charges.filter(({ id }) => issued.has(id));
}
