import type { GraphQLResolveInfo } from 'graphql';
import { createHash } from 'node:crypto';
import { compareText } from '../collections/index.js';
import type { Row, Table, Transaction } from '../database/index.js';
import { badInput, conflict } from '../errors/index.js';
import { type Credentials } from './client.js';
import { rootFields } from './root-fields.js';

const MAX_KEY_LENGTH = 255;

export interface RequestKey {
  key: string;
  /** One key covers a whole request, so each of its mutations is told apart by its place. */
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
  const order = mutations?.split(',') ?? [
    ...rootFields(info.operation, Object.values(info.fragments)).keys(),
  ];
  const request = JSON.stringify([info.fieldName, args], withoutAccidents);
  return {
    key,
    slot: order.indexOf(String(info.path.key)),
    fingerprint: createHash('sha256').update(request).digest('hex'),
  };
}

/** Sorts keys and drops nulls, so that a fingerprint outlives a release that adds an optional field. */
function withoutAccidents(_: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  const entries = Object.entries(value).filter(([, field]) => field !== null);
  return Object.fromEntries(entries.sort(([left], [right]) => compareText(left, right)));
}

export async function earlierResult<Result extends Row>(
  tx: Transaction,
  { key, slot, fingerprint }: RequestKey,
  table: Table<Result>,
): Promise<Result | undefined> {
  const [earlier] = await tx.sql<{ fingerprint: string; result_id: string }>(
    'SELECT fingerprint, result_id FROM idempotency_keys WHERE key = $1 AND slot = $2',
    [key, slot],
  );
  if (!earlier) return undefined;
  if (earlier.fingerprint !== fingerprint) {
    throw conflict(
      'IDEMPOTENCY_KEY_REUSED',
      'This Idempotency-Key was already used for a different request.',
    );
  }
  return tx.get(table, earlier.result_id);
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
    `INSERT INTO idempotency_keys (key, slot, fingerprint, result_id, created_at)
     VALUES ($1, $2, $3, $4, $5)`,
    [request.key, request.slot, request.fingerprint, result.id, tx.now],
  );
  return result;
}
