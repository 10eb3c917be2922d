// Patients, stays and sources as release 0.1.0 stored them, met by today's messages.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { load, STORED_DATA } from '../baseline/stored-data.js';
import { adt, sendAll } from '../support/hl7.js';
import { client } from '../support/hospital.js';
import { scratchDatabaseUrl } from '../support/servers.js';
import { startTestSystem } from '../support/system.js';
import { answers, doubtsOf, iso, jan, mrg, on } from './story.js';

const TENANT = 'upgraded';
const SOURCE = randomUUID();
const message = (trigger, fields) => adt(trigger, { application: 'OLD_HIS', ...fields });

const quoted = (value) => `$v$${typeof value === 'object' ? JSON.stringify(value) : value}$v$`;
const insert = (table, row) =>
  `INSERT INTO ${table} (tenant, ${Object.keys(row)}) VALUES ('${TENANT}', ${Object.values(row).map(quoted)});`;

/** A patient and an open stay, with the A01 that made them. */
function admitted(visit, mrn, identifiers, family = 'OKAFOR', flags = []) {
  const [patient, stay, at] = [randomUUID(), randomUUID(), iso(jan(10))];
  const location = {
    ward: 'W1',
    room: null,
    bed: null,
    bedType: 'GENERAL',
    roomPrice: null,
    chargeCode: null,
    department: null,
  };
  const movements = [{ kind: 'ADMISSION', at, type: 'HOSPITALIZATION', location }];
  if (flags.length > 0)
    movements.push(
      ...[8, 9].map((day) => ({ kind: 'TRANSFER', at: iso(jan(day)), type: null, location })),
    );
  const payload = Buffer.from(message(...on('A01', jan(10), { visit, pid: { 3: identifiers } })));
  return [
    insert('patients', {
      id: patient,
      version: 1,
      mrn,
      family_name: family,
      given_name: 'NGOZI',
      birth_date: '1971-04-12',
    }),
    insert('stays', {
      id: stay,
      version: 1,
      visit_number: visit,
      patient_id: patient,
      status: 'ACTIVE',
      admitted_at: at,
      discharge_number: 0,
      cancellation_number: 0,
      ready_for_discharge: false,
      movements,
    }),
    insert('messages', {
      id: randomUUID(),
      fingerprint: visit,
      source_id: SOURCE,
      trigger: 'A01',
      payload: `\\x${payload.toString('hex')}`,
      applied: true,
      admission_id: stay,
      warnings: [],
      received_at: at,
    }),
    ...flags.map((flag) =>
      insert('review_flags', {
        id: randomUUID(),
        admission_id: stay,
        kind: 'MOVEMENT_OUTSIDE_STAY',
        raised_at: at,
        ...flag,
      }),
    ),
  ];
}

const outside = (day) => `The movement at ${iso(jan(day))} is outside the stay, and is not billed.`;
let system, hospital;

beforeAll(async () => {
  const rows = [
    insert('sources', {
      id: SOURCE,
      application: 'OLD_HIS',
      facility: 'WARDS',
      time_zone: 'UTC',
      profile: 'standard',
      character_set: 'UTF-8',
    }),
    admitted('FIRST-REPEAT', '2000001', '2000001^^^NAT^INS~7002^^^H^PI'),
    admitted('PLACEHOLDER', 'NULL', 'NULL^^^H^MR'),
    admitted('AUTHORITY', '4400', '4400^^^SITE^MR'),
    admitted('UPDATED', 'M3', 'M3^^^H^MR'),
    admitted('ACCOUNT', 'M4', 'M4^^^H^MR'),
    admitted('FLAGGED', 'M5', 'M5^^^H^MR', 'OKAFOR', [
      { message: outside(8), resolved_at: iso(jan(11)) },
      { message: outside(9) },
    ]),
  ];
  const DATABASE_URL = scratchDatabaseUrl();
  await load(
    DATABASE_URL,
    'adt',
    readFileSync(new URL('0.1.0/adt.sql', STORED_DATA), 'utf8') + rows.flat().join('\n'),
  );
  system = await startTestSystem({ environment: { DATABASE_URL } });
  const { graph } = client(system, TENANT, ['ADMIN']);
  hospital = {
    graph,
    message,
    send: (...messages) => sendAll(system.mllpPort, messages),
    stay: (visit, selection) => graph(`{ admission(visitNumber: "${visit}") { ${selection} } }`),
  };
});

