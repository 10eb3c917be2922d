// What a journal entry is about.
import type { Transaction } from '@wardledger/platform/database';

export interface Subject {
  kind: 'INVOICE' | 'PAYMENT' | 'FACTURE' | 'COMMISSION' | 'REMITTANCE' | 'CASHIER_CLOSE';
  number: string | null;
}

/** The `kind` and the `number` of whatever has the id `subject_id`. */
export const SUBJECT = `LATERAL (
  SELECT 'INVOICE' AS kind, number FROM invoices WHERE id = subject_id
  UNION ALL SELECT 'PAYMENT', number FROM payments WHERE id = subject_id
  UNION ALL SELECT CASE kind WHEN 'COMMISSION' THEN kind ELSE 'FACTURE' END, number COLLATE "C"
    FROM posted_factures WHERE id = subject_id
  UNION ALL SELECT 'REMITTANCE', trace_number COLLATE "C" FROM remittances WHERE id = subject_id
  UNION ALL SELECT 'CASHIER_CLOSE', NULL FROM cashier_closes WHERE id = subject_id
  LIMIT 1) AS subject`;

export async function subjectsOf(
  tx: Transaction,
  ids: readonly string[],
): Promise<(Subject | null)[]> {
  const rows = await tx.sql<Subject & { id: string }>(
    `SELECT subject_id AS id, subject.* FROM unnest($1::uuid[]) AS subject_id, ${SUBJECT}`,
    [ids],
  );
  return ids.map((id) => rows.find((row) => row.id === id) ?? null);
}
