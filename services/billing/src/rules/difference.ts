import { compareText, groupBy } from '@wardledger/platform/collections';
import { type Decimal, exceeds, lesserOf, minus } from '@wardledger/platform/money';
import { type Cover, includedIn, isValidOn } from '../pricing/package-units.js';
import { coveredBy, type Pricer } from '../pricing/pricer.js';
import type { Charge, ChargeTerms, Pricing, Source } from '../tables/charges.js';
import type { AppliedPackage } from '../tables/packages.js';
import { type DueCharge, serviceOf } from './expected-charges.js';
import { quantityOf } from './lines.js';
import { type NetCharge, netCharges } from './net-charges.js';
import { type Demand, type OwnDemand, shareOut } from './package-cover.js';
import { atSameRate, type PostingPrice, postingPrice, wasPostedInTime } from './posting-price.js';
import { isHourly, sourceKey, wholeDayKey } from './sources.js';

export interface Difference {
  /** `isRepriced` if the units are still due, at another price. */
  reverse: { net: NetCharge; quantity: Decimal; isRepriced: boolean }[];
  post: ChargeTerms[];
  unpriced: DueCharge[];
  freeSources: string[];
}

export interface Circumstances {
  pricer: Pricer;
  freeSources: readonly string[];
  /** The ids of the charges to price afresh. */
  reprice: ReadonlySet<string>;
  /** The ids of the charges that are on issued invoices. */
  issued: ReadonlySet<string>;
  packages: PackageTerms;
}

/** What an account has of packages. */
export interface PackageTerms {
  /** Its own, and those of the patient's other accounts that it can use. */
  usable: readonly AppliedPackage[];
  /** Codes whose units are to be shared out again, even if none of their charges changes here. */
  codesToCover: ReadonlySet<string>;
  /** Which of the usable packages covers a charge. */
  saleOf(charge: Charge): AppliedPackage | undefined;
  /** Whether a charge stays covered although its package has ended. */
  isGift(charge: Charge): boolean;
  turnOf(source: Source): string;
  /** What the patient's other accounts have of a code. */
  demandsElsewhere(chargeCode: string): Demand[];
}

/** A source that is due, with the charges that it has. */
interface Match {
  item: DueCharge;
  /** Its charges that were posted on the facts as they are now. */
  fitting: NetCharge[];
  stale: NetCharge[];
}

/** A match, with how much of it is billed and at what price. */
interface Target extends Match, PostingPrice {
  quantity: Decimal;
}

/**
 * What it takes to get from the charges that an account has to those it should have. They are
 * matched by source and basis and never by price, so editing a price leaves posted charges alone.
 * Only those in `reprice` are priced afresh, and they too stay if the price comes out the same.
 */
