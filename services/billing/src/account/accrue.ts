// Admission, transfer, dose, correction and the nightly job are all this one step.
import { isDeepStrictEqual } from 'node:util';
import { Pricer } from '../pricing/pricer.js';
import type { Prices } from '../pricing/prices.js';
import { issuedCharges, unbilled } from '../rules/bill.js';
import { difference } from '../rules/difference.js';
import {
  type DueCharge,
  type ExpectedCharge,
  expectedForItem,
  expectedForPackage,
  lessReturns,
  withPriceList,
} from '../rules/expected-charges.js';
import { isByPerson } from '../rules/sources.js';
import { lessWaivers } from '../rules/waivers.js';
import { type Account, StayAccount } from './account.js';
import { packageTermsOf, updatePackages } from './packages.js';

/**
 * Posts the difference between the charges that an account should have and those it has, and gives
 * what has no price.
 */
export function accrue(
  account: Account,
  prices: Prices,
  ownCharges: ExpectedCharge[],
  reprice: boolean | ReadonlySet<string>,
): DueCharge[] {
  updatePackages(account, prices);
  const { row, department } = account;
  const standing = [...row.packages.map(expectedForPackage), ...ownCharges].map((expected) =>
    withPriceList(expected, prices, department),
  );
  const { due, outlived } = lessWaivers([...standing, ...dueForItems(account, prices)], account);
  const unpriced = postDifference(account, prices, due, reprice);
  account.updateRow({ outlivedWaivers: outlived, pricedUnder: account.tariffChoice });
  return unpriced;
}

/** The same for an account that is loaded with only its new items and reports. */
export function accrueAdditions(
  account: Account,
  prices: Prices,
  reported: readonly ExpectedCharge[],
): DueCharge[] {
  const due = reported.map((expected) => withPriceList(expected, prices, account.department));
  return postDifference(account, prices, [...due, ...dueForItems(account, prices)], false);
}

function postDifference(
  account: Account,
  prices: Prices,
  due: readonly DueCharge[],
  reprice: boolean | ReadonlySet<string>,
): DueCharge[] {
  const { row, charges, bill } = account;
  const pricer = new Pricer(prices, account.priceTerms);
  const issued = new Set(issuedCharges(bill).map(({ id }) => id));
  const { reverse, post, unpriced, freeSources } = difference(due, charges, {
    pricer,
    freeSources: row.freeSources,
    issued,
    reprice: new Set([
      ...(reprice === true ? unbilled(bill).map(({ charge }) => charge.id) : reprice || []),
      ...chargesOfAnotherTariff(account, prices),
    ]),
    packages: packageTermsOf(account),
  });

  for (const { net, quantity, isRepriced } of reverse) {
    const { id, sourceKind, sourceReference } = net.charge;
    const isReturned = account.items.some(({ returnsId }) => returnsId === sourceReference);
    const repriced = issued.has(id) ? 'It was repriced' : 'The draft was repriced';
    const record = sourceKind === 'REPORTED' ? "The sender's record" : 'The record';
    const changed = isReturned ? 'It was returned to stock' : `${record} changed`;
    account.reverse(net, isRepriced ? repriced : changed, { quantity });
  }
  for (const charge of post) account.post(charge);
  account.codesToCover.clear();
  account.updateRow({ freeSources });
  return unpriced;
}

/** Care may be heard of long after a transfer, and belongs where it was given. */
function dueForItems(account: Account, prices: Prices): DueCharge[] {
  const { items, timeZone, department } = account;
  return lessReturns(items).map((item) => {
    const place =
      account instanceof StayAccount ? account.departmentAt(item.occurredAt) : department;
    return withPriceList(
      expectedForItem(item, timeZone, place),
      prices,
      isByPerson(item) ? department : place,
    );
  });
}

/** The ids of the charges whose day has another tariff, since the bill's or the class was changed. */
function chargesOfAnotherTariff(account: Account, prices: Prices): string[] {
  const { pricedUnder, tariffChoice } = account;
  if (isDeepStrictEqual(pricedUnder, tariffChoice)) return [];
  const before = new Pricer(prices, account.priceTermsUnder(pricedUnder));
  const now = new Pricer(prices, account.priceTerms);
  return account.charges
    .filter(({ date }) => before.tariffOn(date) !== now.tariffOn(date))
    .map(({ id }) => id);
}
