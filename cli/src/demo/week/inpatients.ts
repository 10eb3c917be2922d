import { SetupError } from '@wardledger/platform/errors';
import { poll } from '@wardledger/platform/lifecycle';
import type { Staff } from '../staff.js';
import type { Stock } from './facilities.js';
import type { Feed } from './feed.js';
import { type Inpatient, INPATIENTS } from './roster.js';

const INVOICE_TIMEOUT_MS = 90_000;

const STAY = `query ($visit: String) {
  admission(visitNumber: $visit) { id patient { id } invoices { id number total } }
}`;

interface Stay {
  id: string;
  patient: { id: string };
  invoices: { id: string; number: string | null; total: string }[];
}

interface Scene {
  staff: Staff;
  stock: Stock;
  feed: Feed;
  daysAgo: (days: number) => string;
}

async function stayOf({ query }: Staff, visit: string): Promise<Stay> {
  return (await query<{ admission: Stay }>('ADMIN', STAY, { visit })).admission;
}

export async function playInpatients(scene: Scene): Promise<void> {
  const { staff, feed } = scene;
  for (const patient of INPATIENTS) {
    const { visit, admitted, transfer, leave, seenIn, discharged, bed } = patient;
    await feed.send('A01', patient, admitted, bed);
    if (transfer) await feed.send('A02', patient, transfer.on, transfer.bed);
    if (leave)
      for (const trigger of ['A21', 'A22'] as const) await feed.send(trigger, patient, leave, bed);
    if (seenIn) await feed.send('A08', patient, seenIn.on, seenIn.bed);
    const stay = await stayOf(staff, visit);
    await careFor(scene, patient, stay.id);

    if (discharged === undefined) await keepOpen(staff, patient, stay);
    else {
      await feed.send('A03', patient, discharged, bed);
      await settle(staff, patient, stay.patient.id);
    }
    if (patient.story === 'therapy') await feed.sendFaulty(patient);
  }
}

async function careFor(
  { staff: { once }, stock, daysAgo }: Scene,
  patient: Inpatient,
  admissionId: string,
): Promise<void> {
  const { visit, admitted, discharged, story } = patient;
  const order = (key: string, input: object): Promise<string> =>
    once(`${visit}/${key}`, 'DOCTOR', 'medicalOrderCreate', 'MedicalOrderInput', {
      admissionId,
      ...input,
    });

  const item = stock.items.get(patient.medicine);
  const medicalOrderId = await order('medicine', {
    category: 'MEDICAMENTOS',
    inventoryItemId: item?.id,
    medication: item?.name,
    route: patient.medicine === 'enoxaparin' ? 'SUBCUTANEOUS' : 'ORAL',
    schedule: { everyHours: 12 },
    startsAt: `${daysAgo(admitted)}T14:00:00Z`,
  });
  for (let day = admitted; day >= (discharged ?? 1); day--) {
    for (const hour of day === admitted ? ['14'] : ['02', '14']) {
      const isRefused = story === 'leaving' && day === 2 && hour === '14';
      await once(
        `${visit}/dose/${day}/${hour}`,
        'NURSE',
        'medicationAdminister',
        'MedicationAdministrationInput',
        {
          admissionId,
          medicalOrderId,
          administeredAt: `${daysAgo(day)}T${hour}:05:00Z`,
          ...(isRefused
            ? { status: 'REFUSED', notes: 'Nausea after breakfast.' }
            : { status: 'GIVEN' }),
        },
      );
    }
    if (story === 'therapy' && day % 2 === 0) {
      await once(
        `${visit}/therapy/${day}`,
        'PSYCHOLOGIST',
        'psychotherapyActivityCreate',
        'PsychotherapyActivityInput',
        {
          admissionId,
          categoryId: stock.therapyId,
          occurredAt: `${daysAgo(day)}T16:00:00Z`,
        },
      );
    }
  }
  for (const [index, chargeCode] of patient.lines.entries()) {
    await once(`${visit}/${chargeCode}`, 'WARD_CLERK', 'admissionLineAdd', 'AdmissionLineInput', {
      admissionId,
      chargeCode,
      date: daysAgo(admitted - index),
    });
  }
  if (story !== 'leaving') return;
  await order('panel', { category: 'LABORATORIOS', inventoryItemId: stock.items.get('panel')?.id });
  // With no item it is not charged, which is what the pre-discharge review is there to find.
  await order('referral', {
    category: 'REFERENCIAS_MEDICAS',
    observations: 'Respiratory clinic, in two weeks.',
  });
}

async function keepOpen(
  { once, query }: Staff,
  { visit, deposit, story }: Inpatient,
  { id, patient }: Stay,
): Promise<void> {
  if (deposit) {
    await once(`${visit}/deposit`, 'RECEPTIONIST', 'paymentRecord', 'PaymentInput', {
      patientId: patient.id,
      admissionId: id,
      amount: deposit,
      method: 'CARD',
    });
  }
  // The nightly job has not run for the nights that have just been made up.
  const catchUp =
    'mutation ($id: ID!) { admissionBillingReplay(admissionId: $id) { billedThrough } }';
  await query('BILLING_MANAGER', catchUp, { id }, `${visit}/nights`);
  if (story === 'leaving') {
    await query(
      'DOCTOR',
      'mutation ($id: ID!) { admissionMarkReadyForDischarge(id: $id) { id } }',
      { id },
      `${visit}/ready`,
    );
  }
}

async function settle(staff: Staff, { visit, story }: Inpatient, patientId: string): Promise<void> {
  const invoice = await poll(
    async () => (await stayOf(staff, visit)).invoices.find(({ number }) => number),
    { timeoutMs: INVOICE_TIMEOUT_MS },
  );
  if (!invoice) throw new SetupError(`The stay ${visit} was not invoiced.`);
  const invoiceId = invoice.id;
  const pay = (input: object): Promise<string> =>
    staff.once(`${visit}/payment`, 'BILLING_CLERK', 'paymentRecord', 'PaymentInput', {
      patientId,
      invoiceId,
      ...input,
    });

  if (story === 'paid') await pay({ amount: invoice.total, method: 'CARD', cardLast4: '4242' });
  if (story === 'insured') {
    await staff.once(
      `${visit}/cover`,
      'BILLING_CLERK',
      'invoiceCoverageSet',
      'InvoiceCoverageInput',
      { invoiceId, insurer: 'Northgale Mutual', authorisation: 'PA-20931', amount: '5000.00' },
    );
    await pay({ amount: '1000.00', method: 'CHEQUE', transactionId: '000318' });
  }
  if (story === 'disputed') {
    const dispute =
      'mutation ($id: ID!, $reason: String!) { invoiceDispute(id: $id, reason: $reason) { id } }';
    await staff.query(
      'BILLING_CLERK',
      dispute,
      { id: invoiceId, reason: 'The patient says that the X-ray was not taken.' },
      `${visit}/dispute`,
    );
  }
}
