// What keeps a reported line off the bill, or makes it doubtful there. Findings are derived each
// time that the stay changes, so they clear themselves.
import { groupBy } from '@wardledger/platform/collections';
import type { Decimal } from '@wardledger/platform/money';
import { addDays, type Day, dayIn } from '@wardledger/platform/time';
import type { Doubt, StaySnapshot } from '@wardledger/schema/events';
import type { FindingKind, LineFinding } from '../tables/reported-charges.js';
import type { Stay } from '../tables/stays.js';
import { openDoubts } from './holds.js';
import type { MissedCause } from './missed-charge.js';
import { type Copy, doubtfulRepeats } from './reported-line.js';
import type { NetLine } from './reported-lines.js';

/** How the audit lists each kind, and what is said of its line. */
const KINDS: Record<FindingKind, [cause: MissedCause, remark: string]> = {
  UNPRICED: ['UNPRICED', 'has no price, and is not on the bill'],
  CREDIT_WITHOUT_CHARGE: ['CREDIT_WITHOUT_CHARGE', 'is a credit that waits for its charge'],
  ADMISSION_CANCELLED: [
    'ADMISSION_CANCELLED',
    'is not billed, because the admission was cancelled',
  ],
  OTHER_TYPE: ['DOUBT', 'is neither a charge nor a credit, and is not billed'],
  OTHER_CURRENCY: ['DOUBT', 'came in a message with another currency, and is not billed'],
  ROOM_CODE: ['DOUBT', 'is for a room, and is not billed, because the stay earns room days'],
  TOO_LARGE: ['DOUBT', 'comes to more than a charge can hold, and is not billed'],
  OUTSIDE_STAY: ['DOUBT', 'is dated outside the stay, and is billed'],
  SENT_AGAIN: ['DOUBT', 'came again under another EVN-2, and counts once'],
};

export function findingOn(
  kind: FindingKind,
  { reference, report, line, date }: Copy,
  quantity: Decimal = line.quantity,
): LineFinding {
  const { sourceId, sender } = report;
  const { code, description = null } = line;
  return { kind, reference, sourceId, sender, code, description, date, quantity };
}

/** On what is left of a line. */
export function findingOnLine(
  kind: FindingKind,
  { reference, first, latest, left }: NetLine,
): LineFinding {
  return findingOn(kind, { ...latest, reference, date: first.date }, left);
}

/** What the lines show by themselves, whatever their stay and the price list. */
export function ownFindings(line: NetLine): LineFinding[] {
  const { direction } = line.first.line;
  if (direction === 'OTHER') return [findingOnLine('OTHER_TYPE', line)];
  const repeats = doubtfulRepeats(line).map((copy) => findingOn('SENT_AGAIN', copy));
  return direction === 'CREDIT' && line.left !== '0'
    ? [findingOnLine('CREDIT_WITHOUT_CHARGE', line), ...repeats]
    : repeats;
}

/** The days that a stay touches. An open one is given until tomorrow, for senders in other zones. */
export function daysOfStay(
  { admittedAt, dischargedAt }: StaySnapshot,
  timeZone: string,
  now: Date,
): { from: Day; until: Day } {
  const from = dayIn(admittedAt, timeZone);
  if (dischargedAt) return { from, until: dayIn(dischargedAt, timeZone) };
  const today = dayIn(now, timeZone);
  return { from, until: addDays(today > from ? today : from, 1) };
}

export function findingKey({ kind, reference }: LineFinding): string {
  return `${kind}/${reference}`;
}

/** Those that nobody has dismissed. */
export function openFindings({ lineFindings, dismissedFindings }: Stay): LineFinding[] {
  const dismissed = new Set(dismissedFindings);
  return lineFindings.filter((finding) => !dismissed.has(findingKey(finding)));
}

export function causeOf({ kind }: LineFinding): MissedCause {
  return KINDS[kind][0];
}

export function describeFinding({ kind, quantity, code, date, sender }: LineFinding): string {
  return `The line of ${quantity} × ${code} for ${date} from ${sender} ${KINDS[kind][1]}.`;
}

/** One sentence for each kind and sender, since a message may have a thousand lines. */
function summaries(findings: readonly LineFinding[]): { kind: FindingKind; message: string }[] {
  const groups = groupBy(findings, ({ kind, sourceId }) => `${kind}/${sourceId}`);
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const more = others.length > 0 ? ` The same goes for ${others.length} more.` : '';
    return { kind: first.kind, message: describeFinding(first) + more };
  });
}

/** ADT's doubts about the stay, and billing's about its reported lines. */
export function allDoubts(stay: Stay, now: Date): Doubt[] {
  const own = summaries(openFindings(stay).filter((it) => causeOf(it) === 'DOUBT'));
  return [
    ...openDoubts(stay.snapshot, now),
    ...own.map(({ kind, message }) => ({
      kind: `LINE_${kind}`,
      message,
      holdsInvoice: false,
      until: null,
    })),
  ];
}

/** For the bill review, beside the doubts. */
export function lineWarnings(stay: Stay): string[] {
  return summaries(openFindings(stay).filter((it) => causeOf(it) !== 'DOUBT')).map(
    ({ message }) => message,
  );
}
