import { badInput } from '@wardledger/platform/errors';
import { notify } from '@wardledger/platform/notifications';
import { type Day, dayIn } from '@wardledger/platform/time';
import type { Prices } from '../catalogue/prices.js';
import { standing } from '../charges/balance.js';
import type { Settings } from '../settings/entities.js';
import type { Account } from './account.js';
import { difference } from './difference.js';
import { dueCharges } from './due-charges.js';
import type { Terms } from './entities.js';
import { lastMovementAt } from './room-days.js';

/** The terms that the stay's bill opened under, opening it now if it has none. */
export function openBill(account: Account, { timeZone, billDischargeDay }: Settings): Terms {
  const terms = account.stay.terms ?? {
    timeZone,
    billDischargeDay,
    openedAt: account.writes.now.toISOString(),
  };
  account.update({ terms });
  return terms;
}

/**
 * The date that a stay is billed through only moves forward, and never past its discharge. Days
 * that are yet to come are the exception: if a mistyped date is corrected, they are given back.
 */
export function billThrough(account: Account, terms: Terms, instant: Date | string): Day {
  const { snapshot, billedThrough } = account.stay;
  const wanted = dayIn(snapshot.dischargedAt ?? instant, terms.timeZone);
  const today = dayIn(account.writes.now, terms.timeZone);
  const reached = billedThrough && billedThrough > today ? today : billedThrough;
  const through = !snapshot.dischargedAt && reached && reached > wanted ? reached : wanted;
  account.update({ billedThrough: through });
  return through;
}

/**
 * Posts the difference between the charges that a stay should have and those it has. Admission,
 * transfer, dose, correction and the nightly job are all this one step, and doing it again posts
 * nothing.
 */
export function accrue(account: Account, prices: Prices): void {
  const terms = openBill(account, prices.settings);
  const { snapshot, freeSources, unpricedDays: alreadyUnpriced } = account.stay;
  const through = billThrough(account, terms, lastMovementAt(snapshot));

  const due = dueCharges(snapshot, account.care, { terms, through }, prices);
  const { reverse, post, ...progress } = difference(due, account.charges, freeSources);
  for (const charge of reverse) account.reverse(charge, 'The record of the stay changed');
  for (const charge of post) account.post(charge);
  account.update(progress);

  const missing = new Set(progress.unpricedDays.map(({ chargeCode }) => chargeCode));
  for (const { chargeCode } of alreadyUnpriced) missing.delete(chargeCode);
  for (const code of missing) {
    notify(account.writes, {
      kind: 'UNPRICED_ROOM',
      roles: ['BILLING_MANAGER', 'BILLING_CLERK'],
      subjectId: account.stay.id,
      message: `A stay has room days with no price. They will be posted once the charge code ${code} exists.`,
    });
  }
}

/** Reverses every charge, a person's too, once for each time that the admission is cancelled. */
export function voidIfCancelled(account: Account): boolean {
  const { cancellationNumber } = account.stay.snapshot;
  if (cancellationNumber <= account.stay.voidedCancellation) return false;
  for (const charge of standing(account.charges))
    account.reverse(charge, 'The admission was cancelled');
  account.update({ voidedCancellation: cancellationNumber, billedThrough: null, unpricedDays: [] });
  return true;
}

export function requireBillingOn(settings: Settings): void {
  if (!settings.enabled) {
    throw badInput(
      'BILLING_DISABLED',
      'Billing is off. An administrator can turn it on with billingSettingsUpdate.',
    );
  }
}

export function requireBillable({ stay }: Account, settings: Settings): void {
  requireBillingOn(settings);
  if (stay.snapshot.status === 'CANCELLED') {
    throw badInput(
      'ADMISSION_CANCELLED',
      'The admission was cancelled, and cannot be billed.',
      'admissionId',
    );
  }
  if (stay.closedUnbilled) {
    throw badInput(
      'CLOSED_UNBILLED',
      'The stay closed while billing was off. Bill it with admissionBillingReplay first.',
      'admissionId',
    );
  }
}
