// Locks and loads what a transaction is about. Whoever writes a stay holds the lock of its patient's
// MRN, because a change to one stay can change the doubts of the patient's others.
import { groupBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { isStorable } from '@wardledger/platform/input';
import { MAX_STAYS_COMPARED } from '../limits.js';
import { bedKeyOf, type Place } from '../rules/place.js';
import { type Patient, Patients } from '../tables/patients.js';
import { type Stay, Stays } from '../tables/stays.js';
import type { Setup } from './setup.js';

/** The patients, stays and beds that a transaction will read or change. */
export interface Subjects {
  mrns?: string[];
  /** Other identifiers, which are locked only if they turn out to be somebody's MRN. */
  possibleMrns?: string[];
  visitNumbers?: string[];
  accountNumbers?: string[];
  /** Where patients are being put, so that a bed that is taken can be noticed. */
  places?: Place[];
  /**
   * A merge, a move or a renumbering changes which record a number leads to. It locks the whole
   * tenant, and loads all the records and stays of its patients.
   */
  merges?: boolean;
  /** Loads every stay of the patients, to place a charge that names no visit. */
  allStays?: boolean;
  otherLocks?: string[];
}

/**
 * Every writer of patients and stays holds this lock in shared mode. Work that changes many of them
 * at once, such as a merge, holds it exclusively. Its name is the one that release 0.1.0 locks.
 */
export function lockTenant(tx: Transaction, mode: 'exclusive' | 'shared'): Promise<void> {
  return tx.lock(['census'], mode);
}

/** Locks are on MRNs and visit numbers, since a message knows no other names. */
export async function lockSubjects(tx: Transaction, subjects: Subjects): Promise<void> {
  const { mrns = [], visitNumbers = [], merges = false, otherLocks = [] } = subjects;
  await lockTenant(tx, merges ? 'exclusive' : 'shared');
  if (merges) return;
  await tx.lock([
    ...mrns.map((it) => `mrn/${it}`),
    ...visitNumbers.map((it) => `visit/${it}`),
    ...otherLocks,
  ]);
}

const LISTS = ['mrns', 'possibleMrns', 'visitNumbers', 'accountNumbers', 'otherLocks'] as const;

/** Both together, or undefined if `more` adds nothing. */
export function widened(subjects: Subjects, more: Subjects): Subjects | undefined {
  const wider = {
    ...subjects,
    merges: subjects.merges || more.merges,
    allStays: subjects.allStays || more.allStays,
    places: more.places ?? subjects.places,
  };
  let hasGrown =
    Boolean(more.merges && !subjects.merges) ||
    Boolean(more.allStays && !subjects.allStays) ||
    (wider.places?.length ?? 0) > (subjects.places?.length ?? 0);
  for (const name of LISTS) {
    if (!more[name]?.length) continue;
    const known = new Set(subjects[name]);
    const fresh = more[name].filter((it) => !known.has(it));
    wider[name] = [...known, ...fresh];
    hasGrown ||= fresh.length > 0;
  }
  return hasGrown ? wider : undefined;
}

export interface Loaded {
  patients: Patient[];
  stays: Stay[];
  /** The id of the stay that each former visit number leads to. */
  formerNumbers: Map<string, string>;
  /** For each bed asked about, some of the stays in it: enough to tell whether it is taken. */
  occupants: Map<string, Set<string>>;
  /** What the rows lead to, and has to be locked and loaded as well. */
  implied: Subjects;
}

/** For subjects that are locked. The usual case takes one round trip. */
export async function loadSubjects(
  tx: Transaction,
  subjects: Subjects,
  setup: Setup,
): Promise<Loaded> {
  const {
    mrns = [],
    possibleMrns = [],
    visitNumbers = [],
    accountNumbers = [],
    places = [],
  } = subjects;
  const bedKeys = places.flatMap((place) => bedKeyOf(setup.registers.bedAt(place)) ?? []);
  const [patients, { named, others, formerNumbers }, inAccounts, occupants] = await Promise.all([
    tx.findBy(Patients, 'mrn', [...mrns, ...possibleMrns]),
    staysNamed(tx, visitNumbers, mrns),
    tx.findBy(Stays, 'accountNumber', accountNumbers),
    occupantsOf(tx, bedKeys),
  ]);
  named.push(...inAccounts);
  if (subjects.merges) {
    const ids = patients.map(({ id }) => id);
    const [merged, all] = await Promise.all([
      tx.findBy(Patients, 'mergedIntoId', ids),
      tx.findBy(Stays, 'patientId', ids),
    ]);
    patients.push(...merged);
    named.push(...all);
  } else if (subjects.allStays) {
    const ids = patients.map(({ id }) => id);
    others.push(...(await tx.findBy(Stays, 'patientId', ids)));
  }

  const linked = named.flatMap(({ doubts }) =>
    doubts.flatMap(({ otherStayId }) => otherStayId ?? []),
  );
  const missingStays = missingFrom([...named, ...others], linked);
  if (missingStays.length > 0) named.push(...(await tx.findBy(Stays, 'id', missingStays)));
  const owners = [
    ...patients.flatMap(({ mergedIntoId }) => mergedIntoId ?? []),
    ...named.map(({ patientId }) => patientId),
  ];
  const missingOwners = missingFrom(patients, owners);
  if (missingOwners.length > 0) patients.push(...(await tx.findBy(Patients, 'id', missingOwners)));

  const implied = {
    mrns: patients.flatMap(({ mrn, numbering }) => [mrn, ...(numbering?.namesakes ?? [])]),
    visitNumbers: named.map(({ visitNumber }) => visitNumber),
  };
  return { patients, stays: [...others, ...named], formerNumbers, occupants, implied };
}

function missingFrom(rows: readonly { id: string }[], ids: string[]): string[] {
  const loaded = new Set(rows.map(({ id }) => id));
  return ids.filter((id) => !loaded.has(id));
}

/** Only a stay that was admitted, and is open or lasted over a day, can overlap another by that much. */
const STAYS = `
  SELECT found.*, wanted AS "namedAs" FROM unnest((SELECT $1::text[])) AS wanted, LATERAL (
    SELECT ${Stays.selection} FROM stays WHERE visit_number = wanted OFFSET 0) AS found
  UNION ALL
  SELECT found.*, wanted FROM unnest((SELECT $1::text[])) AS wanted,
    LATERAL (SELECT admission_id FROM former_visits WHERE visit_number = wanted OFFSET 0) AS former,
    LATERAL (SELECT ${Stays.selection} FROM stays WHERE id = former.admission_id OFFSET 0) AS found
  UNION ALL
  SELECT found.*, NULL FROM unnest((SELECT $2::text[])) AS wanted,
    LATERAL (SELECT id AS owner FROM patients WHERE mrn = wanted OFFSET 0) AS patient,
    LATERAL (
      SELECT ${Stays.selection} FROM (SELECT * FROM stays WHERE patient_id = owner OFFSET 0) AS own
      WHERE visit_number <> ALL ($1) AND status <> 'CANCELLED'
        AND coalesce(discharged_at - admitted_at > '24 hours', true)
        AND (movements @> '[{"kind": "ADMISSION"}]' OR movements @> '[{"kind": "CLASS_CHANGE"}]')
      ORDER BY id DESC LIMIT ${MAX_STAYS_COMPARED}) AS found`;

/** The stays with these numbers, present or former, and the other inpatient stays of these patients. */
async function staysNamed(
  tx: Transaction,
  visitNumbers: string[],
  mrns: string[],
): Promise<{ named: Stay[]; others: Stay[]; formerNumbers: Map<string, string> }> {
  const found = {
    named: [] as Stay[],
    others: [] as Stay[],
    formerNumbers: new Map<string, string>(),
  };
  const lists = [visitNumbers, mrns].map((list) => [...new Set(list)].filter(isStorable));
  if (lists.every((list) => list.length === 0)) return found;

  const numbersSeen = new Set<string>();
  for (const record of await tx.prepared<{ namedAs: string | null }>(STAYS, lists)) {
    const { namedAs } = record;
    delete (record as { namedAs?: unknown }).namedAs;
    const stay = Stays.fromRecord(record);
    found[namedAs === null ? 'others' : 'named'].push(stay);
    // A stay that has taken an old number back is found twice under it.
    if (namedAs === null) continue;
    if (namedAs !== stay.visitNumber || numbersSeen.has(namedAs))
      found.formerNumbers.set(namedAs, stay.id);
    numbersSeen.add(namedAs);
  }
  return found;
}

async function occupantsOf(tx: Transaction, bedKeys: string[]): Promise<Map<string, Set<string>>> {
  if (bedKeys.length === 0) return new Map();
  const rows = await tx.prepared<{ key: string; id: string }>(
    `SELECT key, id FROM unnest((SELECT $1::text[])) AS key,
       LATERAL (SELECT id FROM stays WHERE bed_key = key LIMIT 3) AS occupant`,
    [[...new Set(bedKeys)]],
  );
  const byBed = groupBy(rows, ({ key }) => key);
  return new Map(bedKeys.map((key) => [key, new Set(byBed.get(key)?.map(({ id }) => id))]));
}
