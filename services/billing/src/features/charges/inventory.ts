import { notFound } from '@wardledger/platform/errors';
import { dataOf, type RequestContext } from '@wardledger/platform/graph';

const QUERY = 'query ($id: ID!) { inventoryItemName(id: $id) }';

/** Asks pharmacy as a service, since whoever posts a charge may not be allowed to read the inventory. */
export async function requireInventoryItem(
  id: string,
  { runtime, caller, credentials: { correlationId } }: RequestContext,
): Promise<void> {
  const authorization = await runtime.authorizationFor(caller.tenant);
  const { inventoryItemName } = dataOf<{ inventoryItemName: string | null }>(
    await runtime
      .subgraph('pharmacy')
      .call({ query: QUERY, variables: { id } }, { authorization, correlationId }),
  );
  if (inventoryItemName === null) throw notFound('inventory item', 'inventoryItemId');
}
