// Each does what its message does, but refuses what a hospital system would be forgiven.
import { requirePermission } from '@wardledger/platform/auth';
import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { byId, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { admissionType } from '@wardledger/schema/events';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { changeStay } from '../../intake/by-hand.js';
import { MAX_CODE_LENGTH } from '../../limits.js';
import {
  lastTransfer,
  requireActive,
  requireNotCancelled,
  requireTransfer,
} from '../../rules/course.js';
import { isOutside, lastLeaveEvent, leavesOf, strayLeaveEvents } from '../../rules/leaves.js';
import { rankAt } from '../../rules/ranks.js';
import { markReady, moveTo, withStatement } from '../../rules/stay.js';
import { findSurvivor } from '../../store/patients.js';
import { lockTenant } from '../../store/subjects.js';
import type { LeaveEvent, Span } from '../../tables/course.js';
import type { Stay } from '../../tables/stays.js';
import { applyRegister } from '../registers/untyped-stays.js';
import { admit, visitNumberTaken } from './admit.js';
import { byPerson } from './statements.js';
import { stayMutation } from './stay-mutation.js';

const code = input.optionalText(MAX_CODE_LENGTH);
const place = z.object({ ward: input.text(MAX_CODE_LENGTH), room: code, bed: code, bedType: code });
const at = input.instant.nullish();
const withReason = byId.extend({ reason: input.text(500) });

const openingInput = withInput({
  patientId: input.id,
  type: admissionType.nullish(),
  location: place.nullish(),
  admittedAt: at,
  visitNumber: code,
  financialClass: code,
  attendingDoctorCode: code,
  accountNumber: code,
});

const correctionInput = withInput({
  type: admissionType.nullish(),
  location: place.nullish(),
  admittedAt: at,
  dischargedAt: at,
  financialClass: code.optional(),
  attendingDoctorCode: code.optional(),
  accountNumber: code.optional(),
  disposition: code.optional(),
}).extend(byId.shape);

function exactly(time: Date | null | undefined): Span | undefined {
  return time ? { from: time.toISOString(), until: time.toISOString() } : undefined;
}

/** With no time given a movement happens now, and that cannot be in a stay that is over. */
function timeOfMovement(
  stay: Stay,
  given: Date | null | undefined,
  now: Date,
): { at: Date; now: Date } {
  if (!given) requireActive(stay);
  return { at: given ?? now, now };
}

function addLeaveEvent(
  tx: Transaction,
  trigger: 'A21' | 'A22',
  args: { id: string; at?: Date | null },
): Promise<Stay> {
  return changeStay(tx, args, (stay) => {
    const time = timeOfMovement(stay, args.at, tx.now);
    if (isOutside(stay, time.at.toISOString()))
      throw badInput('OUTSIDE_STAY', 'The time is outside the stay.', 'at');
    const after = withStatement(stay, byPerson(trigger, time));
    const fits =
      after.leaveEvents.length > stay.leaveEvents.length &&
      strayLeaveEvents(after).length <= strayLeaveEvents(stay).length;
    if (fits) return after;
    throw trigger === 'A21'
      ? conflict(
          'ALREADY_ON_LEAVE',
          'The patient is already on leave at that time, or goes on leave again with no return.',
          'at',
        )
      : conflict('NOT_ON_LEAVE', 'The patient is not on leave at that time.', 'at');
  });
}

function cancelLeaveEvent(
  tx: Transaction,
  kind: LeaveEvent['kind'],
  args: { id: string },
): Promise<Stay> {
  return changeStay(tx, args, (stay) => {
    const last = lastLeaveEvent(stay, kind);
    if (kind === 'RETURN' && leavesOf(stay).at(-1)?.until === null)
      throw conflict(
        'ALREADY_ON_LEAVE',
        'The patient has gone on leave since. Cancel that leave first.',
      );
    if (!last)
      throw conflict(
        `NO_${kind}`,
        `The stay has no ${kind === 'RETURN' ? 'return' : 'leave'} to cancel.`,
      );
    return withStatement(
      stay,
      byPerson(kind === 'RETURN' ? 'A53' : 'A52', { at: new Date(last.at), now: tx.now }),
    );
  });
}

export const STAY_MUTATIONS = {
  admissionCreate: stayMutation({
    permission: 'visit:register',
    args: openingInput,
    run(tx, args, { caller }) {
      if (args.input.type !== 'AMBULATORY') requirePermission(caller, 'stay:admit');
      return admit(tx, 'A01', args.input);
    },
  }),

  visitRegister: stayMutation({
    permission: 'visit:register',
    args: openingInput,
    run: (tx, args) => admit(tx, 'A04', args.input),
  }),

  admissionCorrect: stayMutation({
    permission: 'stay:admit',
    args: correctionInput,
    run: (tx, { id, input: { admittedAt, dischargedAt, type, location, ...details } }) =>
      changeStay(tx, { id, location }, (stay, { setup }) => {
        if (dischargedAt && !stay.dischargedAt)
          throw conflict('NOT_DISCHARGED', 'The stay has no discharge to correct.', 'dischargedAt');
        const said = {
          admission: exactly(admittedAt),
          discharge: exactly(dischargedAt),
          type: type ?? undefined,
          location: location && setup.registers.bedAt(location),
        };
        return withStatement(stay, byPerson('CORRECTION', { now: tx.now }, said, details));
      }),
  }),

  admissionTransfer: stayMutation({
    permission: 'stay:transfer',
    args: byId.extend({ location: place, at }),
    run: (tx, args) =>
      changeStay(tx, { ...args, trigger: 'A02' }, (stay, { setup }) => {
        const location = setup.registers.bedAt(args.location);
        return withStatement(
          stay,
          byPerson('A02', timeOfMovement(stay, args.at, tx.now), { location }),
        );
      }),
  }),

  admissionChangeClass: stayMutation({
    permission: 'stay:admit',
    args: byId.extend({ type: admissionType, location: place.nullish(), at }),
    run: (tx, args) =>
      changeStay(tx, { ...args, trigger: 'A06' }, (stay, { setup }) => {
        const said = {
          type: args.type,
          location: args.location && setup.registers.bedAt(args.location),
        };
        return withStatement(stay, byPerson('A06', timeOfMovement(stay, args.at, tx.now), said));
      }),
  }),

  admissionCancelTransfer: stayMutation({
    permission: 'stay:transfer',
    args: byId,
    run: (tx, args) =>
      changeStay(tx, args, (stay) => {
        const last = requireTransfer(stay, lastTransfer(stay));
        return withStatement(stay, byPerson('A12', { at: new Date(last.at), now: tx.now }));
      }),
  }),

  admissionLeave: stayMutation({
    permission: 'stay:transfer',
    args: byId.extend({ at }),
    run: (tx, args) => addLeaveEvent(tx, 'A21', args),
  }),

  admissionReturn: stayMutation({
    permission: 'stay:transfer',
    args: byId.extend({ at }),
    run: (tx, args) => addLeaveEvent(tx, 'A22', args),
  }),

  admissionCancelLeave: stayMutation({
    permission: 'stay:transfer',
    args: byId,
    run: (tx, args) => cancelLeaveEvent(tx, 'DEPARTURE', args),
  }),

  admissionCancelReturn: stayMutation({
    permission: 'stay:transfer',
    args: byId,
    run: (tx, args) => cancelLeaveEvent(tx, 'RETURN', args),
  }),

  admissionRenumber: stayMutation({
    permission: 'stay:admit',
    args: byId.extend({ visitNumber: input.text(MAX_CODE_LENGTH) }),
    run: (tx, { id, visitNumber }) =>
      changeStay(tx, { id, visitNumbers: [visitNumber], merges: true }, (stay, workingSet) => {
        if ((workingSet.stay(visitNumber) ?? stay).id !== stay.id) throw visitNumberTaken();
        return { ...stay, visitNumber, ranks: { ...stay.ranks, visitNumber: rankAt(tx.now) } };
      }),
  }),

  admissionMove: stayMutation({
    permission: 'stay:admit',
    args: withReason.extend({ patientId: input.id }),
    async run(tx, { id, patientId, reason }) {
      await lockTenant(tx, 'exclusive');
      const patient = await findSurvivor(tx, patientId, 'patientId');
      return changeStay(tx, { id, mrns: [patient.mrn], merges: true }, (stay, workingSet) => {
        requireNotCancelled(stay);
        if (stay.patientId === patient.id)
          throw conflict('SAME_PATIENT', "The stay is already that patient's.", 'patientId');
        tx.audit('stay-moved', id, { reason });
        // A person overrules every message so far, whatever the clocks say.
        const unranked = { ...stay, ranks: { ...stay.ranks, patientId: undefined } };
        return moveTo(unranked, patient.id, [workingSet.ownerOf(stay).mrn], rankAt(tx.now));
      });
    },
  }),

  admissionApplyRegister: stayMutation({
    permission: 'stay:review',
    args: byId,
    run: (tx, { id }) => applyRegister(tx, id),
  }),

  admissionMarkReadyForDischarge: stayMutation({
    permission: 'stay:discharge',
    args: byId.extend({ ready: z.boolean().nullish() }),
    run: (tx, args) => changeStay(tx, args, (stay) => markReady(stay, args.ready ?? true)),
  }),

  admissionDischarge: stayMutation({
    permission: 'stay:discharge',
    args: byId.extend({ at, disposition: code }),
    run: (tx, args) =>
      changeStay(tx, args, (stay) => {
        requireActive(stay);
        const details = input.given({ disposition: args.disposition });
        return withStatement(stay, byPerson('A03', { at: args.at, now: tx.now }, {}, details));
      }),
  }),

  admissionCancelDischarge: stayMutation({
    permission: 'stay:discharge',
    args: withReason,
    run: (tx, { id, reason }) =>
      changeStay(tx, { id }, (stay) => {
        tx.audit('discharge-cancelled', id, { reason });
        return withStatement(stay, byPerson('A13', { now: tx.now }));
      }),
  }),

  admissionCancel: stayMutation({
    permission: 'stay:admit',
    args: withReason,
    run: (tx, { id, reason }) =>
      changeStay(tx, { id }, (stay) => {
        requireNotCancelled(stay);
        tx.audit('admission-cancelled', id, { reason });
        return withStatement(stay, byPerson('A11', { now: tx.now }));
      }),
  }),
};

export const stayMutations: Resolvers = { Mutation: STAY_MUTATIONS };
