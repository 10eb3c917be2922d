// An uploaded table that is applied whole or not at all, with every bad row listed.
import { z } from 'zod';
import { newId, table, type Writes } from '../database/index.js';
import { withInput } from '../graph/index.js';
import { base64, storable } from '../input/index.js';
import { type Layout, readSheet, type RowProblem, type Sheet } from '../tables/index.js';

const MAX_PROBLEMS_KEPT = 1000;

export interface Import {
  id: string;
  kind: string;
  applied: boolean;
  created: number;
  updated: number;
  unchanged: number;
  problemCount: number;
  problems: RowProblem[];
  warnings: string[];
  importedAt: Date;
}

export const Imports = table<Import>('imports', {
  id: 'id',
  kind: 'text',
  applied: 'boolean',
  created: 'integer',
  updated: 'integer',
  unchanged: 'integer',
  problemCount: 'integer',
  problems: 'json',
  warnings: 'json',
  importedAt: 'instant',
});

export const importInput = withInput({
  contentBase64: base64,
  dryRun: z.boolean().nullish(),
  dateOrder: z.enum(['DAY_FIRST', 'MONTH_FIRST']).nullish(),
});

export type Upload = z.infer<typeof importInput>['input'];

export function readUpload<Name extends string, Value>(
  upload: Upload,
  layout: Layout<Name, Value>,
): Promise<Sheet<Value>> {
  return readSheet(() => [Buffer.from(upload.contentBase64, 'base64')], layout, upload.dateOrder);
}

/** Records the outcome. The caller applies the rows only if it says `applied`. */
export function concludeImport(
  writes: Writes,
  kind: string,
  upload: Upload,
  outcome: {
    problems: RowProblem[];
    warnings: string[];
    effects: ('created' | 'updated' | 'unchanged')[];
  },
): Import {
  const count = (effect: string): number => outcome.effects.filter((it) => it === effect).length;
  const problems = outcome.problems
    .toSorted((left, right) => left.line - right.line)
    .slice(0, MAX_PROBLEMS_KEPT);
  return writes.save(Imports, {
    id: newId(),
    kind,
    applied: !upload.dryRun && problems.length === 0,
    created: count('created'),
    updated: count('updated'),
    unchanged: count('unchanged'),
    problemCount: outcome.problems.length,
    problems: problems.map((problem) => ({ ...problem, message: storable(problem.message) })),
    warnings: outcome.warnings.slice(0, MAX_PROBLEMS_KEPT).map(storable),
    importedAt: writes.now,
  });
}
