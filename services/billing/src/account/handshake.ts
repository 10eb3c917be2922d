// Billing's half of the discharge handshake. The discharge, the last doses and the last reported
// charges come on different topics, so the invoice waits until each count says that all are in.
import { notify } from '@wardledger/platform/notifications';
import { SECOND_MS } from '@wardledger/platform/time';
import type { ChargeReport, StaySnapshot } from '@wardledger/schema/events';
import { isRunningDraft } from '../rules/invoice.js';
import { isFromPharmacy } from '../rules/sources.js';
import type { StayAccount } from './account.js';

export const PHARMACY_WAIT_MS = 60 * SECOND_MS;

/** Settles a discharge once all that came before it is in, and until then keeps a deadline. */
export function awaitLastCharges(account: StayAccount): void {
  const { snapshot, settlement, issueDeadline } = account.stay;
  if (snapshot.status !== 'DISCHARGED' || settlement) return;

  if (hasAllCare(account) && hasAllReports(snapshot, account.reports)) {
    settle(account);
  } else {
    account.update({
      issueDeadline: issueDeadline ?? new Date(account.writes.now.getTime() + PHARMACY_WAIT_MS),
    });
  }
}

function hasAllCare({ stay, closure, items }: StayAccount): boolean {
  return (
    closure?.dischargeNumber === stay.snapshot.dischargeNumber &&
    items.filter(isFromPharmacy).length >= closure.eventCount
  );
}

/** A report from after the discharge does not stand in for one from before it. */
export function hasAllReports(
  { chargeReportCount = 0 }: StaySnapshot,
  reports: readonly ChargeReport[],
): boolean {
  return reports.filter(({ number }) => number <= chargeReportCount).length >= chargeReportCount;
}

/** From here on the stay's documents are issued, by billing itself or by the people it notifies. */
export function settle(account: StayAccount, { quietly = false } = {}): void {
  const automatic = account.settings.autoFinalizeOnDischarge;
  const { id, snapshot } = account.stay;
  account.update({
    settlement: { dischargeNumber: snapshot.dischargeNumber, automatic },
    issueDeadline: null,
  });
  const isRebilled = account.invoices.some((it) => isRunningDraft(it) && it.waitsForPerson);
  if ((automatic && !isRebilled) || quietly) return;
  notify(account.writes, {
    kind: 'INVOICE_READY_FOR_REVIEW',
    roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
    subjectId: id,
    message: 'A patient has been discharged. The bill is ready to be reviewed and issued.',
  });
}

/** Forgets a discharge that ADT has taken back, and says whether it had been settled. */
export function reopenIfUndischarged(account: StayAccount): boolean {
  const { snapshot, settlement } = account.stay;
  const isDischarged = snapshot.status === 'DISCHARGED';
  if (!isDischarged) account.update({ issueDeadline: null, closedUnbilled: false });
  if (!settlement || (isDischarged && settlement.dischargeNumber === snapshot.dischargeNumber))
    return false;
  account.update({ settlement: null, checkout: {} });
  return true;
}
