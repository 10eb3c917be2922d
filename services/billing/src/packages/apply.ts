import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import { type Decimal, plus } from '@wardledger/platform/money';
import { type Day, dayIn } from '@wardledger/platform/time';
import { type Account, StayAccount } from '../accounts/account.js';
import { reviseDraft } from '../accounts/revise.js';
import { holdings } from '../charges/balance.js';
import type { Charge } from '../charges/entities.js';
import { type Clearance, lapseApproval } from '../charges/remove.js';
import { note } from '../invoices/audit-trail.js';
import { liveLines } from '../invoices/drafts.js';
import type { Invoice } from '../invoices/entities.js';
import { requireOn } from '../settings/toggles.js';
import { requireBillable } from '../stays/accrue.js';
import { appliedFrom, type Package, Packages } from './entities.js';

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
  clearance: Clearance,
): Promise<Invoice> {
  const sold = await requirePackage(tx, code);
  return reviseDraft(
    tx,
    invoiceId,
    (account, draft) => {
      requireOn(account.settings, 'packagesEnabled');
      requireBillable(account);
      const { packages } = account.head;
      if (packages.some(({ id }) => id === sold.id)) return undefined;
      account.updateHead({
        packages: [...packages, appliedFrom(sold, from ?? firstDayOf(account))],
      });
      lapseApproval(account, clearance);
      note(account, draft, 'package-applied', { packageCode: code });
      return { reprice: true };
    },
    [code],
  );
}

export function removePackage(
  tx: Transaction,
  invoiceId: string,
  code: string,
  clearance: Clearance,
): Promise<Invoice> {
  return reviseDraft(tx, invoiceId, (account, draft) => {
    requireOn(account.settings);
    const applied = account.head.packages.find((it) => it.code === code);
    if (!applied)
      throw badInput(
        'PACKAGE_NOT_APPLIED',
        `The package ${code} is not on this bill.`,
        'packageCode',
      );
    const issued = liveLines(account).map(({ line }) => account.charge(line.chargeId));
    if (
      issued.some(
        ({ packageId, sourceReference }) =>
          packageId === applied.id || sourceReference === applied.saleId,
      )
    ) {
      throw conflict('ALREADY_INVOICED', 'The package is on an issued invoice.', 'packageCode');
    }
    account.updateHead({ packages: account.head.packages.filter((it) => it !== applied) });
    lapseApproval(account, clearance);
    note(account, draft, 'package-removed', { packageCode: code });
    return { reprice: true };
  });
}

export function usedOf(charges: readonly Charge[], packageId: string, chargeCode: string): Decimal {
  return holdings(charges)
    .filter(({ charge }) => charge.packageId === packageId && charge.chargeCode === chargeCode)
    .reduce((sum, { quantity }) => plus(sum, quantity), '0');
}

function firstDayOf(account: Account): Day {
  if (account instanceof StayAccount)
    return dayIn(account.stay.snapshot.admittedAt, account.timeZone);
  return holdings(account.charges)[0]?.charge.date ?? account.today;
}
