// What a service does about a restore that it has noticed: it moves its number series on, and says so.
import type { Topic } from '@wardledger/schema/events';
import type { Role } from '../auth/index.js';
import { newId, nextNumbers, skipThrough, type Transaction } from '../database/index.js';
import { notify } from '../notifications/index.js';
import type { Runtime } from '../runtime/index.js';
import type { UndoneEvent } from './undone.js';

/** What is a service's own in coming back from a restore. */
export interface Recovery {
  /** The topics that it publishes on. */
  topics: readonly Topic[];
  /** Asks other services what they hold of its events since then. It needs no broker, and reads through `recovering`. */
  recall?(runtime: Runtime, tenant: string, since: Date): AsyncIterable<UndoneEvent[]>;
  /** The numbers, such as `INV-2026-0101`, that an event shows to have been taken from its series. */
  numbersIn?(event: UndoneEvent): string[];
  /** Runs in the transaction that records the restore. */
  afterRestore?(tx: Transaction): Promise<unknown>;
  /** What people have to do, for the notice. */
  advice: string;
  /** Who is notified, if the service has notifications. */
  roles?: Role[];
}

export const RESTORED = 'has been restored, copied or failed over';

/** Gives what people are told. */
export async function recordRestore(
  tx: Transaction,
  service: string,
  recovery: Recovery,
): Promise<string> {
  const id = newId();
  const undone = await tx.sql<UndoneEvent>(
    'UPDATE undone_events SET restore_id = $1 WHERE restore_id IS NULL RETURNING id, type, key, data',
    [id],
  );
  const skipped = await skipThrough(
    tx,
    undone.flatMap((event) => recovery.numbersIn?.(event) ?? []),
  );
  await recovery.afterRestore?.(tx);

  const next = await nextNumbers(tx);
  const detail = [
    undone.length > 0 && `It has lost at least ${undone.length} of its events.`,
    skipped.length > 0 && `These numbers were used, and are skipped: ${skipped.join(', ')}.`,
    next.length > 0 && `The next numbers are ${next.join(', ')}.`,
    recovery.advice,
  ]
    .filter(Boolean)
    .join(' ');
  const message = `The ${service} database ${RESTORED}. ${detail}`.trim();
  await tx.sql('INSERT INTO restores (id, message, noticed_at) VALUES ($1, $2, $3)', [
    id,
    message,
    tx.now,
  ]);
  if (recovery.roles)
    notify(tx, {
      kind: 'DATABASE_RESTORED',
      parameters: { service, detail },
      roles: recovery.roles,
      subjectId: id,
      message,
    });
  return message;
}

export const NUMBERS_ADVICE =
  'Any later number that was given out since the backup will be used again, unless `wardledger numbers skip` moves its series past it.';
