// Follows every link of the public schema through a tenant that has some of everything. Wherever an
// answer holds one of its patient's details, that request must be in the read log.
import { adtOptions, definitions } from '@wardledger/cli/services';
import { readSettings } from '@wardledger/cli/settings';
import { ROLES } from '@wardledger/platform/auth';
import { freePort } from '@wardledger/platform/lifecycle';
import { API_FILE } from '@wardledger/schema/graph';
import { astFromValue, buildSchema, getNamedType, isLeafType, isObjectType, print } from 'graphql';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { idSlotsOf, requestFor } from '../support/every-operation.js';
import { DOWNLOADS, openWithEveryKind } from '../support/every-record.js';
import { client } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const schema = buildSchema(readFileSync(API_FILE, 'utf8'));
const system = useSystem({
  environment: {
    SMTP_URL: `smtp://127.0.0.1:${await freePort()}`,
    MAIL_FROM: 'ward@example.org',
    GRAPH_MAX_COST: '1000000000',
    GRAPH_MAX_DEPTH: '100',
  },
});

/** The patient's name, birth date, phone and address, which every message repeats. */
const DETAILS = /okafor|ngozi|adaeze|1971-?04-?12|5550142|quince/i;
const PID = { 5: 'OKAFOR^NGOZI^ADAEZE', 11: '9 Quince Lane^^Quinceton', 13: '5550142' };

const PERSONAL_NAME =
  /(family|given|middle|patient|full)Name|birthDate|phone|e-?mail$|address$|payload|recipient|^content$|x12|fhir/i;
/** These do not know whose they are, so each link to one has to log the read. */
const PERSONAL_TYPES = ['AdtDifference', 'Guarantor', 'Insured', 'PatientAddress'];

const looksPersonal = ({ name, type }) =>
  PERSONAL_TYPES.includes(getNamedType(type).name) ||
  (PERSONAL_NAME.test(name) && getNamedType(type).name !== 'Boolean');

const NOT_OF_A_PATIENT = [
  'BillingSettings.organisationAddress',
  'Payer.address',
  'PayerClaimDoctor.familyName',
  'PayerClaimDoctor.givenName',
  'Provider.address',
  'Provider.phone',
];

let hospital;
beforeAll(async () => {
  hospital = await openWithEveryKind(system);
  await claimInFull(hospital);
  const { call, mutate, feed, send, message, tenant, ids } = hospital;
  await call('invoiceMail', { id: ids.IssuedInvoice });
  await call('invoiceExportCreate', { format: 'HL7' });
  await mutate('adtSettingsUpdate', { patientSourceOfTruth: 'WARDLEDGER' }, '__typename');
  await feed(['A08', { pid: { ...PID, 13: '5550142-9' } }], ['A08', { pid: { 7: 'Okafor' } }]);
  await send(message('A02', { at: 'Okafor' }));
  await system.sql(
    'billing',
    `UPDATE parked_events SET topic = 'patient', key = $2, payload = '{"familyName":"Okafor"}' WHERE tenant = $1`,
    [tenant, ids.Patient],
  );
});

