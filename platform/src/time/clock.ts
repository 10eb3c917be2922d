/** The time is always passed in, so that tests can move it. */
export interface Clock {
  now: () => Date;
  /** Another time for one tenant's transactions. Only the demo has one, to play its history. */
  nowFor?(tenant: string): Date | undefined;
}

export const systemClock: Clock = { now: () => new Date() };

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/**
 * The latest that a stored time can be, if it was set at most `waitMs` ahead by a clock that was
 * right. A later one is from a clock that has since been put back, and must not be waited for.
 */
export function latestPossible(now: Date, waitMs = 0): Date {
  return new Date(now.getTime() + waitMs + CLOCKS_DIFFER_MS);
}

/** Machines whose clocks differ by less than this do not take each other's times for impossible. */
const CLOCKS_DIFFER_MS = 15 * MINUTE_MS;
