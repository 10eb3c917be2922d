import type { Dialect } from '../dialects/dialect.js';
import { type FieldMap, fieldMapOf } from '../dialects/field-maps.js';
import { MAX_EVENTS_IN_MESSAGE } from '../limits.js';
import {
  type AdtEvent,
  fingerprintOf,
  type Problem,
  type Reading,
  unreadable,
} from '../rules/adt-event.js';
import { faultsOf, type Part, withFault, withoutOverlongDetails } from '../rules/requirements.js';
import { changesIdentifier, groupOf, mayBeRefused } from '../rules/triggers.js';
import { decode, hexDecoder } from './character-sets.js';
import { chargeTriggerOf, readDft } from './charges.js';
import { priorPlaces, readEvent } from './event.js';
import { Fields } from './fields.js';
import { Message } from './message.js';
import { mendLines } from './stray-lines.js';

const LOOKED_FOR_IN: Record<Part, (keyof FieldMap)[]> = {
  mrn: ['mrn'],
  visitNumber: ['visitNumber'],
  accountNumber: ['accountNumber'],
  location: ['ward', 'room', 'bed'],
  at: ['occurredAt', 'recordedAt', 'sentAt'],
  priorMrn: ['priorMrn'],
  priorVisitNumber: ['priorVisitNumber'],
  priorAccountNumber: ['priorAccountNumber'],
};

export const NOT_ADT: Problem = {
  kind: 'UNSUPPORTED',
  field: 'MSH-9',
  message: 'Only ADT messages are accepted here.',
};

/** What an ADT or DFT message says, as far as it can be made out. It never throws, whatever the bytes. */
export function readHl7(bytes: Buffer, dialect: Dialect): Reading {
  const decoded = decode(bytes, dialect.characterSet);
  const sent = Message.parse(decoded.text, hexDecoder(decoded.encoding));
  if (typeof sent === 'string') return unreadable(bytes, sent);

  const { message, warnings, damage } = mendLines(sent);
  let content = readContent(message, dialect, decoded.error);
  // Mending a line must not spoil a message that can be taken as it was sent.
  if (message !== sent && content.errors.length > 0) {
    const asSent = readContent(sent, dialect, decoded.error);
    if (asSent.errors.length === 0) content = asSent;
  }
  return {
    fingerprint: fingerprintOf(withoutSendingTime(sent)),
    controlId: message.get('MSH-10')?.slice(0, 250) ?? null,
    processingId: message.get('MSH-11')?.toUpperCase(),
    ...content,
    warnings: [...new Set([...warnings, ...content.warnings])],
    damage: damage ?? content.damage,
  };
}

type Content = Pick<Reading, 'event' | 'furtherEvents' | 'errors' | 'warnings' | 'damage'>;

function readContent(
  message: Message,
  dialect: Dialect,
  encodingFault: string | undefined,
): Content {
  const chargeTrigger = chargeTriggerOf(message);
  if (chargeTrigger) return readChargeContent(message, chargeTrigger, dialect, encodingFault);

  // Version 2.1 has the trigger in EVN alone.
  const trigger = (message.get('MSH-9.2') ?? message.get('EVN-1') ?? '').toUpperCase().slice(0, 20);
  const map = fieldMapOf(dialect);
  const warnings: string[] = [];
  const read = (part: Message): { event: AdtEvent; faults: Problem[]; damage?: string } => {
    const fields = new Fields(part, map, dialect.timeZone, warnings);
    const { event: whole, damage } = readEvent(trigger, fields);
    const event = withoutOverlongDetails(whole, warnings);
    const placeOf = (name: Part): string =>
      fields.places(
        LOOKED_FOR_IN[name],
        name.startsWith('prior') ? priorPlaces(trigger) : undefined,
      );
    return { event, faults: faultsOf(event, fields.errors, placeOf), damage };
  };

  const [firstPart = message, ...furtherParts] = partsOf(message, trigger);
  const first = read(firstPart);
  const further = furtherParts.slice(0, MAX_EVENTS_IN_MESSAGE - 1).map(read);
  const ofAll = [first, ...further].flatMap(({ faults }) => faults);
  const ofWhole = structureFaults(trigger, furtherParts.length + 1);
  const envelope = envelopeFaults(message, trigger, encodingFault);

  const isRefusable = mayBeRefused(trigger);
  // A swap is applied whole or not at all.
  const eventOf = ({ event, faults }: typeof first): AdtEvent =>
    isRefusable
      ? event
      : withFault(event, [...ofWhole, ...(trigger === 'A17' ? ofAll : faults)], warnings);
  return {
    event: eventOf(first),
    furtherEvents: further.map(eventOf),
    errors:
      envelope.includes(NOT_ADT) || !isRefusable ? envelope : [...envelope, ...ofWhole, ...ofAll],
    warnings,
    damage: first.damage,
  };
}

