// What can happen to a stay. Each function gives the stay as it would be, or throws a refusal;
// messages and mutations both come through here.
import { compareText } from '@wardledger/platform/collections';
import { newId } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import type { AdmissionType, Bed } from '@wardledger/schema/events';
import { MAX_MOVEMENTS, MAX_STAY_YEARS } from '../limits.js';
import type { CancelledTransfer, ReportedMovement, Stay } from '../tables/stays.js';
import { contentOf } from './timeline.js';

/** Null clears a value, and undefined leaves it. */
export interface VisitDetails {
  financialClass?: string | null;
  attendingDoctorCode?: string | null;
}

export interface Opening extends VisitDetails {
  kind: 'ADMISSION' | 'REGISTRATION';
  at: Date;
  type?: AdmissionType;
  location?: Bed | null;
}

const NOT_DISCHARGED = { dischargedAt: null, dischargeRecordedAt: null, readyForDischarge: false };

export function open(patientId: string, visitNumber: string, opening: Opening): Stay {
  const {
    kind,
    at,
    type = kind === 'ADMISSION' ? 'HOSPITALIZATION' : 'AMBULATORY',
    location = null,
  } = opening;
  return {
    id: newId(),
    version: 0,
    visitNumber,
    patientId,
    status: 'ACTIVE',
    admittedAt: at,
    dischargedAt: null,
    dischargeRecordedAt: null,
    dischargeNumber: 0,
    cancelledAt: null,
    cancellationNumber: 0,
    readyForDischarge: false,
    financialClass: opening.financialClass ?? null,
    attendingDoctorCode: opening.attendingDoctorCode ?? null,
    bedKey: null,
    movements: [{ kind, at: at.toISOString(), type, location }],
    cancelledTransfers: [],
  };
}

/** Only the id, the visit number and the counters of the cancelled admission carry over. */
export function reopen(stay: Stay, opening: Opening): Stay {
  const { id, version, dischargeNumber, cancellationNumber } = stay;
  return {
    ...open(stay.patientId, stay.visitNumber, opening),
    id,
    version,
    dischargeNumber,
    cancellationNumber,
  };
}

export function correctOpening(stay: Stay, correction: Partial<Opening>): Stay {
  requireNotCancelled(stay);
  const [opening, ...later] = stay.movements;
  const { kind = opening.kind, at = stay.admittedAt, location = opening.location } = correction;
  // A registered visit that is admitted with no class stated is no longer an outpatient's.
  const type = correction.type ?? (kind === opening.kind ? opening.type : 'HOSPITALIZATION');
  const movements: Stay['movements'] = [{ kind, at: at.toISOString(), type, location }, ...later];
  return withinLimits(
    { ...withDetails(stay, correction), admittedAt: at, movements },
    'admittedAt',
  );
}

export function withDetails(stay: Stay, details: VisitDetails): Stay {
  const { financialClass = stay.financialClass, attendingDoctorCode = stay.attendingDoctorCode } =
    details;
  return { ...stay, financialClass, attendingDoctorCode };
}

/** A discharged stay takes movements too: they may simply have been reported late. */
export function transfer(stay: Stay, at: Date, location: Bed, type: AdmissionType | null): Stay {
  return move(stay, { kind: 'TRANSFER', at: at.toISOString(), type, location });
}

export function changeClass(stay: Stay, at: Date, type: AdmissionType, location: Bed | null): Stay {
  return move(stay, { kind: 'CLASS_CHANGE', at: at.toISOString(), type, location });
}

/** The last transfer of those made by that time, or of all. */
export function lastTransfer(stay: Stay, by?: Date): ReportedMovement | undefined {
  return stay.movements
    .filter(({ kind, at }) => kind === 'TRANSFER' && (!by || at <= by.toISOString()))
    .toSorted((left, right) => compareText(left.at, right.at))
    .at(-1);
}

export function cancelTransfer(stay: Stay, cancelled: ReportedMovement | undefined): Stay {
  requireNotCancelled(stay);
  if (!cancelled) throw conflict('NO_TRANSFER', 'The stay has no transfer to cancel.');
  const [opening, ...later] = stay.movements;
  const rest = later.filter((movement) => movement !== cancelled);
  return rememberCancelled({ ...stay, movements: [opening, ...rest] }, { at: cancelled.at });
}

export function rememberCancelled(stay: Stay, cancellation: CancelledTransfer): Stay {
  const others = stay.cancelledTransfers.filter(({ at }) => at !== cancellation.at);
  return { ...stay, cancelledTransfers: [...others, cancellation].slice(-MAX_MOVEMENTS) };
}

export function markReady(stay: Stay, readyForDischarge: boolean): Stay {
  requireActive(stay);
  return { ...stay, readyForDischarge };
}

export function discharge(stay: Stay, at: Date, dischargeRecordedAt: Date): Stay {
  requireActive(stay);
  const dischargeNumber = stay.dischargeNumber + 1;
  return withinLimits(
    { ...stay, status: 'DISCHARGED', dischargedAt: at, dischargeRecordedAt, dischargeNumber },
    'at',
  );
}

export function cancelDischarge(stay: Stay): Stay {
  if (stay.status !== 'DISCHARGED')
    throw conflict('NOT_DISCHARGED', 'The stay has no discharge to cancel.');
  return { ...stay, ...NOT_DISCHARGED, status: 'ACTIVE' };
}

export function cancel(stay: Stay, at: Date): Stay {
  requireNotCancelled(stay);
  const cancellation = { cancelledAt: at, cancellationNumber: stay.cancellationNumber + 1 };
  return {
    ...stay,
    ...cancellation,
    ...NOT_DISCHARGED,
    status: 'CANCELLED',
  };
}

export function requireNotCancelled({ status }: Stay): void {
  if (status === 'CANCELLED')
    throw conflict('ADMISSION_CANCELLED', 'The admission has been cancelled.');
}

export function requireActive(stay: Stay): void {
  requireNotCancelled(stay);
  if (stay.status === 'DISCHARGED')
    throw conflict('ALREADY_DISCHARGED', 'The stay is already discharged.');
}

export function move(stay: Stay, movement: ReportedMovement): Stay {
  requireNotCancelled(stay);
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
