// Keeps what is refused, and tells someone.
import { indexBy } from '@wardledger/platform/collections';
import { newId, type Transaction } from '@wardledger/platform/database';
import { storable } from '@wardledger/platform/input';
import { notify } from '@wardledger/platform/notifications';
import { HOUR_MS } from '@wardledger/platform/time';
import type { Problem } from '../rules/adt-event.js';
import type { Setup } from '../store/setup.js';
import { type DeadLetter, DeadLetters, type Received } from '../tables/messages.js';
import { resolvedNow, UNRESOLVED } from '../tables/review.js';
import type { Item } from './item.js';

const REFUSED = 'ADT_MESSAGE_REFUSED';

/** A feed that mixes good and bad messages has many runs. Past this, the backlog alert takes over. */
const MAX_NOTIFIED_IN_HOUR = 5;

/** A letter begins a run unless the last thing that its source sent, or an earlier row of its file, is an open letter too. */
const FIRST_OF_RUN = `
  SELECT letter.id FROM dead_letters AS letter LEFT JOIN LATERAL (
    SELECT id, origin, resolved_at FROM dead_letters
    WHERE source_id IS NOT DISTINCT FROM letter.source_id AND id < letter.id ORDER BY id DESC LIMIT 1) AS previous ON true
  WHERE letter.id = ANY ($1) AND (previous.id IS NULL OR previous.resolved_at IS NOT NULL OR (
    coalesce(previous.origin ->> 'file' <> letter.origin ->> 'file', true) AND EXISTS (
      SELECT FROM messages
      WHERE id > previous.id AND id < letter.id AND source_id IS NOT DISTINCT FROM letter.source_id)))
  ORDER BY letter.id
  LIMIT greatest(0, ${MAX_NOTIFIED_IN_HOUR} - (
    SELECT count(*) FROM (SELECT kind, created_at FROM notifications ORDER BY id DESC LIMIT 100) AS latest
    WHERE kind = '${REFUSED}' AND created_at > $2 AND created_at < $2::timestamptz + interval '2 hours'))`;

export function receivedOf(
  { fingerprint, sourceId, controlId, origin, payload }: Item,
  now: Date,
): Omit<Received, 'id'> {
  return {
    fingerprint,
    sourceId,
    controlId: controlId && storable(controlId),
    origin,
    payload,
    receivedAt: now,
  };
}

/** The open dead letters that a batch has to do with. */
export class OpenLetters {
  readonly #byFingerprint: Map<string, DeadLetter>;
  /** The fingerprints of those that this batch has made. */
  readonly #fresh: string[] = [];

  constructor(
    private readonly tx: Transaction,
    letters: readonly DeadLetter[],
  ) {
    this.#byFingerprint = indexBy(letters, ({ fingerprint }) => fingerprint);
  }

  get isEmpty(): boolean {
    return this.#byFingerprint.size === 0;
  }

  get(fingerprint: string): DeadLetter | undefined {
    return this.#byFingerprint.get(fingerprint);
  }

  waitingFor(numbers: ReadonlySet<string>): DeadLetter[] {
    return [...this.#byFingerprint.values()].filter(
      (it) => numbers.has(it.awaitedVisit ?? '') || numbers.has(it.awaitedPriorVisit ?? ''),
    );
  }

  /** A sender that keeps trying makes one dead letter, with a count. `awaits` are the visits that may clear it. */
  keep(item: Item, problems: Problem[], awaits: string[]): DeadLetter {
    const { tx } = this;
    const earlier = this.get(item.fingerprint);
    const letter = this.#save({
      id: earlier?.id ?? newId(),
      ...receivedOf(item, earlier?.receivedAt ?? tx.now),
      ...UNRESOLVED,
      ...verdictOn(item, problems, awaits),
      attempts: (earlier?.attempts ?? 0) + 1,
      retryable: !item.fault || item.fault.kind === 'INTERNAL',
      mendedAsId: null,
    });
    if (earlier) return letter;
    if (item.fault?.kind !== 'INTERNAL') this.#fresh.push(item.fingerprint);
    else {
      const message =
        'A message could not be applied because of a fault on our side. It is in the dead-letter queue.';
      notify(tx, {
        kind: 'ADT_PROCESSING_FAILED',
        roles: ['INTEGRATION'],
        subjectId: letter.id,
        message,
      });
    }
    return letter;
  }

  /** After a try of our own, which does not count as an attempt. */
  restate(letter: DeadLetter, item: Item, problems: Problem[], awaits: string[]): void {
    const verdict = verdictOn(item, problems, awaits);
    if (verdict.error !== letter.error || verdict.awaitedVisit !== letter.awaitedVisit)
      this.#save({ ...letter, ...verdict });
  }

  close(fingerprint: string): void {
    const letter = this.get(fingerprint);
    if (!letter) return;
    this.#byFingerprint.delete(fingerprint);
    const resolution = resolvedNow(this.tx, 'The message was applied.');
    this.tx.save(DeadLetters, {
      ...letter,
      awaitedVisit: null,
      awaitedPriorVisit: null,
      ...resolution,
    });
  }

  async notifyFirstOfEachRun({ sources }: Setup): Promise<void> {
    const { tx } = this;
    const fresh = indexBy(
      this.#fresh.flatMap((it) => this.get(it) ?? []),
      ({ id }) => id,
    );
    if (fresh.size === 0) return;
    const anHourAgo = new Date(tx.now.getTime() - HOUR_MS);
    for (const { id } of await tx.sql<{ id: string }>(FIRST_OF_RUN, [
      [...fresh.keys()],
      anHourAgo,
    ])) {
      const sender = sources.get(fresh.get(id)?.sourceId ?? '')?.application;
      const message = `A message from ${sender ?? 'an unregistered sender'} was refused. It is in the dead-letter queue, as are any that follow it.`;
      notify(tx, {
        kind: REFUSED,
        parameters: { sender: sender ?? '' },
        roles: ['INTEGRATION'],
        subjectId: id,
        message,
      });
    }
  }

  #save(letter: DeadLetter): DeadLetter {
    this.#byFingerprint.set(letter.fingerprint, this.tx.save(DeadLetters, letter));
    return letter;
  }
}

function verdictOn(
  { origin: { file, line } }: Item,
  problems: Problem[],
  [awaitedVisit, awaitedPriorVisit]: string[],
): Pick<DeadLetter, 'error' | 'awaitedVisit' | 'awaitedPriorVisit' | 'conflicting'> {
  const where =
    file === undefined ? [] : [line === undefined ? `${file}:` : `${file}, line ${line}:`];
  return {
    error: storable([...where, ...problems.map(({ message }) => message)].join(' ')),
    awaitedVisit: awaitedVisit ?? null,
    awaitedPriorVisit: awaitedPriorVisit ?? null,
    conflicting: problems.some(({ kind }) => kind === 'CONFLICT'),
  };
}
