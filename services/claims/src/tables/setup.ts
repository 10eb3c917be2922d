import { table } from '@wardledger/platform/database';
import type { CodeRow } from '../ramq/codes.js';
import type { Choice } from '../rules/judge.js';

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
