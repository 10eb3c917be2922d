import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import type { Day } from '@wardledger/platform/time';
import { StayAccount } from '../../account/account.js';
import { lapseApproval } from '../../account/approval-lapse.js';
import { recordOnInvoice } from '../../account/audit-trail.js';
import { appliedFrom, firstDayOf } from '../../account/packages.js';
import { requireBillable } from '../../account/stay.js';
import type { Authority } from '../../rules/authority.js';
import { issuedCharges } from '../../rules/bill.js';
import { isCoveredBy } from '../../rules/package-use.js';
import { requireOn } from '../../rules/toggles.js';
import { reviseDraft, sharePackages } from '../../store/revise.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';
import { type Package, Packages } from '../../tables/packages.js';

export async function requirePackage(tx: Transaction, code: string): Promise<Package> {
  const [found] = await tx.findBy(Packages, 'code', [code]);
  if (!found) throw notFound('package', 'packageCode');
  if (!found.active)
    throw badInput('PACKAGE_INACTIVE', `The package ${code} is not active.`, 'packageCode');
  return found;
}

/** Charges the package's price once, and covers what it includes, on issued invoices too. */
export async function applyPackage(
  tx: Transaction,
  invoiceId: string,
  code: string,
  from: Day | null,
  authority: Authority,
): Promise<Invoice> {
  const sold = await requirePackage(tx, code);
  const invoice = await reviseDraft(
    tx,
    invoiceId,
    (account, draft) => {
      requireOn(account.settings, 'packagesEnabled');
      requireBillable(account);
      const { packages } = account.row;
      if (packages.some(({ id }) => id === sold.id)) return undefined;
      const sale = {
        ...appliedFrom(sold, from ?? firstDayOf(account)),
        soldAt: tx.now.toISOString(),
        followsAdmission: from === null && account instanceof StayAccount,
      };
      account.updateRow({
        packages: [...packages, sale],
        sharesPackages: account.row.sharesPackages || sold.coversLaterVisits,
      });
      lapseApproval(account, authority);
      recordOnInvoice(account, draft, 'package-applied', { packageCode: code });
      return { reprice: true };
    },
    [code],
  );
  if (!sold.coversLaterVisits) return invoice;
  await sharePackages(tx, invoice.patientId);
  return tx.linked(Invoices, invoiceId);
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
        (charge) =>
          isCoveredBy(charge, applied, account.row) || charge.sourceReference === applied.saleId,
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
