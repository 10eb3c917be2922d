// Which packages an account can use, as lines and the patient's other visits come and go.
import { compareText, groupBy, indexBy } from '@wardledger/platform/collections';
import { newId } from '@wardledger/platform/database';
import { addDays, type Day, dayIn, daysBetween } from '@wardledger/platform/time';
import { includedIn } from '../pricing/package-units.js';
import type { Prices } from '../pricing/prices.js';
import { standingWaivers } from '../rules/bill.js';
import type { PackageTerms } from '../rules/difference.js';
import { quantityOf } from '../rules/lines.js';
import { netCharges } from '../rules/net-charges.js';
import type { Demand } from '../rules/package-cover.js';
import { isCoveredBy } from '../rules/package-use.js';
import { sourceKey } from '../rules/sources.js';
import type { Charge, Source } from '../tables/charges.js';
import type { AppliedPackage, Package } from '../tables/packages.js';
import type { Stay } from '../tables/stays.js';
import { type Account, StayAccount } from './account.js';

/**
 * A package whose price is waived covers nothing more, until that waiver is lifted. One that is
 * valid from the admission follows it when it is corrected.
 */
export function updatePackages(account: Account, prices: Prices): void {
  const { row } = account;
  const sold = [...row.packages, ...row.waivedPackages, ...recovered(account, prices)].map(
    (sale) => (sale.followsAdmission ? movedTo(sale, firstDayOf(account)) : sale),
  );
  if (sold.length === 0) return;
  const waivers = standingWaivers(account);
  const isWaived = ({ saleId }: AppliedPackage): boolean =>
    quantityOf(waivers.filter(({ sourceReference }) => sourceReference === saleId)) === '-1';
  account.updateRow({
    packages: sold.filter((sale) => !isWaived(sale)),
    waivedPackages: sold.filter(isWaived),
  });
}

/** The waivers of packages that release 0.1.0 then dropped from the account. */
export function waiversOfLostPackages({ row, charges }: Account): Charge[] {
  const known = [...row.packages, ...row.waivedPackages].map(({ saleId }) => saleId);
  const prices = charges.filter(({ sourceKind }) => sourceKind === 'PACKAGE');
  return [...indexBy(prices, ({ sourceReference }) => sourceReference).values()].filter(
    ({ waived, sourceReference }) => waived && !known.includes(sourceReference),
  );
}

/** When such a waiver is lifted, the package comes back at its old price, with the items that it has today. */
function recovered(account: Account, { packages }: Prices): AppliedPackage[] {
  return waiversOfLostPackages(account).flatMap((waiver) => {
    const offer = packages.find(({ code }) => code === waiver.chargeCode);
    if (!offer || !account.row.liftedWaivers.includes(waiver.id)) return [];
    const { sourceReference: saleId, listPrice, date } = waiver;
    const price = listPrice ?? offer.price;
    return { ...appliedFrom(offer, date), saleId, price, coversLaterVisits: false };
  });
}

export function appliedFrom(
  { id, code, name, price, items, validityDays, coversLaterVisits }: Package,
  from: Day,
): AppliedPackage {
  const until = addDays(from, validityDays - 1);
  return { id, saleId: newId(), code, name, price, items, coversLaterVisits, from, until };
}

function movedTo(sale: AppliedPackage, from: Day): AppliedPackage {
  return { ...sale, from, until: addDays(from, daysBetween(sale.from, sale.until)) };
}

export function firstDayOf(account: Account): Day {
  return account instanceof StayAccount
    ? dayIn(account.startedAt, account.timeZone)
    : (netCharges(account.charges)[0]?.charge.date ?? account.today);
}

/** Its own packages, and those of the patient's other accounts that cover later visits. */
export function usablePackages(account: Account): AppliedPackage[] {
  const shared = account.otherAccounts.flatMap((seller) =>
    seller.row.packages
      .filter(({ coversLaterVisits }) => coversLaterVisits)
      .map((sale) =>
        // On the day that the seller's visit began, one that began before it is no later visit.
        beganBefore(account, seller) && sale.from === dayIn(seller.startedAt, seller.timeZone)
          ? { ...sale, from: addDays(sale.from, 1) }
          : sale,
      ),
  );
  return [...account.row.packages, ...shared];
}