function readChargeContent(
  message: Message,
  trigger: string,
  dialect: Dialect,
  encodingFault: string | undefined,
): Content {
  const fields = new Fields(message, fieldMapOf(dialect), dialect.timeZone, []);
  const { event, errors, warnings } = readDft(trigger, fields, dialect);
  return {
    event,
    furtherEvents: [],
    errors: [
      ...envelopeFaults(message, trigger, encodingFault),
      ...faultsOf(event, errors, (part) => fields.places(LOOKED_FOR_IN[part])),
    ],
    warnings: [...fields.warnings, ...warnings],
  };
}

/**
 * One message for each event: each PID with what follows it, and each MRG where a PID has several, as
 * in an A45. A field is read from the first segment of its name, so each ends with what it shares.
 */
function partsOf(message: Message, trigger: string): Message[] {
  const mayHaveSeveral =
    trigger === 'A17' || changesIdentifier(trigger) || groupOf(trigger) === 'NOT_APPLIED';
  if (!mayHaveSeveral) return [];
  const patients = message.groups('PID').slice(0, MAX_EVENTS_IN_MESSAGE + 1);
  const header = leading(message, 'PID');
  return patients.flatMap((patient) => {
    const shared = [...leading(patient, 'MRG'), ...header];
    const all = patient.groups('MRG').slice(0, MAX_EVENTS_IN_MESSAGE + 1);
    // In a merge, a further MRG counts only if it names one more patient.
    const merges = mayBeRefused(trigger) ? all.filter(namesAnotherPatient) : all;
    return merges.length > 0
      ? merges.map((it) => message.with([...it.segments, ...shared]))
      : message.with(shared);
  });
}

function namesAnotherPatient(mrg: Message, index: number, all: Message[]): boolean {
  const mrn = mrg.get('MRG-1');
  return index === 0 || (Boolean(mrn) && all.findIndex((it) => it.get('MRG-1') === mrn) === index);
}

/** No message has nearly this many segments before its PID or its MRG. */
const MAX_SHARED_SEGMENTS = 100;

function leading({ segments }: Message, name: string): readonly string[] {
  const end = segments.findIndex((it) => it.startsWith(name));
  return segments.slice(0, end < 0 ? MAX_SHARED_SEGMENTS : Math.min(end, MAX_SHARED_SEGMENTS));
}

function structureFaults(trigger: string, parts: number): Problem[] {
  if (parts > MAX_EVENTS_IN_MESSAGE)
    return [
      {
        kind: 'INVALID',
        message: `The message is over the limit of ${MAX_EVENTS_IN_MESSAGE} merges.`,
      },
    ];
  if (trigger === 'A17' && parts !== 2)
    return [
      { kind: 'MISSING', message: 'A swap needs a PID and a PV1 for each of its two patients.' },
    ];
  return [];
}

function envelopeFaults(
  message: Message,
  trigger: string,
  encodingFault: string | undefined,
): Problem[] {
  const type = message.get('MSH-9')?.toUpperCase();
  if (type && type !== 'ADT' && !chargeTriggerOf(message)) return [NOT_ADT];

  const faults: Problem[] = [];
  if (encodingFault) faults.push({ kind: 'INVALID', field: 'MSH-18', message: encodingFault });
  if (!type || !/^[A-Z0-9]{3}$/.test(trigger)) {
    faults.push({
      kind: 'MISSING',
      field: 'MSH-9',
      message: 'MSH-9 must name the type and the trigger, such as ADT^A01.',
    });
  }
  if (message.count('MSH') > 1) {
    faults.push({
      kind: 'MALFORMED',
      message: 'The frame holds more than one message. Send each in its own.',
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
