import { type Action, action, type Initial } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { t } from './phrases';
import { nameOf } from './rule-data';

type Rule = api.ClaimRulesQuery['claimRules'][number];

export const parametersOf = ({ parameters }: Rule): [string, unknown][] =>
  Object.entries(parameters as object);

const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((it) => typeof it === 'string');

/** The graph gives parameters as JSON, so each one's control follows from its present value. */
function controlFor(key: string, value: unknown): { control: field.Field; initial: Initial } {
  const label = nameOf(key);
  if (isTextList(value)) return { control: field.lines(label), initial: value };
  if (typeof value === 'string') return { control: field.text(label), initial: value };
  if (typeof value === 'number') return { control: field.whole(label), initial: value };
  return { control: field.json(label), initial: JSON.stringify(value, null, 2) };
}

export function ruleActions(rule: Rule): Action[] {
  const { ruleId, name, enabled } = rule;
  const controls = parametersOf(rule).map(([key, value]) => ({ key, ...controlFor(key, value) }));
  return [
    action({
      label: t('edit'),
      title: name,
      permission: 'claim:configure',
      when: controls.length > 0,
      explanation: t('nextRun'),
      fields: () => Object.fromEntries(controls.map(({ key, control }) => [key, control])),
      initial: Object.fromEntries(controls.map(({ key, initial }) => [key, initial])),
      run: (parameters, send) => send(api.ClaimRuleUpdate, { input: { ruleId, parameters } }),
    }),
    action({
      label: t(enabled ? 'turnOff' : 'turnOn'),
      permission: 'claim:configure',
      run: (_, send) => send(api.ClaimRuleUpdate, { input: { ruleId, enabled: !enabled } }),
    }),
  ];
}
