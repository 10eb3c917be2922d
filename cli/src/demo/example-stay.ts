import { MllpClient, splitMessages } from '@wardledger/adt/hl7';
import { SetupError } from '@wardledger/platform/errors';
import { type Address, poll } from '@wardledger/platform/lifecycle';
import { readFileSync } from 'node:fs';
import type { Hospital } from './hospital.js';

const EXAMPLES = new URL('../../../examples/', import.meta.url);
const VISIT_NUMBER = 'PA-2026-0045';
const DOSE_TIMES = ['2026-01-05T20:00:00Z', '2026-01-06T08:00:00Z', '2026-01-07T08:00:00Z'];
const INVOICE_TIMEOUT_MS = 90_000;

/** The answer to examples/stay.graphql. */
export interface StayView {
  id: string;
  visitNumber: string;
  status: string;
  admittedAt: string;
  dischargedAt: string | null;
  patient: { mrn: string; familyName: string; givenName: string | null };
  medicationAdministrations: { totalCount: number };
  invoices: {
    number: string | null;
    status: string;
    currency: string;
    subtotal: string;
    tax: string;
    total: string;
    lines: {
      quantity: string;
      subtotal: string;
      charge: { date: string; description: string; unitPrice: string };
    }[];
  }[];
}

/** Admit, three doses, transfer, discharge: by socket and by graph. Playing it again adds nothing. */
export async function playExampleStay(hospital: Hospital, listener: Address): Promise<StayView> {
  const query = readFileSync(new URL('stay.graphql', EXAMPLES), 'utf8');
  const view = async (): Promise<StayView | null> =>
    (
      await hospital.query<{ admission: StayView | null }>('ADMIN', query, {
        visitNumber: VISIT_NUMBER,
      })
    ).admission;

  await send('1-admit.hl7', listener);
  const admitted = await view();
  if (admitted?.status === 'ACTIVE') await giveDoses(hospital, admitted.id);
  await send('2-transfer.hl7', listener);
  await send('3-discharge.hl7', listener);

  const invoiced = await poll(
    async () => {
      const stay = await view();
      return stay?.invoices.some(({ number }) => number !== null) || stay?.status !== 'DISCHARGED'
        ? stay
        : null;
    },
    { timeoutMs: INVOICE_TIMEOUT_MS },
  );
  if (!invoiced)
    throw new SetupError(
      'The example stay was not invoiced. Check the log above, or start afresh with another --data.',
    );
  return invoiced;
}

async function send(file: string, listener: Address): Promise<void> {
  const client = await MllpClient.connect(listener);
  try {
    for await (const { bytes } of splitMessages(() => [
      readFileSync(new URL(`hl7/${file}`, EXAMPLES)),
    ])) {
      const { accepted, text } = await client.send(bytes);
      if (!accepted)
        throw new SetupError(
          `The example ${file} was refused (${text}). Start afresh with another --data.`,
        );
    }
  } finally {
    client.close();
  }
}

async function giveDoses({ once }: Hospital, admissionId: string): Promise<void> {
  const inventoryItemId = await once(
    'item',
    'PHARMACIST',
    'inventoryItemCreate',
    'InventoryItemInput',
    {
      name: 'Amoxicillin 500mg',
      price: '25.00',
      stock: 100,
    },
  );
  const medicalOrderId = await once('order', 'DOCTOR', 'medicalOrderCreate', 'MedicalOrderInput', {
    admissionId,
    category: 'MEDICAMENTOS',
    inventoryItemId,
    medication: 'Amoxicillin',
    dosage: '500mg',
  });
  for (const administeredAt of DOSE_TIMES) {
    await once(
      `dose/${administeredAt}`,
      'NURSE',
      'medicationAdminister',
      'MedicationAdministrationInput',
      {
        admissionId,
        medicalOrderId,
        status: 'GIVEN',
        administeredAt,
      },
    );
  }
}
