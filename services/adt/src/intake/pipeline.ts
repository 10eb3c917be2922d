import { compareText } from '@wardledger/platform/collections';
import { newId, type Transaction, underSpan } from '@wardledger/platform/database';
import { Refusal } from '@wardledger/platform/errors';
import { storable } from '@wardledger/platform/input';
import { notify } from '@wardledger/platform/notifications';
import type { ThreadRuntime } from '@wardledger/platform/threads';
import type { StartSpan } from '@wardledger/platform/telemetry';
import type { Delivery } from '../formats/delivery.js';
import { eventsOf, type Problem, type ProblemKind } from '../rules/adt-event.js';
import { OUT_OF_DATE } from '../rules/course.js';
import { UNKNOWN_VISIT } from '../rules/replay.js';
import { groupOf, opensStay } from '../rules/triggers.js';
import { type Disagreement, logConflicts } from '../store/conflicts.js';
import type { WorkingSet } from '../store/working-set.js';
import { type DeadLetter, Messages, type WaitingEvent, WaitingEvents } from '../tables/messages.js';
import { ProductionSources } from '../tables/sources.js';
import { applyAccepted, applyAgain, applyMessage } from './apply.js';
import { awaitedByCharges } from './charges.js';
import type { Context, Effect } from './context.js';
import { checkCurrencies } from './currency.js';
import { OpenLetters, receivedOf } from './dead-letters.js';
import { isWorthTrying, type Item, readItem } from './item.js';
import { loadBatch, type LoadedBatch } from './load.js';
import { knownPatientId } from './patients.js';
import { doubtsAboutMessage, rejectionOf } from './sender-checks.js';
import { isAnyWaiting, isStanding, numbersRaisedBy } from './waiting.js';

export type Outcome = { trigger: string } & (
  | { status: 'APPLIED' | 'STORED' | 'REPEATED'; admissionId: string | null; warnings: string[] }
  | { status: 'REFUSED'; problems: Problem[]; deadLetterId: string }
  /** Its source may not send it. Nothing is kept. */
  | { status: 'REJECTED'; problems: Problem[] }
);

/** Takes in one tenant's messages, in order: load for the batch, decide in memory, write in bulk. */
export async function takeIn(
  tx: Transaction,
  deliveries: readonly Delivery[],
  runtime: ThreadRuntime,
): Promise<Outcome[]> {
  const loaded = await loadBatch(tx, deliveries);
  await checkCurrencies(runtime, tx.tenant, loaded.items, loaded.workingSet.setup);
  const batch = new Batch(tx, loaded, runtime.startSpan);
  const outcomes = loaded.items.map((item) => batch.take(item));
  await batch.finish();
  return outcomes;
}

/** Tries again what waits for these visit or account numbers, after a person has changed their stays. */
export async function retryWaiting(tx: Transaction, numbers: string[]): Promise<void> {
  if (!(await isAnyWaiting(tx, numbers))) return;
  const batch = new Batch(tx, await loadBatch(tx, [], numbers), undefined);
  batch.wake(numbers);
  await batch.finish();
}

const PROBLEM_KINDS: Partial<Record<Refusal['code'], ProblemKind>> = {
  NOT_FOUND: 'UNKNOWN',
  CONFLICT: 'CONFLICT',
};

/** The refusals that only mean that another message has yet to come. */
const MAY_CLEAR = [
  UNKNOWN_VISIT,
  'VISIT_OF_ANOTHER_PATIENT',
  'ADMISSION_CANCELLED',
  'DISCHARGE_BEFORE_ADMISSION',
  'NOT_DISCHARGED',
  'NO_TRANSFER',
  'ALREADY_DISCHARGED',
  OUT_OF_DATE,
];

interface Refused {
  problems: Problem[];
  awaits: string[];
}

class Batch {
  readonly #workingSet: WorkingSet;
  /** The stay of each message that has been accepted, by fingerprint. */
  readonly #accepted: Map<string, string | null>;
  readonly #letters: OpenLetters;
  readonly #waitingEvents: Map<string, { row: WaitingEvent; item: Item }>;
  readonly #disagreements: Disagreement[] = [];
  /** The sources whose first production message is in this batch. */
  readonly #newInProduction = new Set<string>();

