// Which documents an adjustment or an allowance goes on. It belongs to no line, so it goes where
// there is enough to take it from, and it moves when the charges move.
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { Charge } from '../tables/charges.js';
import type { Amounts } from '../tables/invoices.js';
import { isReduction } from './bill.js';
import { atRatesOf, netOf, opposite, proportion } from './lines.js';
import type { Worksheet } from './worksheet.js';

/** How much of an adjustment or allowance should be on the account's documents. */
export interface Wanted {
  charge: Charge;
  /** Zero or less. */
  subtotal: Cents;
  /** Its line on the single invoice, for its rates of discount and tax. */
  rates: Amounts | undefined;
  /** The invoice that an allowance was granted on, or that has the charge which an adjustment names. */
  invoiceId: string | undefined;
}

export function placeAdjustments(
  wanted: readonly Wanted[],
  issued: readonly Worksheet[],
  draft: Worksheet,
  { prefersDraft }: { prefersDraft: boolean },
): void {
  const all = [...issued, draft];
  const missing = ({ charge, subtotal }: Wanted): Cents =>
    sumOf(all, (sheet) => sheet.afterFor(charge.id).subtotal) - subtotal;

  // Each can call for the other, and together they only ever shrink what is on the invoices.
  for (let hasUndone = true; hasUndone;) {
    for (const sheet of issued.filter(({ isBlank }) => !isBlank))
      for (const { charge } of wanted.toReversed())
        takeBack(sheet, charge, overdrawnBy(sheet, charge));
    hasUndone = wanted.some((it) =>
      issued.some((sheet) => undoBillingBack(sheet, it.charge, missing(it))),
    );
  }

  // What is withdrawn, or no longer fits the account, leaves first where a credit note is due anyway.
  for (const it of wanted)
    for (const sheet of firstThose(issued, ({ isBlank }) => !isBlank))
      takeBack(sheet, it.charge, -missing(it));

  const usual = prefersDraft ? [draft, ...issued] : all;
  for (const it of wanted) {
    const amount = missing(it);
    if (amount <= 0) continue;
    const largeEnough = firstThose(usual, (sheet) => roomOn(sheet, it.rates) >= amount);
    const order = firstThose(largeEnough, ({ invoiceId }) => invoiceId === it.invoiceId);
    // The second round is for an invoice whose discount will go elsewhere to make room.
    for (const rates of [it.rates, undefined])
      for (const sheet of order) place(sheet, it, Math.min(missing(it), roomOn(sheet, rates)));
  }

  for (const sheet of issued) moveRiseToDraft(sheet, draft);
}

function firstThose<Item>(items: readonly Item[], isFirst: (item: Item) => boolean): Item[] {
  return [...items.filter(isFirst), ...items.filter((item) => !isFirst(item))];
}

/** How much gross amount can come off at these rates before the invoice is below zero. */
function roomOn({ after }: Worksheet, rates: Amounts | undefined): Cents {
  const byNet =
    rates && netOf(rates) < 0 ? proportion(netOf(after), rates.subtotal, netOf(rates)) : Infinity;
  return Math.max(0, Math.min(after.subtotal, byNet));
}

/** How much of a reduction must leave an invoice that has lost charges. Release 0.1.0 left some below zero. */
function overdrawnBy(sheet: Worksheet, charge: Charge): Cents {
  const { before, after } = sheet;
  const held = sheet.afterFor(charge.id);
  const lackOfNet = Math.min(0, netOf(before)) - netOf(after);
  const byNet = netOf(held) < 0 ? proportion(lackOfNet, held.subtotal, netOf(held)) : 0;
  return Math.max(Math.min(0, before.subtotal) - after.subtotal, byNet);
}

function takeBack(sheet: Worksheet, charge: Charge, most: Cents): void {
  const held = sheet.afterFor(charge.id);
  const amount = Math.min(most, -held.subtotal);
  if (amount > 0) sheet.add(charge, atRatesOf(held, amount));
}

/** An invoice that billed a reduction back gives that up before any other is asked to take it. */
function undoBillingBack(sheet: Worksheet, charge: Charge, most: Cents): boolean {
  const held = sheet.afterFor(charge.id);
  const amount = Math.min(most, held.subtotal);
  if (amount > 0) sheet.add(charge, atRatesOf(held, -amount));
  return amount > 0;
}

function place(sheet: Worksheet, { charge, rates }: Wanted, amount: Cents): void {
  if (amount > 0 && rates?.subtotal) sheet.add(charge, atRatesOf(rates, -amount));
}

/** A credit note never raises what is owed. What it would add is billed on the running draft. */
function moveRiseToDraft(sheet: Worksheet, draft: Worksheet): void {
  for (const line of sheet.entries.filter(
    (it) => isReduction(it.charge) && it.subtotal > 0 && it.total > 0,
  )) {
    const rise = sheet.after.total - Math.max(0, sheet.before.total);
    if (rise <= 0) return;
    const most = Math.min(line.subtotal, Math.max(0, sheet.after.subtotal));
    const moved = atRatesOf(line, Math.min(most, proportion(rise, line.subtotal, line.total)));
    sheet.add(line.charge, opposite(moved));
    draft.add(line.charge, moved);
  }
}
