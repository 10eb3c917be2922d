// What keeps packages right as lines come and go.
import { unbilled } from '../rules/bill.js';
import { netCharges } from '../rules/net-charges.js';
import type { Account } from './account.js';

/** A package whose price has been waived covers nothing more. */
export function endWaivedPackages(account: Account): void {
  const { row, charges } = account;
  const isWaived = (saleId: string): boolean =>
    charges.some((it) => it.waived && it.sourceReference === saleId) &&
    !netCharges(charges).some(({ charge }) => charge.sourceReference === saleId);
  account.updateRow({ packages: row.packages.filter(({ saleId }) => !isWaived(saleId)) });
}

/** The draft's charges whose package has ended, or that can have what a reversal has just freed of one. */
export function chargesToCoverAgain(account: Account): Set<string> {
  const { unannounced, row, charges } = account;
  if (!charges.some(({ packageId }) => packageId !== null)) return new Set();
  const freed = new Set(
    unannounced
      .filter(({ reversesId, packageId }) => reversesId && packageId)
      .map(({ chargeCode }) => chargeCode),
  );
  const affected = unbilled(account.bill).filter(({ charge: { packageId, chargeCode } }) =>
    packageId === null ? freed.has(chargeCode) : !row.packages.some(({ id }) => id === packageId),
  );
  return new Set(affected.map(({ charge }) => charge.id));
}
