export type RefusalCode =
  'BAD_USER_INPUT' | 'UNAUTHENTICATED' | 'FORBIDDEN' | 'NOT_FOUND' | 'CONFLICT' | 'UNAVAILABLE';

/** A deliberate "no". Its message is shown to the caller; no other error's ever is. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: RefusalCode,
    /** A stable name that programs can match, such as `INSUFFICIENT_STOCK`. */
    readonly reason: string,
    message: string,
    readonly fields: readonly string[] = [],
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function badInput(reason: string, message: string, ...fields: string[]): Refusal {
  return new Refusal('BAD_USER_INPUT', reason, message, fields);
}

export function conflict(reason: string, message: string, ...fields: string[]): Refusal {
  return new Refusal('CONFLICT', reason, message, fields);
}

export function forbidden(reason: string, message: string): Refusal {
  return new Refusal('FORBIDDEN', reason, message);
}

export function unauthenticated(reason: string, message: string): Refusal {
  return new Refusal('UNAUTHENTICATED', reason, message);
}

export function unavailable(reason: string, message: string, cause?: unknown): Refusal {
  return new Refusal('UNAVAILABLE', reason, message, [], { cause });
}

/** `notFound('medical order')` has the reason `MEDICAL_ORDER_NOT_FOUND`. */
export function notFound(noun: string, ...fields: string[]): Refusal {
  const reason = `${noun.toUpperCase().replaceAll(' ', '_')}_NOT_FOUND`;
  return new Refusal('NOT_FOUND', reason, `There is no such ${noun}.`, fields);
}

/**
 * True if a database or another service was down. The work is not at fault, and should be retried
 * later.
 */
export function isOutage(error: unknown): boolean {
  return error instanceof Refusal && error.code === 'UNAVAILABLE';
}
