// Putting a stay right. Whatever can change the bill shows by how much before it is confirmed.
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import type { Operation } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { instantOf, joined, money, patientName, place, time, wallTimeOf } from '@/locale/format';
import { identityOf } from '@/patients/details';
import { bedFor } from '@/wards/arrivals';
import { billEffect } from './bill-effect';
import { t } from './phrases';
import type { Stay } from './tabs';

/** A correction that takes nothing but the stay. */
function plain(
  id: string,
  kind: api.AdmissionChangeKind,
  mutation: Operation<unknown, { id: string }>,
  about: Pick<Action, 'label' | 'explanation' | 'permission' | 'when' | 'facts'>,
): Action {
  return action({
    ...about,
    preview: () => billEffect(id, { kind }),
    run: (_, send) => send(mutation, { id }),
  });
}

export function applyRegister({ id, patient, visitNumber }: api.StayRowFragment): Action {
  return plain(id, 'APPLY_REGISTER', api.AdmissionApplyRegister, {
    label: t('applyRegister'),
    explanation: t('applyRegisterEffect'),
    permission: 'stay:review',
    facts: [{ label: t('stay'), value: joined([patientName(patient), visitNumber]) }],
  });
}

export function correctAdmission(stay: Stay): Action {
  const { id, financialClass, attendingDoctorCode, accountNumber } = stay;
  const first = stay.movements.find(({ kind }) => kind === 'ADMISSION' || kind === 'REGISTRATION');
  const initial = {
    type: first?.type ?? stay.type,
    admittedAt: wallTimeOf(stay.admittedAt),
    dischargedAt: stay.dischargedAt && wallTimeOf(stay.dischargedAt),
    financialClass,
    attendingDoctorCode,
    accountNumber,
  };
  const code = (label: string): field.Field<string | null> =>
    field.optional(field.text(label, 100));

  /** A time that is left alone keeps its seconds. */
  function changesIn(values: api.AdmissionCorrectionInput): api.AdmissionCorrectionInput {
    const changes = field.changedOf(values, {
      ...initial,
      admittedAt: instantOf(initial.admittedAt),
      dischargedAt: initial.dischargedAt && instantOf(initial.dischargedAt),
    });
    if (Object.keys(changes).length === 0) throw badInput(t('nothingChanged'));
    return changes;
  }

  return action({
    label: t('correct'),
    explanation: t('correctEffect'),
    permission: 'stay:admit',
    fields: () => ({
      admittedAt: field.moment(t('admitted')),
      dischargedAt: field.onlyIf(stay.dischargedAt !== null, field.moment(t('discharged'))),
      type: field.choice(t('type'), Object.values(api.AdmissionType)),
      location: field.hinted(
        field.optional(field.bed(t('firstBed'), 'all')),
        t('firstBedHint', { place: place(first?.location) || '–' }),
      ),
      financialClass: code(t('financialClass')),
      attendingDoctorCode: code(t('doctorCode')),
      accountNumber: code(t('accountNumber')),
    }),
    initial,
    preview(values) {
      const { type, location, admittedAt, dischargedAt, financialClass } = changesIn(values);
      const change = { type, location, admittedAt, dischargedAt, financialClass };
      return billEffect(id, { kind: 'CORRECT', ...change });
    },
    run: (values, send) => send(api.AdmissionCorrect, { id, input: changesIn(values) }),
  });
}

function changeClass({ id, type: current, location, status }: Stay): Action {
  return action({
    label: t('changeClass'),
    explanation: t('changeClassEffect'),
    permission: 'stay:admit',
    fields: ({ type }) => ({
      type: field.choice(t('type'), Object.values(api.AdmissionType)),
      location: location ? field.hinted(field.optional(field.bed()), t('keepBed')) : bedFor(type),
      at: status === 'ACTIVE' ? field.momentOrNow() : field.moment(t('time')),
    }),
    initial: { type: current },
    preview: ({ type, location, at }) =>
      billEffect(id, { kind: 'CHANGE_CLASS', type, at, ...(location && { location }) }),
    run: ({ type, location, at }, send) =>
      send(api.AdmissionChangeClass, { id, type, at, ...(location && { location }) }),
  });
}

function takeBacks({ id, movements, leaves }: Stay): Action[] {
  const transfer = movements.findLast(({ kind }) => kind === 'TRANSFER');
  const leave = leaves.at(-1);
  return [
    plain(id, 'CANCEL_TRANSFER', api.AdmissionCancelTransfer, {
      label: t('cancelTransfer'),
      explanation: t('cancelTransferEffect'),
      permission: 'stay:transfer',
      when: transfer !== undefined,
      facts: [transfer && { label: time(transfer.at), value: place(transfer.location) }],
    }),
    plain(id, 'CANCEL_LEAVE', api.AdmissionCancelLeave, {
      label: t('cancelLeave'),
      explanation: t('cancelLeaveEffect'),
      permission: 'stay:transfer',
      when: leave !== undefined,
      facts: [leave && { label: t('wentOnLeave'), value: time(leave.from) }],
    }),
    plain(id, 'CANCEL_RETURN', api.AdmissionCancelReturn, {
      label: t('cancelReturn'),
      explanation: t('cancelReturnEffect'),
      permission: 'stay:transfer',
      when: Boolean(leave?.until),
      facts: [leave?.until ? { label: t('return'), value: time(leave.until) } : null],
    }),
  ];
}

export function moveStay({ id, patient, runningBill }: Stay): Action {
  return action({
    label: t('move'),
    explanation: t('moveEffect'),
    permission: 'stay:admit',
    fields: () => ({ patientId: field.patient(), reason: field.reason() }),
    async preview({ patientId }, read) {
      const { patient: other } = await read(api.PatientOption, { id: patientId });
      return {
        confirm: t('confirm'),
        facts: [
          { label: t('movedFrom'), value: identityOf(patient) },
          other && { label: t('movedTo'), value: identityOf(other), strong: true },
          runningBill && { label: t('runningBill'), value: money(runningBill.total) },
        ],
      };
    },
    run: (values, send) => send(api.AdmissionMove, { id, ...values }),
  });
}

export function cancelStay({ id }: Stay): Action {
  return action({
    label: t('cancelStay'),
    explanation: t('cancelStayEffect'),
    permission: 'stay:admit',
    tone: 'danger',
    fields: () => ({ reason: field.reason() }),
    preview: () => billEffect(id, { kind: 'CANCEL' }),
    run: ({ reason }, send) => send(api.AdmissionCancel, { id, reason }),
  });
}

export function correctionsOf(stay: Stay): Action[] {
  const { id, visitNumber } = stay;
  if (stay.status === 'CANCELLED') return [];
  return [
    correctAdmission(stay),
    changeClass(stay),
    ...takeBacks(stay),
    action({
      label: t('renumber'),
      explanation: t('renumberEffect'),
      permission: 'stay:admit',
      fields: () => ({ visitNumber: field.text(t('visit'), 100) }),
      initial: { visitNumber },
      run: (values, send) => send(api.AdmissionRenumber, { id, ...values }),
    }),
    moveStay(stay),
    cancelStay(stay),
  ];
}
