import type { AdmissionType } from '@wardledger/schema/events';
import {
  fingerprintOf,
  type Notice,
  type PatientNotice,
  type Reading,
  unreadable,
} from '../intake/notice.js';
import { isActedOn, missingFrom, opensStay, overlongIn } from '../intake/requirements.js';
import type { Dialect } from '../sources/entities.js';
import type { Place } from '../stays/place.js';
import { decode, hexDecoder } from './character-sets.js';
import { PROFILES } from './field-maps.js';
import { Fields } from './fields.js';
import { Message, type Repeat } from './message.js';

/** What an ADT message says, as far as it can be made out. It never throws, whatever the bytes. */
export function readHl7(bytes: Buffer, dialect: Dialect): Reading {
  const decoded = decode(bytes, dialect.characterSet);
  const message = Message.parse(decoded.text, hexDecoder(decoded.encoding));
  if (typeof message === 'string') return unreadable(bytes, message);

  const fields = new Fields(message, PROFILES[dialect.profile], dialect.timeZone);
  const notice = readNotice(triggerOf(message), fields);

  const errors = isActedOn(notice.trigger) ? [...fields.errors, ...overlongIn(notice)] : [];
  if (decoded.error) errors.unshift({ kind: 'INVALID', field: 'MSH-18', message: decoded.error });
  if (!/^[A-Z0-9]{3}$/.test(notice.trigger)) {
    errors.push({
      kind: 'MISSING',
      field: 'MSH-9',
      message: 'MSH-9.2 or EVN-1 must name the trigger event, such as A01.',
    });
  }
  if (message.segments.filter((segment) => segment.startsWith('MSH')).length > 1) {
    errors.push({
      kind: 'MALFORMED',
      message: 'The frame holds more than one message. Send each in its own.',
    });
  }
  const places = {
    mrn: () => fields.places('mrn'),
    visitNumber: () => fields.places('visitNumber'),
    location: () => fields.places('ward', 'room', 'bed'),
    at: () => fields.places('occurredAt', 'recordedAt'),
  };
  // A time that is there but unreadable has been reported already.
  errors.push(
    ...missingFrom(notice, places).filter((it) => it.part !== 'at' || fields.errors.length === 0),
  );

  return {
    fingerprint: fingerprintOf(withoutSendingTime(message)),
    controlId: message.get('MSH-10')?.slice(0, 250) ?? null,
    notice,
    errors,
    warnings: fields.warnings,
  };
}

/** Version 2.1 has the trigger in EVN alone. */
function triggerOf(message: Message): string {
  return (message.get('MSH-9.2') ?? message.get('EVN-1') ?? '').toUpperCase();
}

/** A sender stamps each attempt anew, so MSH-7 is no part of what makes a message a repeat. */
function withoutSendingTime({ segments, delimiters }: Message): string {
  const [header = '', ...rest] = segments;
  return [header.split(delimiters.field).toSpliced(6, 1).join(delimiters.field), ...rest].join(
    '\r',
  );
}

function readNotice(trigger: string, fields: Fields): Notice {
  const admittedAt = fields.instant('admittedAt');
  const statedAt =
    (opensStay(trigger)
      ? admittedAt
      : trigger === 'A03'
        ? fields.instant('dischargedAt')
        : undefined) ?? fields.instant('occurredAt');
  const at = statedAt ?? fields.instant('recordedAt');

  return {
    trigger,
    patient: readPatient(fields),
    visitNumber: fields.text('visitNumber') ?? undefined,
    type: classOf(fields.text('patientClass'), trigger),
    location: readPlace(fields),
    financialClass: fields.text('financialClass'),
    attendingDoctorCode: fields.text('attendingDoctor'),
    admittedAt: opensStay(trigger) ? at : admittedAt,
    at,
    isTimeStated: statedAt !== undefined,
  };
}

function readPatient(fields: Fields): PatientNotice {
  const identifiers = fields.repeats('mrn').filter((identifier) => identifier(1));
  const typed = (...types: string[]): Repeat | undefined =>
    identifiers.find((identifier) => types.includes(identifier(5)?.toUpperCase() ?? ''));
  const [name] = fields.repeats('name');
  const [phone] = fields.repeats('phone');

  return {
    mrn: (typed('MR', 'MRN') ?? identifiers[0])?.(1) ?? undefined,
    familyName: name?.(1),
    givenName: name?.(2),
    birthDate: fields.day('birthDate'),
    sex: fields.text('sex'),
    // From 2.3 on the number may come in parts instead: area code in XTN-6, the rest in XTN-7.
    phone: phone?.(1) === undefined && phone?.(7) ? `${phone(6) ?? ''}${phone(7)}` : phone?.(1),
    healthNumber: typed('JHN', 'HC')?.(1),
  };
}

function readPlace(fields: Fields): Place | null | undefined {
  const [ward, room, bed] = [fields.text('ward'), fields.text('room'), fields.text('bed')];
  if (!ward && !room && !bed) return ward === null ? null : undefined;
  return {
    ward: ward ?? null,
    room: room ?? null,
    bed: bed ?? null,
    bedType: fields.text('bedType') ?? null,
  };
}

/** PV1-2 goes by its first letter. */
export function classOf(
  patientClass: string | null | undefined,
  trigger: string,
): AdmissionType | undefined {
  const letter = patientClass?.charAt(0).toUpperCase();
  if (!letter) return undefined;
  if (letter === 'E') return 'EMERGENCY';
  return letter === 'O' || letter === 'R' || trigger === 'A04' ? 'AMBULATORY' : 'HOSPITALIZATION';
}
