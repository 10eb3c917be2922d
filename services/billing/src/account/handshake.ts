// Billing's half of the discharge handshake. The discharge and the last doses come on different
// topics, so the invoice waits until pharmacy's count says that every dose is in.
import { notify } from '@wardledger/platform/notifications';
import { SECOND_MS } from '@wardledger/platform/time';
import { isRunningDraft } from '../rules/invoice.js';
import { isByPerson } from '../rules/sources.js';
import type { StayAccount } from './account.js';

export const PHARMACY_WAIT_MS = 60 * SECOND_MS;

/** Settles a discharge once pharmacy's events are all in, and until then keeps a deadline. */
export function awaitPharmacy(account: StayAccount): void {
  const { snapshot, settlement, issueDeadline } = account.stay;
  if (snapshot.status !== 'DISCHARGED' || settlement) return;

  const { closure, items, writes } = account;
  const received = items.filter((item) => !isByPerson(item)).length;
  if (closure?.dischargeNumber === snapshot.dischargeNumber && received >= closure.eventCount) {
    settle(account);
  } else {
    account.update({
      issueDeadline: issueDeadline ?? new Date(writes.now.getTime() + PHARMACY_WAIT_MS),
    });
  }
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