export function difference(
  due: readonly DueCharge[],
  posted: readonly Charge[],
  circumstances: Circumstances,
): Difference {
  const { reprice, issued, packages } = circumstances;
  const held = groupBy(netCharges(posted), ({ charge }) => sourceKey(charge));
  const matches = due.map((item): Match => {
    const own = held.get(sourceKey(item)) ?? [];
    held.delete(sourceKey(item));
    const fits = ({ charge }: NetCharge): boolean =>
      charge.basis === item.basis || (issued.has(charge.id) && isAsGood(charge, item));
    return { item, fitting: own.filter(fits), stale: own.filter((net) => !fits(net)) };
  });
  const gone = [...[...held.values()].flat(), ...matches.flatMap(({ stale }) => stale)];

  const free = new Set(circumstances.freeSources);
  const history = groupBy(
    posted.filter(({ reversesId }) => reversesId === null),
    wholeDayKey,
  );
  const aim = (match: Match): Target =>
    targetOf(match, history.get(wholeDayKey(match.item)) ?? [], free, circumstances);
  const isInDoubt = ({ charge }: NetCharge): boolean =>
    reprice.has(charge.id) ||
    (charge.packageId !== null && !packages.saleOf(charge) && !packages.isGift(charge));
  const isSettled = ({ item, fitting }: Match, quantity = item.quantity): boolean =>
    quantityOf(fitting) === quantity && !fitting.some(isInDoubt);
  const unsettled = new Map(matches.filter((it) => !isSettled(it)).map((it) => [it, aim(it)]));

  // A package's units are shared out again only in the codes in which something has changed.
  const changed = [...unsettled.values()].filter((it) => !isSettled(it, it.quantity));
  const packagedCodes = new Set(
    [
      ...packages.codesToCover,
      ...gone.map(({ charge }) => charge.chargeCode),
      ...changed.map(({ item }) => item.chargeCode),
    ].filter((code) => packages.usable.some((sale) => includedIn(sale, code) !== '0')),
  );
  const targets = matches
    .filter((it) => unsettled.has(it) || packagedCodes.has(it.item.chargeCode))
    .map((it) => unsettled.get(it) ?? aim(it))
    .filter((it) => packagedCodes.has(it.item.chargeCode) || !isSettled(it, it.quantity))
    .sort((left, right) => compareText(left.item.date, right.item.date));
  const covers = new Map([...packagedCodes].flatMap((it) => coversOf(it, targets, circumstances)));

  const steps = targets.map((it) => stepsTo(it, covers.get(it) ?? [], circumstances));
  return {
    reverse: [
      ...gone.map((net) => ({ net, quantity: net.quantity, isRepriced: false })),
      ...steps.flatMap(({ reverse }) => reverse),
    ],
    post: steps.flatMap(({ post }) => post),
    unpriced: steps.flatMap(({ unpriced }) => unpriced),
    freeSources: [...free],
  };
}

/** Another bed at the same rate is not worth a credit note and a new invoice. */
function isAsGood(charge: Charge, item: DueCharge): boolean {
  const facets = ['rate', 'chargeCode', 'department', 'quantity'] as const;
  return item.sourceKind === 'ROOM_DAY' && facets.every((facet) => charge[facet] === item[facet]);
}

/** A source that is free, or billed in the hospital system, is added to `free`, and so stays so. */
function targetOf(
  match: Match,
  history: readonly Charge[],
  free: Set<string>,
  { pricer, reprice }: Circumstances,
): Target {
  const { item, fitting, stale } = match;
  const own = [...stale, ...fitting].map(({ charge }) => charge);
  const earlier = [...history.filter(wasPostedInTime), ...own];
  const precedents = atSameRate(item, earlier);

  const last = earlier.at(-1);
  const hasMoved = !last || (item.place !== '' && last.department !== item.department);
  const leftKey = `${sourceKey(item)}@${item.place}`;
  const isLeft = hasMoved && (item.isElsewhere || free.has(leftKey));
  const isFree =
    precedents.length === 0 && (item.listPrice === 'FREE' || free.has(sourceKey(item)));
  if (isLeft || (isFree && !last)) free.add(isLeft ? leftKey : sourceKey(item));

  const afresh = own.some(({ id }) => reprice.has(id));
  return {
    ...match,
    ...postingPrice(item, precedents, pricer, afresh),
    quantity: isLeft || isFree ? lesserOf(item.quantity, quantityOf(fitting)) : item.quantity,
  };
}

/** How much of a source its ended package had covered for good. */
function giftedOf({ fitting, quantity }: Target, packages: PackageTerms): Decimal {
  return lesserOf(quantity, quantityOf(fitting.filter(({ charge }) => packages.isGift(charge))));
}

