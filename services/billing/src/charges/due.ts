import { groupBy } from '@wardledger/platform/collections';
import { type Cents, type Decimal, minus } from '@wardledger/platform/money';
import { dayIn } from '@wardledger/platform/time';
import type { ChargeType } from '@wardledger/schema/events';
import type { ChargeCategory } from '../catalogue/entities.js';
import type { AppliedPackage } from '../packages/entities.js';
import { codeOn, defaultCode, type Prices } from '../pricing/prices.js';
import { isBilledHere } from '../settings/toggles.js';
import type { Entry, Service } from './entities.js';

/** Something that an account should have been charged for. */
export interface Due extends Service {
  quantity: Decimal;
  /** Its department is billed in the hospital system. */
  isElsewhere: boolean;
  /** The department of the bed that it is for. Empty for what is not tied to a bed. */
  place: string;
  /** Null waits for a price. `FREE` is not billed, because its optional price is unset. */
  listPrice: Cents | null | 'FREE';
  manualPrice: Cents | null;
}

/** What a source says of itself. The price list supplies the rest. */
export type Claimed = Pick<
  Due,
  'sourceKind' | 'sourceReference' | 'type' | 'description' | 'date'
> &
  Partial<
    Pick<
      Due,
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
export function complete(claimed: Claimed, prices: Prices, hostDepartment: string | null): Due {
  const {
    basis = '',
    rate = '',
    quantity = '1',
    manualPrice = null,
    reason = null,
    chargeCode = defaultCode(claimed.type),
  } = claimed;
  const code = codeOn(prices, chargeCode, claimed.date);
  const department =
    claimed.department ??
    code?.department ??
    (claimed.department === undefined ? hostDepartment : null);
  const listPrice = claimed.listPrice === undefined ? (code?.basePrice ?? null) : claimed.listPrice;
  // A package or an adjustment is about the bill that is kept here, whatever the departments on it.
  const isOurs =
    claimed.sourceKind === 'PACKAGE' ||
    claimed.type === 'ADJUSTMENT' ||
    isBilledHere(prices.settings, department);
  return {
    sourceKind: claimed.sourceKind,
    sourceReference: claimed.sourceReference,
    type: claimed.type,
    description: claimed.description,
    date: claimed.date,
    basis,
    rate,
    quantity,
    manualPrice,
    reason,
    chargeCode,
    department,
    category: code?.category ?? USUAL_CATEGORY[claimed.type] ?? null,
    taxRate: code?.taxRate ?? '0',
    listPrice,
    isElsewhere: !isOurs,
    place: claimed.department === undefined ? '' : (department ?? '-'),
  };
}

/** What was returned is not due. */
export function lessReturns(entries: readonly Entry[]): Entry[] {
  const returns = groupBy(entries, ({ returnsId }) => returnsId);
  return (returns.get(null) ?? []).map((entry) => {
    const quantity = (returns.get(entry.id) ?? []).reduce(
      (left, returned) => minus(left, returned.quantity),
      entry.quantity,
    );
    return { ...entry, quantity };
  });
}

export function claimOfEntry(entry: Entry, timeZone: string): Claimed {
  const { id, sourceKind, type, description, quantity, listPrice, manualPrice, reason } = entry;
  return {
    ...{ sourceKind, type, description, quantity, listPrice, manualPrice, reason },
    sourceReference: id,
    basis: manualPrice === null ? '' : 'manual',
    chargeCode: entry.chargeCode ?? undefined,
    date: dayIn(entry.occurredAt, timeZone),
  };
}

export function claimOfPackage({ saleId, code, name, price, from }: AppliedPackage): Claimed {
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
