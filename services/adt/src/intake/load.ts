// A sender waits for its acknowledgement, so each round trip to the database counts. A batch is locked
// and loaded in one, on the guess that the setup has not changed, that nothing waits for it, and that
// its numbers lead nowhere else. The same trip checks the guess, and a wrong one costs another.
import type { Transaction } from '@wardledger/platform/database';
import { isStorable } from '@wardledger/platform/input';
import type { Delivery } from '../formats/delivery.js';
import { type AdtEvent, eventsOf } from '../rules/adt-event.js';
import { mrnAmong } from '../rules/identifiers.js';
import { authoritiesOf, qualifiedMrn } from '../rules/identity.js';
import type { Place } from '../rules/place.js';
import { actionOf, changesIdentifier } from '../rules/triggers.js';
import { lastSetup, loadSetup, type Setup } from '../store/setup.js';
import { loadSubjects, lockSubjects, type Subjects, widened } from '../store/subjects.js';
import { anyStayOf, WorkingSet } from '../store/working-set.js';
import type { Patient } from '../tables/patients.js';
import { ProductionSources } from '../tables/sources.js';
import { namesNoVisit } from './charges.js';
import { isWorthTrying, type Item, readItem } from './item.js';
import { withOldAuthorities } from './old-authorities.js';
import {
  type Found,
  hasLostLetter,
  loadWaiting,
  numbersRaisedBy,
  WAITING,
  type Waiting,
} from './waiting.js';

/** In one statement, since each costs: what waits, the messages accepted or mended before, and the setup's revision. */
const ABOUT_MESSAGES = `${WAITING}
  UNION ALL SELECT 'messages', admission_id, wanted FROM unnest((SELECT $2::text[])) AS wanted,
    LATERAL (SELECT admission_id FROM messages WHERE fingerprint = wanted OFFSET 0) AS found
  UNION ALL SELECT 'messages', (SELECT admission_id FROM messages WHERE id = mended_as_id), wanted
    FROM unnest((SELECT $2::text[])) AS wanted, LATERAL (
      SELECT mended_as_id FROM dead_letters WHERE mended_as_id IS NOT NULL AND fingerprint = wanted OFFSET 0) AS found
  UNION ALL SELECT 'settings', revision, '' FROM settings`;

export interface LoadedBatch {
  items: Item[];
  workingSet: WorkingSet;
  /** The stay of each message that has been accepted before, by fingerprint. */
  accepted: Map<string, string | null>;
  waiting: Waiting;
}

/** `numbers` are visit and account numbers that something may wait for, beside those of the messages. */
export async function loadBatch(
  tx: Transaction,
  deliveries: readonly Delivery[],
  numbers: string[] = [],
): Promise<LoadedBatch> {
  let setup = lastSetup(tx) ?? (await loadSetup(tx));
  let items = deliveries.map((it) => readItem(it, setup));
  let involved = items;
  let subjects = subjectsOf(items);

  for (;;) {
    const events = involved.filter(isWorthTrying).flatMap(eventsOf);
    const fingerprints = items.map(({ fingerprint }) => fingerprint);
    const awaitable = [
      ...numbers,
      ...(subjects.visitNumbers ?? []),
      ...(subjects.mrns ?? []).map(anyStayOf),
      ...events.flatMap(numbersRaisedBy),
    ];

    await lockSubjects(tx, subjects);
    const [found, loaded, inProduction] = await Promise.all([
      tx.prepared<Found>(ABOUT_MESSAGES, [
        [...new Set(awaitable)].filter(isStorable),
        fingerprints,
      ]),
      loadSubjects(tx, subjects, setup),
      tx.findBy(ProductionSources, 'id', notKnownInProduction(involved, setup)),
    ]);
    const waiting = await loadWaiting(tx, found);
    // A letter that was closed meanwhile may have been mended, which makes its text a repeat.
    if (hasLostLetter(found, waiting)) continue;

    const isStale =
      (found.find(({ table }) => table === 'settings')?.id ?? undefined) !== setup.revision;
    if (isStale) setup = await loadSetup(tx);
    for (const { id } of inProduction) setup.productionSources.add(id);
    if (isStale) items = deliveries.map((it) => readItem(it, setup));
    // What waits may name a patient or a bed that the message that it waits for does not.
    const waited = [
      ...waiting.letters.filter((it) => it.awaitedVisit),
      ...waiting.events.map((it) => it.message),
    ];
    const isMoreInvolved = isStale || waited.length + items.length > involved.length;
    if (isMoreInvolved) involved = [...items, ...waited.map((it) => readItem(it, setup))];

    const further = [loaded.implied, { mrns: namesakesToBe(events, loaded.patients) }];
    if (isMoreInvolved) further.push(subjectsOf(involved));
    const wider = further.reduce((all, more) => widened(all, more) ?? all, subjects);
    if (wider === subjects && !isMoreInvolved) {
      const accepted = new Map(
        found.filter(({ table }) => table === 'messages').map(({ key, id }) => [key, id]),
      );
      const patients = await withOldAuthorities(tx, loaded.patients, involved, setup);
      return {
        items,
        workingSet: new WorkingSet(setup, { ...loaded, patients }),
        accepted,
        waiting,
      };
    }
    subjects = wider;
  }
}

