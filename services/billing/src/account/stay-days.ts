// How far a stay has been billed, and which of its days wait for a price.
import { notify } from '@wardledger/platform/notifications';
import { type Day, DAY_MS, dayIn } from '@wardledger/platform/time';
import type { DueCharge, ExpectedCharge } from '../rules/expected-charges.js';
import { lastMovementAt } from '../rules/room-days.js';
import { expectedForStay } from '../rules/stay-charges.js';
import type { StayTerms } from '../tables/stays.js';
import type { StayAccount } from './account.js';

/** The terms that the stay's bill opened under, opening it now if it has none. */
function openBill(account: StayAccount): StayTerms {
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

/** Bills an open stay through today, unless it has been still for so long that it is probably over. */
export function billThroughToday(account: StayAccount): void {
  const { settings } = account;
  const { id, snapshot, confirmedAt, stale } = account.stay;
  if (!settings.enabled || snapshot.status !== 'ACTIVE' || stale) return;

  const { now } = account.writes;
  const lastSign = Math.max(
    Date.parse(lastMovementAt(snapshot)),
    confirmedAt?.getTime() ?? -Infinity,
  );
  if (now.getTime() - lastSign < settings.staleStayDays * DAY_MS) {
    billThrough(account, now);
    return;
  }
  account.update({ stale: true });
  notify(account.writes, {
    kind: 'STALE_STAY',
    roles: ['BILLING_MANAGER', 'WARD_CLERK'],
    subjectId: id,
    message: `A stay has not moved for ${settings.staleStayDays} days, so its discharge is probably missing. It accrues nothing more until it is discharged or confirmed.`,
  });
}

export function expectedCharges(account: StayAccount): ExpectedCharge[] {
  const { snapshot } = account.stay;
  return expectedForStay(
    snapshot,
    openBill(account),
    billThrough(account, lastMovementAt(snapshot)),
    account.settings,
  );
}

/** Lists the days that wait for a price, and tells billing staff of each code that is newly missing. */
export function noteUnpriced(account: StayAccount, unpriced: readonly DueCharge[]): void {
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
  { row, settings, writes }: StayAccount,
  freeBefore: readonly string[],
): void {
  if (
    settings.mode === 'COEXIST' ||
    !row.freeSources.some((key) => key.startsWith('ADMISSION/') && !freeBefore.includes(key))
  )
    return;
  const message =
    'An electroshock or ketamine admission was not charged, because its base price is not set.';
  notify(writes, {
    kind: 'PROCEDURE_NOT_PRICED',
    roles: ['BILLING_MANAGER'],
    subjectId: row.id,
    message,
  });
}
