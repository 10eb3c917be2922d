import { unwrapResolverError } from '@apollo/server/errors';
import type { GraphQLFormattedError } from 'graphql';
import { Refusal } from '../errors/index.js';
import { INTERNAL_ERROR } from '../http/index.js';
import type { Log } from '../telemetry/index.js';

/** Apollo's names for a request that does not fit the schema. */
const MALFORMED = new Set([
  'BAD_REQUEST',
  'BAD_USER_INPUT',
  'GRAPHQL_PARSE_FAILED',
  'GRAPHQL_VALIDATION_FAILED',
  'OPERATION_RESOLUTION_FAILURE',
  'PERSISTED_QUERY_NOT_SUPPORTED',
]);

/** Gives every error a code, a reason and its fields, and lets out nothing that was not meant to. */
export function formatError(
  log: Log,
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  const { message, path, locations, extensions = {} } = formatted;
  const cause = refusalIn(error);
  if (cause) {
    const { code, reason, fields } = cause;
    if (code === 'UNAVAILABLE') log.warn({ error: cause }, 'an operation met an outage');
    return { message: cause.message, path, extensions: { code, reason, fields } };
  }
  if (typeof extensions.reason === 'string') {
    // At the gateway, an error from a subgraph has been formatted once already.
    const { code, reason, fields } = extensions;
    return { message, path, extensions: { code, reason, fields } };
  }
  if (MALFORMED.has(String(extensions.code))) {
    const reason = extensions.code === 'BAD_USER_INPUT' ? 'INVALID_INPUT' : extensions.code;
    return {
      message,
      locations,
      extensions: { code: 'BAD_USER_INPUT', reason, fields: fieldsIn(message) },
    };
  }
  log.error({ error: unwrapResolverError(error), path }, 'an operation failed');
  return { ...INTERNAL_ERROR, path };
}

function refusalIn(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  const inner = (error as { originalError?: unknown } | undefined)?.originalError;
  return inner ? refusalIn(inner) : undefined;
}

/** graphql-js names the field at fault only in its message. */
function fieldsIn(message: string): string[] {
  const within = / at "\w+\.([^"]+)"; /.exec(message)?.[1];
  const missing =
    /(?:Field|argument) "(?:\w+\.)?(\w+)" (?:of (?:required )?type|is not defined)/.exec(
      message,
    )?.[1];
  const field =
    [within, missing].filter(Boolean).join('.') || /^Variable "\$(\w+)"/.exec(message)?.[1];
  return field ? [field] : [];
}
