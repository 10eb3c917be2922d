// A doubt is something about a stay that may make its bill wrong. Those that follow from the stay's
// own facts are derived here each time that it changes, and so clear themselves.
import { groupBy } from '@wardledger/platform/collections';
import { DAY_MS } from '@wardledger/platform/time';
import type { Bed } from '@wardledger/schema/events';
import type { CancelledTransfer } from '../tables/course.js';
import type { FlagKind } from '../tables/review.js';
import type { Settings } from '../tables/settings.js';
import type { Doubt, RaisedDoubt, Stay } from '../tables/stays.js';
import { strayLeaveEvents } from './leaves.js';
import { describePlace } from './place.js';
import type { Registers } from './registers.js';
import { type PlacedMovement, timeline, withInpatientStatus } from './timeline.js';

export interface Surroundings {
  registers: Registers;
  settings: Pick<Settings, 'financialClasses'>;
}

const HOLDING: readonly FlagKind[] = ['DATED_IN_FUTURE', 'OVERLAPPING_STAYS', 'SAME_STAY'];

/** Whether the automatic invoice waits until the doubt has cleared or been dismissed. */
export function holdsInvoice(kind: FlagKind): boolean {
  return HOLDING.includes(kind);
}

export function openDoubts({ doubts }: Stay): RaisedDoubt[] {
  return doubts.filter(({ isDismissed, isInherited }) => !isDismissed && !isInherited);
}

export function doubtsAbout(stay: Stay, { registers, settings }: Surroundings, now: Date): Doubt[] {
  const unapplied = (stay.remarks.unapplied ?? []).map(({ isOutOfDate, message }): Doubt => ({
    kind: isOutOfDate ? 'MESSAGE_OUT_OF_DATE' : 'MESSAGE_NOT_APPLIED',
    message,
  }));
  if (stay.status === 'CANCELLED')
    return unapplied.filter(({ kind }) => kind === 'MESSAGE_NOT_APPLIED');

  const movements = timeline(stay);
  const inside = withInpatientStatus(movements);
  const asInpatient = inside.filter(({ isInpatient }) => isInpatient);
  const each = (kind: FlagKind, messages: string[]): Doubt[] =>
    messages.map((message) => ({ kind, message }));
  return [
    ...each('UNKNOWN_FINANCIAL_CLASS', unknownFinancialClass(stay, settings.financialClasses)),
    ...each('INPATIENT_NOT_ADMITTED', inpatientNotAdmitted(stay)),
    ...each('MOVEMENT_OUTSIDE_STAY', movementsOutside(stay, movements)),
    ...datesInFuture(stay, now),
    ...each('BED_TYPE_GUESSED', guessedWards(asInpatient, registers).map(guessedWardMessage)),
    ...each('CONFLICTING_TRANSFERS', conflictingTransfers(asInpatient)),
    ...each(
      'CANCELLED_TRANSFER_ASSUMED',
      stay.cancelledTransfers.filter((it) => it.awaited).flatMap(assumedTransfer),
    ),
    ...each('LEAVE_UNCLEAR', strayLeaveEvents(stay)),
    ...each('UPDATE_DISAGREES', disagreeingUpdate(stay, inside.at(-1))),
    ...unapplied,
  ];
}

function unknownFinancialClass({ financialClass }: Stay, known: string[]): string[] {
  if (!financialClass || known.length === 0 || known.includes(financialClass)) return [];
  return [`The financial class ${financialClass} is not in the settings.`];
}

function inpatientNotAdmitted({ movements, remarks }: Stay): string[] {
  if (!movements.every(({ kind }) => kind === 'REGISTRATION' || kind === 'TRANSFER')) return [];
  const asInpatient = movements.findLast(({ type }) => type === 'HOSPITALIZATION');
  if (!asInpatient && !remarks.isSaidInpatient) return [];
  const what = asInpatient?.kind === 'TRANSFER' ? 'was transferred as' : 'is said to be';
  return [
    `The patient ${what} an inpatient, but the visit is only registered. It earns no room days until an A01 or A06.`,
  ];
}

