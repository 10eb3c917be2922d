import { type Cents, type Decimal, parseMoney } from '@wardledger/platform/money';
import { type Day, dayIn } from '@wardledger/platform/time';
import type { Bed, StaySnapshot } from '@wardledger/schema/events';
import type { CareRecord } from '../care/entities.js';
import { defaultCode, type Prices, roomCode } from '../catalogue/prices.js';
import type { ChargeTerms } from '../charges/entities.js';
import type { Terms } from './entities.js';
import { type RoomDay, roomDays } from './room-days.js';

/** `UNPRICED` waits for its price. `FREE` has an optional price that is unset, and is not billed. */
export type Price = Cents | 'UNPRICED' | 'FREE';

export type DueCharge = Omit<ChargeTerms, 'unitPrice'> & { price: Price };

type Untaxed = Omit<DueCharge, 'taxRate'>;

/** Every automatic charge that a stay should have, at today's prices. */
export function dueCharges(
  stay: StaySnapshot,
  care: readonly CareRecord[],
  { terms, through }: { terms: Terms; through: Day },
  prices: Prices,
): DueCharge[] {
  if (stay.status === 'CANCELLED') return [];
  const due = [
    ...procedureCharges(stay, terms, prices),
    ...roomDays(stay, terms, through).flatMap((day) => [
      ...roomCharges(day, prices),
      ...mealCharges(day, terms, prices),
    ]),
    ...care.map((record) => careCharge(record, terms)),
  ];
  return due.map((charge) => ({
    ...charge,
    taxRate: prices.codes.get(charge.chargeCode)?.taxRate ?? '0',
  }));
}

/** Halves at the same rate make one line. */
function roomCharges({ date, firstHalf, secondHalf }: RoomDay, prices: Prices): Untaxed[] {
  const charge = (bed: Bed, quantity: Decimal, suffix = ''): Untaxed => ({
    sourceKind: 'ROOM_DAY',
    sourceReference: date + suffix,
    basis: JSON.stringify([bed.ward, bed.room, bed.bed, roomCode(bed), bed.department, quantity]),
    rate: bed.roomPrice === null ? roomCode(bed) : JSON.stringify([bed.ward, bed.room]),
    type: 'ROOM',
    description: `Room, ${describe(bed)}`,
    chargeCode: roomCode(bed),
    date,
    quantity,
    price:
      bed.roomPrice === null
        ? (prices.codes.get(roomCode(bed))?.basePrice ?? 'UNPRICED')
        : parseMoney(bed.roomPrice),
  });
  return rateOf(firstHalf).join() === rateOf(secondHalf).join()
    ? [charge(firstHalf, '1')]
    : [charge(firstHalf, '0.5'), charge(secondHalf, '0.5', '/pm')];
}

function rateOf(bed: Bed): (string | null)[] {
  return [roomCode(bed), bed.roomPrice, bed.department];
}

function describe({ bedType, ward, room, bed }: Bed): string {
  const type = bedType?.endsWith('ICU')
    ? bedType
    : (bedType ?? 'GENERAL').toLowerCase().replace('_', '-');
  return `${type} (${[ward, room, bed].filter(Boolean).join(' / ')})`;
}

function mealCharges({ date, type }: RoomDay, terms: Terms, { settings }: Prices): Untaxed[] {
  if (type !== 'HOSPITALIZATION') return [];
  const { dailyMealRate, mealRateSince: since } = settings;
  const wasFreeThen =
    since !== null && new Date(terms.openedAt) < since && date < dayIn(since, terms.timeZone);
  return [
    {
      sourceKind: 'MEAL_DAY',
      sourceReference: date,
      basis: '',
      rate: '',
      type: 'DIET',
      description: 'Daily Meals',
      chargeCode: defaultCode('DIET'),
      date,
      quantity: '1',
      price: (!wasFreeThen && dailyMealRate) || 'FREE',
    },
  ];
}

const PROCEDURES = [
  {
    type: 'ELECTROSHOCK_THERAPY',
    description: 'Electroshock therapy',
    setting: 'electroshockBasePrice',
  },
  { type: 'KETAMINE_INFUSION', description: 'Ketamine infusion', setting: 'ketamineBasePrice' },
] as const;

function procedureCharges(
  { movements }: StaySnapshot,
  terms: Terms,
  { settings }: Prices,
): Untaxed[] {
  return PROCEDURES.flatMap(({ type, description, setting }) => {
    const start = movements.find((movement) => movement.type === type && !movement.outsideStay);
    if (!start) return [];
    const date = dayIn(start.at, terms.timeZone);
    return {
      sourceKind: 'ADMISSION',
      sourceReference: type,
      basis: date,
      rate: '',
      type: 'PROCEDURE',
      description,
      chargeCode: defaultCode('PROCEDURE'),
      date,
      quantity: '1',
      price: settings[setting] || 'FREE',
    };
  });
}

function careCharge(record: CareRecord, terms: Terms): Untaxed {
  return {
    sourceKind: record.sourceKind,
    sourceReference: record.id,
    basis: '',
    rate: '',
    type: record.type,
    description: record.description,
    chargeCode: record.chargeCode ?? defaultCode(record.type),
    date: dayIn(record.occurredAt, terms.timeZone),
    quantity: record.quantity,
    price: record.unitPrice,
  };
}
