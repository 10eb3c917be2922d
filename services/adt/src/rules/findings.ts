import type { FlagKind } from '../tables/review.js';
import type { Stay } from '../tables/stays.js';
import { assumedTransfer } from './doubts.js';
import { describePlace } from './place.js';
import type { Registers } from './registers.js';

/** Something that a person should look at, but that is no doubt. It is flagged once, and billing is not told. */
export type Finding = [kind: FlagKind, message: string];

export function findingsAbout(stay: Stay, registers: Registers): Finding[] {
  const { attendingDoctorCode: doctor, movements, cancelledTransfers } = stay;
  const findings: Finding[] = [];
  if (doctor && registers.isUnknownDoctor(doctor))
    findings.push(['UNKNOWN_DOCTOR', `The doctor ${doctor} is not in the register.`]);
  for (const { location } of movements) {
    if (location && registers.isUnknownPlace(location))
      findings.push([
        'UNKNOWN_LOCATION',
        `The location ${describePlace(location)} is not in the register.`,
      ]);
  }
  // An A12 that carries only its own time is how many senders take back the last transfer.
  for (const message of cancelledTransfers.filter((it) => !it.awaited).flatMap(assumedTransfer))
    findings.push(['CANCELLED_TRANSFER_ASSUMED', message]);
  return findings;
}
