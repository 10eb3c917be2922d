import type { Day } from '@wardledger/platform/time';

/** When a price holds. Both ends count, and one with no dates holds on every day. */
export interface Period {
  active: boolean;
  effectiveFrom: Day | null;
  effectiveUntil: Day | null;
}

export const PERIOD = { active: 'boolean', effectiveFrom: 'day', effectiveUntil: 'day' } as const;
