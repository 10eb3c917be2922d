import { dayIn } from '@wardledger/platform/time';
import type { Bed, StaySnapshot } from '@wardledger/schema/events';
import { BUILT_IN_CODES, codeOn, type Prices, roomCode } from '../pricing/prices.js';
import type { Settings } from '../tables/settings.js';
import type { StayTerms } from '../tables/stays.js';
import type { ExpectedCharge } from './expected-charges.js';
import { isHourlyBed, spellsOf } from './hourly-spells.js';
import { dayCharges, onLeave, type Rates, spellCharges } from './room-charges.js';
import { type Progress, type RoomDay, roomDays } from './room-days.js';

/** What a stay earns just by being one: its days and hours in a bed, its meals, and the price of its kind. */
export function expectedForStay(
  stay: StaySnapshot,
  terms: StayTerms,
  progress: Progress,
  rates: Rates,
): ExpectedCharge[] {
  const { settings, codes } = rates.prices;
  const daily = roomDays(stay, terms, progress).flatMap((day) => {
    const room = dayCharges(day, terms, rates);
    const charges = day.isOnLeave
      ? room.flatMap((it) => onLeave(it, terms.leaveRoomPercent ?? settings.leaveRoomPercent))
      : [...room, ...mealCharges(day, room[0], terms, settings)];
    return day.date === day.reference
      ? charges
      : charges.map((it) => ({ ...it, basis: `${it.basis} on ${day.date}` }));
  });

  // A bed that no day goes to, and whose code is not listed, may be hourly. It waits for its price.
  const mayBeHourly = ({ chargeCode, roomPrice }: Bed): boolean =>
    chargeCode !== null &&
    roomPrice === null &&
    !codes.has(chargeCode) &&
    !BUILT_IN_CODES.includes(chargeCode) &&
    !daily.some((it) => it.chargeCode === chargeCode);
  const spells = terms.roomDayRule
    ? spellsOf(stay).filter(({ bed }) => isHourlyBed(bed, terms) || mayBeHourly(bed))
    : [];
  return [
    ...procedureCharges(stay, terms, settings),
    ...daily,
    ...spellCharges(spells, terms, progress.until),
  ];
}

/** Adds the unit of each bed's code that the stay meets for the first time, if the bed has a price. */
export function withBedUnits(terms: StayTerms, stay: StaySnapshot, prices: Prices): StayTerms {
  const bedUnits = { ...terms.bedUnits };
  for (const { location: bed, at } of stay.movements) {
    if (!bed || Object.hasOwn(bedUnits, roomCode(bed))) continue;
    const code =
      codeOn(prices, roomCode(bed), dayIn(at, terms.timeZone)) ??
      prices.codes.get(roomCode(bed))?.at(-1);
    if (code || bed.roomPrice !== null)
      bedUnits[roomCode(bed)] = code?.unit === 'PER_HOUR' ? 'PER_HOUR' : 'PER_DAY';
  }
  return { ...terms, bedUnits };
}

/** Release 0.1.0 billed no meals for a day with no bed. */
function mealCharges(
  { reference, date, type }: RoomDay,
  room: ExpectedCharge | undefined,
  terms: StayTerms,
  settings: Settings,
): ExpectedCharge[] {
  if (type !== 'HOSPITALIZATION' || (!room && !terms.roomDayRule)) return [];
  const { dailyMealRate, mealRateSince: since } = settings;
  const wasFreeThen =
    since !== null && new Date(terms.openedAt) < since && date < dayIn(since, terms.timeZone);
  const listPrice = (!wasFreeThen && dailyMealRate) || 'FREE';
  return [
    {
      sourceKind: 'MEAL_DAY',
      sourceReference: reference,
      type: 'DIET',
      description: 'Daily Meals',
      basis: room?.department ?? '',
      department: room?.department ?? null,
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
