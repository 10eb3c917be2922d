import { documents } from './support/hospital.js';
import { takeDown } from './support/servers.js';
import { useSystem } from './support/system.js';

const system = useSystem();

const post = (body: string) =>
  fetch(`${system.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });

test('serves GraphiQL and all that it loads by itself', async () => {
  const page = await fetch(`${system.url}/graphql`, { headers: { accept: 'text/html' } });
  const assets = [...(await page.text()).matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(
    ([, path]) => path,
  );
  expect(assets).toHaveLength(5);
  for (const path of assets) expect((await fetch(system.url + path)).status).toBe(200);
});

test.each([
  ['{ "query": ', 400, 'INVALID_JSON'],
  ['{ "query": "{ admissions {" }', 400, 'GRAPHQL_PARSE_FAILED'],
  ['{ "query": "{ staySnapshot(id: 1) }" }', 400, 'GRAPHQL_VALIDATION_FAILED'],
  ['[]', 400, 'BAD_REQUEST'],
  [`"${'x'.repeat(8 * 1024 * 1024)}"`, 413, 'BODY_TOO_LARGE'],
])('refuses a malformed request with a coded error (%#)', async (body, status, reason) => {
  const response = await post(body);
  expect(response.status).toBe(status);
  expect(await response.json()).toMatchObject({
    errors: [{ extensions: { code: 'BAD_USER_INPUT', reason } }],
  });
});

test('once a mutation is refused, those after it do not run, in any subgraph', async () => {
  const hospital = await system.hospital();
  const answer = await hospital.raw(`mutation {
    chargeCodeCreate(input: { code: "ROOM-ICU", name: "Taken", category: ROOM, basePrice: 1 }) { id }
    patientCreate(input: { mrn: "M1", familyName: "Okafor" }) { id }
  }`);
  expect(answer).toMatchObject({ data: null, errors: [{ extensions: { code: 'CONFLICT' } }] });
  expect(await hospital.graph('{ patient(mrn: "M1") { id } }')).toBeNull();
});

test('an unexpected fault shows the caller no SQL, and the log no patient', async () => {
  const hospital = await system.hospital();
  await system.sql(
    'adt',
    `ALTER TABLE patients ADD CONSTRAINT fault CHECK (family_name <> 'Tripwire')`,
  );
  expect(
    await hospital.raw(
      'mutation { patientCreate(input: { mrn: "M1", familyName: "Tripwire" }) { id } }',
    ),
  ).toEqual({
    data: null,
    errors: [
      {
        message: 'Something went wrong on our side. It has been logged.',
        path: ['patientCreate'],
        extensions: { code: 'INTERNAL_SERVER_ERROR', reason: 'INTERNAL_ERROR', fields: [] },
      },
    ],
  });
  expect(system.logLines.join()).toContain('"constraint":"fault"');
  expect(system.logLines.join()).not.toContain('Tripwire');
});

test("with billing's database down, doses and discharge succeed; once it is back, the invoice is right", async () => {
  const hospital = await system.hospital();
  const bringBack = await takeDown(system.urlOf('billing'));
  try {
    const id = await hospital.admit();
    const { give } = await hospital.prescribe(id);
    await give({ quantity: 3 });
    expect(await hospital.discharge(id)).toEqual({ status: 'DISCHARGED' });
    expect(
      await hospital.raw('{ admission(visitNumber: "V1") { status balance { total } } }'),
    ).toMatchObject({
      data: { admission: { status: 'DISCHARGED', balance: null } },
      errors: [{ extensions: { code: 'UNAVAILABLE' } }],
    });
  } finally {
    await bringBack();
  }
  expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 1575.00']);
  expect(await hospital.graph('{ billingParkedEvents { totalCount } }')).toEqual({ totalCount: 0 });
});
