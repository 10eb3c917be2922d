import { compareText, groupBy } from '@wardledger/platform/collections';
import { type Decimal, exceeds, lesserOf, minus, plus } from '@wardledger/platform/money';
import type { Part, Pricer } from '../pricing/pricer.js';
import { type Holding, holdings, sourceKey } from './balance.js';
import type { Due } from './due.js';
import type { Charge, ChargeTerms } from './entities.js';

export interface Difference {
  reverse: { holding: Holding; quantity: Decimal }[];
  post: ChargeTerms[];
  unpriced: Due[];
  freeSources: string[];
}

const sum = (items: readonly { quantity: Decimal }[]): Decimal =>
  items.reduce((total, it) => plus(total, it.quantity), '0');

/**
 * What it takes to get from the charges that an account has to those it should have. They are
 * matched by source and basis and never by price, so editing a price leaves posted charges alone.
 * Only those in `reprice` are priced afresh, and they too stay if the price comes out the same.
 */
export function difference(
  due: readonly Due[],
  posted: readonly Charge[],
  {
    pricer,
    freeSources,
    reprice,
    issued,
  }: { pricer: Pricer; freeSources: readonly string[] } & Record<
    'reprice' | 'issued',
    ReadonlySet<string>
  >,
): Difference {
  const held = groupBy(holdings(posted), ({ charge }) => sourceKey(charge));
  const free = new Set(freeSources);
  const result: Difference = { reverse: [], post: [], unpriced: [], freeSources: [] };
  const reverseAll = (some: readonly Holding[]): number =>
    result.reverse.push(...some.map((holding) => ({ holding, quantity: holding.quantity })));

  // First what stays, since only then is it known how much of each package is left.
  const gaps = lessWaivers(due, posted).map((item) => {
    const own = held.get(sourceKey(item)) ?? [];
    held.delete(sourceKey(item));
    const isKept = ({ charge }: Holding): boolean =>
      (charge.basis === item.basis && !reprice.has(charge.id)) ||
      (issued.has(charge.id) && isAsGood(charge, item));
    let missing = item.quantity;
    for (const holding of own.filter(isKept)) {
      const kept = lesserOf(holding.quantity, missing);
      if (kept !== holding.quantity)
        result.reverse.push({ holding, quantity: minus(holding.quantity, kept) });
      if (holding.charge.packageId) pricer.use(holding.charge.packageId, item.chargeCode, kept);
      missing = kept === missing ? '0' : minus(missing, kept);
    }
    return {
      item,
      missing,
      earlier: own[0]?.charge,
      doubtful: own.filter((holding) => !isKept(holding)),
    };
  });
  reverseAll([...held.values()].flat());

  for (const { item, missing, earlier, doubtful } of gaps.sort((left, right) =>
    compareText(left.item.date, right.item.date),
  )) {
    const { manualPrice, isElsewhere, place, ...service } = item;
    const hasMoved = !earlier || (place !== '' && earlier.department !== item.department);
    const leftKey = `${sourceKey(item)}@${place}`;
    const isLeft = hasMoved && (isElsewhere || free.has(leftKey));
    const listPrice = isLeft ? 'FREE' : listPriceOf(item, earlier, free);
    if (isLeft || (listPrice === 'FREE' && !earlier)) free.add(isLeft ? leftKey : sourceKey(item));

    const isOwed =
      missing !== '0' && (listPrice !== 'FREE' || (earlier !== undefined && manualPrice !== null));
    const parts = isOwed
      ? pricer.price(
          { ...service, manualPrice, listPrice: listPrice === 'FREE' ? null : listPrice },
          missing,
        )
      : [];
    if (isOwed && exceeds(missing, sum(parts))) result.unpriced.push(item);
    if (
      parts.length === doubtful.length &&
      parts.every((part, index) => isSame(part, item, doubtful[index]))
    )
      continue;
    reverseAll(doubtful);
    result.post.push(...parts.map((part) => ({ ...service, ...part })));
  }
  return { ...result, freeSources: [...free] };
}

/** What is posted again at the same rate keeps its price, and what was free stays free. */
function listPriceOf(
  item: Due,
  earlier: Charge | undefined,
  free: ReadonlySet<string>,
): Due['listPrice'] {
  if (earlier?.rate === item.rate) return earlier.listPrice ?? item.listPrice;
  return free.has(sourceKey(item)) ? 'FREE' : item.listPrice;
}

/** Another bed at the same rate is not worth a credit note and a new invoice. */
function isAsGood(charge: Charge, item: Due): boolean {
  const facets = ['rate', 'chargeCode', 'department', 'quantity'] as const;
  return item.sourceKind === 'ROOM_DAY' && facets.every((facet) => charge[facet] === item[facet]);
}

function isSame(part: Part, { basis }: Due, holding: Holding | undefined): boolean {
  if (holding?.quantity !== part.quantity || holding.charge.basis !== basis) return false;
  const facets = [
    'unitPrice',
    'regularPrice',
    'priceSource',
    'tariffId',
    'tariffPercent',
    'packageId',
  ] as const;
  return facets.every((facet) => holding.charge[facet] === part[facet]);
}

/** What a person has removed or credited is not due. A waived day stays so if it is later split or joined. */
function lessWaivers(due: readonly Due[], posted: readonly Charge[]): Due[] {
  const waived = new Map(
    [
      ...groupBy(
        posted.filter((it) => it.waived),
        sourceKey,
      ),
    ].map(([key, own]) => [key, minus('0', sum(own))]),
  );
  if (waived.size === 0) return [...due];

  const draw = (item: Due, key: string): Due => {
    const drawn = lesserOf(item.quantity, waived.get(key) ?? '0');
    waived.set(key, minus(waived.get(key) ?? '0', drawn));
    return { ...item, quantity: minus(item.quantity, drawn) };
  };
  const otherHalf = (key: string): string =>
    key.endsWith('/pm') ? key.slice(0, -'/pm'.length) : `${key}/pm`;
  return due
    .map((item) => draw(item, sourceKey(item)))
    .map((item) => draw(item, otherHalf(sourceKey(item))));
}
