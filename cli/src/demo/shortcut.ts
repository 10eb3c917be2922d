import type { GraphClient } from '@wardledger/platform/graph';
import type { Service } from '@wardledger/platform/service';
import { subgraphSdl } from '@wardledger/schema/graph';

const OPERATIONS = /^(?:extend )?type (?:Query|Mutation) \{$[^]*?^\}/gm;
const OPERATION_NAME = /(?<=^ {2})\w+(?=[(:])/gm;
const FIRST_FIELD = /\{\s*(?:\w+:\s*)?(\w+)/;

/**
 * Hands a request straight to the subgraph of its first field, which checks the token as ever. That
 * spares a query plan and a trip through HTTP. What does not fit that subgraph goes to the gateway.
 */
export function shortcut(services: Iterable<Service>, gateway: GraphClient): GraphClient {
  const owners = new Map(
    [...services].flatMap(({ name, client }) => {
      const operations = subgraphSdl(name).match(OPERATIONS)?.join('\n');
      return (operations?.match(OPERATION_NAME) ?? []).map((field) => [field, client] as const);
    }),
  );
  const forGateway = new Set<string>();

  return {
    async call(request, credentials) {
      const owner = owners.get(FIRST_FIELD.exec(request.query)?.[1] ?? '');
      if (owner && !forGateway.has(request.query)) {
        const result = await owner.call(request, credentials);
        if (result.errors?.[0]?.extensions?.reason !== 'GRAPHQL_VALIDATION_FAILED') return result;
        forGateway.add(request.query);
      }
      return gateway.call(request, credentials);
    },
  };
}
