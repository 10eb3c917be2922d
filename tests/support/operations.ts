import {
  buildSchema,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isRequiredArgument,
} from 'graphql';
import { readFileSync } from 'node:fs';

const API = buildSchema(
  readFileSync(new URL('../../schema/generated/api.graphql', import.meta.url), 'utf8'),
);

function find(name: string) {
  const kind = name in API.getQueryType().getFields() ? 'Query' : 'Mutation';
  return { kind: kind.toLowerCase(), args: API.getType(kind).getFields()[name].args };
}

const inBrackets = (items: string[]) => (items.length > 0 ? `(${items})` : '');

/** A query or a mutation by its name, with the given arguments as variables. */
export function operation(name: string, variables: object, selection: string) {
  const { kind, args } = find(name);
  const given = args.filter((arg) => arg.name in variables);
  return `${kind} ${inBrackets(given.map((arg) => `$${arg.name}: ${arg.type}`))} {
    ${name}${inBrackets(given.map((arg) => `${arg.name}: $${arg.name}`))} { ${selection} } }`;
}

/** A call that fits the schema and names nothing, to see who is let as far as its arguments. */
export function emptyCall(name: string) {
  const required = (fields) =>
    fields.filter(isRequiredArgument).map((it) => `${it.name}: ${blank(getNamedType(it.type))}`);
  function blank(type) {
    if (isInputObjectType(type)) return `{ ${required(Object.values(type.getFields()))} }`;
    return isEnumType(type)
      ? type.getValues()[0].name
      : ({ Int: 0, Boolean: false }[type.name] ?? '""');
  }
  const { kind, args } = find(name);
  return `${kind} { ${name}${inBrackets(required(args))} { __typename } }`;
}
