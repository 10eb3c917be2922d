import { newId, type Transaction, underSpan } from '@wardledger/platform/database';
import { Refusal } from '@wardledger/platform/errors';
import { storable } from '@wardledger/platform/input';
import { notify } from '@wardledger/platform/notifications';
import type { StartSpan } from '@wardledger/platform/telemetry';
import type { Delivery } from '../formats/delivery.js';
import type { Problem, ProblemKind } from '../rules/adt-event.js';
import { UNKNOWN_VISIT } from '../rules/decide.js';
import { isActedOn } from '../rules/triggers.js';
import { logConflicts } from '../store/conflicts.js';
import type { WorkingSet } from '../store/working-set.js';
import { type DeadLetter, DeadLetters, Messages, type Received } from '../tables/messages.js';
import { resolvedNow, UNRESOLVED } from '../tables/review.js';
import { type Applied, Applier } from './apply.js';
import { type Item, loadBatch, readItem } from './load.js';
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
  const { items, workingSet, accepted, letters } = await loadBatch(tx, deliveries);
  const batch = new Batch(tx, workingSet, accepted, letters, startSpan);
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
    private readonly workingSet: WorkingSet,
    /** The stay of each message that has been accepted, by fingerprint. */
    private readonly accepted: Map<string, string | null>,
    private readonly openLetters: Map<string, DeadLetter>,
    private readonly startSpan: StartSpan | undefined,
  ) {
    this.applier = new Applier(workingSet);
  }

  take(item: Item): Outcome {
    const { trigger } = item.event;
    const admissionId = this.accepted.get(item.fingerprint);
    if (admissionId !== undefined && !item.fault)
      return { status: 'REPEATED', trigger, admissionId, warnings: [] };
    if (item.errors.length > 0) return this.#refuse(item, item.errors);
    if (!isActedOn(trigger)) return this.#accept(item, newId(), null);
    // A file dropped twice must have one effect. A row that conflicted with the record the first
    // time might now succeed, because of the rows after it, so it is not tried again.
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
        item.event,
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const problem = { kind: PROBLEM_KINDS[error.code] ?? 'INVALID', message: error.message };
      return this.#refuse(item, [problem], error.reason === UNKNOWN_VISIT);
    }

    const outcome = this.#accept(item, id, applied);
    for (const visit of visitOpenedBy(item.event)) this.#takeThoseWaitingFor(visit);
    return outcome;
  }

  #takeThoseWaitingFor(visitNumber: string): void {
    const waiting = [...this.openLetters.values()].filter((it) => waitsFor(it, visitNumber));
    for (const letter of waiting) this.take(readItem(letter, this.workingSet.setup));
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
    const { trigger, visitNumber = '' } = item.event;
    const admissionId = applied
      ? applied.admissionId
      : (this.workingSet.stay(visitNumber)?.id ?? null);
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

  #refuseAgain({ event: { trigger } }: Item, { id, error }: DeadLetter): Outcome {
    const problems: Problem[] = [{ kind: 'CONFLICT', message: error }];
    return { status: 'REFUSED', trigger, problems, deadLetterId: id };
  }

  /** A sender that keeps trying makes one dead letter, with a count. */
  #refuse(item: Item, problems: Problem[], isWaiting = false): Outcome {
    const { visitNumber = null, priorVisitNumber = null } = isWaiting ? item.event : {};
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
    return { status: 'REFUSED', trigger: item.event.trigger, problems, deadLetterId: letter.id };
  }
}
