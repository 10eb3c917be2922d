// JSON events and CSV rows both name their values, and are read alike once those are found.
import { readDate } from '@wardledger/platform/tables';
import { toInstant, type WrittenTime } from '@wardledger/platform/time';
import { type AdmissionType, admissionType } from '@wardledger/schema/events';
import type { Dialect } from '../dialects/dialect.js';
import { MAX_NAME_LENGTH } from '../limits.js';
import {
  classOf,
  dayEndOf,
  isZeroDate,
  type AdtEvent,
  type PatientDetails,
  placeFrom,
  type Problem,
} from '../rules/adt-event.js';
import { faultsOf, isMerge, opensStay, type Part } from '../rules/triggers.js';

export type FieldName =
  | keyof PatientDetails
  | 'eventType'
  | 'eventId'
  | 'timestamp'
  | 'fullName'
  | 'priorMrn'
  | 'visitNumber'
  | 'patientClass'
  | 'admissionType'
  | 'ward'
  | 'room'
  | 'bed'
  | 'bedType'
  | 'doctor'
  | 'financialClass'
  | 'admittedAt'
  | 'transferredAt'
  | 'dischargedAt';

export interface NamedFields {
  value(name: FieldName): string | undefined;
  /** What the format calls it, for an error. */
  label(name: FieldName): string;
}

const EVENT_TYPES: Record<string, string[]> = {
  A01: ['admission', 'admit'],
  A02: ['transfer'],
  A03: ['discharge'],
  A04: ['registration', 'register'],
  A06: ['to_inpatient'],
  A07: ['to_outpatient'],
  A08: ['update', 'patient_update', 'update_patient'],
  A11: ['cancel_admission', 'cancel_admit'],
  A12: ['cancel_transfer'],
  A13: ['cancel_discharge'],
  A28: ['add_person'],
  A31: ['update_person'],
  A40: ['merge'],
};

const LOOKED_FOR_IN: Record<Part, FieldName> = {
  mrn: 'mrn',
  visitNumber: 'visitNumber',
  location: 'ward',
  at: 'timestamp',
  priorMrn: 'priorMrn',
};

const OWN_TIME: Record<string, FieldName> = {
  A01: 'admittedAt',
  A04: 'admittedAt',
  A02: 'transferredAt',
  A03: 'dischargedAt',
  A12: 'transferredAt',
};

export function readNamedFields(
  fields: NamedFields,
  dialect: Dialect,
): { event: AdtEvent; errors: Problem[] } {
  const unreadable: Problem[] = [];
  const complain = (name: FieldName, why: string): undefined => {
    const message = `${fields.label(name)} holds "${fields.value(name)?.slice(0, 40)}", which ${why}.`;
    return void unreadable.push({ kind: 'INVALID', field: fields.label(name), message });
  };
  const time = (name: FieldName): WrittenTime | undefined => {
    const text = fields.value(name);
    const read =
      text === undefined || isZeroDate(text) ? undefined : readDate(text, dialect.dateOrder);
    return typeof read === 'string' ? complain(name, read) : read;
  };
  const instant = (name: FieldName): Date | undefined => {
    const written = time(name);
    return written && toInstant(written, dialect.timeZone);
  };
  const identifier = (name: FieldName): string | undefined =>
    /^\d([.,]\d+)?E\+\d+$/i.test(fields.value(name) ?? '')
      ? complain(name, 'has lost digits in a spreadsheet. Format the column as text')
      : fields.value(name);

  const trigger = triggerOf(fields.value('eventType'));
  const [timestamp, admittedAt] = [instant('timestamp'), instant('admittedAt')];
  const ownTime = OWN_TIME[trigger];
  const statedAt = opensStay(trigger) ? admittedAt : ownTime && instant(ownTime);
  const at = statedAt ?? timestamp;

  const patient: PatientDetails = {
    mrn: identifier('mrn'),
    ...nameOf(fields),
    birthDate: time('birthDate')?.day,
    sex: fields.value('sex'),
    phone: fields.value('phone'),
    email: fields.value('email'),
    healthNumber: fields.value('healthNumber'),
  };
  const event: AdtEvent = {
    trigger,
    patient,
    merges: isMerge(trigger) ? [{ kept: patient, priorMrn: identifier('priorMrn') }] : [],
    visitNumber: identifier('visitNumber'),
    type:
      typeNamed(fields.value('patientClass')) ??
      classOf(fields.value('patientClass'), trigger) ??
      typeNamed(fields.value('admissionType')),
    location: placeFrom((part) => fields.value(part)),
    financialClass: fields.value('financialClass'),
    attendingDoctorCode: fields.value('doctor'),
    // Exports repeat a discharge's own time in the admission's column.
    admittedAt: opensStay(trigger)
      ? at
      : admittedAt?.getTime() === at?.getTime()
        ? undefined
        : admittedAt,
    at,
    isTimeStated: statedAt !== undefined,
    dayEndsAt:
      trigger === 'A03' && at
        ? dayEndOf(time(statedAt ? 'dischargedAt' : 'timestamp'), dialect.timeZone)
        : undefined,
    recordedAt: timestamp,
  };

  if (trigger)
    return {
      event,
      errors: faultsOf(event, unreadable, (part) => fields.label(LOOKED_FOR_IN[part])),
    };
  const choices = Object.values(EVENT_TYPES)
    .map(([name]) => name)
    .join(', ');
  const message = `${fields.label('eventType')} must be an HL7 trigger such as A01, or one of ${choices}.`;
  return { event, errors: [{ kind: 'UNSUPPORTED', field: fields.label('eventType'), message }] };
}

function triggerOf(eventType = ''): string {
  const name = eventType.toLowerCase().replace(/[\s-]+/g, '_');
  const code = /^(?:adt[\^_])?(a\d\d)$/.exec(name)?.[1]?.toUpperCase();
  return code ?? Object.entries(EVENT_TYPES).find(([, names]) => names.includes(name))?.[0] ?? '';
}

/** "Smith, Jane A" is Smith and Jane. Without a comma there is no telling, so it is kept whole. */
function nameOf(fields: NamedFields): Pick<PatientDetails, 'familyName' | 'givenName'> {
  const [family, given] =
    fields
      .value('fullName')
      ?.split(',', 2)
      .map((part) => part.trim()) ?? [];
  return {
    familyName: fields.value('familyName') ?? (family || undefined),
    givenName: fields.value('givenName') ?? (withoutInitials(given) || undefined),
  };
}

/** The pattern takes quadratic time, and a name over the limit is refused anyway. */
function withoutInitials(given = ''): string {
  return given.length > MAX_NAME_LENGTH ? given : given.replace(/(\s+\p{Lu}\.?){1,3}$/u, '');
}

function typeNamed(name = ''): AdmissionType | undefined {
  const key = name.toUpperCase().replace(/[\s-]+/g, '_');
  return key === 'OUTPATIENT' ? 'AMBULATORY' : admissionType.options.find((type) => type === key);
}
