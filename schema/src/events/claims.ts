import { z } from 'zod';
import { amount, id } from './values.js';

export const findingSeverity = z.enum(['INFO', 'WARNING', 'ERROR']);
export type FindingSeverity = z.infer<typeof findingSeverity>;

const count = z.int().nonnegative();

export const runCompleted = z.object({
  runId: id,
  succeeded: z.boolean(),
  rowCount: count,
  errorCount: count,
  warningCount: count,
});

export const findingRaised = z.object({
  runId: id.nullable(),
  invoiceId: id.nullable().describe('Set in place of runId when an issued invoice was checked.'),
  ruleId: z.string(),
  scenario: z.string(),
  severity: findingSeverity,
  code: z.string().nullable(),
  monetaryImpact: amount,
  affectedRecords: z.array(z.string()).describe('The first thousand.'),
});
