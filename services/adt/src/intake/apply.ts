import type { Writes } from '@wardledger/platform/database';
import { conflict, Refusal } from '@wardledger/platform/errors';
import { newPatient, recordPatient, withDemographics } from '../patients/patient.js';
import type { Stay } from '../stays/entities.js';
import { bedAt } from '../stays/place.js';
import { recordStay, type StayEvent } from '../stays/record.js';
import { admit, correctAdmission, discharge, transfer, withDetails } from '../stays/stay.js';
import { timeline } from '../stays/timeline.js';
import type { Census } from './census.js';
import type { Notice } from './notice.js';
import type { Trigger } from './requirements.js';

export const UNKNOWN_VISIT = 'UNKNOWN_VISIT';

export interface Applied {
  admissionId: string | null;
  warnings: string[];
}

/**
 * Carries out a notice that has passed its requirements. Everything is decided before anything
 * is written, so one that is refused leaves no trace, not even a new patient.
 */
export function applyNotice(
  writes: Writes,
  census: Census,
  trigger: Trigger,
  notice: Notice,
): Applied {
  const { mrn = '', ...demographics } = notice.patient;
  const { visitNumber = '' } = notice;
  const patient = census.patients.get(mrn) ?? newPatient(mrn);
  const before = census.stays.get(visitNumber);
  if (before && before.patientId !== patient.id) {
    throw conflict('VISIT_OF_ANOTHER_PATIENT', `Visit ${visitNumber} belongs to another patient.`);
  }
  const [event, after] = decide(trigger, notice, patient.id, before);

  census.patients.set(mrn, recordPatient(writes, patient, withDemographics(patient, demographics)));
  const stay = recordStay(writes, event, before, after);
  census.stays.set(visitNumber, stay);

  const strays = (it: Stay | undefined): number =>
    it ? timeline(it).filter((m) => m.outsideStay).length : 0;
  const warnings =
    strays(stay) > strays(before)
      ? ['A movement is dated outside the stay, and is not billed.']
      : [];
  return { admissionId: stay.id, warnings };
}

function decide(
  trigger: Trigger,
  notice: Notice,
  patientId: string,
  stay: Stay | undefined,
): [StayEvent, Stay] {
  const { visitNumber = '', at = new Date(NaN), type } = notice;
  const location = notice.location && bedAt(notice.location);

  if (trigger === 'A01') {
    if (!stay)
      return [
        'wardledger.admission.admitted',
        admit(patientId, visitNumber, { ...notice, at, location }),
      ];
    // The time at which a correction was written is not a new time of admission.
    const correction = { ...notice, at: notice.isTimeStated ? at : stay.admittedAt, location };
    return ['wardledger.admission.corrected', correctAdmission(stay, correction)];
  }
  if (!stay) {
    throw new Refusal(
      'NOT_FOUND',
      UNKNOWN_VISIT,
      `Visit ${visitNumber} has not been admitted. This message will be applied when it is.`,
    );
  }
  const detailed = withDetails(stay, notice);
  if (trigger === 'A02' && location) {
    return ['wardledger.admission.transferred', transfer(detailed, at, location, type ?? null)];
  }
  const isRestated = stay.dischargedAt?.getTime() === at.getTime();
  return isRestated
    ? ['wardledger.admission.corrected', detailed]
    : ['wardledger.discharge.discharged', discharge(detailed, at)];
}
