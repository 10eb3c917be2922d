// What a person has removed or credited is not due, whatever happens to its source afterwards.
import { groupBy } from '@wardledger/platform/collections';
import { type Decimal, lesserOf, minus, negated } from '@wardledger/platform/money';
import { HOUR_MS } from '@wardledger/platform/time';
import type { Charge } from '../tables/charges.js';
import { type Bill, standingWaivers } from './bill.js';
import type { DueCharge } from './expected-charges.js';
import { netCharges } from './net-charges.js';
import { isHourly, sourceKey, startOfSpell, wholeDayKey } from './sources.js';

/** How far the start of an hourly spell can be corrected before it is taken for another spell. */
const MAX_SHIFT_MS = 24 * HOUR_MS;

/** A waiver, and the due charges that it is set against: its own source's, then its neighbours'. */
interface Reach {
  waiver: Charge;
  left: Decimal;
  own: DueCharge | undefined;
  neighbours: DueCharge[];
}

/** What is still due after the waivers, and the ids of those whose source has changed since. */
export function lessWaivers(
  due: readonly DueCharge[],
  account: Pick<Bill, 'charges' | 'row'>,
): { due: readonly DueCharge[]; outlived: string[] } {
  const posted = account.charges;
  const waivers = standingWaivers(account);
  if (waivers.length === 0) return { due, outlived: [] };

  const days = groupBy(due, wholeDayKey);
  const reaches = waivers.map((waiver) =>
    isHourly(waiver)
      ? reachInSpells(waiver, due.filter(isHourly), posted)
      : reachInDay(waiver, days.get(wholeDayKey(waiver)) ?? []),
  );

  const owed = new Map<DueCharge, Decimal>();
  const outlived = new Set<string>();
  const draw = (reach: Reach, item: DueCharge): void => {
    const quantity = owed.get(item) ?? item.quantity;
    const drawn = lesserOf(quantity, reach.left);
    owed.set(item, minus(quantity, drawn));
    reach.left = minus(reach.left, drawn);
    if (drawn !== '0' && hasChanged(item, reach.waiver)) outlived.add(reach.waiver.id);
  };
  for (const reach of reaches) if (reach.own) draw(reach, reach.own);
  for (const reach of reaches) for (const item of reach.neighbours) draw(reach, item);
  for (const { waiver, own } of reaches) {
    if (!own || owed.get(own) === '0' || !isOfWholeSpell(waiver, own, posted)) continue;
    owed.set(own, '0');
    outlived.add(waiver.id);
  }

  return {
    due: due.map((item) => ({ ...item, quantity: owed.get(item) ?? item.quantity })),
    outlived: waivers.map(({ id }) => id).filter((id) => outlived.has(id)),
  };
}

/** A waived day stays so if it is later split into halves, or its halves are joined. */
function reachInDay(waiver: Charge, day: readonly DueCharge[]): Reach {
  const own = day.find((item) => sourceKey(item) === sourceKey(waiver));
  return {
    waiver,
    left: negated(waiver.quantity),
    own,
    neighbours: day.filter((item) => item !== own),
  };
}

/**
 * A waived spell is followed by its time, since its bed, its start and its rank in the day can all
 * be corrected. If a late transfer cuts it short, the hours left over go to the spell after it.
 */
function reachInSpells(
  waiver: Charge,
  spells: readonly DueCharge[],
  posted: readonly Charge[],
): Reach {
  const start = startOfSpell(waiver);
  const billedBeside = new Set(
    netCharges(posted.slice(0, posted.indexOf(waiver)))
      .filter(({ charge }) => isHourly(charge))
      .map(({ charge }) => startOfSpell(charge)),
  );
  billedBeside.delete(start);
  const shiftOf = (spell: DueCharge): number => Math.abs(startOfSpell(spell) - start);
  const [own, ...others] = spells
    .filter((spell) => !billedBeside.has(startOfSpell(spell)))
    .sort((left, right) => shiftOf(left) - shiftOf(right));

  const left = negated(waiver.quantity);
  const end = start + Number(left) * HOUR_MS;
  return {
    waiver,
    left,
    own: own && shiftOf(own) <= MAX_SHIFT_MS ? own : undefined,
    neighbours: others.filter((spell) => start < startOfSpell(spell) && startOfSpell(spell) < end),
  };
}

/** A spell that was over when all of it was waived stays waived if it turns out to be longer. */
function isOfWholeSpell(
  waiver: Charge,
  { endedAt }: DueCharge,
  posted: readonly Charge[],
): boolean {
  if (!endedAt || new Date(endedAt) > waiver.postedAt) return false;
  return !netCharges(posted.slice(0, posted.indexOf(waiver) + 1)).some(
    ({ charge }) => sourceKey(charge) === sourceKey(waiver),
  );
}

function hasChanged(item: DueCharge, waiver: Charge): boolean {
  return (
    item.rate !== waiver.rate ||
    item.chargeCode !== waiver.chargeCode ||
    (isHourly(item) && startOfSpell(item) !== startOfSpell(waiver)) ||
    (item.sourceKind === 'ADMISSION' && item.date !== waiver.date)
  );
}
