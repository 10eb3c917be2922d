// Today's code against the last release. `npm run baseline` moves the baseline.
import { API_FILE, SUBGRAPHS } from '@wardledger/schema/graph';
import { buildSchema, findBreakingChanges } from 'graphql';
import { readdirSync, readFileSync } from 'node:fs';
import { breakingEventChanges } from './event-changes.js';
import { BASELINE, CLAIMS_SECRET, load, STORED_DATA } from './stored-data.js';
import { base64 } from '../support/desk.js';
import { EXAMPLES, sendAll } from '../support/hl7.js';
import { client } from '../support/hospital.js';
import { exportOf } from '../support/ramq.js';
import { scratchDatabaseUrl } from '../support/servers.js';
import { startTestSystem } from '../support/system.js';

const read = (file: string, folder: URL) => readFileSync(new URL(file, folder), 'utf8');

describe('the graph', () => {
  const released = buildSchema(read('api.graphql', BASELINE));
  const current = read('api.graphql', API_FILE);
  const breaksIn = (sdl: string) =>
    findBreakingChanges(released, buildSchema(sdl)).map(({ description }) => description);

  test('has no breaking change', () => {
    expect(breaksIn(current)).toEqual([]);
  });

  test.each([
    ['  formerMrns: [String!]!', '  earlierMrns: [String!]!'],
    ['  formerMrns: [String!]!', '  formerMrns: [String!]'],
    ['input PatientInput {', 'input PatientInput { consent: Boolean!'],
  ])('would be caught changing %s to %s', (from, to) => {
    expect(breaksIn(current.replace(from, to))).toHaveLength(1);
  });
});

describe('the events', () => {
  const released = JSON.parse(read('asyncapi.json', BASELINE));
  function breaksAfter(change) {
    const changed = structuredClone(released);
    change(changed.components.schemas, changed.channels);
    return breakingEventChanges(released, changed);
  }

  test('have no breaking change', () => {
    expect(breakingEventChanges(released, JSON.parse(read('asyncapi.json', API_FILE)))).toEqual([]);
  });

  test.each([
    ['a removed type', (_, { claim }) => delete claim.messages['wardledger.claim.run-completed']],
    ['a renamed topic', (_, { claim }) => (claim.address = '{prefix}.claims')],
    ['a removed field', ({ dispensed }) => delete dispensed.properties.unitPrice],
    ['a changed type', ({ dispensed }) => (dispensed.properties.unitPrice = { type: 'number' })],
    ['a field that becomes optional', ({ dispensed }) => dispensed.required.pop()],
    ['a new required field', ({ dispensed }) => dispensed.required.push('lot')],
    ['a new bound', ({ dispensed }) => (dispensed.properties.itemName.maxLength = 9)],
    ['a new enum value', ({ staySnapshot }) => staySnapshot.properties.status.enum.push('AWAY')],
    [
      'a nested change',
      ({ staySnapshot: it }) => delete it.properties.movements.items.properties.at,
    ],
    ['a change to the envelope', ({ envelope }) => delete envelope.properties.tenant],
  ])('would be caught with %s', (_, change) => {
    expect(breaksAfter(change)).not.toEqual([]);
  });

  test('may gain an optional field, and be described anew', () => {
    const extend = ({ dispensed: { properties } }) => {
      properties.lot = { type: 'string' };
      properties.itemName.description = 'As it was called then.';
    };
    expect(breaksAfter(extend)).toEqual([]);
  });
});

test.each(readdirSync(STORED_DATA))(
  'what %s stored migrates, reads the same, and takes more',
  async (version) => {
    const folder = new URL(`${version}/`, STORED_DATA);
    const DATABASE_URL = scratchDatabaseUrl();
    for (const service of SUBGRAPHS)
      await load(DATABASE_URL, service, read(`${service}.sql`, folder));
    const system = await startTestSystem({ environment: { DATABASE_URL, CLAIMS_SECRET } });
    const { tenant, query, data } = JSON.parse(read('answer.json', folder));
    const { raw, mutate, call } = client(system, tenant, ['ADMIN']);

    const acks = await sendAll(system.mllpPort, EXAMPLES);
    expect(acks.map(({ code }) => code)).toEqual(['AA', 'AA', 'AA']);
    expect(await raw(query)).toEqual({ data });

    const { patient, invoices } = data.admission;
    const rest = { patientId: patient.id, invoiceId: invoices[0].id, amount: 5575, method: 'CASH' };
    expect(await mutate('paymentRecord', rest, 'number')).toEqual({ number: 'PAY-2026-0002' });
    // From 0.2.0 on the invoice has a payer's share, which a patient's money does not pay.
    expect(await call('invoice', { id: invoices[0].id }, 'status balance')).toEqual(
      ['first-schema', '0.1.0'].includes(version)
        ? { status: 'PAID', balance: '0.00' }
        : { status: 'PARTIALLY_PAID', balance: '1000.00' },
    );

    // Only the stored claims can make this one a repeat.
    const contentBase64 = base64(exportOf([{ facture: 'LATER', date: '2025-09-15' }]));
    const { id } = await mutate('claimRunStart', { fileName: 'later.csv', contentBase64 });
    await system.runJobs('claims');
    expect(await call('claimRun', { id }, 'findings { nodes { scenario } }')).toEqual({
      findings: { nodes: [{ scenario: 'E1' }] },
    });

    for (const service of ['billing', 'reclamation']) {
      const found = (await system.service(service).verify()).get(tenant);
      // Loading a dump is a restore, which is noted where the release has recorded its server.
      expect(found.filter(({ check, isNote }) => !(isNote && check === 'restores'))).toEqual([]);
    }
  },
);
