import { badInput } from '@wardledger/platform/errors';
import { notify } from '@wardledger/platform/notifications';
import type { StaySnapshot } from '@wardledger/schema/events';
import { lastMovementAt } from '../rules/room-days.js';
import { requireOn } from '../rules/toggles.js';
import { type Account, StayAccount } from './account.js';

export function requireBillable(account: Account): void {
  requireOn(account.settings);
  if (!(account instanceof StayAccount)) return;
  if (account.stay.snapshot.status === 'CANCELLED') {
    throw badInput(
      'ADMISSION_CANCELLED',
      'The admission was cancelled, and cannot be billed.',
      'admissionId',
    );
  }
  if (account.stay.closedUnbilled) {
    throw badInput(
      'CLOSED_UNBILLED',
      'The stay closed while billing was off. Bill it with admissionBillingReplay first.',
      'admissionId',
    );
  }
}

export function takeSnapshot(account: StayAccount, snapshot: StaySnapshot | undefined): void {
  const { snapshot: known, stale } = account.stay;
  if (!snapshot || snapshot.version <= known.version) return;
  const hasMoved = snapshot.status !== 'ACTIVE' || lastMovementAt(snapshot) > lastMovementAt(known);
  account.update({ snapshot, stale: stale && !hasMoved });
  if (
    snapshot.readyForDischarge &&
    !known.readyForDischarge &&
    snapshot.status === 'ACTIVE' &&
    account.stay.terms
  ) {
    const message = 'A patient is ready for discharge. Review the bill.';
    notify(account.writes, {
      kind: 'READY_FOR_DISCHARGE',
      roles: ['BILLING_CLERK'],
      subjectId: snapshot.admissionId,
      message,
    });
  }
}
