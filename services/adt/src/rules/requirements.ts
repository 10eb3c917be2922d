// What an event must hold before it can be applied, whatever format it came in.
import { MAX_CODE_LENGTH, MAX_NAME_LENGTH } from '../limits.js';
import type { AdtEvent, Problem } from './adt-event.js';
import { mrnAmong } from './identifiers.js';
import { type Action, actionOf, groupOf } from './triggers.js';

/** Each sentence is whole, so that the console can translate it. */
const PARTS = {
  mrn: {
    lacking: (place: string) => `There is no patient identifier in ${place}.`,
    of: (it: AdtEvent) => it.patient.mrn,
  },
  visitNumber: {
    lacking: (place: string) => `There is no visit number in ${place}.`,
    of: (it: AdtEvent) => it.visitNumber,
  },
  accountNumber: {
    lacking: (place: string) => `There is no account number in ${place}.`,
    of: (it: AdtEvent) => it.accountNumber,
  },
  location: {
    lacking: (place: string) => `There is no location in ${place}.`,
    of: (it: AdtEvent) => it.location,
  },
  at: { lacking: (place: string) => `There is no time in ${place}.`, of: (it: AdtEvent) => it.at },
  priorMrn: {
    lacking: (place: string) => `There is no identifier of the patient to merge in ${place}.`,
    of: (it: AdtEvent) => mrnAmong(it.priorIdentifiers),
  },
  priorVisitNumber: {
    lacking: (place: string) => `There is no prior visit number in ${place}.`,
    of: (it: AdtEvent) => it.priorVisitNumber,
  },
  priorAccountNumber: {
    lacking: (place: string) => `There is no prior account number in ${place}.`,
    of: (it: AdtEvent) => it.priorAccountNumber,
  },
};

export type Part = keyof typeof PARTS;

const TIMED: Part[] = ['mrn', 'visitNumber', 'at'];

const REQUIRED: Record<Action, Part[]> = {
  ADMIT: TIMED,
  REGISTER: TIMED,
  TRANSFER: [...TIMED, 'location'],
  DISCHARGE: TIMED,
  CHANGE_CLASS: TIMED,
  LEAVE: TIMED,
  CANCEL: ['mrn', 'visitNumber'],
  UPDATE: ['mrn'],
  UPDATE_PERSON: ['mrn'],
  MERGE: ['mrn', 'priorMrn'],
  CHANGE_MRN: ['mrn', 'priorMrn'],
  CHANGE_MRN_AND_ACCOUNT: ['mrn'],
  CHANGE_ACCOUNT: ['mrn', 'accountNumber', 'priorAccountNumber'],
  RENUMBER_VISIT: ['mrn', 'visitNumber', 'priorVisitNumber'],
  MOVE_ACCOUNT: ['mrn', 'priorAccountNumber'],
  MOVE_VISIT: ['mrn', 'priorVisitNumber'],
  HARMLESS: [],
  PURGE: [],
  NOT_APPLIED: [],
};

/** Whether the event's own time decides anything. Where it does not, a bad one is only a warning. */
export function needsTime(trigger: string): boolean {
  const action = actionOf(trigger);
  return action === 'CANCEL' || REQUIRED[action].includes('at');
}

function needsPlace(trigger: string): boolean {
  return ['ADMIT', 'REGISTER', 'TRANSFER', 'CHANGE_CLASS'].includes(actionOf(trigger));
}

/**
 * What keeps an event from being applied, beside the `unreadable` values that its reader found.
 * `placeOf` says where a part was looked for, in the words of the format that was read.
 */
