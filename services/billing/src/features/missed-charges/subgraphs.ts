import { dataOf } from '@wardledger/platform/graph';
import type { Runtime } from '@wardledger/platform/service';
import type { SubgraphName } from '@wardledger/schema/graph';

/** Asks another subgraph as a service. The query calls its one field `answer`. */
export async function ask(
  runtime: Runtime,
  tenant: string,
  name: SubgraphName,
  query: string,
  variables: Record<string, unknown>,
): Promise<unknown> {
  const credentials = { authorization: await runtime.authorizationFor(tenant) };
  return dataOf<{ answer: unknown }>(
    await runtime.subgraph(name).call({ query, variables }, credentials),
  ).answer;
}
