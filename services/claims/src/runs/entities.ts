import { table, type Writes } from '@wardledger/platform/database';
import { formatMoney, MAX_CENTS } from '@wardledger/platform/money';
import type { DateOrder } from '@wardledger/platform/tables';
import type { Finding } from '../check/finding.js';

export interface Run {
  id: string;
  fileName: string;
  size: number;
  dateOrder: DateOrder | null;
  status: 'RUNNING' | 'COMPLETED' | 'FAILED';
  attempts: number;
  /** Percent. */
  progress: number;
  rowCount: number;
  warnings: string[];
  error: string | null;
  startedAt: Date;
  startedByName: string;
  endedAt: Date | null;
}

export const Runs = table<Run>('runs', {
  id: 'id',
  fileName: 'text',
  size: 'integer',
  dateOrder: 'text',
  status: 'text',
  attempts: 'integer',
  progress: 'integer',
  rowCount: 'integer',
  warnings: 'json',
  error: 'text',
  startedAt: 'instant',
  startedByName: 'text',
  endedAt: 'instant',
});

export interface StoredFinding extends Finding {
  id: string;
  runId: string;
}

export const Findings = table<StoredFinding>('findings', {
  id: 'id',
  runId: 'id',
  ruleId: 'text',
  scenario: 'text',
  severity: 'text',
  code: 'text',
  message: 'text',
  solution: 'text',
  monetaryImpact: 'money',
  ruleData: 'json',
  affectedRecords: 'json',
  factures: 'json',
});

/** Keyed by the run or the invoice. A pass is not announced. */
export function raise(
  writes: Writes,
  on: { runId: string | null; invoiceId: string | null },
  finding: Finding,
): void {
  const { ruleId, scenario, severity, code, monetaryImpact, affectedRecords } = finding;
  if (severity === 'INFO') return;
  writes.emit('wardledger.claim.finding-raised', on.runId ?? on.invoiceId ?? '', {
    ...{ ...on, ruleId, scenario, severity, code },
    monetaryImpact: formatMoney(Math.max(-MAX_CENTS, Math.min(MAX_CENTS, monetaryImpact))),
    affectedRecords: affectedRecords.slice(0, 1000),
  });
}