/** Gives the patient every detail, and makes a claim that lacks nothing, so that it has an X12. */
async function claimInFull({ as, feed, call, mutate, configure, ids: { Patient: patientId } }) {
  const more = ['DG1|1||J18.9^Pneumonia^I10', 'GT1|1||OKAFOR^NGOZI^ADAEZE||9 Quince Lane|5550142'];
  await feed(['A08', { pid: PID, more }], ['A08', { pid: { ...PID, 5: 'OKAFOR^NGOZIKA^ADAEZE' } }]);
  await call('patientUpdate', { id: patientId, input: { email: 'okafor@example.org' } });
  const address = { line: '1 Main St', city: 'Springfield', state: 'IL', postalCode: '627010000' };
  await configure({
    organisationName: 'General',
    provider: { npi: '1234567893', taxId: '123456789', address },
  });
  await mutate('payerSave', { code: 'x', name: 'Acme Health', electronicId: '12345', address });
  const insured = { familyName: 'Okafor', givenName: 'Adaeze', relationship: 'SPO' };
  await mutate('policySave', { patientId, payerCode: 'x', memberId: 'M1', insured });

  const { id: invoiceId } = await mutate('invoiceCreate', { patientId });
  await mutate('invoiceLineAdd', { invoiceId, chargeCode: 'ROOM-ICU' });
  await call('invoiceFinalize', { id: invoiceId });
  await mutate('payerClaimDetailsSet', {
    invoiceId,
    diagnoses: [{ code: 'J18.9' }],
    revenueCodes: [{ chargeCode: 'ROOM-ICU', revenueCode: '0200' }],
  });
  expect(await call('payerClaimCreate', { invoiceId }, 'problems')).toEqual({ problems: [] });
  await call('payerClaimBatchCreate', { payerCode: 'x' });
  await configure({ approveDeskTerms: true });
  await as('RECEPTIONIST').mutate('policySave', {
    patientId,
    payerCode: 'x',
    memberId: 'M2',
    insured,
  });
}

const asker = () => {
  const correlationId = randomUUID();
  const isLogged = async () => {
    const entries = await system.sql(
      'adt',
      'SELECT FROM patient_reads WHERE correlation_id = $1 AND patient_id = $2',
      [correlationId, hospital.ids.Patient],
    );
    return entries.length > 0;
  };
  const headers = { 'x-correlation-id': correlationId };
  return { ...client(system, hospital.tenant, ROLES, headers), isLogged };
};

const asOperation = ({ name, args, type }) => ({ type: 'Query', field: name, args, returns: type });

/** The field as it is selected, with its required arguments and with those in `more`. */
function selecting(field, more = {}) {
  const { variables } = requestFor(asOperation(field), hospital.ids);
  const written = Object.entries({ ...variables, ...more }).map(([name, value]) => {
    const { type } = field.args.find((it) => it.name === name);
    return `${name}: ${print(astFromValue(value, type))}`;
  });
  return written.length > 0 ? `${field.name}(${written})` : field.name;
}

const queryOf = (path: string[], selection: string) =>
  ['query', ...path, selection].reduceRight((inner, outer) => `${outer} { ${inner} }`);

const objectsAt = (data, path: string[]) =>
  path.reduce((found, step) => found.flatMap((it) => it[/\w+/.exec(step)[0]] ?? []), [data ?? {}]);

const isLeaf = ({ type }) => isLeafType(getNamedType(type));

