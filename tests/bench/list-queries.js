// Every list and report of the graph, with each of its filters in turn. They are made from the
// schema, so a new list is measured without being named here.
import {
  buildSchema,
  getNamedType,
  getNullableType,
  isEnumType,
  isLeafType,
  isListType,
  isRequiredArgument,
} from 'graphql';
import { readFileSync } from 'node:fs';

const API = buildSchema(
  readFileSync(new URL('../../schema/generated/api.graphql', import.meta.url), 'utf8'),
);

/** What has to read more as history grows, because its answer is about all of it. */
export const OVER_ALL_HISTORY = [
  /^the totals of every réclamation/,
  // To say that none has a discrepancy, it must judge each by today's threshold.
  /^reclamationReconciliation\(discrepanciesOnly: true/,
];

/** Its input is a file or a basket, or else it has a case of its own below. */
const LEFT_OUT = [
  'remittancePreview',
  'correctionPreview',
  'priceQuote',
  'adtTrial',
  'likelyDuplicates',
  'admissionSettlePreview',
  'admissionChangePreview',
  'doseWarnings',
  'missedCharges',
];

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

const duplicatesOf = (person) => `likelyDuplicates(input: { ${person} }) { __typename }`;

function valuesFor({ name, type }, ids) {
  const named = getNamedType(type);
  if (isEnumType(named)) return named.getValues().map((it) => it.name);
  if (named.name === 'Boolean') return [true, false];
  const values = {
    // Rare and common words, a short one, and one that nothing has.
    search: ['côté marie', 'M77412', 'okafor', 'okafor marie', 'zq', 'till-93', '432.10', 'nobody'],
    payerCode: ['NORTH'],
    ward: ['W1'],
    userId: ['nobody'],
    controlId: ['none'],
    trigger: ['A01', 'A40'],
    traceNumber: ['T1'],
    subjectId: [ids.invoiceId],
    date: [daysAgo(10)],
    on: [daysAgo(10)],
  }[name];
  return (values ?? (ids[name] ? [ids[name]] : [])).map((it) => JSON.stringify(it));
}

/** One day, and twenty. */
function periodsOf({ name, args }) {
  const from = args.find((it) => it.name === 'from');
  if (!from || name === 'dosesDue') return [];
  const [start, end] =
    getNamedType(from.type).name === 'Date' ? ['', ''] : ['T00:00:00Z', 'T23:59:59Z'];
  return [10, 29].map((days) => ({
    from: `"${daysAgo(days)}${start}"`,
    until: `"${daysAgo(10)}${end}"`,
  }));
}

function selectionOf(type) {
  const named = getNamedType(type);
  if (isLeafType(named)) return '';
  const pages = Object.values(named.getFields()).filter(
    (it) => it.name === 'nodes' || it.args.some(({ name }) => name === 'first'),
  );
  const inner = pages.map(
    (it) => `${it.name} ${it.name === 'nodes' ? '{ __typename }' : selectionOf(it.type)}`,
  );
  return `{ __typename ${inner.join(' ')} }`;
}

function callsOf(field, ids) {
  const periods = periodsOf(field);
  const required = Object.fromEntries(
    field.args
      .filter(isRequiredArgument)
      .map((it) => [it.name, periods[0]?.[it.name] ?? valuesFor(it, ids)[0]]),
  );
  const filters = field.args.flatMap((it) =>
    valuesFor(it, ids).map((value) => ({ [it.name]: value })),
  );
  const calls = [{}, ...periods, ...filters].map((filter) => {
    const args = Object.entries({ ...required, ...filter }).map((it) => it.join(': '));
    return args.length > 0 ? `${field.name}(${args.join(', ')})` : field.name;
  });
  return [...new Set(calls)].map((call) => ({
    call,
    query: `{ ${call} ${selectionOf(field.type)} }`,
  }));
}

const isLookUp = ({ type, args }) =>
  !isListType(getNullableType(type)) &&
  args.some(({ name }) => ['id', 'code', 'number'].includes(name)) &&
  !args.some(({ name }) => name === 'first');

export function listQueries(ids) {
  const fields = Object.values(API.getQueryType().getFields()).filter(
    (it) => !isLookUp(it) && !LEFT_OUT.includes(it.name),
  );
  const own = {
    'Invoice.auditTrail': `invoice(id: "${ids.invoiceId}") { auditTrail { action } }`,
    "a patient's lists": `patient(id: "${ids.patientId}") { admissions { id } account { due }
      invoices { totalCount nodes { id } } payments { totalCount nodes { id } } }`,
    "a stay's lists": `admission(id: "${ids.admissionId}") { balance { total } chargeHistory { id }
      messages { totalCount nodes { id } } medicationAdministrations { totalCount } inventoryMovements { totalCount } }`,
    'the totals of every réclamation': 'reclamationReconciliation { totals { ecart } }',
    'InventoryItem.movements': 'inventoryItems { nodes { movements { nodes { id } } } }',
    'likely duplicates of a rare name': duplicatesOf(
      'familyName: "Coté", givenName: "Marie", birthDate: "1980-02-03"',
    ),
    'likely duplicates of a common name': duplicatesOf(
      'familyName: "Okafor", givenName: "Ngozi", birthDate: "1971-04-12"',
    ),
    'the count of a search': 'admissions(search: "côté") { totalCount }',
    'the count of open stays': 'admissions(status: ACTIVE) { totalCount }',
    'a common name among open stays':
      'admissions(status: ACTIVE, search: "okafor") { nodes { id } }',
    'missedCharges of a stay': `missedCharges(admissionId: "${ids.admissionId}") { __typename }`,
    'missedCharges of today': `missedCharges(from: "${daysAgo(-1)}", until: "${daysAgo(-1)}") { __typename }`,
  };
  return [
    ...fields.flatMap((field) => callsOf(field, ids)),
    ...Object.entries(own).map(([call, selection]) => ({ call, query: `{ ${selection} }` })),
  ];
}

/** The queries whose rows grow with history, given what each read at a smaller and at a larger size. */
export function growing(queries, small, large) {
  return queries
    .map(({ call }, at) => ({ call, small: small[at], large: large[at] }))
    .filter((it) => it.large > 1.5 * it.small + 50);
}
