// Which document an adjustment goes on. It belongs to no line, so it goes where there is enough to take it from.
import { type Cents, shareOf, sumOf } from '@wardledger/platform/money';
import { type Account, StayAccount } from '../accounts/account.js';
import { type Holding, holdings } from '../charges/balance.js';
import type { LiveLine } from './drafts.js';
import type { Amounts, DraftLine } from './entities.js';
import { isStanding } from './invoice.js';
import { creditFor, linesFor, totalsOf } from './lines.js';

/** What is yet to be issued: charges for the running draft, and lines for credit notes. */
export interface Pending {
  items: Holding[];
  credits: { invoiceId: string; line: DraftLine }[];
}

const isAdjustment = ({ charge }: Holding): boolean => charge.type === 'ADJUSTMENT';

/** `kept` are those of the `live` lines whose invoice is not being recalled. */
export function placeAdjustments(
  account: Account,
  live: readonly LiveLine[],
  kept: readonly LiveLine[],
  pending: Pending,
): Pending {
  const { head, entries, invoices, settings } = account;
  const items = pending.items.filter(
    (item) => head.originalInvoiceId === null || !isAdjustment(item),
  );
  const credits = [...pending.credits];
  if (head.originalInvoiceId === null) return { items, credits };

  const leftOf = (id: string): Amounts =>
    totalsOf([
      ...live.flatMap((it) => (it.invoiceId === id ? it.left : [])),
      ...credits.flatMap((it) => (it.invoiceId === id ? it.line : [])),
    ]);
  const draftBears = (amount: Cents): boolean => sumOf(items, ({ total }) => total) + amount >= 0;

  // When an invoice's charges have moved to a later one, its adjustments follow them.
  const issued = credits.length === 0 ? [] : holdings(account.charges).filter(isAdjustment);
  for (const holding of issued) {
    const on = kept.find(({ line }) => line.chargeId === holding.charge.id);
    if (!on || leftOf(on.invoiceId).total >= 0 || !draftBears(holding.total)) continue;
    credits.push({
      invoiceId: on.invoiceId,
      line: creditFor(on.line, on.left, on.left.quantity, on.left.subtotal),
    });
    items.push(holding);
  }

  const standing = invoices.filter(isStanding).map(({ id }) => id);
  const isRunning = account instanceof StayAccount && account.stay.settlement === null;
  for (const holding of pending.items.filter(isAdjustment)) {
    const named = standing.find(
      (id) =>
        id === entries.find((entry) => entry.id === holding.charge.sourceReference)?.invoiceId,
    );
    const largeEnough = standing.find((id) => leftOf(id).total + holding.total >= 0);
    if (!named && draftBears(holding.total) && (isRunning || head.continued || !largeEnough)) {
      items.push(holding);
      continue;
    }
    const invoiceId = named ?? largeEnough ?? head.originalInvoiceId;
    for (const line of linesFor([holding], 0, settings.taxEnabled))
      credits.push({ invoiceId, line: named ? withShareOfTax(line, leftOf(named)) : line });
  }
  return { items, credits };
}

/** An allowance on an invoice takes its share of that invoice's tax with it. */
function withShareOfTax(line: DraftLine, { total, tax }: Amounts): DraftLine {
  const share = total > tax ? shareOf(tax, String(line.subtotal), String(total - tax)) : 0;
  return { ...line, tax: share, total: line.subtotal + share };
}
