import { newId, type Transaction, underSpan } from '@wardledger/platform/database';
import { Refusal } from '@wardledger/platform/errors';
import { storable } from '@wardledger/platform/input';
import { notify } from '@wardledger/platform/notifications';
import type { StartSpan } from '@wardledger/platform/telemetry';
import { logConflicts } from '../review/conflicts.js';
import { resolvedNow, UNRESOLVED } from '../review/entities.js';
import type { Census } from '../stays/census.js';
import { type Applied, Applier } from './apply.js';
import type { Delivery } from './delivery.js';
import { type DeadLetter, DeadLetters, Messages, type Received } from './entities.js';
import { type Item, loadBatch, readItem } from './load.js';
import type { Problem, ProblemKind } from './notice.js';
import { isActedOn } from './requirements.js';
import { UNKNOWN_VISIT } from './stay-actions.js';
import { visitOpenedBy, waitsFor } from './waiting.js';

export type Outcome = { trigger: string } & (
  | ({ status: 'APPLIED' | 'STORED' | 'REPEATED' } & Applied)
  | { status: 'REFUSED'; problems: Problem[]; deadLetterId: string }
);

/** Takes in one tenant's messages, in order: load for the batch, decide in memory, write in bulk. */
export async function takeIn(
  tx: Transaction,
  deliveries: readonly Delivery[],
  startSpan?: StartSpan,
): Promise<Outcome[]> {
  const { items, census, accepted, letters } = await loadBatch(tx, deliveries);
  const batch = new Batch(tx, census, accepted, letters, startSpan);
  const outcomes = items.map((item) => batch.take(item));
  await logConflicts(tx, batch.applier.disagreements);
  return outcomes;
}

const PROBLEM_KINDS: Partial<Record<Refusal['code'], ProblemKind>> = {
  NOT_FOUND: 'UNKNOWN',
  CONFLICT: 'CONFLICT',
};

class Batch {
  readonly applier: Applier;

  constructor(
    private readonly tx: Transaction,
    private readonly census: Census,
    /** The stay of each message that has been accepted, by fingerprint. */
    private readonly accepted: Map<string, string | null>,
    private readonly openLetters: Map<string, DeadLetter>,
    private readonly startSpan: StartSpan | undefined,
  ) {
    this.applier = new Applier(census);
  }

  take(item: Item): Outcome {
    const { trigger } = item.notice;
    const admissionId = this.accepted.get(item.fingerprint);
    if (admissionId !== undefined && !item.fault)
      return { status: 'REPEATED', trigger, admissionId, warnings: [] };
    if (item.errors.length > 0) return this.#refuse(item, item.errors);
    if (!isActedOn(trigger)) return this.#accept(item, newId(), null);
    // The rows after it may have cleared its way, and a file dropped twice must have one effect.
    if (item.origin.transport === 'FILE' && !item.isRetry) {
      const letter = this.openLetters.get(item.fingerprint);
      if (letter?.conflicting) return this.#refuseAgain(item, letter);
    }

    // The message's id follows what it sets off through every service.
    const id = newId();
    const actor = { userId: `source:${item.sourceId ?? 'unregistered'}`, name: 'hospital system' };
    const span = this.startSpan?.(`ADT ${trigger}`, undefined, { 'wardledger.correlation_id': id });
    let applied: Applied;
    try {
      applied = this.applier.apply(
        this.tx.causedBy(underSpan(span, this.tx, { actor, correlationId: id })),
        trigger,
        item.notice,
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const problem = { kind: PROBLEM_KINDS[error.code] ?? 'INVALID', message: error.message };
      return this.#refuse(item, [problem], error.reason === UNKNOWN_VISIT);
    }

    const outcome = this.#accept(item, id, applied);
    for (const visit of visitOpenedBy(item.notice)) this.#takeThoseWaitingFor(visit);
    return outcome;
  }

  #takeThoseWaitingFor(visitNumber: string): void {
    const waiting = [...this.openLetters.values()].filter((it) => waitsFor(it, visitNumber));
    for (const letter of waiting) this.take(readItem(letter, this.census.setup));
  }

  #received({ fingerprint, sourceId, controlId, origin, payload }: Item): Omit<Received, 'id'> {
    return {
      fingerprint,
      sourceId,
      controlId: controlId && storable(controlId),
      origin,
      payload,
      receivedAt: this.tx.now,
    };
  }

  #accept(item: Item, id: string, applied: Applied | null): Outcome {
    const { trigger, visitNumber = '' } = item.notice;
    const admissionId = applied ? applied.admissionId : (this.census.stay(visitNumber)?.id ?? null);
    const warnings = [...item.warnings, ...(applied?.warnings ?? [])].map(storable);
    this.accepted.set(item.fingerprint, admissionId);
    this.tx.save(Messages, {
      id,
      ...this.#received(item),
      trigger,
      applied: applied !== null,
      admissionId,
      warnings,
    });

    const letter = this.openLetters.get(item.fingerprint);
    this.openLetters.delete(item.fingerprint);
    if (letter)
      this.tx.save(DeadLetters, {
        ...letter,
        awaitedVisit: null,
        awaitedPriorVisit: null,
        ...resolvedNow(this.tx, 'The message was applied.'),
      });
    return { status: applied ? 'APPLIED' : 'STORED', trigger, admissionId, warnings };
  }

  #refuseAgain({ notice: { trigger } }: Item, { id, error }: DeadLetter): Outcome {
    const problems: Problem[] = [{ kind: 'CONFLICT', message: error }];
    return { status: 'REFUSED', trigger, problems, deadLetterId: id };
  }

  /** A sender that keeps trying makes one dead letter, with a count. */
  #refuse(item: Item, problems: Problem[], isWaiting = false): Outcome {
    const { visitNumber = null, priorVisitNumber = null } = isWaiting ? item.notice : {};
    const { file, line } = item.origin;
    const where =
      file === undefined ? [] : [line === undefined ? `${file}:` : `${file}, line ${line}:`];
    const earlier = this.openLetters.get(item.fingerprint);
    const letter = this.tx.save(DeadLetters, {
      id: earlier?.id ?? newId(),
      ...this.#received(item),
      ...UNRESOLVED,
      receivedAt: earlier?.receivedAt ?? this.tx.now,
      error: storable([...where, ...problems.map(({ message }) => message)].join(' ')),
      awaitedVisit: visitNumber,
      awaitedPriorVisit: priorVisitNumber,
      conflicting: problems.some(({ kind }) => kind === 'CONFLICT'),
      attempts: (earlier?.attempts ?? 0) + 1,
      retryable: !item.fault || item.fault.kind === 'INTERNAL',
    });
    this.openLetters.set(item.fingerprint, letter);

    if (!earlier && item.fault?.kind === 'INTERNAL') {
      const message =
        'A message could not be applied because of a fault on our side. It is in the dead-letter queue.';
      notify(this.tx, {
        kind: 'ADT_PROCESSING_FAILED',
        roles: ['INTEGRATION'],
        subjectId: letter.id,
        message,
      });
    }
    return { status: 'REFUSED', trigger: item.notice.trigger, problems, deadLetterId: letter.id };
  }
}
