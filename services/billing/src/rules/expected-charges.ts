import { groupBy } from '@wardledger/platform/collections';
import { type Cents, type Decimal, minus } from '@wardledger/platform/money';
import { dayIn } from '@wardledger/platform/time';
import type { ChargeType } from '@wardledger/schema/events';
import { codeOn, defaultCode, priceIn, type Prices } from '../pricing/prices.js';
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
  /** Its list price would be another in another department. */
  isPricedByDepartment: boolean;
  manualPrice: Cents | null;
  /** How much of its price is billed, as on a day of leave. All of it unless given. */
  billedPercent?: Decimal;
  /** Of a spell in an hourly bed that is over. */
  endedAt?: string;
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
      | 'billedPercent'
      | 'endedAt'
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
  const isListed = expected.listPrice === undefined && code !== undefined;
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
    listPrice: isListed ? priceIn(code, expected.department ?? null) : (expected.listPrice ?? null),
    isPricedByDepartment: isListed && code.departmentPrices.length > 0,
    billedPercent: expected.billedPercent,
    endedAt: expected.endedAt,
    isElsewhere: !isOurs,
    place: expected.department === undefined ? '' : (department ?? '-'),
  };
}

/** What a due charge is posted as, without its quantity and price. */
export function serviceOf(due: DueCharge): Service {
  return {
    sourceKind: due.sourceKind,
    sourceReference: due.sourceReference,
    basis: due.basis,
    rate: due.rate,
    type: due.type,
    description: due.description,
    chargeCode: due.chargeCode,
    category: due.category,
    department: due.department,
    taxRate: due.taxRate,
    date: due.date,
    reason: due.reason,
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

/** A line has the price of the department that the patient was in, and so follows a late transfer. */
export function expectedForItem(
  item: BillableItem,
  timeZone: string,
  place: string | null,
): ExpectedCharge {
  const { id, sourceKind, type, description, quantity, manualPrice, reason } = item;
  const local = item.departmentPrices.find(({ department }) => department === place);
  const rate = local ? `in ${local.department}` : '';
  return {
    sourceKind,
    type,
    description,
    quantity,
    listPrice: local?.price ?? item.listPrice,
    manualPrice,
    reason,
    sourceReference: id,
    rate,
    basis: manualPrice === null ? rate : 'manual',
    chargeCode: item.chargeCode ?? undefined,
    date: dayIn(item.occurredAt, timeZone),
  };
}

/** One that follows the admission is posted again on its new day, whose tariff and policies may be others. */
export function expectedForPackage({
  saleId,
  code,
  name,
  price,
  from,
  followsAdmission,
}: AppliedPackage): ExpectedCharge {
  return {
    sourceKind: 'PACKAGE',
    sourceReference: saleId,
    basis: followsAdmission ? from : '',
    type: 'SERVICE',
    description: name,
    chargeCode: code,
    date: from,
    listPrice: price,
  };
}
