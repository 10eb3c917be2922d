// Care can be recorded only for a time when the patient was in hospital.
import { badInput, type Refusal } from '@wardledger/platform/errors';
import { MINUTE_MS } from '@wardledger/platform/time';
import type { Stay } from '../tables/stays.js';

/** The clock of a ward's tablet may be a little ahead of the server's. */
const CLOCK_SKEW_MS = 5 * MINUTE_MS;

export function requireWithinStay(
  { snapshot: { admittedAt, dischargedAt } }: Stay,
  at: Date,
  now: Date,
  what: string,
  field: string,
): void {
  const latest = Math.min(
    now.getTime() + CLOCK_SKEW_MS,
    dischargedAt ? Date.parse(dischargedAt) : Infinity,
  );
  if (at >= new Date(admittedAt) && at.getTime() <= latest) return;
  throw badInput(
    'OUTSIDE_STAY',
    `${what} must be dated between the admission and ${dischargedAt ? 'the discharge' : 'now'}.`,
    field,
  );
}

/** `action` finishes the sentence "Cannot ... for a discharged admission". */
export function stayNotActive({ snapshot: { status } }: Stay, action: string): Refusal {
  return badInput(
    'ADMISSION_NOT_ACTIVE',
    `Cannot ${action} for a ${status.toLowerCase()} admission`,
    'admissionId',
  );
}
