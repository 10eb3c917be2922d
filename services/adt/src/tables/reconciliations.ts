import { table } from '@wardledger/platform/database';
import type { Day } from '@wardledger/platform/time';

export interface Discrepancy {
  kind: 'MISSING_HERE' | 'MISSING_THERE' | 'MISMATCH';
  visitNumber: string;
  /** On a mismatch: which of `mrn`, `bed`, `admittedAt` and `status` differ. */
  fields: string[];
}

/** One day's admissions, as the hospital system has them against how we do. */
export interface Report {
  id: string;
  sourceId: string;
  date: Day;
  /** Why their list could not be had, in which case nothing was compared. */
  error: string | null;
  theirs: number;
  ours: number;
  matched: number;
  discrepancies: Discrepancy[];
  ranAt: Date;
}

export const Reports = table<Report>('reconciliations', {
  id: 'id',
  sourceId: 'id',
  date: 'day',
  error: 'text',
  theirs: 'integer',
  ours: 'integer',
  matched: 'integer',
  discrepancies: 'json',
  ranAt: 'instant',
});

export function countOf(
  { discrepancies }: Pick<Report, 'discrepancies'>,
  kind: Discrepancy['kind'],
): number {
  return discrepancies.filter((it) => it.kind === kind).length;
}
