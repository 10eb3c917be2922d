/** Something that an operator has to put right. Its message is one line that says what to do. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

/** The `code` of a system error, or the SQLSTATE of a database error. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** For an operator's terminal or a stored record, never for a log: a message may quote data. */
export function errorMessage(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  const text =
    typeof message === 'string' && message ? message : (errorCode(error) ?? String(error));
  return text.replace(/\s+/g, ' ').trim();
}
