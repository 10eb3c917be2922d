// Lines carry their own discount and tax. When the account's terms call for other sums, as when a
// fixed discount stays whole after a day is reversed, the next documents carry the difference.
import { type Cents, type Decimal, spread, sumOf } from '@wardledger/platform/money';
import type { Charge } from '../tables/charges.js';
import type { Amounts } from '../tables/invoices.js';
import { isLiveCharge } from './issued.js';
import {
  amountsFrom,
  isNothing,
  less,
  netOf,
  proportion,
  taxedAmounts,
  totalsOf,
} from './lines.js';
import { required } from './records.js';
import { toleranceFor } from './single-invoice.js';
import type { Worksheet } from './worksheet.js';

export interface Goal {
  /** What all documents should add up to. */
  amounts: Amounts;
  /** How many documents have been issued. */
  issuedCount: number;
  /** The account's care, dearest first. */
  care: readonly Charge[];
  taxRateOf(charge: Charge): Decimal;
}

export function restate(issued: readonly Worksheet[], draft: Worksheet, goal: Goal): void {
  const all = [draft, ...issued];
  const started = all.filter(({ isBlank }) => !isBlank);
  for (const sheet of started) shift(sheet, outOfBounds(sheet), 0, goal);

  // A document that is due anyway takes the difference, then a new credit note, then a new invoice.
  const order = [...started, ...issued.toReversed(), draft, ...issued];
  for (const sheet of order) {
    const gap = less(goal.amounts, totalsOf(all.map(({ after }) => after)));
    const count = goal.issuedCount + all.filter(({ isBlank }) => !isBlank).length;
    const tolerance = goal.amounts.total === 0 ? 0 : toleranceFor(count);
    // An invoice that is due anyway makes the discount exact. Rounding alone makes no document.
    const makesExact = sheet.isDraft && gap.discount !== 0 && ownLines(sheet).length > 0;
    if (isRounding(gap, tolerance) && !makesExact) return;
    if (!sheet.isDraft && isNothing(sheet.after)) continue;
    shift(sheet, bearable(sheet, gap), tolerance, goal);
    shift(sheet, outOfBounds(sheet), 0, goal);
  }
}

export function isRounding({ discount, tax }: Amounts, tolerance: Cents): boolean {
  return Math.abs(tax - discount) <= tolerance && Math.abs(discount) <= 2 * tolerance;
}

/** The change that keeps an invoice from going below zero, and a credit note from going above. */
function outOfBounds({ before, after, isDraft }: Worksheet): Amounts {
  const net = Math.max(netOf(after), Math.min(0, netOf(before)));
  const tax = Math.max(after.tax, Math.min(0, before.tax));
  const rise = isDraft ? 0 : Math.max(0, net + tax - Math.max(0, before.total));
  const offNet = Math.min(rise, Math.max(0, net));
  return amountsFrom(0, netOf(after) - net + offNet, tax - after.tax - (rise - offNet));
}

/** As much of the gap as a document can take within those bounds. */
function bearable({ before, after, isDraft }: Worksheet, gap: Amounts): Amounts {
  const wanted = 0 - gap.discount;
  const most = isDraft ? Infinity : Math.max(0, after.discount);
  const net = Math.min(most, Math.max(wanted, -Math.max(0, netOf(after))));
  const tax = Math.max(
    net === wanted ? gap.tax : proportion(gap.tax, net, wanted),
    -Math.max(0, after.tax),
  );

  const headroom = isDraft ? Infinity : Math.max(0, before.total - after.total);
  if (net + tax <= headroom) return amountsFrom(0, 0 - net, tax);
  const netPart = proportion(net, headroom, net + tax);
  return amountsFrom(0, 0 - netPart, headroom - netPart);
}

function ownLines({ entries }: Worksheet): Worksheet['entries'] {
  return entries.filter((it) => isLiveCharge(it) && it.subtotal !== 0);
}

/** Changes a document's discount and tax: on its own lines if their tax rates allow, else on a line with no units. */
function shift(sheet: Worksheet, change: Amounts, tolerance: Cents, goal: Goal): void {
  if (isNothing(change)) return;
  const absorbed = absorb(ownLines(sheet), change, tolerance, goal);
  for (const [charge, amounts] of absorbed ?? [[chargeToRestate(sheet, goal), change]])
    sheet.add(charge, amounts);
}

function absorb(
  lines: Worksheet['entries'],
  change: Amounts,
  tolerance: Cents,
  goal: Goal,
): [Charge, Amounts][] | undefined {
  // The amounts of a credit note's lines are negative.
  const deepens = change.discount * totalsOf(lines).subtotal > 0;
  const room = lines.map((line) =>
    Math.max(0, Math.sign(line.subtotal) * (deepens ? netOf(line) : line.discount)),
  );
  if (lines.length === 0 || sumOf(room, (it) => it) < Math.abs(change.discount)) return undefined;

  const parts = spread(change.discount, room);
  const changes = lines.map((line, index): [Charge, Amounts] => {
    const after = taxedAmounts(
      line.subtotal,
      line.discount + (parts[index] ?? 0),
      goal.taxRateOf(line.charge),
    );
    return [line.charge, parts[index] ? less(after, line) : totalsOf([])];
  });
  const taxLeft = change.tax - sumOf(changes, ([, { tax }]) => tax);
  if (Math.abs(taxLeft) <= tolerance) return changes;

  // Each line of the account may round its tax another way. More than that is a matter of rates.
  const taxed = lines.find(
    ({ tax }, index) => Math.abs(tax + (changes[index]?.[1].tax ?? 0)) >= Math.abs(taxLeft),
  );
  const isByRounding = Math.abs(taxLeft) <= goal.care.length + tolerance;
  return taxed && isByRounding
    ? [...changes, [taxed.charge, amountsFrom(0, 0, taxLeft)]]
    : undefined;
}

/** The dearest charge that stays on the invoice, or on the account, and has no line on this document yet. */
function chargeToRestate(sheet: Worksheet, { care }: Goal): Charge {
  const taken = new Set(sheet.entries.map(({ charge }) => charge.id));
  const free = care.find(
    ({ id }) => !taken.has(id) && (sheet.isDraft || sheet.afterFor(id).quantity !== '0'),
  );
  return free ?? required(sheet.entries[0] ?? sheet.positions[0]).charge;
}
