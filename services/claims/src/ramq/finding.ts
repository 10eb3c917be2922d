import { type Cents, formatMoney } from '@wardledger/platform/money';
import type { FindingSeverity } from '@wardledger/schema/events';

export interface Finding {
  ruleId: string;
  /** Which of its rule's outcomes it is, such as `E1`. */
  scenario: string;
  severity: FindingSeverity;
  code: string | null;
  message: string;
  solution: string | null;
  /** Positive for money to be gained, and negative for money at risk. */
  monetaryImpact: Cents;
  ruleData: Record<string, unknown>;
  affectedRecords: string[];
  /** How a person finds those claims, whose ids mean nothing in their billing software. */
  factures: string[];
}

/** How a front end should lay a finding out. */
export interface Display {
  collapsed: boolean;
  sections: string[];
  /** The keys of `ruleData` to show. */
  fields: string[];
}

/** `ruleData` has amounts as JSON numbers. */
export function dollars(cents: Cents): number {
  return cents / 100;
}

export function inFrench(cents: Cents): string {
  return `${formatMoney(cents).replace('.', ',')} $`;
}
