import { GraphQLScalarType, Kind, valueFromASTUntyped } from 'graphql';
import { formatMoney } from '../money/index.js';

/**
 * Input passes through as it was written, and the operation's zod schema reads it. A scalar
 * could refuse a bad value too, but could not say which field held it.
 */
function scalar<Internal>(
  name: string,
  serialize: (value: Internal) => unknown,
): GraphQLScalarType {
  return new GraphQLScalarType({
    name,
    serialize: (value) => serialize(value as Internal),
    parseValue: (value) => value,
    parseLiteral: (node, variables) =>
      name !== 'JSON' && (node.kind === Kind.INT || node.kind === Kind.FLOAT)
        ? node.value
        : valueFromASTUntyped(node, variables),
  });
}

export const scalars = {
  Money: scalar('Money', formatMoney),
  Decimal: scalar('Decimal', String),
  Date: scalar('Date', String),
  DateTime: scalar('DateTime', (value: Date | string) => new Date(value).toISOString()),
  JSON: scalar('JSON', (value) => value),
};
