// Publishes what IN1 segments said. A member id is patient data, so it goes on the patient topic, and
// never in a stay's snapshot.
import type { Writes } from '@wardledger/platform/database';
import type { StatedPolicy } from '@wardledger/schema/events';
import { isDeepStrictEqual } from 'node:util';
import type { Rank } from '../tables/ranks.js';
import type { Stay } from '../tables/stays.js';

/** Gives the stay to save. Most senders repeat their IN1 in every message, so only a change is news. */
export function announcePolicies(writes: Writes, before: Stay | undefined, after: Stay): Stay {
  const { id: admissionId, patientId, policies, ranks } = after;
  if (!policies || isDeepStrictEqual(policies, before?.policies)) return after;
  const version = after.policiesVersion + 1;
  writes.emit('wardledger.patient.policies-stated', admissionId, {
    patientId,
    admissionId,
    version,
    statedAt: new Date(ranks.policies?.[0] ?? writes.now).toISOString(),
    policies,
  });
  return { ...after, policiesVersion: version };
}

/** For a message that is about a person and no stay, such as an A31. */
export function announcePatientPolicies(
  writes: Writes,
  patientId: string,
  policies: StatedPolicy[],
  [datedAt]: Rank,
): void {
  writes.emit('wardledger.patient.policies-stated', patientId, {
    patientId,
    admissionId: null,
    version: 0,
    statedAt: new Date(datedAt).toISOString(),
    policies,
  });
}
