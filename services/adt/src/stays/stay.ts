// What can happen to a stay. Each function gives the stay as it would be, or throws a refusal;
// messages and mutations both come through here.
import { newId } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import type { AdmissionType, Bed } from '@wardledger/schema/events';
import { MAX_MOVEMENTS, MAX_STAY_YEARS } from '../limits.js';
import type { ReportedMovement, Stay } from './entities.js';
import { contentOf } from './timeline.js';

/** Null clears a value, and undefined leaves it. */
export interface VisitDetails {
  financialClass?: string | null;
  attendingDoctorCode?: string | null;
}

export interface Opening extends VisitDetails {
  at: Date;
  type?: AdmissionType;
  location?: Bed | null;
}

export function admit(patientId: string, visitNumber: string, opening: Opening): Stay {
  const { at, type = 'HOSPITALIZATION', location = null } = opening;
  return {
    id: newId(),
    version: 0,
    visitNumber,
    patientId,
    status: 'ACTIVE',
    admittedAt: at,
    dischargedAt: null,
    dischargeNumber: 0,
    cancellationNumber: 0,
    readyForDischarge: false,
    financialClass: opening.financialClass ?? null,
    attendingDoctorCode: opening.attendingDoctorCode ?? null,
    movements: [{ kind: 'ADMISSION', at: at.toISOString(), type, location }],
  };
}

export function correctAdmission(stay: Stay, correction: Opening): Stay {
  const [opening, ...later] = stay.movements;
  const { at, type = opening.type, location = opening.location } = correction;
  return withinLimits(
    {
      ...withDetails(stay, correction),
      admittedAt: at,
      movements: [{ ...opening, at: at.toISOString(), type, location }, ...later],
    },
    'admittedAt',
  );
}

export function withDetails(stay: Stay, details: VisitDetails): Stay {
  const { financialClass = stay.financialClass, attendingDoctorCode = stay.attendingDoctorCode } =
    details;
  return { ...stay, financialClass, attendingDoctorCode };
}

/** A discharged stay takes transfers too: they may simply have been reported late. */
export function transfer(stay: Stay, at: Date, location: Bed, type: AdmissionType | null): Stay {
  return move(stay, { kind: 'TRANSFER', at: at.toISOString(), type, location });
}

export function discharge(stay: Stay, at: Date): Stay {
  if (stay.status === 'DISCHARGED')
    throw conflict('ALREADY_DISCHARGED', 'The stay is already discharged.');
  const dischargeNumber = stay.dischargeNumber + 1;
  return withinLimits({ ...stay, status: 'DISCHARGED', dischargedAt: at, dischargeNumber }, 'at');
}

function move(stay: Stay, movement: ReportedMovement): Stay {
  if (stay.movements.some((known) => contentOf(known) === contentOf(movement))) return stay;
  if (stay.movements.length >= MAX_MOVEMENTS) {
    throw badInput('TOO_MANY_MOVEMENTS', `A stay can have at most ${MAX_MOVEMENTS} movements.`);
  }
  return withinLimits({ ...stay, movements: [...stay.movements, movement] }, 'at');
}

function withinLimits(stay: Stay, field: string): Stay {
  const { admittedAt, dischargedAt, movements } = stay;
  if (dischargedAt && dischargedAt < admittedAt) {
    throw badInput(
      'DISCHARGE_BEFORE_ADMISSION',
      'The discharge cannot be before the admission.',
      field,
    );
  }
  const limit = new Date(admittedAt);
  limit.setUTCFullYear(limit.getUTCFullYear() + MAX_STAY_YEARS);
  const ends = dischargedAt ? [dischargedAt] : movements.map(({ at }) => new Date(at));
  if (ends.some((end) => end > limit)) {
    throw badInput('STAY_TOO_LONG', `A stay cannot last more than ${MAX_STAY_YEARS} years.`, field);
  }
  return stay;
}
