import { groupBy } from '@wardledger/platform/collections';
import { type Cents, type Decimal, minus } from '@wardledger/platform/money';
import { dayIn } from '@wardledger/platform/time';
import type { ChargeType } from '@wardledger/schema/events';
import { codeOn, defaultCode, type Prices } from '../pricing/prices.js';
import type { ChargeCategory } from '../tables/charge-codes.js';
import type { BillableItem, Service } from '../tables/charges.js';
import type { AppliedPackage } from '../tables/packages.js';
import { isBilledHere } from './toggles.js';

/** An expected charge, with what the price list adds to it. */
export interface DueCharge extends Service {
  quantity: Decimal;
  /** Its department is billed in the hospital system. */
  isElsewhere: boolean;
  /** The department of the bed that it is for. Empty for what is not tied to a bed. */
  place: string;
  /** Null waits for a price. `FREE` is not billed, because its optional price is unset. */
  listPrice: Cents | null | 'FREE';
  manualPrice: Cents | null;
}

/** A charge that an account should have, as its source (a day, a dose, a package) describes it. */
export type ExpectedCharge = Pick<
  DueCharge,
  'sourceKind' | 'sourceReference' | 'type' | 'description' | 'date'
> &
  Partial<
    Pick<
      DueCharge,
      | 'basis'
      | 'rate'
      | 'chargeCode'
      | 'department'
      | 'quantity'
      | 'listPrice'
      | 'manualPrice'
      | 'reason'
    >
  >;

const USUAL_CATEGORY: Partial<Record<ChargeType, ChargeCategory>> = {
  MEDICATION: 'PHARMACY',
  ROOM: 'ROOM',
  DIET: 'ROOM',
  PROCEDURE: 'PROCEDURE',
  LAB: 'LAB',
};

/** The department is the source's own, else its code's, else the one that the patient was in. */
export function withPriceList(
  expected: ExpectedCharge,
  prices: Prices,
  hostDepartment: string | null,
): DueCharge {
  const {
    basis = '',
    rate = '',
    quantity = '1',
    manualPrice = null,
    reason = null,
    chargeCode = defaultCode(expected.type),
  } = expected;
  const code = codeOn(prices, chargeCode, expected.date);
  const department =
    expected.department ??
    code?.department ??
    (expected.department === undefined ? hostDepartment : null);
  const listPrice =
    expected.listPrice === undefined ? (code?.basePrice ?? null) : expected.listPrice;
  // A package or an adjustment is about the bill that is kept here, whatever the departments on it.
  const isOurs =
    expected.sourceKind === 'PACKAGE' ||
    expected.type === 'ADJUSTMENT' ||
    isBilledHere(prices.settings, department);
  return {
    sourceKind: expected.sourceKind,
    sourceReference: expected.sourceReference,
    type: expected.type,
    description: expected.description,
    date: expected.date,
    basis,
    rate,
    quantity,
    manualPrice,
    reason,
    chargeCode,
    department,
    category: code?.category ?? USUAL_CATEGORY[expected.type] ?? null,
    taxRate: code?.taxRate ?? '0',
    listPrice,
    isElsewhere: !isOurs,
    place: expected.department === undefined ? '' : (department ?? '-'),
  };
}

/** What was returned is not due. */
export function lessReturns(items: readonly BillableItem[]): BillableItem[] {
  const returns = groupBy(items, ({ returnsId }) => returnsId);
  return (returns.get(null) ?? []).map((item) => {
    const quantity = (returns.get(item.id) ?? []).reduce(
      (left, returned) => minus(left, returned.quantity),
      item.quantity,
    );
    return { ...item, quantity };
  });
}

export function expectedForItem(item: BillableItem, timeZone: string): ExpectedCharge {
  const { id, sourceKind, type, description, quantity, listPrice, manualPrice, reason } = item;
  return {
    sourceKind,
    type,
    description,
    quantity,
    listPrice,
    manualPrice,
    reason,
    sourceReference: id,
    basis: manualPrice === null ? '' : 'manual',
    chargeCode: item.chargeCode ?? undefined,
    date: dayIn(item.occurredAt, timeZone),
  };
}

export function expectedForPackage({
  saleId,
  code,
  name,
  price,
  from,
}: AppliedPackage): ExpectedCharge {
  return {
    sourceKind: 'PACKAGE',
    sourceReference: saleId,
    type: 'SERVICE',
    description: name,
    chargeCode: code,
    date: from,
    listPrice: price,
  };
}
