import { canonicalJson } from '@wardledger/platform/collections';
import { newId, type Transaction, type Writes } from '@wardledger/platform/database';
import { notify } from '@wardledger/platform/notifications';
import { DEMOGRAPHIC_FIELDS, type DemographicChanges } from '../rules/patient.js';
import type { Address, Patient } from '../tables/patients.js';
import { type Conflict, Conflicts, type Difference, UNRESOLVED } from '../tables/review.js';

export type Disagreement = Pick<Conflict, 'kind' | 'patientId' | 'admissionId' | 'differences'>;

const MESSAGES: Record<Conflict['kind'], string> = {
  DEMOGRAPHIC_MISMATCH:
    "The hospital system's details of a patient differ from ours, which were kept.",
  DUPLICATE_VISIT:
    'The hospital system gave a visit number that belongs to another patient, and was refused.',
};

/** Where we hold a value and they state another. Feeds shout names, so case alone is no difference. */
export function differencesFrom(patient: Patient, theirs: DemographicChanges): Difference[] {
  return DEMOGRAPHIC_FIELDS.flatMap((field) => {
    const [ours, stated] = [asText(patient[field]), asText(theirs[field])];
    return ours && stated !== undefined && ours.toUpperCase() !== stated?.toUpperCase()
      ? { field, ours, theirs: stated }
      : [];
  });
}

/** An address is compared, and shown, as JSON. */
function asText<Empty extends null | undefined>(value: string | Address | Empty): string | Empty {
  return typeof value === 'object' && value !== null ? canonicalJson(value) : value;
}

/** The changes that give a patient the hospital system's side of each difference. */
export function theirSide(differences: readonly Difference[]): DemographicChanges {
  return Object.fromEntries(
    differences.map(({ field, theirs }) => [
      field,
      field === 'address' && theirs ? (JSON.parse(theirs) as Address) : theirs,
    ]),
  );
}

/** Every message repeats the same details, so a disagreement is logged once, and stays settled. */
export async function logConflicts(
  tx: Transaction,
  disagreements: readonly Disagreement[],
): Promise<void> {
  const earlier = await tx.findBy(
    Conflicts,
    'patientId',
    disagreements.map(({ patientId }) => patientId),
  );
  const known = new Set(earlier.map(keyOf));
  for (const disagreement of disagreements) {
    if (!known.has(keyOf(disagreement))) raise(tx, disagreement);
    known.add(keyOf(disagreement));
  }
}

function raise(writes: Writes, disagreement: Disagreement): void {
  const { id, kind } = writes.save(Conflicts, {
    id: newId(),
    ...disagreement,
    raisedAt: writes.now,
    ...UNRESOLVED,
  });
  notify(writes, {
    kind,
    roles: ['WARD_CLERK', 'INTEGRATION'],
    subjectId: id,
    message: `${MESSAGES[kind]} See adtConflicts.`,
  });
}

function keyOf({ kind, patientId, admissionId, differences }: Disagreement): string {
  return JSON.stringify([
    kind,
    patientId,
    admissionId,
    differences.map(({ field, ours, theirs }) => [field, ours, theirs]),
  ]);
}
