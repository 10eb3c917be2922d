// The codes that other systems report: those with no price, and those that stand for another.
import { newId, type Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { UnpricedCode } from '../../generated/resolvers.js';
import { lockTenant } from '../../store/locks.js';
import { requireListed } from '../../store/prices.js';
import { postWhatWasUnpriced } from '../../store/revise.js';
import {
  type CodeMapping,
  CodeMappings,
  HAS_UNPRICED_LINES,
} from '../../tables/reported-charges.js';

const MAX_CODES = 1000;
const MAX_DESCRIPTIONS = 5;

export function unpricedCodes(tx: Transaction): Promise<UnpricedCode[]> {
  return tx.sql(
    `SELECT "sourceId", sender, code, "chargeCode", count(*)::int AS "lineCount",
       count(DISTINCT stays.id)::int AS "stayCount", trim_scale(sum(quantity))::text AS quantity,
       min(date) AS "firstDate", max(date) AS "lastDate",
       (array_remove(array_agg(DISTINCT description), NULL))[:${MAX_DESCRIPTIONS}] AS descriptions
     FROM stays, jsonb_to_recordset(line_findings) AS finding (
       kind text, "sourceId" text, sender text, code text, "chargeCode" text, description text,
       date text, quantity numeric)
     WHERE ${HAS_UNPRICED_LINES} AND kind = 'UNPRICED'
     GROUP BY 1, 2, 3, 4 ORDER BY 5 DESC, 3, 2 LIMIT ${MAX_CODES}`,
  );
}

export async function mapCode(
  tx: Transaction,
  fields: Omit<CodeMapping, 'id'>,
): Promise<CodeMapping> {
  const { sourceId, code, chargeCode } = fields;
  await lockTenant(tx, 'exclusive');
  const [known] = await tx.find(CodeMappings, { sourceId, code });
  if (chargeCode !== null) await requireListed(tx, [chargeCode], 'chargeCode');
  else if (!known) throw notFound('mapping', 'code');

  const mapping = tx.save(CodeMappings, { id: known?.id ?? newId(), ...fields });
  tx.audit('code-mapped', mapping.id, mapping);
  await postWhatWasUnpriced(tx);
  return mapping;
}
