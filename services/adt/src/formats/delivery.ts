import type { Dialect } from '../dialects/dialect.js';
import { readHl7 } from '../hl7/reading.js';
import { fingerprintOf, type Problem, type Reading } from '../rules/adt-event.js';
import type { Origin } from '../tables/messages.js';
import { readRow } from './csv.js';
import { readJsonEvent } from './json.js';

/** One message, as a transport hands it over. */
export interface Delivery {
  sourceId: string | null;
  origin: Origin;
  payload: Buffer;
  /** Set when the transport already knows that the message cannot be taken. */
  fault?: Problem;
  /** A person has asked for it to be tried again. */
  isRetry?: boolean;
  /** When it first arrived, if that was not now. */
  receivedAt?: Date;
}

/** Whatever the transport and the format, the rest of the pipeline sees only this. */
export function readDelivery(
  { sourceId, origin, payload, fault }: Delivery,
  dialect: Dialect,
): Reading {
  const reading =
    origin.format === 'HL7'
      ? readHl7(payload, dialect)
      : origin.format === 'JSON'
        ? readJsonEvent(payload, dialect)
        : readRow(payload, {
            ...dialect,
            dateOrder: dialect.dateOrder ?? origin.dateOrder ?? null,
          });
  // Unlike HL7, these need not name their sender, and two laboratories may report the same.
  if (reading.event.charges && origin.format !== 'HL7')
    reading.fingerprint = fingerprintOf([reading.fingerprint, sourceId, origin.occurrence].join());
  return fault ? { ...reading, errors: [fault] } : reading;
}
