// HL7 v2 chapter 6, "Financial management": DFT^P03 and P11, and the FT1 segment.
import type { Dialect } from '../dialects/dialect.js';
import { MAX_CHARGE_LINES } from '../limits.js';
import type { Problem } from '../rules/adt-event.js';
import {
  isChargeTrigger,
  type LineField,
  readCharges,
  type WrittenLine,
} from '../rules/charge-lines.js';
import { readEvent } from './event.js';
import type { Fields } from './fields.js';
import type { Message } from './message.js';

/** The first place that has a value wins. */
const PLACES: Record<LineField, [string, ...string[]]> = {
  id: ['FT1-2'],
  date: ['FT1-4'],
  endDate: ['FT1-4.2'],
  type: ['FT1-6'],
  code: ['FT1-7', 'FT1-25'],
  description: ['FT1-7.2', 'FT1-8', 'FT1-25.2'],
  quantity: ['FT1-10'],
  total: ['FT1-11'],
  unitPrice: ['FT1-12'],
  department: ['FT1-13'],
  performer: ['FT1-20'],
};

const PLACES_IN_2_1: typeof PLACES = { ...PLACES, quantity: ['FT1-11'], total: ['FT1-10'] };

/** P03 or P11, if the message is a DFT that we take. Version 2.1 may name no trigger at all. */
export function chargeTriggerOf(message: Message): string | undefined {
  if (message.get('MSH-9')?.toUpperCase() !== 'DFT') return undefined;
  const trigger = (message.get('MSH-9.2') ?? message.get('EVN-1') ?? 'P03').toUpperCase();
  return isChargeTrigger(trigger) ? trigger : undefined;
}

export function readDft(
  trigger: string,
  fields: Fields,
  dialect: Dialect,
): ReturnType<typeof readCharges> {
  const { message } = fields;
  const places = message.get('MSH-12') === '2.1' ? PLACES_IN_2_1 : PLACES;
  const lines = message
    .groups('FT1')
    .slice(0, MAX_CHARGE_LINES + 1)
    .map((ft1, index) => writtenLine(ft1, index + 1, places, fields));
  const read = readCharges(readEvent(trigger, fields).event, lines, dialect);
  return { ...read, errors: [...subjectFaults(message), ...read.errors] };
}

function writtenLine(
  ft1: Message,
  position: number,
  places: typeof PLACES,
  fields: Fields,
): WrittenLine {
  const placeOf = (field: LineField): string =>
    places[field].find((it) => ft1.get(it)) ?? places[field][0];
  const setId = ft1.get('FT1-1')?.slice(0, 10);
  const isInStep = !setId || Number(setId) === position;
  return {
    name: isInStep ? `FT1 ${position}` : `FT1 ${position}, whose FT1-1 is ${setId}`,
    value: (field) => ft1.get(placeOf(field)) ?? undefined,
    label: placeOf,
    currencies: [...places.total, ...places.unitPrice].flatMap((it) => currencyAt(ft1, it) ?? []),
    readTime: (text) =>
      fields.written(text) ?? 'is not a real date written YYYYMMDD[HHMM[SS]][+ZZZZ]',
  };
}

/** `100&USD` is the standard. In `150.00^USD` it has the place of a price type, which has two letters. */
function currencyAt(ft1: Message, path: string): string | undefined {
  const [amount] = ft1.repeats(path);
  return amount?.(1, 2) ?? /^[A-Za-z]{3}$/.exec(amount?.(2) ?? '')?.[0];
}

/** Only the first PID and PV1 are read, so another's lines would be billed to the wrong stay. */
function subjectFaults(message: Message): Problem[] {
  return ['PID-3', 'PV1-19'].flatMap((field): Problem[] => {
    const values = new Set(message.groups(field.slice(0, 3)).map((it) => it.get(field)));
    const text = `${field} names more than one patient or visit. Send a message for each.`;
    return values.size > 1 ? [{ kind: 'MALFORMED', field, message: text }] : [];
  });
}
