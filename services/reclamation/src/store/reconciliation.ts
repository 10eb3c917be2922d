import {
  type Page,
  type PageArguments,
  pageOf,
  readPageArguments,
  type Transaction,
} from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import { loadSettings } from './settings.js';

const AMOUNTS = [
  'montantAttendu',
  'degrevement',
  'ecart',
  'htCalcule',
  'htFacture',
  'commissionsHt',
] as const;

type Amounts = Record<(typeof AMOUNTS)[number], Cents>;

export interface ReconciliationLine extends Amounts {
  /** The réclamation's id. */
  id: string;
  hasDiscrepancy: boolean;
  changesSinceApproval: string[];
}

const LINES = `
  WITH figures AS (
    SELECT id, changes_since_approval AS "changesSinceApproval",
           montant_attendu AS "montantAttendu", degrevement_retenu AS degrevement,
           degrevement_retenu - montant_attendu AS ecart, ht_calcule AS "htCalcule",
           (SELECT coalesce(sum(total_ht), 0) FROM factures
            WHERE reclamation_id = r.id AND nature = 'HONORAIRES') AS "htFacture",
           (SELECT coalesce(sum(montant_ht), 0) FROM factures_partenaires
            WHERE reclamation_id = r.id AND status <> 'ANNULEE') AS "commissionsHt"
    FROM reclamations r
    WHERE date_facturation BETWEEN coalesce($1::date, '-infinity') AND coalesce($2::date, 'infinity')),
  judged AS (
    SELECT *, abs(ecart) * 100 > "montantAttendu" * $3::numeric OR "htFacture" <> "htCalcule"
              OR "changesSinceApproval" <> '[]' AS "hasDiscrepancy"
    FROM figures),
  lines AS (SELECT * FROM judged WHERE "hasDiscrepancy" OR NOT $4)`;

const inCents = (aggregate = ''): string =>
  AMOUNTS.map((name) => `(coalesce(${aggregate}("${name}"), 0) * 100)::float8 AS "${name}"`).join();

export interface Reconciliation extends Page<ReconciliationLine> {
  /** Over all pages, so it is read only if the query asks for it. */
  loadTotals: (tx: Transaction) => Promise<Amounts & { count: number }>;
}

export async function loadReconciliation(
  tx: Transaction,
  filter: { from: Day | null; until: Day | null; discrepanciesOnly: boolean },
  page: PageArguments,
): Promise<Reconciliation> {
  const { first, after } = readPageArguments(page);
  const { seuilEcart } = await loadSettings(tx);
  const parameters = [filter.from, filter.until, seuilEcart, filter.discrepanciesOnly];
  const lines = await tx.sql<ReconciliationLine>(
    `${LINES} SELECT id, "hasDiscrepancy", "changesSinceApproval", ${inCents()} FROM lines
     WHERE $5::uuid IS NULL OR id < $5 ORDER BY id DESC LIMIT $6`,
    [...parameters, after ?? null, first + 1],
  );
  const loadTotals: Reconciliation['loadTotals'] = async (later) => {
    const [totals] = (await later.sql(
      `${LINES} SELECT count(*)::int AS count, ${inCents('sum')} FROM lines`,
      parameters,
    )) as unknown as [Amounts & { count: number }];
    return totals;
  };
  return { ...pageOf(lines, first, async (later) => (await loadTotals(later)).count), loadTotals };
}
