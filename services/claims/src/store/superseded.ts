// A corrected facture comes again with a code replaced, a line removed or its patient filled in.
// The lines that it no longer has must go, or the finding that asked for the correction would stay.
import type { Transaction } from '@wardledger/platform/database';
import type { StoredClaim } from '../tables/claims.js';
import { factureOf } from './claim-ids.js';

type Line = Pick<StoredClaim, 'id' | 'facture' | 'idRamq' | 'date' | 'patient'>;

const LINES_OF_DAYS = `SELECT id, facture, id_ramq AS "idRamq", date::text, patient FROM claims WHERE date = ANY ($1)`;

/** One facture's days may come in different files, so each day is replaced by itself. */
function superseded(earlier: readonly Line[], sent: readonly Line[]): Line[] {
  const keyOf = (line: Line, patient: string | null): string =>
    `${line.date}/${patient}/${factureOf(line)}`;
  const again = new Set(
    sent.filter(factureOf).flatMap((line) => [keyOf(line, line.patient), keyOf(line, null)]),
  );
  return earlier.filter((line) => again.has(keyOf(line, line.patient)));
}

/**
 * Call it once the run has stored all its claims. Claims that came only from an invoice are kept.
 */
export async function deleteSuperseded(
  tx: Transaction,
  runId: string,
  days: readonly string[],
): Promise<void> {
  const earlier = await tx.sql<Line>(`${LINES_OF_DAYS} AND run_id <> $2`, [days, runId]);
  if (earlier.length === 0) return;
  const sent = await tx.sql<Line>(`${LINES_OF_DAYS} AND run_id = $2`, [days, runId]);
  await tx.sql('DELETE FROM claims WHERE id = ANY ($1)', [
    superseded(earlier, sent).map(({ id }) => id),
  ]);
}
