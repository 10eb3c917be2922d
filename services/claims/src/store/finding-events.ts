import type { Writes } from '@wardledger/platform/database';
import { formatMoney, MAX_CENTS } from '@wardledger/platform/money';
import type { Finding } from '../ramq/finding.js';

/** Emits an error or a warning, keyed by its run or invoice. A pass (`INFO`) has no event. */
export function emitFinding(
  writes: Writes,
  on: { runId: string | null; invoiceId: string | null },
  finding: Finding,
): void {
  const { ruleId, scenario, severity, code, monetaryImpact, affectedRecords } = finding;
  if (severity === 'INFO') return;
  writes.emit('wardledger.claim.finding-raised', on.runId ?? on.invoiceId ?? '', {
    ...on,
    ruleId,
    scenario,
    severity,
    code,
    monetaryImpact: formatMoney(Math.max(-MAX_CENTS, Math.min(MAX_CENTS, monetaryImpact))),
    affectedRecords: affectedRecords.slice(0, 1000),
  });
}
