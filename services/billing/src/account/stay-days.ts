// How far a stay has been billed, and which of its days wait for a price.
import { groupBy } from '@wardledger/platform/collections';
import { notify } from '@wardledger/platform/notifications';
import { type Day, DAY_MS, dayIn } from '@wardledger/platform/time';
import { Pricer } from '../pricing/pricer.js';
import type { Prices } from '../pricing/prices.js';
import { issuedCharges } from '../rules/bill.js';
import type { DueCharge, ExpectedCharge } from '../rules/expected-charges.js';
import { lastMovementAt, type Progress, roomDays } from '../rules/room-days.js';
import { wholeDayKey } from '../rules/sources.js';
import { expectedForStay, withBedUnits } from '../rules/stay-charges.js';
import type { StayTerms } from '../tables/stays.js';
import type { StayAccount } from './account.js';

/** The terms that the stay's bill opened under, opening it now if it has none. */
function openBill(account: StayAccount): StayTerms {
  const { timeZone, billDischargeDay, roomDayRule, roomGraceMinutes } = account.settings;
  const terms = account.stay.terms ?? {
    timeZone,
    billDischargeDay,
    roomDayRule,
    roomGraceMinutes,
    openedAt: account.writes.now.toISOString(),
  };
  account.update({ terms });
  return terms;
}

/**
 * Lets the stay's beds be read from the price list anew, unless one of its days is on an invoice
 * that stands. It is also how a stay of release 0.1.0 comes to have hourly beds, and meals with no
 * bed.
 */
function renewTerms(account: StayAccount): void {
  const isInvoiced = issuedCharges(account.bill).some(
    ({ sourceKind }) => sourceKind === 'ROOM_DAY' || sourceKind === 'MEAL_DAY',
  );
  if (!isInvoiced)
    account.update({ terms: { roomDayRule: 'HALF_DAYS', ...openBill(account), bedUnits: {} } });
}

/**
 * The time that a stay is billed through only moves forward, and never past its discharge. Time
 * that is yet to come is the exception: if a mistyped date is corrected, it is given back.
 */
function billThrough(account: StayAccount, instant: Date | string): Progress {
  const { timeZone } = openBill(account);
  const { snapshot, billedThrough, billedUntil } = account.stay;
  const { now } = account.writes;
  const advance = <Time extends Date | Day>(
    reached: Time | null,
    wanted: Time,
    present: Time,
  ): Time => {
    const kept = reached !== null && reached > present ? present : reached;
    return !snapshot.dischargedAt && kept !== null && kept > wanted ? kept : wanted;
  };
  const wanted = new Date(snapshot.dischargedAt ?? instant);
  const through = advance(billedThrough, dayIn(wanted, timeZone), dayIn(now, timeZone));
  const until = advance(billedThrough === null ? null : billedUntil, wanted, now);
  account.update({ billedThrough: through, billedUntil: until });
  return { through, until };
}

/** Bills an open stay through today, unless it has been still for so long that it is probably over. */
export function billThroughToday(account: StayAccount): void {
  const { settings } = account;
  const { id, snapshot, confirmedAt, stale } = account.stay;
  if (!settings.enabled || snapshot.status !== 'ACTIVE') return;

  const { now } = account.writes;
  const lastSign = Math.max(
    Date.parse(lastMovementAt(snapshot)),
    confirmedAt?.getTime() ?? -Infinity,
  );
  if (now.getTime() - lastSign < settings.staleStayDays * DAY_MS) {
    // It only seemed still, if a clock was ahead.
    if (stale) account.update({ stale: false });
    if (!openBill(account).roomDayRule) renewTerms(account);
    billThrough(account, now);
    return;
  }
  if (stale) return;
  account.update({ stale: true });
  notify(account.writes, {
    kind: 'STALE_STAY',
    parameters: { count: String(settings.staleStayDays) },
    roles: ['BILLING_MANAGER', 'WARD_CLERK'],
    subjectId: id,
    message: `A stay has not moved for ${settings.staleStayDays} days, so its discharge is probably missing. It accrues nothing more until it is discharged or confirmed.`,
  });
}

export function expectedCharges(account: StayAccount, prices: Prices): ExpectedCharge[] {
  const { snapshot } = account.stay;
  const isRebilled = [...account.recalled.values()].includes('REBILLED');
  if (isRebilled || (!openBill(account).roomDayRule && account.hasMovedWhileOpen))
    renewTerms(account);

  const progress = billThrough(account, lastMovementAt(snapshot));
  let terms = openBill(account);
  if (terms.roomDayRule) terms = withBedUnits(terms, snapshot, prices);
  if (snapshot.leaves?.length && roomDays(snapshot, terms, progress).some((day) => day.isOnLeave))
    terms = { leaveRoomPercent: account.settings.leaveRoomPercent, ...terms };
  account.update({ terms });

  const posted = groupBy(
    account.charges.filter((it) => it.sourceKind === 'ROOM_DAY' && it.reversesId === null),
    wholeDayKey,
  );
  return expectedForStay(snapshot, terms, progress, {
    prices,
    pricer: new Pricer(prices, account.priceTerms),
    postedFor: (day) => posted.get(`ROOM_DAY/${day}`) ?? [],
  });
}

/** Lists the days that wait for a price, and tells billing staff of each code that is newly missing. */
export function noteUnpriced(account: StayAccount, unpriced: readonly DueCharge[]): void {
  const missing = new Set(unpriced.map(({ chargeCode }) => chargeCode));
  for (const { chargeCode } of account.stay.unpricedDays) missing.delete(chargeCode);
  account.update({ unpricedDays: unpriced.map(({ date, chargeCode }) => ({ date, chargeCode })) });
  for (const code of missing) {
    notify(account.writes, {
      kind: 'UNPRICED_ROOM',
      parameters: { code },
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
