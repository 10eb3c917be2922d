// The part of a stay's account that other systems report: laboratories, radiology, theatres.
import { indexBy, memoized } from '@wardledger/platform/collections';
import { conflict, notFound } from '@wardledger/platform/errors';
import { type Day, HOUR_MS, instantOf } from '@wardledger/platform/time';
import type { ChargeReport } from '@wardledger/schema/events';
import type { Prices } from '../pricing/prices.js';
import type { DueCharge, ExpectedCharge } from '../rules/expected-charges.js';
import {
  daysOfStay,
  findingKey,
  findingOn,
  findingOnLine,
  openFindings,
  ownFindings,
} from '../rules/line-findings.js';
import {
  expectedForLine,
  isForRoom,
  isTooLarge,
  type LineSetting,
} from '../rules/reported-charges.js';
import { copiesIn } from '../rules/reported-line.js';
import { type NetLine, netLines } from '../rules/reported-lines.js';
import { ChargeReports, type LineFinding, storedReport } from '../tables/reported-charges.js';
import type { StayAccount } from './account.js';

const MAX_REMEMBERED_DAYS = 1000;

export interface Reported {
  lines: NetLine[];
  expected: ExpectedCharge[];
  findings: LineFinding[];
}

/** For a report that did not come by its event. */
export function takeReport(account: StayAccount, report: ChargeReport): void {
  if (account.reports.some(({ reportId }) => reportId === report.reportId)) return;
  account.reports.push(report);
  account.writes.save(ChargeReports, storedReport(report));
}

/** ADT refuses another currency, unless it cannot reach billing to ask which is the tenant's. */
export function isInOtherCurrency({ settings }: StayAccount, { lines }: ChargeReport): boolean {
  return lines.some(({ currency = settings.currency }) => currency !== settings.currency);
}

export function linesOf(account: StayAccount): NetLine[] {
  const usable = account.reports.filter((it) => !isInOtherCurrency(account, it));
  return netLines(usable, account.timeZone);
}

/** The charges that the stay's reports call for, beside its `ownCharges`, which only a line for a room asks for. */
export function reportedCharges(
  account: StayAccount,
  prices: Prices,
  ownCharges: () => readonly ExpectedCharge[],
  reprice: boolean | ReadonlySet<string>,
): Reported {
  const reported: Reported = { lines: linesOf(account), expected: [], findings: [] };
  if (account.reports.length === 0) return reported;

  const { lines, expected, findings } = reported;
  const { timeZone, stay, writes } = account;
  const days = daysOfStay(stay.snapshot, timeZone, writes.now);
  let earnsRoomDays: boolean | undefined;
  const settingOf = settingsIn(account, prices, reprice);
  for (const line of lines) {
    findings.push(...ownFindings(line));
    if (line.first.line.direction !== 'CHARGE') continue;
    const setting = settingOf(line);
    const charge = expectedForLine(line, setting);
    const isSecondRoom =
      isForRoom(line, setting) &&
      (earnsRoomDays ??= ownCharges().some(({ sourceKind }) => sourceKind === 'ROOM_DAY'));
    const obstacle = isSecondRoom ? 'ROOM_CODE' : isTooLarge(charge) && 'TOO_LARGE';
    const isOutside = charge.date < days.from || charge.date > days.until;
    if (!obstacle) expected.push(charge);
    if (line.left !== '0' && (obstacle || isOutside))
      findings.push(findingOnLine(obstacle || 'OUTSIDE_STAY', line));
  }
  for (const report of account.reports.filter((it) => isInOtherCurrency(account, it)))
    findings.push(...copiesIn(report, timeZone).map((it) => findingOn('OTHER_CURRENCY', it)));
  return reported;
}

function settingsIn(
  account: StayAccount,
  prices: Prices,
  reprice: boolean | ReadonlySet<string>,
): (line: NetLine) => LineSetting {
  const lastCharges = indexBy(
    account.charges.filter((it) => it.sourceKind === 'REPORTED' && it.reversesId === null),
    ({ sourceReference }) => sourceReference,
  );
  const noonOf = memoized(MAX_REMEMBERED_DAYS, (day: Day) =>
    instantOf({ day, sinceMidnightMs: 12 * HOUR_MS }, account.timeZone),
  );
  return ({ reference, first: { line, date } }) => {
    const last = lastCharges.get(reference);
    const isRebilled = typeof reprice !== 'boolean' && reprice.has(last?.id ?? '');
    return {
      prices,
      place: account.departmentAt(line.performedAt ? new Date(line.performedAt) : noonOf(date)),
      posted: isRebilled ? undefined : last,
    };
  };
}

/** Keeps the findings on the stay, with the lines that turned out to have no price. */
export function noteFindings(
  account: StayAccount,
  { lines, findings }: Reported,
  unpriced: readonly DueCharge[],
): void {
  const due = indexBy(unpriced, ({ sourceReference }) => sourceReference);
  const waiting = lines.flatMap((line) => {
    const { chargeCode } = due.get(line.reference) ?? {};
    return chargeCode === undefined ? [] : { ...findingOnLine('UNPRICED', line), chargeCode };
  });
  const known = new Set(account.stay.lineFindings.map(({ chargeCode }) => chargeCode));
  for (const { chargeCode } of waiting)
    if (!known.has(chargeCode)) account.newlyUnpriced.add(chargeCode);
  const ofUnreadLines = account.isPartial ? account.stay.lineFindings : [];
  account.update({ lineFindings: [...ofUnreadLines, ...waiting, ...findings] });
}

/** What was reported for a cancelled stay probably belongs on another, so it stays in sight. */
export function noteLinesOfCancelledStay(account: StayAccount): void {
  const lineFindings = netLines(account.reports, account.timeZone)
    .filter(({ first, left }) => first.line.direction !== 'CREDIT' && left !== '0')
    .map((line) => findingOnLine('ADMISSION_CANCELLED', line));
  account.update({ lineFindings });
}

export function dismissFindings(account: StayAccount, sourceReference: string): void {
  const { stay } = account;
  const open = openFindings(stay).filter(({ reference }) => reference === sourceReference);
  const keys = open.filter(({ kind }) => kind !== 'UNPRICED').map(findingKey);
  if (open.length === 0) throw notFound('open finding on that line', 'sourceReference');
  if (keys.length === 0)
    throw conflict(
      'LINE_UNPRICED',
      'The line waits for a price. Create its code, or map it to another.',
      'sourceReference',
    );
  account.update({ dismissedFindings: [...stay.dismissedFindings, ...keys] });
}