const accepted = async (...events) =>
  expect(await answers(hospital, ...events)).toEqual(events.map(() => 'AA'));
const mrnOf = async (visit) => (await hospital.stay(visit, 'patient { mrn }')).patient.mrn;

test('a patient stored under the first repeat keeps that MRN, and a stranger who shares it does not', async () => {
  const visit = (number, identifiers, more) =>
    on('A04', jan(20), { visit: number, patientClass: 'O', pid: { 3: identifiers }, ...more });
  await accepted(
    visit('AGAIN', '2000001^^^NAT^INS~7002^^^H^PI'),
    visit('OWN-ID-ONLY', '7002^^^H^PI'),
    visit('STRANGER', '2000001^^^NAT^INS~7009^^^H^PI', { name: 'PIKE^TOM' }),
    on('A03', jan(12), { visit: 'FIRST-REPEAT', pid: { 3: '2000001^^^NAT^INS~7002^^^H^PI' } }),
  );
  expect(await Promise.all(['AGAIN', 'OWN-ID-ONLY', 'STRANGER'].map(mrnOf))).toEqual([
    '2000001',
    '2000001',
    '7009',
  ]);
});

test('a placeholder still reaches the visit that was stored under it, and no new one', async () => {
  const [discharge, admission] = await answers(
    hospital,
    on('A03', jan(12), { visit: 'PLACEHOLDER', mrn: 'NULL' }),
    on('A01', jan(13), { visit: 'NEW', mrn: 'NULL' }),
  );
  expect([discharge, admission]).toEqual(['AA', expect.stringContaining('is a placeholder')]);
});

test("a patient's authority is read from their stored messages", async () => {
  const newName = { mrn: '4400', name: 'ADLER^NGOZI', pid: { 7: '' } };
  await accepted(
    on('A01', jan(11), { ...newName, authority: 'SOUTH', visit: 'SOUTH' }),
    on('A31', jan(11), { ...newName, authority: 'SITE', visit: '' }),
  );
  expect([
    await mrnOf('SOUTH'),
    (await hospital.stay('AUTHORITY', 'patient { familyName }')).patient,
  ]).toEqual(['4400@SOUTH', { familyName: 'ADLER' }]);
});

test("a source's A08s only raise doubts, and it is known to be in production", async () => {
  await accepted(
    on('A08', jan(12), {
      visit: 'UPDATED',
      mrn: 'M3',
      location: '',
      pv1: { 44: jan(11) },
      processingId: 'T',
    }),
  );
  expect(await hospital.stay('UPDATED', 'admittedAt')).toEqual({ admittedAt: iso(jan(10)) });
  expect(await doubtsOf(hospital, 'UPDATED')).toEqual(['TEST_MESSAGE', 'UPDATE_DISAGREES']);
  expect(
    await system.sql('adt', 'SELECT since FROM production_sources WHERE id = $1', [SOURCE]),
  ).toEqual([{ since: new Date(iso(jan(10))) }]);
});

test('a stay with no account number is found by the visit that an A44 names', async () => {
  await accepted(
    on('A44', jan(12), { visit: 'ACCOUNT', mrn: 'RIGHT', ...mrg({ mrn: 'M4', account: 'A4' }) }),
  );
  expect(await mrnOf('ACCOUNT')).toBe('RIGHT');
});

test('an open flag becomes a doubt, and one that was resolved stays so', async () => {
  await system.runJobs('adt');
  expect(await hospital.stay('FLAGGED', 'doubts { message } reviewFlags { kind }')).toEqual({
    doubts: [{ message: outside(9) }],
    reviewFlags: [{ kind: 'MOVEMENT_OUTSIDE_STAY' }, { kind: 'MOVEMENT_OUTSIDE_STAY' }],
  });
});
