// Every operation and every entity of the schema, whatever is added to it, by those who must not.
import { adtOptions, definitions } from '@wardledger/cli/services';
import { readSettings } from '@wardledger/cli/settings';
import { mayDo, ROLES, serviceKey } from '@wardledger/platform/auth';
import { permissionOf } from '@wardledger/platform/graph';
import { freePort } from '@wardledger/platform/lifecycle';
import { SUBGRAPHS } from '@wardledger/schema/graph';
import { randomUUID } from 'node:crypto';
import { entityQueries, idSlotsOf, operationsOf, requestFor } from '../support/every-operation.js';
import { DOWNLOADS, openWithEveryKind } from '../support/every-record.js';
import { useSystem } from '../support/system.js';

const SERVICE_SECRET = randomUUID();
// Without a mail server the mailing operations stop short of their ids. None gets as far as sending.
const mail = { SMTP_URL: `smtp://127.0.0.1:${await freePort()}`, MAIL_FROM: 'ward@example.org' };
const system = useSystem({ environment: { ...mail, SERVICE_SECRET } });
const asService = serviceKey(async () => SERVICE_SECRET);
const settings = readSettings({});
const services = definitions({ settings, dataDirectory: '.', adt: adtOptions(settings, '.', 0) });

let owner, intruder;
beforeAll(async () => {
  [owner, intruder] = await Promise.all([openWithEveryKind(system), openWithEveryKind(system)]);
});

/** Two answers may differ in the id that was asked about, and in that of something new. */
const withoutIds = (answer) => JSON.stringify(answer).replace(/[\da-f]{8}-[\da-f-]{27}/g, 'ID');

const isAboutTheId = ({ code, fields }, { path }) =>
  code === 'NOT_FOUND' || fields.some((field) => path.split('.').includes(field.split('.').at(-1)));

