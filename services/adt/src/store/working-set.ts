import { groupBy, indexBy } from '@wardledger/platform/collections';
import { newId, type Transaction, type Writes } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { Finding } from '../rules/findings.js';
import { bedKeyOf, type Place } from '../rules/place.js';
import type { StayEventType } from '../rules/stay-event.js';
import { type Patient, Patients } from '../tables/patients.js';
import { FormerVisits, type Stay, Stays } from '../tables/stays.js';
import { flagStay } from './flags.js';
import { recordPatient } from './patients.js';
import { loadSetup, type Setup } from './setup.js';
import { recordStay } from './stays.js';

/** The patients, stays and beds that a transaction will read or change. */
export interface Subjects {
  mrns?: string[];
  visitNumbers?: string[];
  /** Where patients are being put, so that a bed that is taken can be noticed. */
  places?: Place[];
  /** A merge or a renumbering changes which record a number leads to, so it locks the whole tenant. */
  merges?: boolean;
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
  await tx.lock([
    ...mrns.map((it) => `mrn/${it}`),
    ...visitNumbers.map((it) => `visit/${it}`),
    ...otherLocks,
  ]);
}

/** The patients and stays that a transaction is about: locked, loaded in bulk, and kept current. */
export class WorkingSet {
  private constructor(
    readonly setup: Setup,
    private readonly patients: Map<string, Patient>,
    private readonly stays: Map<string, Stay>,
    /** Each stay's id, by its visit number and by any former one that was asked about. */
    private readonly stayIds: Map<string, string>,
    /** For each bed asked about, some of the stays in it: enough to tell whether it is taken. */
    private readonly occupants: Map<string, Set<string>>,
  ) {}

  static async open(tx: Transaction, subjects: Subjects): Promise<WorkingSet> {
    await lockSubjects(tx, subjects);
    return WorkingSet.load(tx, subjects, await loadSetup(tx));
  }

  /** For subjects that are locked. The usual case takes one round trip. */
  static async load(tx: Transaction, subjects: Subjects, setup: Setup): Promise<WorkingSet> {
    const { mrns = [], visitNumbers = [], places = [], merges = false } = subjects;
    const bedKeys = places.flatMap((place) => bedKeyOf(setup.registers.bedAt(place)) ?? []);
    const [patients, stays, former, occupants] = await Promise.all([
      tx.findBy(Patients, 'mrn', mrns),
      tx.findBy(Stays, 'visitNumber', visitNumbers),
      tx.findBy(FormerVisits, 'visitNumber', visitNumbers),
      occupantsOf(tx, bedKeys),
    ]);
    stays.push(...(await lockRenumbered(tx, former)));
    patients.push(
      ...(await tx.findBy(
        Patients,
        'id',
        patients.flatMap(({ mergedIntoId }) => mergedIntoId ?? []),
      )),
    );
    const ids = merges ? patients.map(({ id }) => id) : [];
    patients.push(...(await tx.findBy(Patients, 'mergedIntoId', ids)));
    stays.push(...(await tx.findBy(Stays, 'patientId', ids)));

    return new WorkingSet(
      setup,
      indexBy(patients, ({ mrn }) => mrn),
      indexBy(stays, ({ id }) => id),
      new Map([
        ...former.map(({ visitNumber, admissionId }) => [visitNumber, admissionId] as const),
        ...stays.map(({ visitNumber, id }) => [visitNumber, id] as const),
      ]),
      occupants,
    );
  }

  /** The record with this MRN, even if it has been merged into another. */
  patient(mrn: string): Patient | undefined {
    return this.patients.get(mrn);
  }

  survivorOf(patient: Patient): Patient {
    if (patient.mergedIntoId === null) return patient;
    return [...this.patients.values()].find(({ id }) => id === patient.mergedIntoId) ?? patient;
  }

  mergedInto({ id }: Patient): Patient[] {
    return [...this.patients.values()].filter(({ mergedIntoId }) => mergedIntoId === id);
  }

  stay(visitNumber: string): Stay | undefined {
    return this.stays.get(this.stayIds.get(visitNumber) ?? '');
  }

  staysOf({ id }: Patient): Stay[] {
    return [...this.stays.values()].filter(({ patientId }) => patientId === id);
  }

  savePatient(writes: Writes, after: Patient): Patient {
    const patient = recordPatient(writes, this.patients.get(after.mrn), after);
    this.patients.set(patient.mrn, patient);
    return patient;
  }

  /** Gives the stay as saved, and the warnings that it has been flagged with. */
  saveStay(
    writes: Writes,
    eventType: StayEventType,
    after: Stay,
    finding?: Finding,
  ): { stay: Stay; warnings: string[] } {
    const before = this.stays.get(after.id);
    const stay = recordStay(writes, eventType, before, after);
    this.stays.set(stay.id, stay);
    this.stayIds.set(stay.visitNumber, stay.id);
    if (before && before.visitNumber !== stay.visitNumber)
      writes.save(FormerVisits, {
        id: newId(),
        visitNumber: before.visitNumber,
        admissionId: stay.id,
      });

    this.occupants.get(before?.bedKey ?? '')?.delete(stay.id);
    const sharers = this.occupants.get(stay.bedKey ?? '');
    const isBedTaken = (sharers?.size ?? 0) > 0;
    sharers?.add(stay.id);
    return {
      stay,
      warnings: flagStay(writes, before, stay, { ...this.setup, isBedTaken, finding }),
    };
  }
}

/** A stay's lock goes by its current number, so one found by a former number is locked and read again. */
async function lockRenumbered(tx: Transaction, former: { admissionId: string }[]): Promise<Stay[]> {
  const ids = former.map(({ admissionId }) => admissionId);
  const found = await tx.findBy(Stays, 'id', ids);
  await tx.lock(found.map(({ visitNumber }) => `visit/${visitNumber}`));
  return tx.findBy(Stays, 'id', ids);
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

/** What a mutation does to one stay: lock, load, decide, record. */
export async function changeStay(
  tx: Transaction,
  { id, location }: { id: string; location?: Place | null },
  eventType: StayEventType,
  decide: (stay: Stay, setup: Setup) => Stay,
): Promise<Stay> {
  const visitNumbers = (await tx.findBy(Stays, 'id', [id])).map(({ visitNumber }) => visitNumber);
  const workingSet = await WorkingSet.open(tx, {
    visitNumbers,
    places: location ? [location] : [],
  });
  const stay = workingSet.stay(visitNumbers[0] ?? '');
  if (!stay) throw notFound('admission', 'id');
  return workingSet.saveStay(tx, eventType, decide(stay, workingSet.setup)).stay;
}
