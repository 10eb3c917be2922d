// Which packages an account can use, as lines and the patient's other visits come and go.
import { compareText, groupBy, indexBy } from '@wardledger/platform/collections';
import { addDays, type Day, dayIn, daysBetween } from '@wardledger/platform/time';
import type { PackageTerms } from '../rules/difference.js';
import { netCharges, quantityOf } from '../rules/net-charges.js';
import type { Demand } from '../rules/package-cover.js';
import { isCoveredBy } from '../rules/package-use.js';
import { sourceKey } from '../rules/sources.js';
import { standingWaivers } from '../rules/waivers.js';
import type { Charge, Source } from '../tables/charges.js';
import type { AppliedPackage } from '../tables/packages.js';
import { type Account, StayAccount } from './account.js';

/**
 * A package whose price is waived covers nothing more, until that waiver is lifted. One that is
 * valid from the admission follows it when it is corrected.
 */
export function updatePackages(account: Account): void {
  const { row, charges } = account;
  const sold = [...row.packages, ...row.waivedPackages].map((sale) =>
    sale.followsAdmission ? movedTo(sale, firstDayOf(account)) : sale,
  );
  if (sold.length === 0) return;
  const waivers = standingWaivers(charges, row.liftedWaivers);
  const isWaived = ({ saleId }: AppliedPackage): boolean =>
    quantityOf(waivers.filter(({ sourceReference }) => sourceReference === saleId)) === '-1';
  account.updateRow({
    packages: sold.filter((sale) => !isWaived(sale)),
    waivedPackages: sold.filter(isWaived),
  });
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
    standingWaivers(seller.charges, seller.row.liftedWaivers).some(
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
 * Tells each account of the codes in which the patient's other accounts have changed, and gives
 * those that have a charge, or a day with no price, which that could affect.
 */
export function affectedByOthers(accounts: readonly Account[]): Account[] {
  const affected = new Set<Account>();
  for (const account of accounts) {
    for (const other of account.changedCodes.size > 0 ? account.otherAccounts : []) {
      const waiting = other instanceof StayAccount ? other.stay.unpricedDays : [];
      const usable = usablePackages(other);
      const codes = [
        ...other.charges.filter(({ packageId }) => packageId !== null),
        ...[...other.charges, ...waiting].filter(({ chargeCode }) =>
          usable.some(({ items }) => items.some((item) => item.chargeCode === chargeCode)),
        ),
      ].flatMap(({ chargeCode }) => (account.changedCodes.has(chargeCode) ? chargeCode : []));
      for (const code of codes) other.codesToCover.add(code);
      if (codes.length > 0) affected.add(other);
    }
    account.changedCodes.clear();
  }
  return [...affected];
}
