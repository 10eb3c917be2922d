import { compareText, groupBy } from '@wardledger/platform/collections';
import { type Decimal, exceeds, lesserOf, minus, plus } from '@wardledger/platform/money';
import type { Part, Pricer } from '../pricing/pricer.js';
import type { Charge, ChargeTerms } from '../tables/charges.js';
import type { DueCharge } from './expected-charges.js';
import { type NetCharge, netCharges } from './net-charges.js';
import { sourceKey } from './sources.js';

export interface Difference {
  reverse: { net: NetCharge; quantity: Decimal }[];
  post: ChargeTerms[];
  unpriced: DueCharge[];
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
  due: readonly DueCharge[],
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
  const held = groupBy(netCharges(posted), ({ charge }) => sourceKey(charge));
  const free = new Set(freeSources);
  const result: Difference = { reverse: [], post: [], unpriced: [], freeSources: [] };
  const reverseAll = (some: readonly NetCharge[]): number =>
    result.reverse.push(...some.map((net) => ({ net, quantity: net.quantity })));

  // First what stays, since only then is it known how much of each package is left.
  const gaps = lessWaivers(due, posted).map((item) => {
    const own = held.get(sourceKey(item)) ?? [];
    held.delete(sourceKey(item));
    const isKept = ({ charge }: NetCharge): boolean =>
      (charge.basis === item.basis && !reprice.has(charge.id)) ||
      (issued.has(charge.id) && isAsGood(charge, item));
    let missing = item.quantity;
    for (const net of own.filter(isKept)) {
      const kept = lesserOf(net.quantity, missing);
      if (kept !== net.quantity) result.reverse.push({ net, quantity: minus(net.quantity, kept) });
      if (net.charge.packageId) pricer.use(net.charge.packageId, item.chargeCode, kept);
      missing = kept === missing ? '0' : minus(missing, kept);
    }
    return {
      item,
      missing,
      earlier: own[0]?.charge,
      doubtful: own.filter((net) => !isKept(net)),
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
  item: DueCharge,
  earlier: Charge | undefined,
  free: ReadonlySet<string>,
): DueCharge['listPrice'] {
  if (earlier?.rate === item.rate) return earlier.listPrice ?? item.listPrice;
  return free.has(sourceKey(item)) ? 'FREE' : item.listPrice;
}

/** Another bed at the same rate is not worth a credit note and a new invoice. */
function isAsGood(charge: Charge, item: DueCharge): boolean {
  const facets = ['rate', 'chargeCode', 'department', 'quantity'] as const;
  return item.sourceKind === 'ROOM_DAY' && facets.every((facet) => charge[facet] === item[facet]);
}

function isSame(part: Part, { basis }: DueCharge, net: NetCharge | undefined): boolean {
  if (net?.quantity !== part.quantity || net.charge.basis !== basis) return false;
  const facets = [
    'unitPrice',
    'regularPrice',
    'priceSource',
    'tariffId',
    'tariffPercent',
    'packageId',
  ] as const;
  return facets.every((facet) => net.charge[facet] === part[facet]);
}

/** What a person has removed or credited is not due. A waived day stays so if it is later split or joined. */
function lessWaivers(due: readonly DueCharge[], posted: readonly Charge[]): DueCharge[] {
  const waived = new Map(
    [
      ...groupBy(
        posted.filter((it) => it.waived),
        sourceKey,
      ),
    ].map(([key, own]) => [key, minus('0', sum(own))]),
  );
  if (waived.size === 0) return [...due];

  const draw = (item: DueCharge, key: string): DueCharge => {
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