function beganBefore(one: Account, other: Account): boolean {
  const sinceMs = one.startedAt.getTime() - other.startedAt.getTime();
  return (sinceMs || compareText(one.row.id, other.row.id)) < 0;
}

export function packageTermsOf(account: Account): PackageTerms {
  const usable = usablePackages(account);
  const saleOf = (charge: Charge): AppliedPackage | undefined =>
    usable.find((sale) => isCoveredBy(charge, sale, account.row));
  return {
    usable,
    codesToCover: account.codesToCover,
    saleOf,
    isGift: (charge) => charge.packageId !== null && !saleOf(charge) && wasGiven(account, charge),
    turnOf: turnsIn(account),
    demandsElsewhere: (code) => account.otherAccounts.flatMap((other) => demandsOf(other, code)),
  };
}

/**
 * Crediting a package's price is a gift, so what it had covered on issued invoices stays covered.
 * A charge of release 0.1.0 names no sale, so any package that was credited is taken for its own.
 */
function wasGiven(account: Account, { id, packageSaleId }: Charge): boolean {
  const wasInvoiced = ({ lines }: Account, chargeId: string | null): boolean =>
    lines.some((line) => line.chargeId === chargeId);
  const creditedIt = (seller: Account): boolean =>
    standingWaivers(seller).some(
      ({ sourceKind, sourceReference, reversesId }) =>
        sourceKind === 'PACKAGE' &&
        (packageSaleId ?? sourceReference) === sourceReference &&
        wasInvoiced(seller, reversesId),
    );
  return wasInvoiced(account, id) && [account, ...account.otherAccounts].some(creditedIt);
}

/** Within a day, care goes by its time, and room and meal days by the start of their stay. */
function turnsIn(account: Account): (source: Source) => string {
  let times: Map<string, { occurredAt: Date }> | undefined;
  return ({ sourceReference }) => {
    times ??= indexBy(account.items, ({ id }) => id);
    const time = times.get(sourceReference)?.occurredAt ?? account.startedAt;
    return `${time.toISOString()} ${sourceReference} ${account.row.id}`;
  };
}

function demandsOf(account: Account, chargeCode: string): Demand[] {
  const terms = packageTermsOf(account);
  const coverable = netCharges(account.charges.filter((it) => it.chargeCode === chargeCode)).filter(
    ({ charge }) => charge.priceSource !== 'MANUAL' && !terms.isGift(charge),
  );
  return [...groupBy(coverable, ({ charge }) => sourceKey(charge)).values()].flatMap((parts) =>
    parts.slice(0, 1).map(({ charge }) => ({
      date: charge.date,
      turn: terms.turnOf(charge),
      quantity: quantityOf(parts),
      packages: terms.usable,
    })),
  );
}

/**
 * Has an account share the units of these codes out again when it next accrues. Says whether that
 * could affect it: whether it has a charge, or a day with no price, in a code that is shared.
 */
export function reopenCover(account: Account, isWanted: (code: string) => boolean): boolean {
  const shared = usablePackages(account).filter(({ coversLaterVisits }) => coversLaterVisits);
  const ownSales = account.row.packages.map(({ saleId }) => saleId);
  const waiting = account instanceof StayAccount ? waitingForPrice(account.stay) : [];
  const codes = [
    ...account.charges.filter((it) => it.packageSaleId && !ownSales.includes(it.packageSaleId)),
    ...[...account.charges, ...waiting].filter(({ chargeCode }) =>
      shared.some((sale) => includedIn(sale, chargeCode) !== '0'),
    ),
  ]
    .map(({ chargeCode }) => chargeCode)
    .filter(isWanted);
  for (const code of codes) account.codesToCover.add(code);
  return codes.length > 0;
}

/** Those of the patients' other accounts that the changes to these could reprice. */
export function affectedByOthers(accounts: readonly Account[]): Account[] {
  const affected = accounts.flatMap(({ otherAccounts, changedCodes }) =>
    changedCodes.size === 0
      ? []
      : otherAccounts.filter((other) => reopenCover(other, (code) => changedCodes.has(code))),
  );
  for (const { changedCodes } of accounts) changedCodes.clear();
  return [...new Set(affected)];
}

function waitingForPrice({ unpricedDays, lineFindings }: Stay): { chargeCode: string }[] {
  return [
    ...unpricedDays,
    ...lineFindings.flatMap(({ chargeCode }) => (chargeCode ? { chargeCode } : [])),
  ];
}
