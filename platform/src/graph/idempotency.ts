import type { GraphQLResolveInfo } from 'graphql';
import { createHash } from 'node:crypto';
import { canonicalJson } from '../collections/index.js';
import type { Row, Table, Transaction } from '../database/index.js';
import { badInput, conflict } from '../errors/index.js';
import { type Credentials } from '../graph-client/index.js';
import { rootFields } from './root-fields.js';

const MAX_KEY_LENGTH = 255;

export interface RequestKey {
  key: string;
  /**
   * One key covers a whole request. `shape` lists the request's mutations, and `slot` is this one's
   * position among them.
   */
  shape: string;
  slot: number;
  fingerprint: string;
}

/** The arguments are the parsed ones, so `25` and `"25.00"` are the same request. */
export function requestKey(
  { idempotencyKey: key, mutations }: Credentials,
  info: GraphQLResolveInfo,
  args: unknown,
): RequestKey | null {
  if (!key) return null;
  if (key.length > MAX_KEY_LENGTH) {
    throw badInput(
      'INVALID_IDEMPOTENCY_KEY',
      `The Idempotency-Key must be at most ${MAX_KEY_LENGTH} characters.`,
    );
  }
  const own = [...rootFields(info.operation, Object.values(info.fragments))];
  const all = mutations?.split(',').map((mutation) => mutation.split(':')) ?? own;
  const request = canonicalJson(args);
  return {
    key,
    shape: all.map(([, name]) => name).join(),
    slot: all.findIndex(([responseKey]) => responseKey === info.path.key),
    fingerprint: createHash('sha256').update(request).digest('hex'),
  };
}

export async function earlierResult<Result extends Row>(
  tx: Transaction,
  { key, shape, slot, fingerprint }: RequestKey,
  table: Table<Result>,
): Promise<Result | undefined> {
  const uses = await tx.sql<RequestKey & { result_id: string }>(
    'SELECT * FROM idempotency_keys WHERE key = $1',
    [key],
  );
  const earlier = uses.find((use) => use.slot === slot);
  if (uses.some((use) => use.shape !== shape) || (earlier && earlier.fingerprint !== fingerprint)) {
    throw conflict(
      'IDEMPOTENCY_KEY_REUSED',
      'This Idempotency-Key was already used for a different request.',
    );
  }
  return earlier && tx.get(table, earlier.result_id);
}

/** The key commits with the effect. A refused request leaves no key, so it can be tried again. */
export async function once<Result extends Row>(
  tx: Transaction,
  request: RequestKey,
  table: Table<Result>,
  run: () => Promise<Result>,
): Promise<Result> {
  await tx.lock([`idempotency/${request.key}`]);
  const earlier = await earlierResult(tx, request, table);
  if (earlier) return earlier;

  const result = await run();
  await tx.sql(
    `INSERT INTO idempotency_keys (key, shape, slot, fingerprint, result_id, created_at)
     VALUES ($1, $2, $3, $4, $5, $6)`,
    [request.key, request.shape, request.slot, request.fingerprint, result.id, tx.now],
  );
  return result;
}
