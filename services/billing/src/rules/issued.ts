// What is left on each issued invoice, once its credit notes are taken off.
import { groupBy, indexBy } from '@wardledger/platform/collections';
import { type Cents, type Decimal, minus, shareOf, spread } from '@wardledger/platform/money';
import type { Charge } from '../tables/charges.js';
import type { Amounts, Line } from '../tables/invoices.js';
import { type Bill, isReduction, ownersOf } from './bill.js';
import { isIssuedInvoice } from './invoice.js';
import { amountsFrom, isNothing, less, quantityOf, totalsOf } from './lines.js';
import type { NetCharge } from './net-charges.js';
import { required } from './records.js';

const ROUNDING_CENTS = 3;

/** What is left of one charge on one invoice. */
export interface Position extends Amounts {
  charge: Charge;
  quantity: Decimal;
  /** The line that put it there. */
  first: Line;
}

export function isLiveCharge({ charge, quantity }: Pick<Position, 'charge' | 'quantity'>): boolean {
  return !isReduction(charge) && quantity !== '0';
}

/** By the id of each issued invoice, oldest first. An invoice's positions add up to its total less its credits. */
export function positionsOf(bill: Bill): Map<string, Position[]> {
  const charges = indexBy(bill.charges, ({ id }) => id);
  const owners = ownersOf(bill);
  const lines = groupBy(bill.lines, ({ invoiceId }) => owners.get(invoiceId));
  return new Map(
    bill.invoices.filter(isIssuedInvoice).map(({ id }) => {
      const positions = [...groupBy(lines.get(id) ?? [], ({ chargeId }) => chargeId)].map(
        ([chargeId, own]) => ({
          ...totalsOf(own),
          charge: required(charges.get(chargeId)),
          quantity: quantityOf(own),
          first: required(own[0]),
        }),
      );
      return [id, withLooseAmountsShared(positions)];
    }),
  );
}

/**
 * A charge can leave an invoice without its discount, as when a fixed discount stays whole. That
 * discount then belongs to the charges that remain, in proportion.
 */
function withLooseAmountsShared(positions: readonly Position[]): Position[] {
  const charges = positions.filter(isLiveCharge);
  const reductions = positions.filter((it) => isReduction(it.charge) && it.subtotal !== 0);
  const loose = less(totalsOf(positions), totalsOf([...charges, ...reductions]));
  if (isNothing(loose) || charges.length === 0)
    return positions.filter((it) => isLiveCharge(it) || !isNothing(it));

  const weights = charges.some(({ subtotal }) => subtotal > 0)
    ? charges.map(({ subtotal }) => subtotal)
    : charges.map(() => 1);
  const [discounts, taxes] = [spread(loose.discount, weights), spread(loose.tax, weights)];
  return [
    ...charges.map((it, index) => ({
      ...it,
      ...amountsFrom(
        it.subtotal,
        it.discount + (discounts[index] ?? 0),
        it.tax + (taxes[index] ?? 0),
      ),
    })),
    ...reductions,
  ];
}

/**
 * The discount and tax that go with some units of a position, whatever prices and tax have done
 * since it was issued. The last unit takes the remainder.
 */
export function shareOfPosition(position: Position, quantity: Decimal, subtotal: Cents): Amounts {
  if (quantity === position.quantity) return totalsOf([position]);
  const { first } = position;
  const share = (part: 'discount' | 'tax'): Cents => {
    // Zero, but for rounding, unless later documents have moved discount to or from the line.
    const moved = position[part] - shareOf(first[part], position.quantity, first.quantity);
    const own = shareOf(first[part], quantity, first.quantity);
    return Math.abs(moved) <= ROUNDING_CENTS
      ? Math.min(position[part], own)
      : shareOf(position[part], quantity, position.quantity);
  };
  return amountsFrom(subtotal, share('discount'), share('tax'));
}

/** The part of a position whose charge has been reversed. `kept` is what is left of the charge. */
export function goneFrom(
  position: Position,
  kept: NetCharge | undefined,
): Amounts & { quantity: Decimal } {
  const quantity = minus(position.quantity, kept?.quantity ?? '0');
  const amounts =
    quantity === '0'
      ? totalsOf([])
      : shareOfPosition(position, quantity, position.subtotal - (kept?.total ?? 0));
  return { ...amounts, quantity };
}