function subjectsOf(items: readonly Item[]): Subjects {
  const mrns: string[] = [];
  const possibleMrns: string[] = [];
  const visitNumbers: string[] = [];
  const accountNumbers: string[] = [];
  const otherLocks: string[] = [];

  const places: Place[] = [];
  let merges = false;
  let allStays = false;
  for (const item of items) {
    // A message without a usable MRN locks its fingerprint, so that two copies are not both stored.
    if (item.errors.length > 0 || !item.event.patient.mrn)
      otherLocks.push(`message/${item.fingerprint}`);
    for (const event of isWorthTrying(item) ? eventsOf(item) : []) {
      const {
        trigger,
        visitNumber,
        priorVisitNumber,
        accountNumber,
        priorAccountNumber,
        location,
      } = event;
      for (const identifiers of [event.identifiers, event.priorIdentifiers]) {
        const mrn = mrnAmong(identifiers);
        for (const it of identifiers) (it === mrn ? mrns : possibleMrns).push(it.number);
      }
      if (visitNumber) visitNumbers.push(visitNumber);
      if (priorVisitNumber) visitNumbers.push(priorVisitNumber);
      // A change of account may find that its stays have the new one already.
      if (priorAccountNumber)
        accountNumbers.push(priorAccountNumber, accountNumber ?? priorAccountNumber);
      // A discharge and an update put nobody in a bed.
      if (location && trigger !== 'A03' && trigger !== 'A08') places.push(location);
      merges ||= needsWholePatients(event);
      allStays ||= namesNoVisit(event);
    }
  }
  // An account number may be a visit number too.
  visitNumbers.push(...accountNumbers);
  return { mrns, possibleMrns, visitNumbers, accountNumbers, places, merges, allStays, otherLocks };
}

function needsWholePatients({ trigger, priorVisitNumber }: AdtEvent): boolean {
  return (
    changesIdentifier(trigger) ||
    trigger === 'A29' ||
    (actionOf(trigger) === 'CHANGE_CLASS' && Boolean(priorVisitNumber))
  );
}

/** The MRNs that patients would get whose number somebody has under another authority. */
function namesakesToBe(events: readonly AdtEvent[], patients: readonly Patient[]): string[] {
  const authorities = new Map(patients.map((it) => [it.mrn, authoritiesOf(it)]));
  return events
    .flatMap(({ identifiers, priorIdentifiers }) => [...identifiers, ...priorIdentifiers])
    .filter(({ number, authority }) => {
      const known = authorities.get(number) ?? [];
      return authority !== undefined && known.length > 0 && !known.includes(authority);
    })
    .map(qualifiedMrn);
}

/** Once a source is known to have sent a production message, it is not asked about again. */
function notKnownInProduction(items: readonly Item[], { productionSources }: Setup): string[] {
  return items.flatMap(({ sourceId, processingId }) =>
    sourceId && processingId && !productionSources.has(sourceId) ? sourceId : [],
  );
}