  constructor(
    private readonly tx: Transaction,
    { workingSet, accepted, waiting }: LoadedBatch,
    private readonly startSpan: StartSpan | undefined,
  ) {
    this.#workingSet = workingSet;
    this.#accepted = accepted;
    this.#letters = new OpenLetters(tx, waiting.letters);
    this.#waitingEvents = new Map(
      waiting.events.map(({ row, message }) => [
        row.id,
        { row, item: readItem(message, workingSet.setup) },
      ]),
    );
  }

  take(item: Item): Outcome {
    const { trigger } = item.event;
    const rejection = rejectionOf(item, this.#workingSet.setup.sources.get(item.sourceId ?? ''));
    // A file or a poll has nobody to answer, so what it may not send is kept as a dead letter.
    const isAnswered = item.origin.transport === 'MLLP' || item.origin.transport === 'HTTP';
    if (rejection && isAnswered && !item.isRetry)
      return { status: 'REJECTED', trigger, problems: [rejection] };

    const admissionId = this.#accepted.get(item.fingerprint);
    if (admissionId !== undefined && !item.fault)
      return { status: 'REPEATED', trigger, admissionId, warnings: [] };
    // A file dropped twice must have one effect. A row that conflicted with the record the first
    // time might now succeed, because of the rows after it, so it is not tried again.
    const letter = this.#letters.get(item.fingerprint);
    if (letter?.conflicting && item.origin.transport === 'FILE' && !item.isRetry)
      return {
        status: 'REFUSED',
        trigger,
        problems: [{ kind: 'CONFLICT', message: letter.error }],
        deadLetterId: letter.id,
      };

    const result = rejection ? { problems: [rejection], awaits: [] } : this.#try(item, 'FRESH');
    if ('awaits' in result) {
      const { id: deadLetterId } = this.#letters.keep(item, result.problems, result.awaits);
      return { status: 'REFUSED', trigger, problems: result.problems, deadLetterId };
    }
    this.wake([]);
    return result;
  }

  /** Tries what waits for these numbers, or for a stay that has just changed, until nothing more goes in. */
  wake(given: string[]): void {
    const { touched } = this.#workingSet;
    if (this.#letters.isEmpty && this.#waitingEvents.size === 0) return touched.clear();
    const numbers = new Set(given);
    const done = new Set<string>();
    for (let before = -1; done.size > before;) {
      before = done.size;
      for (const number of touched) numbers.add(number);
      touched.clear();
      const letters = this.#letters
        .waitingFor(numbers)
        .map((it) => ({ id: it.id, retry: () => this.#retryLetter(it) }));
      const events = [...this.#waitingEvents.values()]
        .filter(({ row }) => numbers.has(row.awaited ?? '') || numbers.has(row.alsoAwaited ?? ''))
        .map(({ row, item }) => ({ id: row.id, retry: () => this.#retryEvent(row, item) }));
      for (const { id, retry } of [...letters, ...events].sort((left, right) =>
        compareText(left.id, right.id),
      ))
        if (!done.has(id) && retry()) done.add(id);
    }
    touched.clear();
  }

  async finish(): Promise<void> {
    await logConflicts(this.tx, this.#disagreements);
    await this.#workingSet.notifyGuessedWards(this.tx);
    await this.#letters.notifyFirstOfEachRun(this.#workingSet.setup);
  }

  #retryLetter(letter: DeadLetter): boolean {
    const item = readItem(letter, this.#workingSet.setup);
    // Under new settings a CSV row can have another fingerprint. The letter is still the same one.
    item.fingerprint = letter.fingerprint;
    const result = this.#try(item, 'WAITED');
    if ('awaits' in result) this.#letters.restate(letter, item, result.problems, result.awaits);
    return !('awaits' in result);
  }

  #retryEvent(row: WaitingEvent, item: Item): boolean {
    const event = eventsOf(item)[row.position];
    const context = this.#contextOf(item, row.messageId, 'WAITED', true);
    if (event && isStanding(row)) {
      applyAgain(context, event);
      return true;
    }
    const effect = event && applyAccepted(context, event);
    const [awaited = null, alsoAwaited = null] = effect?.awaits ?? [];
    if (awaited !== row.awaited || alsoAwaited !== row.alsoAwaited)
      this.#await({ ...row, awaited, alsoAwaited }, item);
    return effect?.isApplied ?? false;
  }

  #await(row: WaitingEvent, item: Item): void {
    this.#waitingEvents.set(row.id, { row: this.tx.save(WaitingEvents, row), item });
  }

  #try(item: Item, arrival: Context['arrival']): Outcome | Refused {
    if (!isWorthTrying(item)) return { problems: item.errors, awaits: [] };
    const context = this.#contextOf(item, newId(), arrival, false);
    try {
      return this.#accept(item, context, applyMessage(context, eventsOf(item)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.reason === 'PLACEHOLDER_MRN') return { problems: item.errors, awaits: [] };
      const { visitNumber, priorVisitNumber } = item.event;
      // A stay is woken by the number that it has now.
      const awaits = item.event.charges
        ? awaitedByCharges(context, item.event)
        : [visitNumber ?? [], priorVisitNumber ?? []]
            .flat()
            .map((it) => this.#workingSet.stay(it)?.visitNumber ?? it);
      return {
        problems: [{ kind: PROBLEM_KINDS[error.code] ?? 'INVALID', message: error.message }],
        awaits: MAY_CLEAR.includes(error.reason) ? awaits : [],
      };
    }
  }

  #contextOf(
    item: Item,
    messageId: string,
    arrival: Context['arrival'],
    wasAccepted: boolean,
  ): Context {
    const { tx } = this;
    const { sourceId, event } = item;
    const workingSet = this.#workingSet;
    // The message's id follows what it sets off through every service.
    const actor = { userId: `source:${sourceId ?? 'unregistered'}`, name: 'hospital system' };
    const span =
      event.charges || groupOf(event.trigger) === 'APPLIED'
        ? this.startSpan?.(`${event.charges ? 'DFT' : 'ADT'} ${event.trigger}`, undefined, {
            'wardledger.correlation_id': messageId,
          })
        : undefined;
    return {
      writes: tx.causedBy(underSpan(span, tx, { actor, correlationId: messageId })),
      workingSet,
      messageId,
      fingerprint: item.fingerprint,
      controlId: item.controlId && storable(item.controlId),
      source: workingSet.setup.sources.get(sourceId ?? ''),
      receivedAt: item.receivedAt ?? tx.now,
      arrival,
      wasAccepted,
      doubts: doubtsAboutMessage(item, messageId, this.#hasSentProduction(sourceId ?? '')),
      disagreements: this.#disagreements,
    };
  }

  #hasSentProduction(sourceId: string): boolean {
    return (
      this.#workingSet.setup.productionSources.has(sourceId) || this.#newInProduction.has(sourceId)
    );
  }

  #accept(item: Item, context: Context, effects: Effect[]): Outcome {
    const { messageId: id, doubts, writes } = context;
    const { tx } = this;
    const { sourceId, event } = item;
    const { trigger } = event;
    const applied = effects.some(({ isApplied }) => isApplied);
    const admissionId = effects.find((it) => it.admissionId)?.admissionId ?? null;
    const warnings = [...new Set([...item.warnings, ...effects.flatMap((it) => it.warnings)])].map(
      storable,
    );
    const patientId = admissionId ? null : knownPatientId(context, event);
    tx.save(Messages, {
      id,
      ...receivedOf(item, tx.now),
      trigger,
      applied,
      admissionId,
      patientId,
      warnings,
    });
    this.#accepted.set(item.fingerprint, admissionId);
    this.#letters.close(item.fingerprint);

    for (const [position, { awaits: [awaited, alsoAwaited = null] = [] }] of effects.entries())
      if (awaited)
        this.#await({ id: newId(), messageId: id, position, awaited, alsoAwaited }, item);
    if (opensStay(trigger))
      for (const number of numbersRaisedBy(event)) this.#workingSet.touched.add(number);
    if (sourceId && item.processingId === 'P' && !this.#hasSentProduction(sourceId)) {
      tx.save(ProductionSources, { id: sourceId, since: tx.now });
      this.#newInProduction.add(sourceId);
    }
    const test = doubts.find(({ kind }) => kind === 'TEST_MESSAGE');
    if (test && applied && !admissionId)
      notify(writes, {
        kind: 'TEST_MESSAGE',
        roles: ['INTEGRATION'],
        subjectId: id,
        message: test.message,
      });
    return { status: applied ? 'APPLIED' : 'STORED', trigger, admissionId, warnings };
  }
}
