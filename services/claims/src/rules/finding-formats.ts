// Findings as a file or a screen shows them.
import { formatMoney } from '@wardledger/platform/money';
import type { Cell } from '@wardledger/platform/tables';
import { dollars, type Finding } from '../ramq/finding.js';
import { categoryOf, displayOf } from './judge.js';

export function asJson(finding: Finding, validationRunId: string): object {
  const { ruleId, scenario, severity, message, solution, affectedRecords, ruleData } = finding;
  return {
    validationRunId,
    ruleId,
    scenario,
    severity: severity.toLowerCase(),
    category: categoryOf(finding),
    message,
    solution,
    monetaryImpact: dollars(finding.monetaryImpact),
    affectedRecords,
    ruleData,
    display: displayOf(finding),
  };
}

export const CSV_HEADER = [
  'rule_id',
  'scenario',
  'severity',
  'code',
  'message',
  'solution',
  'monetary_impact',
  'affected_records',
  'rule_data',
  'factures',
];

export function asCsvRow(finding: Finding): Cell[] {
  const {
    ruleId,
    scenario,
    severity,
    code,
    message,
    solution,
    monetaryImpact,
    affectedRecords,
    ruleData,
  } = finding;
  return [
    ruleId,
    scenario,
    severity.toLowerCase(),
    code,
    message,
    solution,
    { plain: formatMoney(monetaryImpact) },
    affectedRecords.join(' '),
    JSON.stringify(ruleData),
    finding.factures.join(', '),
  ];
}
