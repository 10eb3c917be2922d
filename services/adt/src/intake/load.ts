// A sender waits for its acknowledgement, so each round trip to the database counts. A batch is
// locked and loaded in one, on two guesses: that the setup has not changed, and that no dead letter
// waits for it. The same trip checks both, and a wrong guess costs another.
import { indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { DEFAULT_DIALECT } from '../dialects/dialect.js';
import { type Delivery, readDelivery } from '../formats/delivery.js';
import { mrnsIn, type Reading } from '../rules/adt-event.js';
import { lastSetup, loadSetup, type Setup } from '../store/setup.js';
import { WorkingSet, lockSubjects, type Subjects } from '../store/working-set.js';
import type { DeadLetter } from '../tables/messages.js';
import { openLetters, visitOpenedBy, waitsFor } from './waiting.js';

export type Item = Delivery & Reading;

export interface LoadedBatch {
  items: Item[];
  workingSet: WorkingSet;
  /** The stay of each message that has been accepted before, by fingerprint. */
  accepted: Map<string, string | null>;
  /** The open dead letters that are one of the messages or wait for one, by fingerprint. */
  letters: Map<string, DeadLetter>;
}

export async function loadBatch(
  tx: Transaction,
  deliveries: readonly Delivery[],
): Promise<LoadedBatch> {
  let setup = lastSetup(tx) ?? (await loadSetup(tx));
  // A letter may name a patient or a bed that the message that it waits for does not.
  const waiting = new Map<string, DeadLetter>();

  for (;;) {
    const items = deliveries.map((it) => readItem(it, setup));
    const involved = [...items, ...[...waiting.values()].map((it) => readItem(it, setup))];
    const subjects = subjectsOf(involved);
    const fingerprints = items.map(({ fingerprint }) => fingerprint);
    const opened = involved.flatMap(({ event }) => visitOpenedBy(event));

    await lockSubjects(tx, subjects);
    const [current, workingSet, accepted, letters] = await Promise.all([
      loadSetup(tx),
      WorkingSet.load(tx, subjects, setup),
      acceptedBefore(tx, fingerprints),
      openLetters(tx, opened, { fingerprints, forUpdate: true }),
    ]);

    const unforeseen = letters.filter(
      (letter) => !waiting.has(letter.id) && opened.some((visit) => waitsFor(letter, visit)),
    );
    if (current.revision === setup.revision && unforeseen.length === 0)
      return { items, workingSet, accepted, letters: indexBy(letters, (it) => it.fingerprint) };
    setup = current;
    for (const letter of unforeseen) waiting.set(letter.id, letter);
  }
}

export function readItem(
  { sourceId, origin, payload, fault, isRetry }: Delivery,
  { sources }: Setup,
): Item {
  const delivery = { sourceId, origin, payload, fault, isRetry };
  return Object.assign(
    delivery,
    readDelivery(delivery, sources.get(sourceId ?? '') ?? DEFAULT_DIALECT),
  );
}

function subjectsOf(items: readonly Item[]): Subjects {
  const events = items.filter(({ errors }) => errors.length === 0).map(({ event }) => event);
  const priorVisits = events.flatMap(({ priorVisitNumber }) => priorVisitNumber ?? []);
  return {
    mrns: events.flatMap(mrnsIn),
    visitNumbers: [...events.flatMap(({ visitNumber }) => visitNumber ?? []), ...priorVisits],
    places: events.flatMap(({ location }) => location ?? []),
    merges: events.some(({ merges }) => merges.length > 0) || priorVisits.length > 0,
    // A message without a usable MRN locks its fingerprint, so that two copies are not both stored.
    otherLocks: items
      .filter(({ errors, event }) => errors.length > 0 || !event.patient.mrn)
      .map((it) => `message/${it.fingerprint}`),
  };
}

async function acceptedBefore(
  tx: Transaction,
  fingerprints: string[],
): Promise<LoadedBatch['accepted']> {
  const messages = await tx.prepared<{ fingerprint: string; admission_id: string | null }>(
    `SELECT message.* FROM unnest((SELECT $1::text[])) AS wanted, LATERAL (
       SELECT fingerprint, admission_id FROM messages WHERE fingerprint = wanted OFFSET 0) AS message`,
    [fingerprints],
  );
  return new Map(messages.map((it) => [it.fingerprint, it.admission_id]));
}
