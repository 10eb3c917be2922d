import { Raw } from '@wardledger/platform/database';

/** A condition on a stay's `patientId`. The words may come in any order, as names are written in either. */
export function namedBy(search: string): ReturnType<typeof Raw> {
  return Raw(
    (patientId) => `EXISTS (
      SELECT FROM patients AS patient, unnest(CAST(:words AS text[])) AS word
      WHERE patient.id = ${patientId}
      HAVING bool_and(strpos(
        lower(concat_ws(' ', it.visit_number, patient.mrn, patient.family_name, patient.given_name)),
        lower(word)) > 0))`,
    { words: search.split(/[\s,]+/).filter(Boolean) },
  );
}
