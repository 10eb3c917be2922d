import { badInput } from '@wardledger/platform/errors';
import * as input from '@wardledger/platform/input';
import { type Day, dayIn } from '@wardledger/platform/time';
import { type Claim, QUEBEC } from '../ramq/claim.js';
import type { Display, Finding } from '../ramq/finding.js';
import { annualBillingCode } from './annual-billing-code.js';
import { duplicateLine } from './duplicate-line.js';
import { interventionMinutes } from './intervention-minutes.js';
import { officeFees } from './office-fees.js';
import { ROW_RULE } from './row-problems.js';
import { type Circumstances, findingOf, type Rule } from './rule.js';
import { submissionDeadline } from './submission-deadline.js';
import { yearlyFee } from './yearly-fee.js';

export const RULES: readonly Rule[] = [
  annualBillingCode,
  duplicateLine,
  submissionDeadline,
  officeFees,
  yearlyFee,
  interventionMinutes,
];

/** Whether a rule is on, and the parameters that override its defaults. */
export interface Choice {
  ruleId: string;
  enabled: boolean;
  parameters: object;
}

/** The rules that are on, prepared with their parameters and the code table. */
export interface Judge {
  scopes: ReadonlySet<Rule['scope']>;
  warnings: string[];
  /** The ids of the rules that are off, and so find nothing. */
  rulesOff: string[];
  /** Applies the rules that are on. With a `scope`, applies only the rules of that scope. */
  findingsOn(claims: readonly Claim[], scope?: Rule['scope']): Generator<Finding>;
}

export function ruleNamed(id: string): Rule {
  const found = RULES.find((it) => it.id === id);
  if (found) return found;
  throw badInput(
    'NO_SUCH_RULE',
    `There is no rule ${id}. The rules are ${RULES.map((it) => it.id).join(', ')}.`,
    'ruleId',
  );
}

export function withDefaults({ ruleId, parameters }: Choice): unknown {
  return ruleNamed(ruleId).parameters.parse(parameters);
}

export function judgeWith(choices: readonly Choice[], circumstances: Circumstances): Judge {
  const active = RULES.flatMap((rule) => {
    const { enabled = rule.isOnByDefault, parameters = {} } =
      choices.findLast(({ ruleId }) => ruleId === rule.id) ?? {};
    if (!enabled) return [];
    const given = input.parse(rule.parameters, parameters);
    return {
      ...rule,
      judge: rule.prepare(given, circumstances),
      warnings: rule.warnings?.(given, circumstances) ?? [],
    };
  });
  return {
    scopes: new Set(active.map(({ scope }) => scope)),
    warnings: active.flatMap(({ warnings }) => warnings),
    rulesOff: RULES.map(({ id }) => id).filter((id) => !active.some((rule) => rule.id === id)),
    *findingsOn(claims, wanted) {
      for (const { id, judge } of active.filter(({ scope }) => scope === (wanted ?? scope))) {
        for (const verdict of judge(claims)) yield findingOf(id, verdict);
      }
    },
  };
}

export function todayInQuebec(now: Date): Day {
  return dayIn(now, QUEBEC.timeZone);
}

export function categoryOf({ ruleId }: Finding): string {
  return (RULES.find(({ id }) => id === ruleId) ?? ROW_RULE).category;
}

export function displayOf({ ruleId, scenario, ruleData }: Finding): Display {
  return (
    RULES.find(({ id }) => id === ruleId)?.display?.[scenario] ?? {
      collapsed: false,
      sections: ['message', 'solution', 'billingDetails'],
      fields: Object.keys(ruleData).filter((key) => key !== 'monetaryImpact'),
    }
  );
}

/**
 * Judges all of `claims` together, and keeps the findings that concern at least one subject claim.
 */
export function findingsAbout<Line extends Claim>(
  judge: Judge,
  claims: Line[],
  isSubject: (claim: Line) => boolean,
  scope?: Rule['scope'],
): Finding[] {
  const subjects = new Set(claims.filter(isSubject).map(({ id }) => id));
  const inFileOrder = claims.toSorted((left, right) => left.line - right.line);
  return [...judge.findingsOn(inFileOrder, scope)].filter(({ affectedRecords }) =>
    affectedRecords.some((id) => subjects.has(id)),
  );
}
