import { indexBy } from '@wardledger/platform/collections';
import { newId, type Transaction } from '@wardledger/platform/database';
import { Refusal } from '@wardledger/platform/errors';
import { storable } from '@wardledger/platform/input';
import { notify } from '@wardledger/platform/notifications';
import { logConflicts } from '../review/conflicts.js';
import { resolvedNow, UNRESOLVED } from '../review/entities.js';
import { loadSetup, type Setup } from '../setup/setup.js';
import { DEFAULT_DIALECT } from '../sources/dialect.js';
import { Census, type Subjects } from '../stays/census.js';
import { type Applied, Applier } from './apply.js';
import { type Delivery, readDelivery } from './delivery.js';
import { type DeadLetter, DeadLetters, Messages, type Received } from './entities.js';
import type { Problem, ProblemKind, Reading } from './notice.js';
import { isActedOn } from './requirements.js';
import { UNKNOWN_VISIT } from './stay-actions.js';
import { openLetters, visitOpenedBy, withThoseWaiting } from './waiting.js';

export type Outcome = { trigger: string } & (
  | ({ status: 'APPLIED' | 'STORED' | 'REPEATED' } & Applied)
  | { status: 'REFUSED'; problems: Problem[]; deadLetterId: string }
);

type Item = Delivery & Reading;

/** Takes in one tenant's messages, in order: load for the batch, decide in memory, write in bulk. */
export async function takeIn(tx: Transaction, deliveries: readonly Delivery[]): Promise<Outcome[]> {
  const setup = await loadSetup(tx);
  const items = deliveries.map((delivery) => read(delivery, setup));
  // A letter may name a patient or a bed that the message that it waits for does not.
  const involved = await withThoseWaiting(tx, items, (letter) => read(letter, setup));
  const census = await Census.open(tx, subjectsOf(involved), setup);

  const fingerprints = items.map(({ fingerprint }) => fingerprint);
  const opened = involved.flatMap(({ notice }) => visitOpenedBy(notice));
  const [accepted, letters] = await Promise.all([
    tx.prepared<{ fingerprint: string; admission_id: string | null }>(
      `SELECT message.* FROM unnest((SELECT $1::text[])) AS wanted, LATERAL (
         SELECT fingerprint, admission_id FROM messages WHERE fingerprint = wanted OFFSET 0) AS message`,
      [fingerprints],
    ),
    openLetters(tx, opened, { fingerprints, forUpdate: true }),
  ]);

  const batch = new Batch(
    tx,
    census,
    new Map(accepted.map((message) => [message.fingerprint, message.admission_id])),
    indexBy(letters, ({ fingerprint }) => fingerprint),
  );
  const outcomes = items.map((item) => batch.take(item));
  await logConflicts(tx, batch.applier.disagreements);
  return outcomes;
}

function read({ sourceId, origin, payload, fault, isRetry }: Delivery, { sources }: Setup): Item {
  const delivery = { sourceId, origin, payload, fault, isRetry };
  return Object.assign(
    delivery,
    readDelivery(delivery, sources.get(sourceId ?? '') ?? DEFAULT_DIALECT),
  );
}

function subjectsOf(items: readonly Item[]): Subjects {
  const notices = items.filter(({ errors }) => errors.length === 0).map(({ notice }) => notice);
  const merges = notices.flatMap((notice) => notice.merges);
  const people = [
    ...notices.map(({ patient }) => patient.mrn),
    ...merges.flatMap(({ kept, priorMrn }) => [kept.mrn, priorMrn]),
  ];
  const priorVisits = notices.flatMap(({ priorVisitNumber }) => priorVisitNumber ?? []);
  return {
    mrns: people.flatMap((mrn) => mrn ?? []),
    visitNumbers: [...notices.flatMap(({ visitNumber }) => visitNumber ?? []), ...priorVisits],
    places: notices.flatMap(({ location }) => location ?? []),
    merges: merges.length > 0 || priorVisits.length > 0,
    // These name no patient whose lock would keep two copies of them apart.
    otherLocks: items
      .filter(({ errors, notice }) => errors.length > 0 || !notice.patient.mrn)
      .map((it) => `message/${it.fingerprint}`),
  };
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
    let applied: Applied;
    try {
      applied = this.applier.apply(
        this.tx.causedBy({ actor, correlationId: id }),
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
    const waiting = [...this.openLetters.values()].filter(
      (it) => it.awaitedVisit === visitNumber || it.awaitedPriorVisit === visitNumber,
    );
    for (const letter of waiting) this.take(read(letter, this.census.setup));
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