/** Transfers between arrival and admission are expected, and so are those that a correction has overtaken. */
function movementsOutside(
  { movements: [first], remarks }: Stay,
  movements: PlacedMovement[],
): string[] {
  const { registeredAt = first.at, isAdmissionCorrected } = remarks;
  const isExpected = ({ kind, at }: PlacedMovement): boolean =>
    at < first.at && (at >= registeredAt || (kind === 'TRANSFER' && isAdmissionCorrected === true));
  return movements
    .filter((it) => it.outsideStay && !isExpected(it))
    .map(({ at }) => outsideStayMessage(at));
}

function outsideStayMessage(at: string): string {
  return `The movement at ${at} is outside the stay, and is not billed.`;
}

function datesInFuture({ movements, dischargedAt }: Stay, now: Date): Doubt[] {
  return [...movements.map(({ at }) => Date.parse(at)), dischargedAt?.getTime() ?? 0]
    .filter((ms) => ms - DAY_MS > now.getTime())
    .map((ms) => ({
      kind: 'DATED_IN_FUTURE',
      message: `The time ${new Date(ms).toISOString()} is in the future, and is billed as it stands.`,
      until: new Date(ms - DAY_MS).toISOString(),
    }));
}

const SOUNDS_DEARER = /ICU|CCU|INTENSI|PRIV/i;

/**
 * The wards whose beds are billed as general for want of a type. A hospital that keeps no ward
 * register has chosen that, so there only a name that suggests another type is a doubt.
 */
export function guessedWards(
  asInpatient: readonly PlacedMovement[],
  registers: Registers,
): string[] {
  const untyped = asInpatient.flatMap(({ location }) =>
    location && !location.bedType && !location.roomPrice && !location.chargeCode
      ? (location.ward ?? describePlace(location))
      : [],
  );
  return [...new Set(untyped)].filter((ward) => registers.hasWards || SOUNDS_DEARER.test(ward));
}

export function guessedWardMessage(ward: string): string {
  return `No bed type is known for the ward ${ward}, so it is billed as general.`;
}

const typeOf = (bed: Bed | null): string => bed?.bedType ?? 'GENERAL';

function conflictingTransfers(asInpatient: readonly PlacedMovement[]): string[] {
  const transfers = asInpatient.filter(({ kind }) => kind === 'TRANSFER');
  if (transfers.length < 2) return [];
  return [...groupBy(transfers, ({ at }) => at)].flatMap(([at, together]) => {
    const types = new Set(together.map(({ location }) => typeOf(location)));
    return types.size > 1
      ? `The transfers at ${at} go to different bed types: ${[...types].join(' and ')}.`
      : [];
  });
}

export function assumedTransfer({
  at,
  awaited,
  assumed = awaited?.standIn.at,
}: CancelledTransfer): string[] {
  return assumed
    ? [`No transfer was made at ${at}, so the one at ${assumed} has been cancelled.`]
    : [];
}

function disagreeingUpdate(
  { remarks: { update }, dischargedAt }: Stay,
  last: (PlacedMovement & { isInpatient: boolean }) | undefined,
): string[] {
  if (!update || !last) return [];
  const { admission, discharge, location } = update;
  const isAfterLastMovement = update.datedAt > last.at;
  const messages: string[] = [];
  if (admission)
    messages.push(`An A08 gives the admission as ${admission.from}, which was not applied.`);
  if (discharge && dischargedAt)
    messages.push(`An A08 gives the discharge as ${discharge.from}, which was not applied.`);
  if (discharge && !dischargedAt && isAfterLastMovement)
    messages.push(
      `An A08 gives a discharge at ${discharge.from}, but the stay is open. An A03 may be missing.`,
    );

  if (
    location &&
    isAfterLastMovement &&
    last.isInpatient &&
    isOfAnotherType(location, last.location)
  ) {
    messages.push(
      `An A08 puts the patient in ${describePlace(location)}, a bed of another type. An A02 may be missing.`,
    );
  }
  return messages;
}

function isOfAnotherType(stated: Bed, held: Bed | null): boolean {
  if (!held) return true;
  // A message that leaves the type out says nothing against the type of the same ward.
  if (!stated.bedType && stated.ward === held.ward) return false;
  return typeOf(stated) !== typeOf(held);
}