export function faultsOf(
  event: AdtEvent,
  unreadable: Problem[],
  placeOf: (part: Part) => string,
): Problem[] {
  if (!event.charges && groupOf(event.trigger) !== 'APPLIED') return [];
  const required: Part[] = event.charges ? ['mrn'] : REQUIRED[actionOf(event.trigger)];
  const missing = required
    // A time that is there but unreadable has been reported already.
    .filter((part) => !PARTS[part].of(event) && (part !== 'at' || unreadable.length === 0))
    .map((part): Problem => {
      const field = placeOf(part);
      const [placeholder] = part === 'mrn' ? event.identifiers : [];
      if (!placeholder) return { kind: 'MISSING', field, message: PARTS[part].lacking(field) };
      const message = `There is no patient identifier in ${field}: "${placeholder.number.slice(0, 20)}" is a placeholder.`;
      return { kind: 'MISSING', field, message, isPlaceholder: true };
    });
  return [...unreadable, ...overlongCodes(event), ...missing];
}

/** For an event that is accepted whatever it lacks: it carries the reason that it cannot be applied. */
export function withFault(event: AdtEvent, faults: Problem[], warnings: string[]): AdtEvent {
  const [first] = faults.filter(({ isPlaceholder }) => !isPlaceholder);
  if (!first) return event;
  warnings.push(...faults.map(({ message }) => message));
  // The reason goes to billing, so it must not quote the message.
  const isQuoting = first.kind === 'INVALID' && first.field;
  return { ...event, fault: isQuoting ? `${first.field} cannot be read.` : first.message };
}

function overlongCodes(event: AdtEvent): Problem[] {
  const { patient, location, visitNumber, priorVisitNumber, priorAccountNumber } = event;
  const codes = {
    mrn: patient.mrn,
    priorMrn: mrnAmong(event.priorIdentifiers)?.number,
    visitNumber,
    priorVisitNumber,
    priorAccountNumber,
    financialClass: event.financialClass,
    ward: location?.ward,
    room: location?.room,
    bed: location?.bed,
  };
  return Object.entries(codes)
    .filter(([, value]) => isOver(MAX_CODE_LENGTH, value))
    .map(([name]) => ({
      kind: 'INVALID',
      message: `The ${name} is over the limit of ${MAX_CODE_LENGTH} characters.`,
    }));
}

const PATIENT_LIMITS = Object.entries({
  familyName: MAX_NAME_LENGTH,
  givenName: MAX_NAME_LENGTH,
  middleName: MAX_NAME_LENGTH,
  email: MAX_NAME_LENGTH,
  address: MAX_NAME_LENGTH,
  sex: MAX_CODE_LENGTH,
  phone: MAX_CODE_LENGTH,
  healthNumber: MAX_CODE_LENGTH,
  language: MAX_CODE_LENGTH,
});

const VISIT_LIMITS = Object.entries({
  attendingDoctorCode: MAX_CODE_LENGTH,
  accountNumber: MAX_CODE_LENGTH,
  disposition: MAX_CODE_LENGTH,
  diagnoses: MAX_NAME_LENGTH,
  guarantor: MAX_NAME_LENGTH,
  admissionPriority: MAX_CODE_LENGTH,
  admissionSource: MAX_CODE_LENGTH,
  namedDoctor: MAX_NAME_LENGTH,
});

/** A value that no bill depends on never refuses a message. One that is too long is left out. */
export function withoutOverlongDetails(event: AdtEvent, warnings: string[]): AdtEvent {
  function within<Holder extends object>(holder: Holder, limits: [string, number][]): Holder {
    return limits.reduce((kept, [name, limit]) => {
      if (!isOver(limit, kept[name as keyof Holder])) return kept;
      warnings.push(`The ${name} is over the limit of ${limit} characters, and was left out.`);
      return { ...kept, [name]: undefined };
    }, holder);
  }
  const kept = within({ ...event, patient: within(event.patient, PATIENT_LIMITS) }, VISIT_LIMITS);
  return needsPlace(event.trigger) ? kept : within(kept, [['location', MAX_CODE_LENGTH]]);
}

function isOver(limit: number, value: unknown): boolean {
  if (typeof value === 'string') return value.length > limit;
  if (typeof value !== 'object' || value === null) return false;
  return Object.values(value).some((inner) => isOver(limit, inner));
}
