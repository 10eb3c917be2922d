import type { Transaction } from '@wardledger/platform/database';
import type { Received } from '@wardledger/platform/events';
import type { PatientSnapshot } from '@wardledger/schema/events';
import { type Statement, takeStatedPolicies } from '../../store/policies.js';
import { takePatients } from './copy.js';

/** Call it before the same batch's news of stays, so that a stay opens with its policies. */
export async function takePatientEvents(
  tx: Transaction,
  events: readonly Received<'patient'>[],
): Promise<void> {
  const snapshots: PatientSnapshot[] = [];
  const statements: Statement[] = [];
  for (const { type, data } of events) {
    if (type !== 'wardledger.patient.policies-stated') snapshots.push(data);
    else statements.push({ ...data, statedAt: new Date(data.statedAt) });
  }
  await takePatients(tx, snapshots);
  await takeStatedPolicies(tx, statements);
}
