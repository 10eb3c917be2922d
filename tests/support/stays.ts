// Stays at a desk, and the corrections that a hospital makes to them. A general day is 1,500, and a private one 3,000.
import { INVOICE } from './desk.js';
import { unique } from './servers.js';

/** A day of February 2026. */
export const feb = (day: number, time = '09:00') =>
  `2026-02-${String(day).padStart(2, '0')}T${time}:00Z`;

export const bed = (bedType: string) => ({ ward: bedType, bedType });

export async function addPrivateRoomAndImplant(desk) {
  await desk.addCode('ROOM-PRIVATE', 3000);
  await desk.addCode('IMPLANT', 1000, { category: 'SUPPLIES', taxRate: 18 });
}

/** Admitted on 10 February, unless `admittedAt` says otherwise. With a `bedType` of null it has no bed. */
export async function openStay(system, desk, { bedType = 'GENERAL', ...fields } = {}) {
  const [visitNumber, patientId] = [unique('V'), fields.patientId ?? (await desk.newPatient())];
  const location = bedType && bed(bedType);
  const id = await desk.admit({ visitNumber, patientId, admittedAt: feb(10), location, ...fields });

  async function read(selection: string) {
    await system.settle();
    return desk.stay(visitNumber, selection);
  }
  const invoices = async () =>
    (await read(`invoices { ${INVOICE} insurerDue patientDue }`)).invoices;
  async function adt(name: string, args: object) {
    await desk.call(name, { id, ...args });
    await system.settle();
  }

  return {
    id,
    patientId,
    visitNumber,
    read,
    invoices,
    draft: async () =>
      (await invoices()).findLast((it) => it.status === 'DRAFT' && it.kind !== 'CREDIT_NOTE'),
    first: async () => (await invoices())[0],
    /** Each document as "kind status total". */
    documents: async () => (await invoices()).map((it) => `${it.kind} ${it.status} ${it.total}`),
    /** What its issued documents add up to. */
    cost: async () =>
      (await invoices()).reduce(
        (sum, it) => sum + (it.number ? Math.round(it.total * 100) : 0),
        0,
      ) / 100,
    account: async () => (await read('patient { account { due deposit } }')).patient.account,
    warnings: async () => (await read('billReview { warnings }')).billReview.warnings,

    discharge: (day: number) => adt('admissionDischarge', { at: feb(day, '10:00') }),
    undoDischarge: () => adt('admissionCancelDischarge', { reason: 'A mistake' }),
    transfer: (day: number, to: string) =>
      adt('admissionTransfer', { at: feb(day, '00:00'), location: bed(to) }),
    correct: (input: object) => adt('admissionCorrect', { input }),

    add: (chargeCode: string, more = {}) =>
      desk.mutate('admissionLineAdd', { admissionId: id, chargeCode, ...more }),
    adjust: (amount: number, more = {}) =>
      desk.mutate('adjustmentCreate', {
        admissionId: id,
        amount,
        description: 'Correction',
        reason: 'Wrong',
        ...more,
      }),
    pay: (amount, more = {}) => desk.pay(amount, { patientId, ...more }),
  };
}
