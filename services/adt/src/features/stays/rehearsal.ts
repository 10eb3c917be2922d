import type { RequestContext } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import type { StaySnapshot } from '@wardledger/schema/events';
import { z } from 'zod';
import { snapshotOf } from '../../rules/snapshot.js';
import { STAY_MUTATIONS } from './mutations.js';

/** By `AdmissionChangeKind`. */
const MUTATIONS = {
  CANCEL: STAY_MUTATIONS.admissionCancel,
  CORRECT: STAY_MUTATIONS.admissionCorrect,
  CHANGE_CLASS: STAY_MUTATIONS.admissionChangeClass,
  TRANSFER: STAY_MUTATIONS.admissionTransfer,
  CANCEL_TRANSFER: STAY_MUTATIONS.admissionCancelTransfer,
  LEAVE: STAY_MUTATIONS.admissionLeave,
  CANCEL_LEAVE: STAY_MUTATIONS.admissionCancelLeave,
  RETURN: STAY_MUTATIONS.admissionReturn,
  CANCEL_RETURN: STAY_MUTATIONS.admissionCancelReturn,
  DISCHARGE: STAY_MUTATIONS.admissionDischarge,
  CANCEL_DISCHARGE: STAY_MUTATIONS.admissionCancelDischarge,
  APPLY_REGISTER: STAY_MUTATIONS.admissionApplyRegister,
};

const stayChange = z.looseObject({
  kind: z.enum(Object.keys(MUTATIONS) as (keyof typeof MUTATIONS)[]),
});

/** The snapshot that a change would announce. */
export async function rehearseChange(
  id: string,
  change: unknown,
  context: RequestContext,
): Promise<StaySnapshot> {
  const { kind, ...fields } = input.parse(stayChange, change);
  const args = { ...fields, id, input: fields, reason: 'A preview' };
  return snapshotOf(await MUTATIONS[kind].rehearse(args, context));
}
