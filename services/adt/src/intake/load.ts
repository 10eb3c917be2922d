// A sender waits for its acknowledgement, so each round trip to the database counts. A batch is
// locked and loaded in one, on two guesses: that the setup has not changed, and that no dead letter
// waits for it. The same trip checks both, and a wrong guess costs another.
import { indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { lastSetup, loadSetup, type Setup } from '../setup/setup.js';
import { DEFAULT_DIALECT } from '../sources/dialect.js';
import { Census, lockSubjects, type Subjects } from '../stays/census.js';
import { type Delivery, readDelivery } from './delivery.js';
import type { DeadLetter } from './entities.js';
import { mrnsIn, type Reading } from './notice.js';
import { openLetters, visitOpenedBy, waitsFor } from './waiting.js';

export type Item = Delivery & Reading;

export interface LoadedBatch {
  items: Item[];
  census: Census;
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
    const opened = involved.flatMap(({ notice }) => visitOpenedBy(notice));

    await lockSubjects(tx, subjects);
    const [current, census, accepted, letters] = await Promise.all([
      loadSetup(tx),
      Census.load(tx, subjects, setup),
      acceptedBefore(tx, fingerprints),
      openLetters(tx, opened, { fingerprints, forUpdate: true }),
    ]);

    const unforeseen = letters.filter(
      (letter) => !waiting.has(letter.id) && opened.some((visit) => waitsFor(letter, visit)),
    );
    if (current.revision === setup.revision && unforeseen.length === 0)
      return { items, census, accepted, letters: indexBy(letters, (it) => it.fingerprint) };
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
  const notices = items.filter(({ errors }) => errors.length === 0).map(({ notice }) => notice);
  const priorVisits = notices.flatMap(({ priorVisitNumber }) => priorVisitNumber ?? []);
  return {
    mrns: notices.flatMap(mrnsIn),
    visitNumbers: [...notices.flatMap(({ visitNumber }) => visitNumber ?? []), ...priorVisits],
    places: notices.flatMap(({ location }) => location ?? []),
    merges: notices.some(({ merges }) => merges.length > 0) || priorVisits.length > 0,
    // These name no patient whose lock would keep two copies of them apart.
    otherLocks: items
      .filter(({ errors, notice }) => errors.length > 0 || !notice.patient.mrn)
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
