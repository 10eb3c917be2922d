import { readFileSync } from 'node:fs';
import { EXAMPLES } from './hl7.js';
import { type Hospital, openHospital } from './hospital.js';
import { eventually } from './servers.js';

const STAY_QUERY = readFileSync(new URL('../../examples/stay.graphql', import.meta.url), 'utf8');
export const VISIT = 'PA-2026-0045';

export const openExampleHospital = (server) =>
  openHospital(server, {
    settings: { timeZone: 'Asia/Kolkata' },
    source: { application: 'HIS', facility: 'MAIN_HOSPITAL', profile: 'shifted-pv1' },
  });

/** The example messages, each sent twice, and three doses a moment before the discharge. */
export async function playMainJob(hospital: Hospital) {
  const [admit, transfer, discharge] = EXAMPLES;
  const acks = await hospital.send(admit, admit, transfer, transfer);
  const { id } = await hospital.stay(VISIT, 'id');
  const { give } = await hospital.prescribe(id);
  for (let dose = 0; dose < 3; dose++) await give();
  acks.push(...(await hospital.send(discharge, discharge)));

  expect(acks.map(({ code, controlId }) => `${code} ${controlId}`)).toEqual(
    ['MSG0001', 'MSG0001', 'MSG0002', 'MSG0002', 'MSG0003', 'MSG0003'].map((it) => `AA ${it}`),
  );
  return id;
}

/** One query across the three subgraphs shows the stay, its doses, its balance and one invoice. */
export async function expectMainJobInvoiced(hospital: Hospital) {
  const view = () => hospital.graph(STAY_QUERY, { visitNumber: VISIT });
  await eventually(async () => expect((await view()).invoices[0].number).not.toBeNull());

  const stay = await view();
  expect(stay).toMatchObject({
    status: 'DISCHARGED',
    admittedAt: '2026-01-05T06:30:00.000Z',
    dischargedAt: '2026-01-08T10:30:00.000Z',
    patient: { mrn: 'MRN-67890', familyName: 'SMITH', givenName: 'JANE' },
    medicationAdministrations: { totalCount: 3 },
    balance: { total: '9575.00' },
    invoices: [
      { number: expect.stringMatching(/^INV-\d{4}-0001$/), status: 'FINALIZED', total: '9575.00' },
    ],
  });
  expect(stay.balance.days.map(({ total }) => total)).toEqual([
    '1500.00',
    '1500.00',
    '1500.00',
    '5000.00',
    '75.00',
  ]);
  expect(stay.invoices[0].lines).toHaveLength(7);
  return stay;
}
