import { table, type Transaction } from '@wardledger/platform/database';
import { CodeTable, type CodeRow } from '../check/codes.js';
import { type Choice, type Judge, judgeWith, todayInQuebec } from '../rules/index.js';

export interface StoredCode extends CodeRow {
  id: string;
}

export const Codes = table<StoredCode>('ramq_codes', {
  id: 'id',
  code: 'text',
  place: 'text',
  tariff: 'money',
  description: 'text',
  leaf: 'text',
});

export interface RuleSetting extends Choice {
  id: string;
}

export const RuleSettings = table<RuleSetting>('rule_settings', {
  id: 'id',
  ruleId: 'text',
  enabled: 'boolean',
  parameters: 'json',
});

/** Read afresh each time, so a change takes effect on the next run. With `only`, just for those codes. */
export async function loadJudge(
  tx: Transaction,
  only?: readonly string[],
): Promise<Judge & { usesSample: boolean }> {
  const hasTable = (await tx.find(Codes, {}, { take: 1 })).length > 0;
  const codes = hasTable
    ? new CodeTable(await (only ? tx.findBy(Codes, 'code', only) : tx.find(Codes)))
    : await CodeTable.sample();
  return {
    ...judgeWith(await tx.find(RuleSettings), { codes, today: todayInQuebec(tx.now) }),
    usesSample: !hasTable,
  };
}
