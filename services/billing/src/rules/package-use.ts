// How much of a package that was sold has been used.
import type { Decimal } from '@wardledger/platform/money';
import type { AccountRow } from '../tables/accounts.js';
import type { Charge } from '../tables/charges.js';
import type { AppliedPackage } from '../tables/packages.js';
import { quantityOf } from './lines.js';
import { netCharges } from './net-charges.js';

type Holder = Pick<AccountRow, 'id' | 'packages'>;

/** A charge of release 0.1.0 names only the package, which was sold on the charge's own account. */
export function isCoveredBy(charge: Charge, sale: AppliedPackage, holder: Holder): boolean {
  return charge.packageSaleId === null
    ? charge.packageId === sale.id &&
        charge.accountId === holder.id &&
        holder.packages.includes(sale)
    : charge.packageSaleId === sale.saleId;
}

/** The charges are those of the account that holds the package, and of the patient's others. */
export function usedOf(
  sale: AppliedPackage,
  chargeCode: string,
  charges: readonly Charge[],
  holder: Holder,
): Decimal {
  return quantityOf(
    netCharges(
      charges.filter((it) => it.chargeCode === chargeCode && isCoveredBy(it, sale, holder)),
    ),
  );
}
