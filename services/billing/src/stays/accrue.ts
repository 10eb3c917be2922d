import { badInput } from '@wardledger/platform/errors';
import { notify } from '@wardledger/platform/notifications';
import { type Day, dayIn } from '@wardledger/platform/time';
import { type Account, StayAccount } from '../accounts/account.js';
import { holdings } from '../charges/balance.js';
import type { Claimed, Due } from '../charges/due.js';
import { isByPerson } from '../charges/entities.js';
import { requireOn } from '../settings/toggles.js';
import { claimsOfStay } from './due-days.js';
import type { Terms } from './entities.js';
import { lastMovementAt } from './room-days.js';

/** The terms that the stay's bill opened under, opening it now if it has none. */
function openBill(account: StayAccount): Terms {
  const { timeZone, billDischargeDay } = account.settings;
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
export function billThrough(account: StayAccount, instant: Date | string): Day {
  const { timeZone } = openBill(account);
  const { snapshot, billedThrough } = account.stay;
  const wanted = dayIn(snapshot.dischargedAt ?? instant, timeZone);
  const today = dayIn(account.writes.now, timeZone);
  const reached = billedThrough && billedThrough > today ? today : billedThrough;
  const through = !snapshot.dischargedAt && reached && reached > wanted ? reached : wanted;
  account.update({ billedThrough: through });
  return through;
}

export function claimsSoFar(account: StayAccount): Claimed[] {
  const { snapshot } = account.stay;
  return claimsOfStay(
    snapshot,
    openBill(account),
    billThrough(account, lastMovementAt(snapshot)),
    account.settings,
  );
}

/** Lists the days that wait for a price, and tells billing staff of each code that is newly missing. */
export function noteUnpriced(account: StayAccount, unpriced: readonly Due[]): void {
  const missing = new Set(unpriced.map(({ chargeCode }) => chargeCode));
  for (const { chargeCode } of account.stay.unpricedDays) missing.delete(chargeCode);
  account.update({ unpricedDays: unpriced.map(({ date, chargeCode }) => ({ date, chargeCode })) });
  for (const code of missing) {
    notify(account.writes, {
      kind: 'UNPRICED_ROOM',
      roles: ['BILLING_MANAGER', 'BILLING_CLERK'],
      subjectId: account.stay.id,
      message: `A stay has room days with no price. They will be posted once the charge code ${code} has one for them.`,
    });
  }
}

/** An unset base price is more often forgotten than meant. */
export function noteFreeProcedure(
  { head, settings, writes }: StayAccount,
  freeBefore: readonly string[],
): void {
  if (
    settings.mode === 'COEXIST' ||
    !head.freeSources.some((key) => key.startsWith('ADMISSION/') && !freeBefore.includes(key))
  )
    return;
  const message =
    'An electroshock or ketamine admission was not charged, because its base price is not set.';
  notify(writes, {
    kind: 'PROCEDURE_NOT_PRICED',
    roles: ['BILLING_MANAGER'],
    subjectId: head.id,
    message,
  });
}

/**
 * Reverses every charge, once for each time that the admission is cancelled. If the stay is then
 * reopened, the care that was really given is billed again, and what people added is not.
 */
export function voidIfCancelled(account: StayAccount): boolean {
  const { cancellationNumber } = account.stay.snapshot;
  if (cancellationNumber <= account.stay.voidedCancellation) return false;
  for (const holding of holdings(account.charges)) {
    account.reverse(holding, 'The admission was cancelled', { waived: isByPerson(holding.charge) });
  }
  account.update({
    voidedCancellation: cancellationNumber,
    billedThrough: null,
    unpricedDays: [],
    checkout: {},
  });
  account.updateHead({ packages: [] });
  for (const payment of account.wallet.payments) {
    if (payment.admissionId === account.stay.id)
      account.savePayment({ ...payment, admissionId: null });
  }
  return true;
}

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
