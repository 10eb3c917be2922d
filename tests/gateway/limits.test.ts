import { API_FILE } from '@wardledger/schema/graph';
import { buildSchema, getIntrospectionQuery } from 'graphql';
import { readFileSync } from 'node:fs';
import { client } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

// A clock that stands still keeps every request of a test in one window of ten seconds.
const system = useSystem({ environment: { MAX_REQUESTS_PER_SECOND: '10' } });

const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index)).join(' ');
const nested = (rounds: number) =>
  `{ admission(id: "x") { ${'billing { admission { '.repeat(rounds)} id ${'} }'.repeat(rounds)} } }`;
const aliases = (count: number) => `{ ${times(count, (at) => `a${at}: __typename`)} }`;
const PAGES = `query ($n: Int = 20) { admissions(first: $n) { nodes { patient { invoices(first: $n) { nodes {
  admission { medicationAdministrations(first: $n) { nodes { id } } } } } } } } }`;

const ask = (query: string, variables?) => client(system, 't', ['ADMIN']).raw(query, variables);

describe('honest use passes', () => {
  test.each([
    [
      'the fullest introspection',
      getIntrospectionQuery({
        specifiedByUrl: true,
        directiveIsRepeatable: true,
        schemaDescription: true,
        inputValueDeprecation: true,
      }),
    ],
    [
      'a ward board of 200 stays, with every charge, invoice line and dose',
      `{ admissions(first: 200) { nodes { patient { mrn }
        balance { days { charges { total } } }
        invoices { lines { charge { total } } allocations { amount } }
        medicationAdministrations(first: 200) { nodes { medicalOrder { dosage } } } } } }`,
    ],
    ['pages of the usual size within each other', PAGES],
    ['a query at the limit of depth', nested(7)],
    ['200 aliases', aliases(200)],
  ])('%s', async (_, query) => {
    expect(await ask(query)).toEqual({ data: expect.any(Object) });
  });
});

describe('a query is refused', () => {
  const doubling = `{ ...F0 } ${times(25, (at) => `fragment F${at} on Query { ...F${at + 1} ...F${at + 1} }`)}`;
  const repeats = times(3000, () => '__typename');

  test.each([
    ['for its depth', nested(8), 'QUERY_TOO_DEEP'],
    ['for a depth that would overflow the parser', `{${'a{'.repeat(40_000)}`, 'QUERY_TOO_DEEP'],
    ['for its aliases', aliases(201), 'TOO_MANY_ALIASES'],
    [
      'for aliases that fragments multiply',
      `{ a: wards { ...F } b: wards { ...F } } fragment F on Ward ${aliases(100)}`,
      'TOO_MANY_ALIASES',
    ],
    [
      'for asking for the schema over and over',
      `{ ${times(21, (at) => `a${at}: __schema { types { name } }`)} }`,
      'TOO_MANY_ALIASES',
    ],
    [
      'for what the lists of the schema would come to',
      `{ ${times(10, (at) => `a${at}: __schema { types { fields { type { fields { type { name } } } } } }`)} }`,
      'QUERY_TOO_COSTLY',
    ],
    ['for fragments that double at each step', doubling, 'QUERY_TOO_LARGE'],
    ['for repeating a field', `{ ${repeats} }`, 'QUERY_TOO_LARGE'],
    [
      'for doing so in an unused fragment',
      `{ wards { id } } fragment F on Query { ${repeats} }`,
      'QUERY_TOO_LARGE',
    ],
    ['for its length', `{ wards(a: [${'1 '.repeat(50_000)}]) { id } }`, 'GRAPHQL_PARSE_FAILED'],
    [
      'for a cycle of fragments',
      '{ ...F } fragment F on Query { ...F }',
      'GRAPHQL_VALIDATION_FAILED',
    ],
    ['for its cost', PAGES.replaceAll('first: $n', 'first: 200'), 'QUERY_TOO_COSTLY'],
    ["for the cost of a variable's default", PAGES.replace('20', '200'), 'QUERY_TOO_COSTLY'],
  ])('%s', async (_, query, reason) => {
    const answer = await ask(query);
    expect(answer.data).toBeUndefined();
    expect(answer.errors[0].extensions).toMatchObject({ code: 'BAD_USER_INPUT', reason });
  });

  test('for the cost of its variables, by GET as by POST', async () => {
    const refusal = { errors: [{ extensions: { reason: 'QUERY_TOO_COSTLY' } }] };
    expect(await ask(PAGES, { n: 200 })).toMatchObject(refusal);
    const search = new URLSearchParams({ query: PAGES, variables: '{"n":200}' });
    const response = await fetch(`${system.url}/graphql?${search}`);
    expect([response.status, await response.json()]).toMatchObject([400, refusal]);
  });
});

test('every list gives pages of 200, and no more', async () => {
  const { raw } = client(system, 'pages', ['ADMIN']);
  const lists = Object.values(
    buildSchema(readFileSync(API_FILE, 'utf8')).getQueryType().getFields(),
  ).filter(({ args }) => args.some(({ name }) => name === 'first'));
  expect(lists.length).toBeGreaterThan(25);
  for (const { name, args } of lists) {
    const days = args
      .filter(({ type }) => String(type) === 'Date!')
      .map((it) => `${it.name}: "2026-03-02"`);
    const faults = async (first: number) =>
      (await raw(`{ ${name}(first: ${first} ${days.join(' ')}) { __typename } }`)).errors?.[0]
        .extensions.fields;
    expect([name, await faults(200), await faults(201)]).toEqual([name, undefined, ['first']]);
  }
});

describe('the rate', () => {
  const spend = (send) => Promise.all(Array.from({ length: 100 }, send));

  test("is a user's own, on every route, and comes back with time", async () => {
    const [greedy, other] = [client(system, 'a', ['ADMIN']), client(system, 'b', ['ADMIN'])];
    expect(new Set(await spend(() => greedy.graph('{ __typename }')))).toEqual(new Set(['Query']));

    system.setTime('2026-03-02T09:00:07Z');
    await expect(greedy.graph('{ __typename }')).rejects.toMatchObject({
      code: 'UNAVAILABLE',
      reason: 'RATE_LIMITED',
    });
    const { status, headers } = await greedy.get('/documents/invoice.pdf?id=x');
    expect([status, headers.get('retry-after')]).toEqual([429, '3']);
    expect(await other.graph('{ __typename }')).toBe('Query');

    system.setTime('2026-03-02T09:00:10Z');
    expect(await greedy.graph('{ __typename }')).toBe('Query');
  });

  test('of bad tokens counts against their address, and spares good ones and the probes', async () => {
    const guess = async (_?, at = 0) =>
      (await client(system, '', [], { authorization: `Bearer ${at}` }).get('/graphql')).status;
    expect(new Set(await spend(guess))).toEqual(new Set([401]));
    expect(await guess()).toBe(429);
    expect(await client(system, 'c', ['ADMIN']).graph('{ __typename }')).toBe('Query');
    expect((await fetch(`${system.url}/readyz`)).status).toBe(200);
  });
});
