// Billing's half of the discharge handshake. The discharge and the last doses come on different
// topics, so the invoice waits until pharmacy's count says that every dose is in.
import { notify } from '@wardledger/platform/notifications';
import { SECOND_MS } from '@wardledger/platform/time';
import type { Settings } from '../settings/entities.js';
import type { Account } from './account.js';

export const PHARMACY_WAIT_MS = 60 * SECOND_MS;

/** Settles a discharge once pharmacy's events are all in, and until then keeps a deadline. */
export function awaitPharmacy(account: Account, settings: Settings): void {
  const { snapshot, settlement, issueDeadline } = account.stay;
  if (snapshot.status !== 'DISCHARGED' || settlement) return;

  const { closure, care, writes } = account;
  if (closure?.dischargeNumber === snapshot.dischargeNumber && care.length >= closure.eventCount) {
    settle(account, settings);
  } else {
    account.update({
      issueDeadline: issueDeadline ?? new Date(writes.now.getTime() + PHARMACY_WAIT_MS),
    });
  }
}

/** From here on the stay's documents are issued, by billing itself or by the people it notifies. */
export function settle(account: Account, settings: Settings, { quietly = false } = {}): void {
  const automatic = settings.autoFinalizeOnDischarge;
  const { id, snapshot } = account.stay;
  account.update({
    settlement: { dischargeNumber: snapshot.dischargeNumber, automatic },
    issueDeadline: null,
  });
  if (automatic || quietly) return;
  notify(account.writes, {
    kind: 'INVOICE_READY_FOR_REVIEW',
    roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
    subjectId: id,
    message: 'A patient has been discharged. The bill is ready to be reviewed and issued.',
  });
}

/** Forgets a discharge that ADT has taken back, and says whether it had been settled. */
export function reopenIfUndischarged(account: Account): boolean {
  const { snapshot, settlement } = account.stay;
  const isDischarged = snapshot.status === 'DISCHARGED';
  if (!isDischarged) account.update({ issueDeadline: null, closedUnbilled: false });
  if (!settlement || (isDischarged && settlement.dischargeNumber === snapshot.dischargeNumber))
    return false;
  account.update({ settlement: null });
  return true;
}
