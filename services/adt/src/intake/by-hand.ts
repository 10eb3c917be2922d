// How a mutation changes patients and stays: lock, load, decide, record, and then try what was waiting.
import type { Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { Place } from '../rules/place.js';
import { eventTypeOf } from '../rules/stay.js';
import type { Subjects } from '../store/subjects.js';
import { WorkingSet } from '../store/working-set.js';
import { Patients } from '../tables/patients.js';
import { type Stay, Stays } from '../tables/stays.js';
import { retryWaiting } from './pipeline.js';

export async function withWorkingSet<Result>(
  tx: Transaction,
  subjects: Subjects,
  work: (workingSet: WorkingSet) => Result,
): Promise<Result> {
  const workingSet = await WorkingSet.open(tx, subjects);
  const result = work(workingSet);
  await workingSet.notifyGuessedWards(tx);
  if (workingSet.touched.size > 0) await retryWaiting(tx, [...workingSet.touched]);
  return result;
}

export interface StayChange extends Subjects {
  id: string;
  /** The message that would have done the same, which decides the type of the event. */
  trigger?: string;
  location?: Place | null;
}

export async function changeStay(
  tx: Transaction,
  { id, trigger = '', location, mrns = [], visitNumbers = [], merges }: StayChange,
  decide: (stay: Stay, workingSet: WorkingSet) => Stay,
): Promise<Stay> {
  const found = await tx.get(Stays, id);
  if (!found) throw notFound('admission', 'id');
  const subjects = {
    mrns: [...mrns, (await tx.linked(Patients, found.patientId)).mrn],
    visitNumbers: [...visitNumbers, found.visitNumber],
    places: location ? [location] : [],
    merges,
  };
  await withWorkingSet(tx, subjects, (workingSet) => {
    const before = workingSet.stayById(id) ?? found;
    const after = decide(before, workingSet);
    workingSet.saveStay(tx, after, { eventType: eventTypeOf(before, after, trigger) });
  });
  return tx.linked(Stays, id);
}
