// Admission, transfer, dose, correction and the nightly job are all this one step.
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
import { type Account, StayAccount } from './account.js';
import { chargesToCoverAgain, endWaivedPackages } from './packages.js';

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
  endWaivedPackages(account);
  const { row, items, timeZone, department } = account;
  const due = [
    ...[...row.packages.map(expectedForPackage), ...ownCharges].map((expected) =>
      withPriceList(expected, prices, department),
    ),
    // Care may be heard of long after a transfer, and belongs where it was given.
    ...lessReturns(items).map((item) =>
      withPriceList(
        expectedForItem(item, timeZone),
        prices,
        account instanceof StayAccount && !isByPerson(item)
          ? account.departmentAt(item.occurredAt)
          : department,
      ),
    ),
  ];

  const unpriced = postDifference(
    account,
    prices,
    due,
    new Set(
      reprice === true ? unbilled(account.bill).map(({ charge }) => charge.id) : reprice || [],
    ),
  );
  const toCoverAgain = chargesToCoverAgain(account);
  return toCoverAgain.size > 0 ? postDifference(account, prices, due, toCoverAgain) : unpriced;
}

function postDifference(
  account: Account,
  prices: Prices,
  due: readonly DueCharge[],
  reprice: ReadonlySet<string>,
): DueCharge[] {
  const { reverse, post, unpriced, freeSources } = difference(due, account.charges, {
    pricer: new Pricer(prices, account.priceTerms),
    freeSources: account.row.freeSources,
    issued: new Set(issuedCharges(account.bill).map(({ id }) => id)),
    reprice,
  });
  for (const { net, quantity } of reverse) {
    const { id, sourceReference } = net.charge;
    const isReturned = account.items.some(({ returnsId }) => returnsId === sourceReference);
    account.reverse(
      net,
      reprice.has(id)
        ? 'The draft was repriced'
        : isReturned
          ? 'It was returned to stock'
          : 'The record changed',
      { quantity },
    );
  }
  for (const charge of post) account.post(charge);
  account.updateRow({ freeSources });
  return unpriced;
}
