// What a message was understood to say, under the names of the field map.
import type { Dialect } from '../../dialects/dialect.js';
import { FIELD_NAMES, type FieldMap, fieldMapOf } from '../../dialects/field-maps.js';
import type { Delivery } from '../../formats/delivery.js';
import type { AdtTrialValue } from '../../generated/resolvers.js';
import { decode } from '../../hl7/character-sets.js';
import { Fields } from '../../hl7/fields.js';
import { Message } from '../../hl7/message.js';
import { mendLines } from '../../hl7/stray-lines.js';
import type { AdtEvent } from '../../rules/adt-event.js';
import { mrnAmong } from '../../rules/identifiers.js';
import type { Registers } from '../../rules/registers.js';

type Understood = Record<keyof FieldMap, string | Date | null | undefined>;

const listed = (...parts: (string | null | undefined)[]): string =>
  parts.filter(Boolean).join(', ');

function understood(event: AdtEvent, registers: Registers): Understood {
  const { patient, location, discharge } = event;
  const bed = location && registers.bedAt(location);
  const statedDischarge = discharge && new Date(discharge.from);
  return {
    mrn: patient.mrn,
    priorMrn: mrnAmong(event.priorIdentifiers)?.number,
    name: listed(patient.familyName, patient.givenName, patient.middleName),
    birthDate: patient.birthDate ?? patient.birthYear?.toString(),
    sex: patient.sex,
    phone: patient.phone,
    address: listed(...(Object.values(patient.address ?? {}) as (string | null)[])),
    language: patient.language,
    visitNumber: event.visitNumber,
    priorVisitNumber: event.priorVisitNumber,
    accountNumber: event.accountNumber,
    priorAccountNumber: event.priorAccountNumber,
    patientClass: event.type,
    ward: bed?.ward,
    room: bed?.room,
    bed: bed?.bed,
    bedType: bed?.bedType,
    attendingDoctor: event.attendingDoctorCode,
    financialClass: event.financialClass,
    admissionPriority: event.admissionPriority,
    admissionSource: event.admissionSource,
    disposition: event.disposition,
    admittedAt: event.admittedAt,
    dischargedAt: event.trigger === 'A03' ? event.at : statedDischarge,
    occurredAt: event.occurredAt ?? event.at,
    recordedAt: event.recordedAt,
    sentAt: event.sentAt,
  };
}

function fieldsOf({ origin, payload }: Delivery, dialect: Dialect): Fields | undefined {
  if (origin.format !== 'HL7') return undefined;
  const sent = Message.parse(decode(payload, dialect.characterSet).text);
  if (typeof sent === 'string') return undefined;
  return new Fields(mendLines(sent).message, fieldMapOf(dialect), dialect.timeZone, []);
}

export function valuesOf(
  delivery: Delivery,
  event: AdtEvent,
  dialect: Dialect,
  registers: Registers,
): AdtTrialValue[] {
  const values = understood(event, registers);
  const fields = fieldsOf(delivery, dialect);
  return FIELD_NAMES.map((field) => {
    const value = values[field];
    const place = fields?.placeOf(field);
    return value instanceof Date
      ? { field, place, value: value.toISOString(), time: value }
      : { field, place, value: value || null };
  });
}
