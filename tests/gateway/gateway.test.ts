import { auditServer } from 'graphql-http';
import { documents } from '../support/hospital.js';
import { takeDown } from '../support/servers.js';
import { useSystem } from '../support/system.js';

const system = useSystem({
  environment: { CORS_ORIGINS: 'https://wards.example, http://localhost:5173' },
});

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

test('passes every MUST audit of GraphQL over HTTP', async () => {
  const results = await auditServer({ url: `${system.url}/graphql` });
  const musts = results.filter(({ name }) => name.startsWith('MUST'));
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

describe('a page from another origin', () => {
  async function from(origin: string, path: string, method = 'GET', more = {}) {
    const { status, headers } = await fetch(system.url + path, {
      method,
      headers: { origin, ...more },
    });
    return { status, ...Object.fromEntries(headers) };
  }
  const ALLOWED = 'access-control-allow-origin';

  test.each(['/graphql', '/claims/runs', '/documents/invoice.pdf'])(
    'may call %s if it is listed',
    async (path) => {
      const asking = { 'access-control-request-headers': 'authorization,idempotency-key' };
      expect(await from('http://localhost:5173', path, 'OPTIONS', asking)).toMatchObject({
        status: 204,
        [ALLOWED]: 'http://localhost:5173',
        'access-control-allow-headers': 'authorization,idempotency-key',
        vary: 'origin',
      });
      expect(await from('https://wards.example.net', path, 'OPTIONS', asking)).not.toHaveProperty(
        ALLOWED,
      );
    },
  );

  test('may read answers and refusals, and never the metrics', async () => {
    const listed = { [ALLOWED]: 'https://wards.example' };
    const get = (path: string, more?) => from('https://wards.example', path, 'GET', more);
    expect(await get('/graphql?query={__typename}')).toMatchObject({ status: 200, ...listed });
    expect(await get('/graphql', { authorization: 'Bearer x' })).toMatchObject({
      status: 401,
      ...listed,
    });
    expect(await get('/metrics')).not.toHaveProperty(ALLOWED);
  });
});

test.each([
  ['pharmacy', 'admission', ['admission', 'medicalOrders']],
  ['billing', 'admission', ['admission', 'balance']],
  ['claims', 'invoices', ['invoices', 'nodes', 0, 'claimFindings']],
  ['adt', 'invoices', ['admission']],
  ['reclamation', 'admission', ['reclamation']],
])('with %s down, the rest of a query still answers', async (service, standing, lost) => {
  const hospital = await system.hospital();
  await hospital.feed(['A01']);
  const query = `{
    admission(visitNumber: "V1") { status medicalOrders { id } balance { total } }
    reclamation(id: "${hospital.sourceId}") { id }
    ${standing === 'invoices' ? 'invoices { nodes { total claimFindings { scenario } } }' : ''} }`;
  const { data } = await hospital.raw(query);
  lost.slice(0, -1).reduce((parent, key) => parent[key], data)[lost.at(-1)] = null;

  const bringBack = await takeDown(system.urlOf(service));
  const answer = await hospital.raw(query).finally(bringBack);
  expect(answer.data).toEqual(data);
  expect(answer.data[standing]).not.toBeNull();
  expect(answer.errors).toMatchObject([{ extensions: { code: 'UNAVAILABLE' } }]);
});

test.each([
  ['{ "query": ', 400, 'INVALID_JSON'],
  ['{ "query": "{ admissions {" }', 400, 'GRAPHQL_PARSE_FAILED'],
  ['{ "query": "{ staySnapshot(id: 1) }" }', 400, 'GRAPHQL_VALIDATION_FAILED'],
  ['[]', 400, 'BAD_REQUEST'],
  [
    '{ "query": "query A { wards { id } }", "operationName": "B" }',
    400,
    'OPERATION_RESOLUTION_FAILURE',
  ],
  [
    '{ "query": "query A { __typename } query B { __typename }" }',
    400,
    'OPERATION_RESOLUTION_FAILURE',
  ],
  ['{ "query": "subscription { x }" }', 400, 'GRAPHQL_VALIDATION_FAILED'],
  ['{ "query": "{ patient(mrn: \\"M1\\") { id: mrn } }" }', 400, 'GRAPHQL_VALIDATION_FAILED'],
  [
    '{ "query": "query ($x: Boolean = true) { __typename @skip(if: $x) }", "variables": { "x": null } }',
    400,
    'INVALID_INPUT',
  ],
  [`"${'x'.repeat(8 * 1024 * 1024)}"`, 413, 'BODY_TOO_LARGE'],
])('refuses a malformed request with a coded error (%#)', async (body, status, reason) => {
  const response = await post(body);
  expect(response.status).toBe(status);
  expect(await response.json()).toMatchObject({
    errors: [{ extensions: { code: 'BAD_USER_INPUT', reason } }],
  });
});

test('takes an empty operation name for none, by POST as by GET', async () => {
  const request = { query: 'query A { __typename }', operationName: '' };
  const byGet = await fetch(`${system.url}/graphql?${new URLSearchParams(request)}`);
  for (const response of [await post(JSON.stringify(request)), byGet])
    expect(await response.json()).toEqual({ data: { __typename: 'Query' } });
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
