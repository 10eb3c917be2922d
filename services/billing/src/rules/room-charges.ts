// The lines that days and hours in a bed make.
import { type Decimal, parseMoney } from '@wardledger/platform/money';
import { type Day, dayIn } from '@wardledger/platform/time';
import type { Bed } from '@wardledger/schema/events';
import type { Pricer } from '../pricing/pricer.js';
import { type Prices, roomCode } from '../pricing/prices.js';
import type { Charge } from '../tables/charges.js';
import type { StayTerms } from '../tables/stays.js';
import { type ExpectedCharge, withPriceList } from './expected-charges.js';
import { hoursBegun, type Spell } from './hourly-spells.js';
import { atSameRate } from './posting-price.js';
import type { RoomDay } from './room-days.js';
import { reducedRate, spellBasis, spellReference } from './sources.js';

/** What decides which of some beds is the dearest. */
export interface Rates {
  prices: Prices;
  pricer: Pricer;
  /** The charges that were ever posted for a day. */
  postedFor(day: Day): readonly Charge[];
}

type RoomCharge = ExpectedCharge & { basis: string; rate: string };

function chargeFor(bed: Bed, date: Day, quantity: Decimal, sourceReference: string): RoomCharge {
  return {
    sourceKind: 'ROOM_DAY',
    sourceReference,
    basis: JSON.stringify([bed.ward, bed.room, bed.bed, roomCode(bed), bed.department, quantity]),
    rate: bed.roomPrice === null ? roomCode(bed) : JSON.stringify([bed.ward, bed.room]),
    type: 'ROOM',
    description: `Room, ${describe(bed)}`,
    chargeCode: roomCode(bed),
    department: bed.department,
    date,
    quantity,
    listPrice: bed.roomPrice === null ? undefined : parseMoney(bed.roomPrice),
  };
}

function describe(bed: Bed): string {
  const type = bed.bedType?.endsWith('ICU')
    ? bed.bedType
    : (bed.bedType ?? 'GENERAL').toLowerCase().replace('_', '-');
  return `${type} (${placeOf(bed)})`;
}

function placeOf({ ward, room, bed }: Bed): string {
  return [ward, room, bed].filter(Boolean).join(' / ');
}

function rateOf(bed: Bed): string {
  return JSON.stringify([roomCode(bed), bed.roomPrice, bed.department]);
}

/** A day's one line, or one for each half, at the full price. */
export function dayCharges(day: RoomDay, terms: StayTerms, rates: Rates): RoomCharge[] {
  const { reference, date, beds } = day;
  const distinct = beds.filter(
    (bed, index) => beds.findIndex((it) => rateOf(it) === rateOf(bed)) === index,
  );
  if (distinct.length < 2) return distinct.map((bed) => chargeFor(bed, date, '1', reference));
  return (terms.roomDayRule ?? 'HALF_DAYS') === 'HALF_DAYS'
    ? beds.map((bed, half) => chargeFor(bed, date, '0.5', half ? `${reference}/pm` : reference))
    : dearestOf(distinct, day, rates);
}

/**
 * A bed with no price may be the dearest, so it takes the day, which then waits for that price. The
 * basis names the rivals, so that the same ones give the same answer after a price is edited.
 */
function dearestOf(beds: readonly Bed[], { reference, date }: RoomDay, rates: Rates): RoomCharge[] {
  const posted = rates.postedFor(reference);
  const rivals = beds
    .map((bed) => chargeFor(bed, date, '1', reference))
    .map((it) => ({ ...it, basis: `${it.basis} of ${beds.map(rateOf).join()};` }));
  const decided = posted.flatMap(({ basis }) => rivals.filter((it) => basis.startsWith(it.basis)));
  if (decided.length > 0) return decided.slice(-1);

  const priceOf = (rival: RoomCharge): number => {
    const due = withPriceList(rival, rates.prices, null);
    const listPrice = atSameRate(due, posted).at(-1)?.listPrice ?? due.listPrice;
    return typeof listPrice === 'number'
      ? listPrice
      : (rates.pricer.price({ ...due, listPrice: null })?.unitPrice ?? Number.MAX_SAFE_INTEGER);
  };
  return rivals.sort((left, right) => priceOf(right) - priceOf(left)).slice(0, 1);
}

/** A day that is wholly on leave is billed at a percent of its price, and at zero not at all. */
export function onLeave(charge: RoomCharge, percent: Decimal): RoomCharge[] {
  if (percent === '100' || percent === '0') return percent === '0' ? [] : [charge];
  return [
    {
      ...charge,
      basis: `${charge.basis} on leave`,
      rate: reducedRate(charge.rate, percent),
      description: `${charge.description}, on leave`,
      billedPercent: percent,
    },
  ];
}

/** Each spell is one line, on the day that it began. */
export function spellCharges(
  spells: readonly Spell[],
  { timeZone }: StayTerms,
  billedUntil: Date,
): ExpectedCharge[] {
  const counts = new Map<Day, number>();
  return spells.map((spell) => {
    const date = dayIn(spell.from, timeZone);
    const rank = (counts.get(date) ?? 0) + 1;
    counts.set(date, rank);
    const charge = chargeFor(spell.bed, date, '1', spellReference(date, rank));
    return {
      ...charge,
      basis: spellBasis(spell.from, charge.basis),
      description: `Room, by the hour (${placeOf(spell.bed)})`,
      quantity: String(hoursBegun(spell, billedUntil)),
      endedAt: spell.until ?? undefined,
    };
  });
}
