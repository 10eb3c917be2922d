import { indexBy } from '@wardledger/platform/collections';
import { Any, IsNull, newId, type Transaction } from '@wardledger/platform/database';
import { Refusal } from '@wardledger/platform/errors';
import { readHl7 } from '../hl7/reading.js';
import { DEFAULT_DIALECT, type Source, Sources } from '../sources/entities.js';
import { type Applied, applyNotice, UNKNOWN_VISIT } from './apply.js';
import { type Census, loadCensus, locksFor, visitsIn } from './census.js';
import { type DeadLetter, DeadLetters, Messages } from './entities.js';
import type { Problem, ProblemKind, Reading } from './notice.js';
import { isActedOn, opensStay } from './requirements.js';

/** One message, as a transport hands it over. */
export interface Delivery {
  sourceId: string | null;
  payload: Buffer;
  /** Set when the transport already knows that the message cannot be taken. */
  fault?: Problem;
}

export type Outcome =
  | { status: 'APPLIED' | 'STORED' | 'REPEATED'; trigger: string }
  | { status: 'REFUSED'; trigger: string; problems: Problem[] };

type Item = Delivery & Reading;

/** Takes in one tenant's messages, in order: load for the batch, decide in memory, write in bulk. */
export async function takeIn(tx: Transaction, deliveries: readonly Delivery[]): Promise<Outcome[]> {
  const sources = indexBy(await tx.find(Sources), ({ id }) => id);
  const items = deliveries.map((delivery) => read(delivery, sources));
  const notices = items.filter(({ errors }) => errors.length === 0).map(({ notice }) => notice);
  const fingerprints = items.map(({ fingerprint }) => fingerprint);

  const unkeyed = items.filter(({ errors, notice }) => errors.length > 0 || !notice.patient.mrn);
  await tx.lock([
    ...locksFor(notices),
    ...unkeyed.map(({ fingerprint }) => `message/${fingerprint}`),
  ]);

  const accepted = await tx.sql<{ fingerprint: string }>(
    'SELECT fingerprint FROM messages WHERE fingerprint = ANY ($1)',
    [fingerprints],
  );
  const letters = await tx.find(DeadLetters, [
    { resolvedAt: IsNull(), fingerprint: Any(fingerprints) },
    {
      resolvedAt: IsNull(),
      awaitedVisit: Any(visitsIn(notices.filter(({ trigger }) => opensStay(trigger)))),
    },
  ]);

  const batch = new Batch(tx, await loadCensus(tx, notices), {
    sources,
    accepted: new Set(accepted.map(({ fingerprint }) => fingerprint)),
    openLetters: indexBy(letters, ({ fingerprint }) => fingerprint),
  });
  return items.map((item) => batch.take(item));
}

function read(delivery: Delivery, sources: ReadonlyMap<string, Source>): Item {
  const { sourceId, payload, fault } = delivery;
  const reading = readHl7(payload, sources.get(sourceId ?? '') ?? DEFAULT_DIALECT);
  return { sourceId, payload, ...reading, ...(fault && { errors: [fault] }) };
}

const PROBLEM_KINDS: Partial<Record<Refusal['code'], ProblemKind>> = {
  NOT_FOUND: 'UNKNOWN',
  CONFLICT: 'CONFLICT',
};

class Batch {
  constructor(
    private readonly tx: Transaction,
    private readonly census: Census,
    private readonly known: {
      sources: ReadonlyMap<string, Source>;
      accepted: Set<string>;
      openLetters: Map<string, DeadLetter>;
    },
  ) {}

  take(item: Item): Outcome {
    const { trigger, visitNumber } = item.notice;
    if (this.known.accepted.has(item.fingerprint)) return { status: 'REPEATED', trigger };
    if (item.errors.length > 0) return this.#refuse(item, item.errors);
    if (!isActedOn(trigger)) return this.#accept(item, null);

    // The message's id follows what it sets off through every service.
    const id = newId();
    const actor = { userId: `source:${item.sourceId ?? 'unregistered'}`, name: 'hospital system' };
    let applied: Applied;
    try {
      applied = applyNotice(
        this.tx.causedBy({ actor, correlationId: id }),
        this.census,
        trigger,
        item.notice,
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const problem = { kind: PROBLEM_KINDS[error.code] ?? 'INVALID', message: error.message };
      return this.#refuse(
        item,
        [problem],
        error.reason === UNKNOWN_VISIT ? visitNumber : undefined,
      );
    }

    const outcome = this.#accept(item, applied, id);
    if (opensStay(trigger)) this.#takeThoseWaitingFor(visitNumber);
    return outcome;
  }

  #takeThoseWaitingFor(visitNumber: string | undefined): void {
    const waiting = [...this.known.openLetters.values()].filter(
      (it) => it.awaitedVisit === visitNumber,
    );
    for (const letter of waiting) this.take(read(letter, this.known.sources));
  }

  #accept(item: Item, applied: Applied | null, id = newId()): Outcome {
    const { fingerprint, sourceId, controlId, payload, notice } = item;
    this.known.accepted.add(fingerprint);
    this.tx.save(Messages, {
      id,
      fingerprint,
      sourceId,
      controlId,
      payload,
      receivedAt: this.tx.now,
      trigger: notice.trigger,
      applied: applied !== null,
      admissionId:
        applied?.admissionId ?? this.census.stays.get(notice.visitNumber ?? '')?.id ?? null,
      warnings: [...item.warnings, ...(applied?.warnings ?? [])],
    });

    const letter = this.known.openLetters.get(fingerprint);
    this.known.openLetters.delete(fingerprint);
    if (letter)
      this.tx.save(DeadLetters, { ...letter, awaitedVisit: null, resolvedAt: this.tx.now });
    return { status: applied ? 'APPLIED' : 'STORED', trigger: notice.trigger };
  }

  /** A sender that keeps trying makes one dead letter, with a count. */
  #refuse(item: Item, problems: Problem[], awaitedVisit?: string): Outcome {
    const { fingerprint, sourceId, controlId, payload, notice } = item;
    const earlier = this.known.openLetters.get(fingerprint);
    const letter = this.tx.save(DeadLetters, {
      id: earlier?.id ?? newId(),
      fingerprint,
      sourceId,
      controlId,
      payload,
      receivedAt: earlier?.receivedAt ?? this.tx.now,
      error: problems
        .map(({ message }) => message)
        .join(' ')
        .toWellFormed(),
      awaitedVisit: awaitedVisit ?? null,
      attempts: (earlier?.attempts ?? 0) + 1,
      resolvedAt: null,
    });
    this.known.openLetters.set(fingerprint, letter);
    return { status: 'REFUSED', trigger: notice.trigger, problems };
  }
}
