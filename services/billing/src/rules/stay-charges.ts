import { type Decimal, parseMoney } from '@wardledger/platform/money';
import { type Day, dayIn } from '@wardledger/platform/time';
import type { Bed, StaySnapshot } from '@wardledger/schema/events';
import { roomCode } from '../pricing/prices.js';
import type { Settings } from '../tables/settings.js';
import type { StayTerms } from '../tables/stays.js';
import type { ExpectedCharge } from './expected-charges.js';
import { type RoomDay, roomDays } from './room-days.js';

/** What a stay earns just by being one: its room days, its meals, and the price of its kind. */
export function expectedForStay(
  stay: StaySnapshot,
  terms: StayTerms,
  through: Day,
  settings: Settings,
): ExpectedCharge[] {
  return [
    ...procedureCharges(stay, terms, settings),
    ...roomDays(stay, terms, through).flatMap((day) => [
      ...roomCharges(day),
      ...mealCharges(day, terms, settings),
    ]),
  ];
}

/** Halves at the same rate make one line. */
function roomCharges({ date, firstHalf, secondHalf }: RoomDay): ExpectedCharge[] {
  const expected = (bed: Bed, quantity: Decimal, suffix = ''): ExpectedCharge => ({
    sourceKind: 'ROOM_DAY',
    sourceReference: date + suffix,
    basis: JSON.stringify([bed.ward, bed.room, bed.bed, roomCode(bed), bed.department, quantity]),
    rate: bed.roomPrice === null ? roomCode(bed) : JSON.stringify([bed.ward, bed.room]),
    type: 'ROOM',
    description: `Room, ${describe(bed)}`,
    chargeCode: roomCode(bed),
    department: bed.department,
    date,
    quantity,
    listPrice: bed.roomPrice === null ? undefined : parseMoney(bed.roomPrice),
  });
  const rateOf = (bed: Bed): string =>
    JSON.stringify([roomCode(bed), bed.roomPrice, bed.department]);
  return rateOf(firstHalf) === rateOf(secondHalf)
    ? [expected(firstHalf, '1')]
    : [expected(firstHalf, '0.5'), expected(secondHalf, '0.5', '/pm')];
}

function describe({ bedType, ward, room, bed }: Bed): string {
  const type = bedType?.endsWith('ICU')
    ? bedType
    : (bedType ?? 'GENERAL').toLowerCase().replace('_', '-');
  return `${type} (${[ward, room, bed].filter(Boolean).join(' / ')})`;
}

function mealCharges(
  { date, type, firstHalf }: RoomDay,
  terms: StayTerms,
  settings: Settings,
): ExpectedCharge[] {
  if (type !== 'HOSPITALIZATION') return [];
  const { dailyMealRate, mealRateSince: since } = settings;
  const wasFreeThen =
    since !== null && new Date(terms.openedAt) < since && date < dayIn(since, terms.timeZone);
  const listPrice = (!wasFreeThen && dailyMealRate) || 'FREE';
  return [
    {
      sourceKind: 'MEAL_DAY',
      sourceReference: date,
      type: 'DIET',
      description: 'Daily Meals',
      basis: firstHalf.department ?? '',
      department: firstHalf.department,
      date,
      listPrice,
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
  terms: StayTerms,
  settings: Settings,
): ExpectedCharge[] {
  return PROCEDURES.flatMap(({ type, description, setting }) => {
    const start = movements.find((movement) => movement.type === type && !movement.outsideStay);
    if (!start) return [];
    const date = dayIn(start.at, terms.timeZone);
    return {
      sourceKind: 'ADMISSION',
      sourceReference: type,
      basis: date,
      type: 'PROCEDURE',
      description,
      date,
      listPrice: settings[setting] || 'FREE',
    };
  });
}
