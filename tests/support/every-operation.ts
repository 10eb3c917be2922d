// Makes up a well-formed request for any operation or entity, from the subgraph's own schema.
import { buildSubgraphSchema } from '@apollo/subgraph';
import { subgraphSdl } from '@wardledger/schema/graph';
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isRequiredArgument,
  parse,
} from 'graphql';
import { KINDS } from './every-record.js';

const schemas = {};
const schemaOf = (service) =>
  (schemas[service] ??= buildSubgraphSchema(parse(subgraphSdl(service))));

export const operationsOf = (service) =>
  ['Query', 'Mutation'].flatMap((type) =>
    Object.values(schemaOf(service).getType(type).getFields())
      .filter(({ name }) => !name.startsWith('_'))
      .map(({ name, args, type: returns, astNode }) => ({
        type,
        field: name,
        args,
        returns,
        isPublic: !astNode.directives.some((it) => it.name.value === 'inaccessible'),
      })),
  );

/** An object's plain fields, and those of its `nodes`. */
function selectionOf(type): string {
  const named = getNamedType(type);
  if (isLeafType(named)) return '';
  const fields = Object.values(named.getFields())
    .filter((it) => isLeafType(getNamedType(it.type)) || it.name === 'nodes')
    .filter(({ args }) => !args.some(isRequiredArgument))
    .map((it) => `${it.name} ${selectionOf(it.type)}`);
  return `{ __typename ${fields.join(' ')} }`;
}

/** One `_entities` request for each field that the subgraph serves on each entity. */
export const entityQueries = (service) =>
  (schemaOf(service).getType('_Entity')?.getTypes() ?? []).flatMap((entity) =>
    Object.values(entity.getFields()).map((field) => ({
      type: entity.name,
      field: field.name,
      request: (id: string) => ({
        query: `{ _entities(representations: [{ __typename: "${entity.name}", id: "${id}" }]) {
          ... on ${entity.name} { ${field.name} ${selectionOf(field.type)} } } }`,
      }),
    })),
  );

/** The ids whose kind their name does not give away, by `argument` or by `operation.argument`. */
const KIND_OF = {
  sourceId: 'AdtSource',
  survivorId: 'Patient',
  duplicateId: 'Patient',
  movementId: 'InventoryMovement',
  categoryId: 'PsychotherapyCategory',
  subjectId: 'IssuedInvoice',
  'creditNoteIssue.invoiceId': 'IssuedInvoice',
  'invoiceSharePassOn.invoiceId': 'IssuedInvoice',
  'paymentAllocate.invoiceId': 'IssuedInvoice',
  'paymentUnallocate.invoiceId': 'IssuedInvoice',
  'invoiceWriteOff.invoiceId': 'IssuedInvoice',
  'invoiceWriteOffWithdraw.invoiceId': 'IssuedInvoice',
  'invoiceExportCreate.invoiceIds': 'IssuedInvoice',
  'payerClaimCreate.invoiceId': 'IssuedInvoice',
  'payerCreditApply.invoiceId': 'IssuedInvoice',
  'stayRehearsal.id': 'Admission',
  'correctionPreview.invoiceId': 'IssuedInvoice',
  'staySnapshot.id': 'Admission',
  'postedFactures.ids': 'Facture',
  'stayRecords.id': 'Admission',
};

function kindOf(operation: string, argument: string) {
  const noun = /^ids?$/.test(argument) ? operation : argument.replace(/Ids?$/, '');
  const kind =
    KIND_OF[`${operation}.${argument}`] ??
    KIND_OF[argument] ??
    KINDS.filter((it) => noun.toLowerCase().startsWith(it.toLowerCase())).sort(
      (a, b) => b.length - a.length,
    )[0];
  if (!kind) throw new Error(`Say in KIND_OF what ${operation}.${argument} is the id of`);
  return kind;
}

const NEVER_LOOKED_UP = ['userId', 'after', 'requestId'];

/** Each place in an operation's arguments that takes the id of something stored. */
export function idSlotsOf({ field, args }, within = '', isWithinRequired = true) {
  return args.flatMap((argument) => {
    const [type, path] = [getNamedType(argument.type), within + argument.name];
    const isRequired = isWithinRequired && isRequiredArgument(argument);
    if (isInputObjectType(type))
      return idSlotsOf({ field, args: Object.values(type.getFields()) }, `${path}.`, isRequired);
    return type.name === 'ID' && !NEVER_LOOKED_UP.includes(argument.name)
      ? { path, isRequired, kind: kindOf(field, argument.name) }
      : [];
  });
}

const BY_TYPE = {
  Int: 2,
  Boolean: true,
  Money: '1.00',
  Decimal: '1',
  Date: '2026-03-02',
  DateTime: '2026-03-02T08:00:00Z',
};

/** What an operation needs, beyond well-typed values, before it will look an id up. By path. */
const NEEDS = {
  stayRehearsal: { change: { kind: 'CANCEL' } },
  priceQuote: { 'input.lines.chargeCode': 'ROOM-ICU' },
  adjustmentCreate: { 'input.amount': -1 },
  invoiceDiscountApply: { 'input.percent': 1 },
  facturePartenaireCreate: { 'input.montantHt': 1 },
};

/** `ids` fills each required id by its kind, and `swap` puts an id of its own in one slot. */
export function requestFor({ type, field, args, returns }, ids, swap?) {
  const needs = NEEDS[field] ?? {};
  const wanted = [swap?.path ?? '', ...Object.keys(needs)];

  function valuesOf(fields, within: string) {
    const given = fields.filter(
      (it) =>
        isRequiredArgument(it) ||
        wanted.some((path) => `${path}.`.startsWith(`${within}${it.name}.`)),
    );
    return Object.fromEntries(
      given.map((it) => {
        const value = valueOf(it, within + it.name);
        return [it.name, isListType(getNullableType(it.type)) ? [value] : value];
      }),
    );
  }
  function valueOf({ name, type: wrapped }, path: string) {
    const named = getNamedType(wrapped);
    if (path === swap?.path) return swap.id;
    if (path in needs) return needs[path];
    if (isInputObjectType(named)) return valuesOf(Object.values(named.getFields()), `${path}.`);
    if (isEnumType(named)) return named.getValues()[0].name;
    return named.name === 'ID' ? ids[kindOf(field, name)] : (BY_TYPE[named.name] ?? 'x');
  }

  const variables = valuesOf(args, '');
  const used = args.filter(({ name }) => name in variables);
  const list = (each) => (used.length > 0 ? `(${used.map(each)})` : '');
  return {
    query: `${type.toLowerCase()} ${list((it) => `$${it.name}: ${it.type}`)} {
      ${field}${list((it) => `${it.name}: $${it.name}`)} ${selectionOf(returns)} }`,
    variables,
  };
}
