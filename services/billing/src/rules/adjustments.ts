// Which document an adjustment goes on. It belongs to no line, so it goes where there is enough to take it from.
import { type Cents, shareOf, sumOf } from '@wardledger/platform/money';
import type { Amounts, DraftLine } from '../tables/invoices.js';
import type { Bill, LiveLine } from './bill.js';
import { isStanding } from './invoice.js';
import { creditFor, linesFor, totalsOf } from './lines.js';
import { type NetCharge, netCharges } from './net-charges.js';

/** What is yet to be issued: charges for the running draft, and lines for credit notes. */
export interface Pending {
  items: NetCharge[];
  credits: { invoiceId: string; line: DraftLine }[];
}

const isAdjustment = ({ charge }: NetCharge): boolean => charge.type === 'ADJUSTMENT';

/** `kept` are those of the `live` lines whose invoice is not being recalled. */
export function placeAdjustments(
  bill: Bill,
  live: readonly LiveLine[],
  kept: readonly LiveLine[],
  pending: Pending,
): Pending {
  const { row, invoices, isTaxed, isRunning } = bill;
  const items = pending.items.filter(
    (item) => row.originalInvoiceId === null || !isAdjustment(item),
  );
  const credits = [...pending.credits];
  if (row.originalInvoiceId === null) return { items, credits };

  const leftOf = (id: string): Amounts =>
    totalsOf([
      ...live.flatMap((it) => (it.invoiceId === id ? it.left : [])),
      ...credits.flatMap((it) => (it.invoiceId === id ? it.line : [])),
    ]);
  const draftBears = (amount: Cents): boolean => sumOf(items, ({ total }) => total) + amount >= 0;

  // When an invoice's charges have moved to a later one, its adjustments follow them.
  const issued = credits.length === 0 ? [] : netCharges(bill.charges).filter(isAdjustment);
  for (const net of issued) {
    const on = kept.find(({ line }) => line.chargeId === net.charge.id);
    if (!on || leftOf(on.invoiceId).total >= 0 || !draftBears(net.total)) continue;
    credits.push({
      invoiceId: on.invoiceId,
      line: creditFor(on.line, on.left, on.left.quantity, on.left.subtotal),
    });
    items.push(net);
  }

  const standing = invoices.filter(isStanding).map(({ id }) => id);
  for (const net of pending.items.filter(isAdjustment)) {
    const named = standing.find(
      (id) => id === bill.items.find((item) => item.id === net.charge.sourceReference)?.invoiceId,
    );
    const largeEnough = standing.find((id) => leftOf(id).total + net.total >= 0);
    if (!named && draftBears(net.total) && (isRunning || row.continued || !largeEnough)) {
      items.push(net);
      continue;
    }
    const invoiceId = named ?? largeEnough ?? row.originalInvoiceId;
    for (const line of linesFor([net], 0, isTaxed))
      credits.push({ invoiceId, line: named ? withShareOfTax(line, leftOf(named)) : line });
  }
  return { items, credits };
}

/** An allowance on an invoice takes its share of that invoice's tax with it. */
function withShareOfTax(line: DraftLine, { total, tax }: Amounts): DraftLine {
  const share = total > tax ? shareOf(tax, String(line.subtotal), String(total - tax)) : 0;
  return { ...line, tax: share, total: line.subtotal + share };
}
