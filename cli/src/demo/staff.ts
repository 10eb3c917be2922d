import type { Caller, Role } from '@wardledger/platform/auth';
import { dataOf, type GraphClient, httpGraphClient } from '@wardledger/platform/graph';

/** A tenant, reached as any client would reach it: through the graph, with a token. */
export interface Staff {
  /** With a key, a mutation takes effect on the first start only. */
  query: <Data>(
    role: Role,
    query: string,
    variables?: Record<string, unknown>,
    key?: string,
  ) => Promise<Data>;
  /** Runs a mutation that takes just `input`, under an idempotency key. Gives its result's id. */
  once: (
    key: string,
    role: Role,
    mutation: string,
    inputType: string,
    input: object,
  ) => Promise<string>;
}

export function demoCaller(tenant: string, role: Role, name: string): Caller {
  return { userId: `demo-${role.toLowerCase()}`, name, tenant, roles: [role] };
}

export const gatewayAt = (url: string): GraphClient => httpGraphClient('gateway', `${url}/graphql`);

export function staffOn(graph: GraphClient, tokenFor: (role: Role) => Promise<string>): Staff {
  const query: Staff['query'] = async (role, query, variables = {}, key) =>
    dataOf(
      await graph.call(
        { query, variables },
        { authorization: `Bearer ${await tokenFor(role)}`, idempotencyKey: key && `demo/${key}` },
      ),
    );

  return {
    query,
    async once(key, role, mutation, inputType, input) {
      const text = `mutation ($input: ${inputType}!) { result: ${mutation}(input: $input) { id } }`;
      return (await query<{ result: { id: string } }>(role, text, { input }, key)).result.id;
    },
  };
}
