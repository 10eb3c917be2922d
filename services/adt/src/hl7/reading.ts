import type { Dialect } from '../dialects/dialect.js';
import { type FieldMap, fieldMapOf } from '../dialects/field-maps.js';
import {
  classOf,
  fingerprintOf,
  type AdtEvent,
  type PatientDetails,
  placeFrom,
  type Problem,
  type Reading,
  unreadable,
} from '../rules/adt-event.js';
import {
  changesClass,
  faultsOf,
  isActedOn,
  isMerge,
  opensStay,
  type Part,
} from '../rules/triggers.js';
import { decode, hexDecoder } from './character-sets.js';
import { Fields } from './fields.js';
import { Message, type Repeat } from './message.js';

const MAX_MERGES = 100;

const LOOKED_FOR_IN: Record<Part, (keyof FieldMap)[]> = {
  mrn: ['mrn'],
  visitNumber: ['visitNumber'],
  location: ['ward', 'room', 'bed'],
  at: ['occurredAt', 'recordedAt', 'sentAt'],
  priorMrn: ['priorMrn'],
};

export const NOT_ADT: Problem = {
  kind: 'UNSUPPORTED',
  field: 'MSH-9',
  message: 'Only ADT messages are accepted here.',
};

/** What an ADT message says, as far as it can be made out. It never throws, whatever the bytes. */
export function readHl7(bytes: Buffer, dialect: Dialect): Reading {
  const decoded = decode(bytes, dialect.characterSet);
  const message = Message.parse(decoded.text, hexDecoder(decoded.encoding));
  if (typeof message === 'string') return unreadable(bytes, message);

  // Version 2.1 has the trigger in EVN alone.
  const trigger = (message.get('MSH-9.2') ?? message.get('EVN-1') ?? '').toUpperCase().slice(0, 20);
  const fields = new Fields(message, fieldMapOf(dialect), dialect.timeZone);
  const event = readEvent(trigger, fields);

  const errors = [
    ...envelopeFaults(message, trigger, decoded.error),
    ...faultsOf(event, fields.errors, (part) => fields.places(...LOOKED_FOR_IN[part])),
  ];
  return {
    fingerprint: fingerprintOf(withoutSendingTime(message)),
    controlId: message.get('MSH-10')?.slice(0, 250) ?? null,
    event,
    errors: errors.includes(NOT_ADT) ? [NOT_ADT] : errors,
    // A message that is only stored is not refused for a value that nothing will use.
    warnings: [
      ...fields.warnings,
      ...(isActedOn(trigger) ? [] : fields.errors.map((it) => it.message)),
    ],
  };
}

function envelopeFaults(
  message: Message,
  trigger: string,
  encodingFault: string | undefined,
): Problem[] {
  const type = message.get('MSH-9')?.toUpperCase();
  if (type && type !== 'ADT') return [NOT_ADT];

  const faults: Problem[] = [];
  if (encodingFault) faults.push({ kind: 'INVALID', field: 'MSH-18', message: encodingFault });
  if (!type || !/^[A-Z0-9]{3}$/.test(trigger)) {
    faults.push({
      kind: 'MISSING',
      field: 'MSH-9',
      message: 'MSH-9 must name the type and the trigger, such as ADT^A01.',
    });
  }
  if (message.groups('MSH').length > 1) {
    faults.push({
      kind: 'MALFORMED',
      message: 'The frame holds more than one message. Send each in its own.',
    });
  }
  if (isMerge(trigger) && message.groups('MRG').length > MAX_MERGES) {
    faults.push({
      kind: 'INVALID',
      message: `The message is over the limit of ${MAX_MERGES} merges.`,
    });
  }
  return faults;
}

/** A sender stamps each attempt anew, so MSH-7 is no part of what makes a message a repeat. */
function withoutSendingTime({ segments, delimiters }: Message): string {
  const [header = '', ...rest] = segments;
  return [header.split(delimiters.field).toSpliced(6, 1).join(delimiters.field), ...rest].join(
    '\r',
  );
}

function readEvent(trigger: string, fields: Fields): AdtEvent {
  const admittedAt = opensStay(trigger)
    ? fields.instant('admittedAt')
    : fields.instantIfReadable('admittedAt');
  const ownTime = opensStay(trigger)
    ? admittedAt
    : trigger === 'A03'
      ? fields.instant('dischargedAt')
      : undefined;
  const statedAt = ownTime ?? fields.instant('occurredAt');
  const at = statedAt ?? fields.instant('recordedAt') ?? fields.instant('sentAt');
  // With its fields shifted, a discharge has its own time where the admission's belongs.
  const isOwnTime = trigger === 'A03' && !ownTime && admittedAt?.getTime() === at?.getTime();

  return {
    trigger,
    patient: readPatient(fields),
    merges: isMerge(trigger) ? fields.groups('PID').slice(0, MAX_MERGES).map(readMerge) : [],
    visitNumber: fields.text('visitNumber') ?? undefined,
    priorVisitNumber: (changesClass(trigger) && fields.text('priorVisitNumber')) || undefined,
    type: classOf(fields.text('patientClass'), trigger),
    location: placeFrom((part) => fields.text(part)),
    financialClass: fields.text('financialClass'),
    attendingDoctorCode: fields.text('attendingDoctor'),
    admittedAt: opensStay(trigger) ? at : isOwnTime ? undefined : admittedAt,
    at,
    isTimeStated: statedAt !== undefined,
    dayEndsAt:
      trigger === 'A03' ? fields.dayEnd(ownTime ? 'dischargedAt' : 'occurredAt') : undefined,
    occurredAt: fields.instantIfReadable('occurredAt'),
    recordedAt: fields.instantIfReadable('recordedAt'),
    sentAt: fields.instantIfReadable('sentAt'),
  };
}

function readMerge(fields: Fields): AdtEvent['merges'][number] {
  return { kept: readPatient(fields), priorMrn: mrnAmong(fields.repeats('priorMrn')) };
}

function identifierTyped(identifiers: Repeat[], ...types: string[]): string | undefined {
  return (
    identifiers.find((it) => it(1) && types.includes(it(5)?.toUpperCase() ?? ''))?.(1) ?? undefined
  );
}

function mrnAmong(identifiers: Repeat[]): string | undefined {
  return (
    identifierTyped(identifiers, 'MR', 'MRN') ?? identifiers.find((it) => it(1))?.(1) ?? undefined
  );
}

function readPatient(fields: Fields): PatientDetails {
  const identifiers = fields.repeats('mrn');
  const [name] = fields.repeats('name');
  const contacts = fields.repeats('phone');
  const phone = contacts.find((it) => it(1) !== undefined || it(7));
  return {
    mrn: mrnAmong(identifiers),
    familyName: name?.(1),
    givenName: name?.(2),
    birthDate: fields.day('birthDate'),
    sex: fields.text('sex'),
    // From 2.3 on the number may come in parts instead: area code in XTN-6, the rest in XTN-7.
    phone: phone?.(1) === undefined && phone?.(7) ? `${phone(6) ?? ''}${phone(7)}` : phone?.(1),
    email: contacts.find((it) => it(4)?.includes('@'))?.(4),
    healthNumber: identifierTyped(identifiers, 'JHN', 'HC'),
  };
}