function coversOf(
  chargeCode: string,
  targets: readonly Target[],
  { packages, issued }: Circumstances,
): [Target, Cover[]][] {
  const coverable = targets.filter(
    ({ item }) => item.chargeCode === chargeCode && item.manualPrice === null,
  );
  const demands = coverable.map((target): OwnDemand => {
    const { item, fitting, pricing, taxRate } = target;
    const quantity = minus(target.quantity, giftedOf(target, packages));
    const invoiced = fitting.filter(({ charge }) => issued.has(charge.id));
    const cover = [...groupBy(invoiced, ({ charge }) => packages.saleOf(charge))].flatMap(
      ([sale, nets]) =>
        sale && isValidOn(sale, item.date) ? { sale, quantity: quantityOf(nets) } : [],
    );
    return {
      date: item.date,
      turn: packages.turnOf(item),
      quantity,
      packages: packages.usable,
      worth: `${pricing?.regularPrice} ${taxRate}`,
      issuedCover: invoiced.length > 0 && !exceeds(quantityOf(cover), quantity) ? cover : undefined,
    };
  });
  const covers = shareOut(chargeCode, demands, packages.demandsElsewhere(chargeCode));
  return coverable.map((target, index) => [target, covers[index] ?? []]);
}

/** Some of a source's quantity, at one price. */
interface Part {
  quantity: Decimal;
  /** Undefined for what cannot be posted. */
  pricing: Pricing | undefined;
  isMetBy(charge: Charge): boolean;
}

/** A source that crosses a package's limit is split. */
function partsOf(
  target: Target,
  covers: readonly Cover[],
  { packages, reprice, issued }: Circumstances,
): Part[] {
  const { pricing, listPrice } = target;
  const gifted = giftedOf(target, packages);
  return [
    { quantity: gifted, pricing: undefined, isMetBy: (charge) => packages.isGift(charge) },
    ...covers.map(({ sale, quantity }) => ({
      quantity,
      pricing: coveredBy(sale, listPrice),
      isMetBy: (charge: Charge) => packages.saleOf(charge)?.saleId === sale.saleId,
    })),
    {
      quantity: minus(minus(target.quantity, gifted), quantityOf(covers)),
      pricing,
      isMetBy: (charge) =>
        charge.packageId === null &&
        (!reprice.has(charge.id) || isSamePrice(charge, pricing, issued.has(charge.id))),
    },
  ];
}

/** An issued line stays if it costs the same, even under the name of another tariff. */
function isSamePrice(charge: Charge, pricing: Pricing | undefined, isIssued: boolean): boolean {
  const facets = isIssued
    ? (['unitPrice', 'tariffPercent'] as const)
    : (['unitPrice', 'tariffPercent', 'regularPrice', 'priceSource', 'tariffId'] as const);
  return facets.every((facet) => charge[facet] === pricing?.[facet]);
}

function stepsTo(
  target: Target,
  covers: readonly Cover[],
  circumstances: Circumstances,
): Omit<Difference, 'freeSources'> {
  const { item, fitting, taxRate } = target;
  const isLongerSpell = isHourly(item) && exceeds(target.quantity, quantityOf(fitting));
  const isRepriced = !isLongerSpell && !exceeds(quantityOf(fitting), target.quantity);
  const keeping = (mayStay: (charge: Charge) => boolean): Omit<Difference, 'freeSources'> => {
    const missing = partsOf(target, covers, circumstances);
    const reverse = fitting.flatMap((net) => {
      const part = mayStay(net.charge) ? missing.find((it) => it.isMetBy(net.charge)) : undefined;
      const kept = lesserOf(net.quantity, part?.quantity ?? '0');
      if (part) part.quantity = minus(part.quantity, kept);
      return kept === net.quantity ? [] : { net, quantity: minus(net.quantity, kept), isRepriced };
    });
    const wanted = missing.filter(({ quantity }) => quantity !== '0');
    return {
      reverse,
      post: wanted.flatMap(({ pricing, quantity }) =>
        pricing ? { ...serviceOf(item), taxRate, ...pricing, quantity } : [],
      ),
      unpriced: wanted.some(({ pricing }) => !pricing) ? [item] : [],
    };
  };

  // An issued line loses as little as it can. A draft's is posted anew, so that it reads as one.
  const least = keeping(() => true);
  return (isLongerSpell || least.reverse.length > 0) && least.post.length > 0
    ? keeping(
        (charge) => circumstances.issued.has(charge.id) || circumstances.packages.isGift(charge),
      )
    : least;
}