describe.each(SUBGRAPHS)('the %s subgraph, asked directly', (service) => {
  const operations = operationsOf(service);
  const entities = entityQueries(service);

  const permissionFor = (type: string, field: string) =>
    services[service].resolvers.map((it) => permissionOf(it[type]?.[field])).find(Boolean);
  const rolesWithout = (permission) => ROLES.filter((role) => !mayDo([role], permission));

  const call = (request, authorization?: string) =>
    system.service(service).client.call(request, { authorization });
  const ask = async (request, tenant: string, roles = ROLES) =>
    call(request, `Bearer ${await system.key.sign({ userId: 'u', name: 'u', tenant, roles })}`);
  const codeOf = ({ errors }) => errors?.[0].extensions.code;

  /** A digest of all that the owner has stored here, but for what the passing of time changes. */
  async function ownersRows() {
    const tables = await system.sql(
      service,
      `SELECT relname FROM pg_class WHERE relforcerowsecurity AND relname NOT IN ('pulses', 'job_runs', 'daily_balances')`,
    );
    const digests = tables.map(
      ({ relname }) =>
        `SELECT '${relname}' AS name, md5(string_agg(it::text, '' ORDER BY it::text)) FROM ${relname} it WHERE tenant = $1`,
    );
    return system.sql(service, `${digests.join(' UNION ')} ORDER BY 1`, [owner.tenant]);
  }

  test('answers nothing without a token', async () => {
    const requests = [
      ...operations.map((it) => requestFor(it, owner.ids)),
      ...entities.map((it) => it.request(owner.ids[it.type])),
    ];
    for (const request of requests) {
      await expect(call(request)).rejects.toMatchObject({
        code: 'UNAUTHENTICATED',
      });
    }
  });

  test('forbids each operation and entity to all the roles that lack its permission', async () => {
    const calls = [
      ...operations.map((it) => ({ ...it, request: requestFor(it, owner.ids) })),
      ...entities.map((it) => ({ ...it, request: it.request(owner.ids[it.type]) })),
    ];
    const allowed = [];
    for (const { type, field, request } of calls) {
      const permission = permissionFor(type, field) ?? permissionFor(type, '__resolveReference');
      const answer = await ask(request, owner.tenant, rolesWithout(permission));
      if (codeOf(answer) !== 'FORBIDDEN') allowed.push(`${type}.${field}`);
    }
    expect(calls.length).toBeGreaterThan(5);
    expect(allowed).toEqual([]);
  });

  test('lets no permission to read change a record', () => {
    const mutations = operations.filter(
      ({ type, field }) =>
        type === 'Mutation' && !/NotificationMarkRead$|^bookCheckRun$/.test(field),
    );
    const byReaders = mutations.filter((it) => permissionFor(it.type, it.field).endsWith(':read'));
    expect(mutations.length).toBeGreaterThan(3);
    expect(byReaders.map(({ field }) => field)).toEqual([]);
  });

  test("takes another tenant's id, in any argument, for one that never existed", async () => {
    const before = await ownersRows();
    const slots = operations.flatMap((operation) =>
      idSlotsOf(operation).map((slot) => ({ operation, slot })),
    );
    const untested = [];
    for (const { operation, slot } of slots) {
      async function withId(id: string) {
        const request = requestFor(operation, intruder.ids, { ...slot, id });
        const answer = await (permissionFor(operation.type, operation.field) === 'service:call'
          ? call(request, await asService.authorizationFor(intruder.tenant))
          : ask(request, intruder.tenant));
        return { at: `${operation.field} ${slot.path}`, ...JSON.parse(withoutIds(answer)) };
      }
      const answer = await withId(owner.ids[slot.kind]);
      expect(answer).toEqual(await withId(randomUUID()));
      // Any other refusal means that the call was stopped before its id was looked up.
      if (answer.errors && !isAboutTheId(answer.errors[0].extensions, slot))
        untested.push(`${answer.at}: ${answer.errors[0].message}`);
    }
    expect(slots.length).toBeGreaterThan(1);
    expect(untested).toEqual([]);
    expect(await ownersRows()).toEqual(before);
  });

  test("shows nothing of another tenant's entities, or in its lists", async () => {
    for (const { type, field, request } of entities) {
      const seen = async (id: string) => ({
        at: `${type}.${field}`,
        answer: withoutIds(await ask(request(id), intruder.tenant)),
      });
      expect(await seen(owner.ids[type])).toEqual(await seen(randomUUID()));
    }

    const lists = operations.filter(
      (it) => it.type === 'Query' && idSlotsOf(it).every(({ isRequired }) => !isRequired),
    );
    async function shownTo({ tenant }) {
      const answers = [];
      for (const list of lists) answers.push(await ask(requestFor(list, {}), tenant));
      return Object.values(owner.ids).filter((id) => JSON.stringify(answers).includes(id));
    }
    expect(await shownTo(owner)).not.toEqual([]);
    expect(await shownTo(intruder)).toEqual([]);
  });
});

test('the gateway answers no operation without a token', async () => {
  const open = [];
  for (const operation of SUBGRAPHS.flatMap(operationsOf).filter(({ isPublic }) => isPublic)) {
    const { status } = await fetch(`${system.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(requestFor(operation, owner.ids)),
    });
    if (status !== 401) open.push(operation.field);
  }
  expect(open).toEqual([]);
});

test("no route beside the graph answers without a token or a role, or for another tenant's id", async () => {
  for (const route of Object.values(services).flatMap(({ routes = {} }) => Object.keys(routes))) {
    const [method, path] = route.split(' ');
    const [name, kind] = method === 'GET' ? DOWNLOADS[path] : [];
    async function statusFor(tenant?: string, roles = ['ADMIN']) {
      const token = tenant && (await system.key.sign({ userId: 'u', name: 'u', tenant, roles }));
      const headers = token ? { authorization: `Bearer ${token}` } : {};
      const url = `${system.url}${path}${name ? `?${name}=${owner.ids[kind]}` : ''}`;
      return (await fetch(url, { method, headers })).status;
    }
    expect([route, await statusFor(), await statusFor(owner.tenant, ['NURSE'])]).toEqual([
      route,
      401,
      403,
    ]);
    if (name) expect([route, await statusFor(intruder.tenant)]).toEqual([route, 404]);
  }
});
