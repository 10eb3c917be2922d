import type { Transaction } from '@wardledger/platform/database';
import {
  healthKeyOf,
  partsOf,
  type Person,
  type Resemblance,
  resemblance,
  weightOf,
} from '../../rules/duplicates.js';
import { type Patient, Patients } from '../../tables/patients.js';

const MAX_SHOWN = 10;

// A slip is seldom in both names, so each is looked up alone too. The birth date finds the rest.
const CANDIDATES = `(SELECT id FROM patients WHERE health_key = $1 LIMIT 50)
  UNION (SELECT id FROM patients WHERE birth_date = $2 LIMIT 1000)
  UNION SELECT patients_containing($3::text[] || $4::text[], 200)
  UNION SELECT patients_containing($3, 200)
  UNION SELECT patients_containing($4, 200) WHERE cardinality($4) > 0`;

export interface LikelyDuplicate {
  patient: Patient;
  reasons: Resemblance[];
}

/** The likeliest first. */
export async function likelyDuplicates(
  tx: Transaction,
  person: Person,
): Promise<LikelyDuplicate[]> {
  const { healthNumber, birthDate, familyName, givenName } = person;
  const found = await tx.sql<{ id: string }>(CANDIDATES, [
    healthKeyOf(healthNumber),
    birthDate,
    partsOf(familyName).slice(0, 3),
    partsOf(givenName).slice(0, 1),
  ]);
  const ids = found.map(({ id }) => id);
  return (await tx.findBy(Patients, 'id', ids))
    .filter(({ mergedIntoId }) => mergedIntoId === null)
    .map((patient) => ({ patient, reasons: resemblance(person, patient) }))
    .filter(({ reasons }) => reasons.length > 0)
    .sort((left, right) => weightOf(right.reasons) - weightOf(left.reasons))
    .slice(0, MAX_SHOWN);
}