test('every field that gives a detail of the patient logs the read, by any path', async () => {
  const followed = new Set<string>();
  const [logged, unlogged] = [new Set<string>(), []];

  /** Checks the type's own values at this path, and gives the links from it that are new and lead somewhere. */
  async function visit({ path, type, through }) {
    const fields = Object.values(type.getFields()).filter(
      (it) => isLeaf(it) || !followed.has(`${type}.${it.name}`),
    );
    const select = (it) => selecting(it) + (isLeaf(it) ? '' : ' { __typename }');
    async function ask(some) {
      const { data, errors } = await asker().raw(queryOf(path, some.map(select).join(' ')));
      // A field that fails can make its neighbours null, and so hide them.
      if (!errors || some.length === 1) return objectsAt(data, path);
      const half = Math.ceil(some.length / 2);
      return [...(await ask(some.slice(0, half))), ...(await ask(some.slice(half)))];
    }
    const objects = fields.length > 0 ? await ask(fields) : [];

    const next = [];
    for (const field of fields) {
      const name = `${type}.${field.name}`;
      const values = objects.flatMap((it) => it[field.name] ?? []);
      if (!isLeaf(field) && values.length > 0) {
        followed.add(name);
        const target = getNamedType(field.type);
        next.push({ path: [...path, selecting(field)], type: target, through: name });
      } else if (DETAILS.test(JSON.stringify(values))) {
        const { raw, isLogged } = asker();
        await raw(queryOf(path, select(field)));
        if (await isLogged()) logged.add(name).add(through);
        else unlogged.push(queryOf(path, select(field)));
      }
    }
    return next;
  }

  // Lookups by id come last, since one that logs by itself would cover for all that lies under it.
  const roots = Object.values(schema.getQueryType().getFields());
  const byId = (root) =>
    idSlotsOf(asOperation(root))
      .filter(({ path }) => !path.includes('.'))
      .map(({ path, kind }) => [root, { [path]: hospital.ids[kind] }]);
  for (const starts of [roots.map((root) => [root, {}]), roots.flatMap(byId)]) {
    let places = [];
    for (const [root, args] of starts) {
      const [step, type] = [selecting(root, args), getNamedType(root.type)];
      if (!isLeaf(root)) places.push({ path: [step], type, through: `Query.${root.name}` });
      else {
        const { raw, isLogged } = asker();
        if (DETAILS.test(JSON.stringify(await raw(`{ ${step} }`))) && !(await isLogged()))
          unlogged.push(step);
      }
    }
    while (places.length > 0) {
      const next = [];
      for (const place of places) next.push(...(await visit(place)));
      places = next;
    }
  }
  expect(unlogged).toEqual([]);

  // What this tenant has no data for would pass unseen, so what looks personal must have been met.
  const personal = Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) && type.name !== 'Mutation')
    .flatMap((type) => Object.values(type.getFields()).map((field) => ({ type, field })))
    .filter(({ field }) => looksPersonal(field))
    .map(({ type, field }) => `${type}.${field.name}`);
  expect(personal.filter((name) => !logged.has(name)).sort()).toEqual(NOT_OF_A_PATIENT);
  expect([...logged]).toEqual(
    expect.arrayContaining([
      'AdtDifference.theirs',
      'AdtChange.before',
      'AdtMessage.warnings',
      'AdtDeadLetter.error',
    ]),
  );
}, 300_000);

test('every argument that finds something by a detail of the patient logs the read', async () => {
  const [searches, unlogged] = [[], []];
  for (const root of Object.values(schema.getQueryType().getFields())) {
    const texts = root.args.filter((it) => /^String!?$/.test(`${it.type}`) && it.name !== 'after');
    const isPaged = root.args.some(({ name }) => name === 'first');
    const selection = isLeaf(root) ? '' : `{ ${isPaged ? 'totalCount' : '__typename'} }`;
    for (const { name } of texts) {
      async function ask(text: string, page = {}) {
        const { raw, isLogged } = asker();
        const { data } = await raw(
          `{ ${selecting(root, { [name]: text, ...page })} ${selection} }`,
        );
        return { answer: JSON.stringify(data), isLogged };
      }
      const { answer: nobody } = await ask('Zzyzx');
      for (const text of ['Okafor', '1971-04-12', '5550142']) {
        if ((await ask(text)).answer === nobody) continue;
        searches.push(`${root.name}(${name})`);
        for (const page of isPaged ? [{}, { first: 0 }] : [{}])
          if (!(await (await ask(text, page)).isLogged())) unlogged.push([root.name, name, page]);
      }
    }
  }
  expect(unlogged).toEqual([]);
  expect(searches).toEqual(
    expect.arrayContaining(
      ['patients', 'admissions', 'invoices', 'payments'].map((it) => `${it}(search)`),
    ),
  );
});

test('every download logs the read, but for those that are about no patient', async () => {
  const settings = readSettings({});
  const services = definitions({ settings, dataDirectory: '.', adt: adtOptions(settings, '.', 0) });
  const unlogged = [];
  for (const route of Object.values(services).flatMap(({ routes = {} }) => Object.keys(routes))) {
    const [method, path] = route.split(' ');
    if (method !== 'GET') continue;
    const [name, kind] = DOWNLOADS[path];
    const { get, isLogged } = asker();
    await get(`${path}?${name}=${hospital.ids[kind]}`);
    if (!(await isLogged())) unlogged.push(path);
  }
  expect(unlogged.sort()).toEqual([
    '/claims/findings.csv',
    '/documents/facture.pdf',
    '/documents/facture.xml',
  ]);
});
