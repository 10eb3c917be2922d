import { table } from '@wardledger/platform/database';
import type { DateOrder } from '@wardledger/platform/tables';
import type { Finding } from '../ramq/finding.js';

export interface Run {
  id: string;
  fileName: string;
  size: number;
  dateOrder: DateOrder | null;
  sheet: string | null;
  encoding: string | null;
  status: 'RUNNING' | 'COMPLETED' | 'FAILED';
  attempts: number;
  /** Percent. */
  progress: number;
  rowCount: number;
  warnings: string[];
  /** Null until it begins, and on a run from before this was kept. */
  rulesOff: string[] | null;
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
  sheet: 'text',
  encoding: 'text',
  status: 'text',
  attempts: 'integer',
  progress: 'integer',
  rowCount: 'integer',
  warnings: 'json',
  rulesOff: 'json',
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
