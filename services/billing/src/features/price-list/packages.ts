import { newId, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import { type Decimal, plus } from '@wardledger/platform/money';
import { addDays, type Day, dayIn } from '@wardledger/platform/time';
import { type Account, StayAccount } from '../../account/account.js';
import { lapseApproval } from '../../account/approval-lapse.js';
import { recordOnInvoice } from '../../account/audit-trail.js';
import { requireBillable } from '../../account/stay.js';
import type { Authority } from '../../rules/authority.js';
import { issuedCharges } from '../../rules/bill.js';
import { netCharges } from '../../rules/net-charges.js';
import { requireOn } from '../../rules/toggles.js';
import { reviseDraft } from '../../store/revise.js';
import type { Charge } from '../../tables/charges.js';
import type { Invoice } from '../../tables/invoices.js';
import { type AppliedPackage, type Package, Packages } from '../../tables/packages.js';

export async function requirePackage(tx: Transaction, code: string): Promise<Package> {
  const [found] = await tx.findBy(Packages, 'code', [code]);
  if (!found) throw notFound('package', 'packageCode');
  if (!found.active)
    throw badInput('PACKAGE_INACTIVE', `The package ${code} is not active.`, 'packageCode');
  return found;
}

/** Charges the package's price once, and reprices what is on the draft. */
export async function applyPackage(
  tx: Transaction,
  invoiceId: string,
  code: string,
  from: Day | null,
  authority: Authority,
): Promise<Invoice> {
  const sold = await requirePackage(tx, code);
  return reviseDraft(
    tx,
    invoiceId,
    (account, draft) => {
      requireOn(account.settings, 'packagesEnabled');
      requireBillable(account);
      const { packages } = account.row;
      if (packages.some(({ id }) => id === sold.id)) return undefined;
      account.updateRow({
        packages: [...packages, appliedFrom(sold, from ?? firstDayOf(account))],
      });
      lapseApproval(account, authority);
      recordOnInvoice(account, draft, 'package-applied', { packageCode: code });
      return { reprice: true };
    },
    [code],
  );
}

export function removePackage(
  tx: Transaction,
  invoiceId: string,
  code: string,
  authority: Authority,
): Promise<Invoice> {
  return reviseDraft(tx, invoiceId, (account, draft) => {
    requireOn(account.settings);
    const applied = account.row.packages.find((it) => it.code === code);
    if (!applied)
      throw badInput(
        'PACKAGE_NOT_APPLIED',
        `The package ${code} is not on this bill.`,
        'packageCode',
      );
    const issued = issuedCharges(account.bill);
    if (
      issued.some(
        ({ packageId, sourceReference }) =>
          packageId === applied.id || sourceReference === applied.saleId,
      )
    ) {
      throw conflict('ALREADY_INVOICED', 'The package is on an issued invoice.', 'packageCode');
    }
    account.updateRow({ packages: account.row.packages.filter((it) => it !== applied) });
    lapseApproval(account, authority);
    recordOnInvoice(account, draft, 'package-removed', { packageCode: code });
    return { reprice: true };
  });
}

export function usedOf(charges: readonly Charge[], packageId: string, chargeCode: string): Decimal {
  return netCharges(charges)
    .filter(({ charge }) => charge.packageId === packageId && charge.chargeCode === chargeCode)
    .reduce((sum, { quantity }) => plus(sum, quantity), '0');
}

function firstDayOf(account: Account): Day {
  if (account instanceof StayAccount)
    return dayIn(account.stay.snapshot.admittedAt, account.timeZone);
  return netCharges(account.charges)[0]?.charge.date ?? account.today;
}

export function appliedFrom(
  { id, code, name, price, items, validityDays }: Package,
  from: Day,
): AppliedPackage {
  return {
    id,
    saleId: newId(),
    code,
    name,
    price,
    items,
    from,
    until: addDays(from, validityDays - 1),
  };
}
