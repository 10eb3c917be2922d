import { canonicalJson } from '@wardledger/platform/collections';
import { errorMessage } from '@wardledger/platform/errors';
import { type Columns, parseTable, type TableRow } from '@wardledger/platform/tables';
import type { Dialect } from '../dialects/dialect.js';
import { fingerprintOf, type Reading, unreadable } from '../rules/adt-event.js';
import { type FieldName, readNamedFields } from './named-fields.js';

const HEADINGS = {
  eventType: 'event_type',
  eventId: 'event_id',
  timestamp: 'event_timestamp',
  mrn: 'mrn',
  fullName: 'patient_name',
  familyName: 'last_name',
  givenName: 'first_name',
  birthDate: 'dob',
  sex: 'gender',
  phone: 'phone',
  email: 'email',
  healthNumber: 'health_number',
  priorMrn: 'prior_mrn',
  visitNumber: 'admission_id',
  patientClass: 'patient_class',
  admissionType: 'admission_type',
  ward: 'location_ward',
  room: 'location_room',
  bed: 'location_bed',
  bedType: 'bed_type',
  doctor: 'doctor_id',
  financialClass: 'financial_class',
  admittedAt: 'admission_datetime',
  transferredAt: 'transfer_datetime',
  dischargedAt: 'discharge_datetime',
} as const satisfies Record<FieldName, string>;

type Heading = (typeof HEADINGS)[FieldName];

export const COLUMNS: Columns<Heading> = {
  names: {
    ...(Object.fromEntries(Object.values(HEADINGS).map((heading) => [heading, []])) as Record<
      Heading,
      never[]
    >),
    dob: ['date_of_birth'],
    admission_id: ['visit_number'],
  },
  required: ['event_type', 'event_timestamp', 'mrn', 'admission_id'],
};

export const DATE_COLUMNS = [
  'event_timestamp',
  'dob',
  'admission_datetime',
  'transfer_datetime',
  'discharge_datetime',
] as const;

/** Reads one row, kept with its header as a table of its own. */
export function readRow(payload: Buffer, dialect: Dialect): Reading {
  let row: TableRow<Heading> | undefined;
  try {
    [row] = parseTable(payload.toString(), COLUMNS);
  } catch (error) {
    return unreadable(payload, errorMessage(error));
  }
  if (!row || row.fault) return unreadable(payload, row?.fault ?? 'The row is empty.');

  const { cells } = row;
  const { event, errors } = readNamedFields(
    { value: (name) => cells[HEADINGS[name]], label: (name) => HEADINGS[name] },
    dialect,
  );
  const controlId = cells.event_id?.slice(0, 250) ?? null;
  // What a good row means, so that the same file saved by another program is still a repeat.
  // Stored fingerprints were made with these two keys, so their names cannot change.
  const content = errors.length === 0 ? { notice: event, controlId } : cells;
  return {
    fingerprint: fingerprintOf(canonicalJson(content)),
    controlId,
    event,
    errors,
    warnings: [],
  };
}
