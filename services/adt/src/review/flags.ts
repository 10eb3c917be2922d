import { newId, type Writes } from '@wardledger/platform/database';
import { DAY_MS } from '@wardledger/platform/time';
import type { Setup } from '../setup/setup.js';
import type { Stay } from '../stays/entities.js';
import { describePlace } from '../stays/place.js';
import { timeline } from '../stays/timeline.js';
import { type Flag, Flags, UNRESOLVED } from './entities.js';

export type Doubt = [kind: Flag['kind'], message: string];

/** Flags what this change has made doubtful. What was so before has been flagged already. */
export function flagStay(
  writes: Writes,
  before: Stay | undefined,
  stay: Stay,
  context: Setup & { isBedTaken: boolean; doubt?: Doubt },
): string[] {
  if (before === stay && !context.doubt) return [];
  const known = new Set(
    before ? doubtsAbout(before, context, writes.now).map(([, message]) => message) : [],
  );
  const doubts = new Map(
    doubtsAbout(stay, context, writes.now).map(([kind, message]) => [message, kind]),
  );
  if (context.isBedTaken && stay.bedKey !== before?.bedKey)
    doubts.set('The bed is already occupied.', 'BED_OCCUPIED');
  if (context.doubt) doubts.set(context.doubt[1], context.doubt[0]);

  const fresh = [...doubts].filter(([message]) => !known.has(message));
  for (const [message, kind] of fresh) {
    writes.save(Flags, {
      id: newId(),
      admissionId: stay.id,
      kind,
      message,
      raisedAt: writes.now,
      ...UNRESOLVED,
    });
  }
  return fresh.map(([message]) => message);
}

function doubtsAbout(
  stay: Stay,
  { registers, settings: { financialClasses } }: Setup,
  now: Date,
): Doubt[] {
  const { attendingDoctorCode: doctor, financialClass } = stay;
  const doubts: Doubt[] = [];
  if (doctor && registers.isUnknownDoctor(doctor))
    doubts.push(['UNKNOWN_DOCTOR', `The doctor ${doctor} is not in the register.`]);
  if (financialClass && financialClasses.length > 0 && !financialClasses.includes(financialClass)) {
    doubts.push([
      'UNKNOWN_FINANCIAL_CLASS',
      `The financial class ${financialClass} is not in the settings.`,
    ]);
  }
  if (isInpatientNotAdmitted(stay)) {
    doubts.push([
      'INPATIENT_NOT_ADMITTED',
      'The patient was transferred as an inpatient, but the visit is only registered. It earns no room days until an A01 or A06.',
    ]);
  }
  for (const { at, location, outsideStay } of timeline(stay)) {
    if (outsideStay)
      doubts.push([
        'MOVEMENT_OUTSIDE_STAY',
        `The movement at ${at} is outside the stay, and is not billed.`,
      ]);
    if (location && registers.isUnknownPlace(location)) {
      doubts.push([
        'UNKNOWN_LOCATION',
        `The location ${describePlace(location)} is not in the register.`,
      ]);
    }
  }
  for (const at of [
    ...stay.movements.map((movement) => new Date(movement.at)),
    stay.dischargedAt,
  ]) {
    if (at && at.getTime() > now.getTime() + DAY_MS)
      doubts.push([
        'DATED_IN_FUTURE',
        `The time ${at.toISOString()} is in the future, and is billed as it stands.`,
      ]);
  }
  return doubts;
}

function isInpatientNotAdmitted({ movements }: Stay): boolean {
  return (
    movements.every(({ kind }) => kind === 'REGISTRATION' || kind === 'TRANSFER') &&
    movements.some(({ kind, type }) => kind === 'TRANSFER' && type === 'HOSPITALIZATION')
  );
}
