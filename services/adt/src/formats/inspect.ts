import { negated } from '@wardledger/platform/money';
import type { Openable, Warnings } from '@wardledger/platform/tables';
import type { Dialect } from '../dialects/dialect.js';
import { NOT_ADT } from '../hl7/reading.js';
import type { ChargeLine } from '../rules/adt-event.js';
import { type Place, statedBedType } from '../rules/place.js';
import { readDelivery } from './delivery.js';
import { readFeed } from './feed-file.js';

export interface InspectedCharge {
  code: string | null;
  quantity: string | null;
  date: string | null;
}

/** A message as it would be read. It knows no tenant, and so none of the registers. */
export interface Inspection {
  line: number | null;
  trigger: string | null;
  controlId: string | null;
  mrn: string | null;
  familyName: string | null;
  givenName: string | null;
  birthDate: string | null;
  visitNumber: string | null;
  type: string | null;
  admittedAt: string | null;
  /** The time of this event itself. */
  occurredAt: string | null;
  location: Place | null;
  /** Only on a DFT. The quantity of a credit is negative. */
  charges?: InspectedCharge[];
  warnings: string[];
  errors: string[];
}

/** Messages of types other than ADT and DFT are given as null, so that a caller can count them. */
export async function* inspect(
  open: Openable,
  dialect: Dialect,
  fileWarnings?: Warnings,
): AsyncGenerator<Inspection | null> {
  for await (const { origin, ...entry } of readFeed(open, dialect, fileWarnings)) {
    const delivery = {
      ...entry,
      sourceId: null,
      origin: { transport: 'FILE', ...origin },
    } as const;
    const { controlId, event, warnings, errors } = readDelivery(delivery, dialect);
    const { patient, location } = event;
    yield errors.includes(NOT_ADT)
      ? null
      : {
          line: origin.line ?? null,
          trigger: event.trigger || null,
          controlId,
          mrn: patient.mrn ?? null,
          familyName: patient.familyName ?? null,
          givenName: patient.givenName ?? null,
          birthDate: patient.birthDate ?? null,
          visitNumber: event.visitNumber ?? null,
          type: event.type ?? null,
          admittedAt: event.admittedAt?.toISOString() ?? null,
          occurredAt: event.at?.toISOString() ?? null,
          location: location ? { ...location, bedType: statedBedType(location) } : null,
          ...(event.charges && { charges: event.charges.map(inspected) }),
          warnings,
          errors: errors.map(({ message }) => message),
        };
  }
}

export function inspected({
  line: { code, quantity, date, direction },
}: ChargeLine): InspectedCharge {
  const signed = quantity && direction === 'CREDIT' ? negated(quantity) : quantity;
  return { code: code || null, quantity: signed || null, date: date || null };
}
