import { DAY_MS } from '@wardledger/platform/time';
import type { Flag } from '../tables/review.js';
import type { Settings } from '../tables/settings.js';
import type { Stay } from '../tables/stays.js';
import { describePlace } from './place.js';
import type { Registers } from './registers.js';
import { timeline } from './timeline.js';

/** Something about a stay that a person should look at. It is stored as a review flag. */
export type Finding = [kind: Flag['kind'], message: string];

export function findingsAbout(
  stay: Stay,
  { registers, settings: { financialClasses } }: { registers: Registers; settings: Settings },
  now: Date,
): Finding[] {
  const { attendingDoctorCode: doctor, financialClass } = stay;
  const findings: Finding[] = [];
  if (doctor && registers.isUnknownDoctor(doctor))
    findings.push(['UNKNOWN_DOCTOR', `The doctor ${doctor} is not in the register.`]);
  if (financialClass && financialClasses.length > 0 && !financialClasses.includes(financialClass)) {
    findings.push([
      'UNKNOWN_FINANCIAL_CLASS',
      `The financial class ${financialClass} is not in the settings.`,
    ]);
  }
  if (isInpatientNotAdmitted(stay)) {
    findings.push([
      'INPATIENT_NOT_ADMITTED',
      'The patient was transferred as an inpatient, but the visit is only registered. It earns no room days until an A01 or A06.',
    ]);
  }
  for (const { at, location, outsideStay } of timeline(stay)) {
    if (outsideStay)
      findings.push([
        'MOVEMENT_OUTSIDE_STAY',
        `The movement at ${at} is outside the stay, and is not billed.`,
      ]);
    if (location && registers.isUnknownPlace(location)) {
      findings.push([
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
      findings.push([
        'DATED_IN_FUTURE',
        `The time ${at.toISOString()} is in the future, and is billed as it stands.`,
      ]);
  }
  return findings;
}

function isInpatientNotAdmitted({ movements }: Stay): boolean {
  return (
    movements.every(({ kind }) => kind === 'REGISTRATION' || kind === 'TRANSFER') &&
    movements.some(({ kind, type }) => kind === 'TRANSFER' && type === 'HOSPITALIZATION')
  );
}
