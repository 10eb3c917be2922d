// What keeps packages right as lines come and go.
import type { Account } from '../accounts/account.js';
import { holdings } from '../charges/balance.js';
import { unbilled } from '../invoices/drafts.js';

/** A package whose price has been waived covers nothing more. */
export function endWaivedPackages(account: Account): void {
  const { head, charges } = account;
  const isWaived = (saleId: string): boolean =>
    charges.some((it) => it.waived && it.sourceReference === saleId) &&
    !holdings(charges).some(({ charge }) => charge.sourceReference === saleId);
  account.updateHead({ packages: head.packages.filter(({ saleId }) => !isWaived(saleId)) });
}

/** The draft's charges whose package has ended, or that can have what a reversal has just freed of one. */
export function chargesToCoverAgain(account: Account): Set<string> {
  const { unannounced, head, charges } = account;
  if (!charges.some(({ packageId }) => packageId !== null)) return new Set();
  const freed = new Set(
    unannounced
      .filter(({ reversesId, packageId }) => reversesId && packageId)
      .map(({ chargeCode }) => chargeCode),
  );
  const affected = unbilled(account).filter(({ charge: { packageId, chargeCode } }) =>
    packageId === null ? freed.has(chargeCode) : !head.packages.some(({ id }) => id === packageId),
  );
  return new Set(affected.map(({ charge }) => charge.id));
}
