import { ApolloGateway, type GraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import {
  apolloLogger,
  correlationIdFrom,
  graphHandler,
  type GraphClient,
  serverOptions,
} from '@wardledger/platform/graph';
import type { Routes } from '@wardledger/platform/http';
import type { Surroundings } from '@wardledger/platform/service';
import { type SubgraphName, supergraphSdl } from '@wardledger/schema/graph';
import { admission, type GatewayContext } from './admission.js';
import { consoleRoutes, type SignIn } from './console.js';
import { graphiqlRoutes } from './graphiql.js';

export type { SignIn };

export interface Gateway {
  routes: Routes;
  stop(): Promise<void>;
}

/** Serves the supergraph that was composed at build time, whichever subgraphs are up just now. */
export async function startGateway(
  { authenticate, subgraph, log }: Surroundings,
  signIn: SignIn,
): Promise<Gateway> {
  const gateway = new ApolloGateway({
    supergraphSdl: supergraphSdl(),
    logger: apolloLogger(log),
    buildService: ({ name }) => dataSource(subgraph(name as SubgraphName)),
  });
  const server = new ApolloServer<GatewayContext>({ gateway, ...serverOptions(log, [admission]) });
  await server.start();

  const graph = graphHandler(server, async ({ authorization, idempotencyKey, correlationId }) => {
    if (authorization !== undefined) await authenticate(authorization);
    return {
      credentials: {
        authorization,
        idempotencyKey,
        correlationId: correlationIdFrom(correlationId),
      },
    };
  });

  return {
    routes: {
      ...consoleRoutes(signIn),
      ...graphiqlRoutes(),
      'POST /graphql': graph,
      'GET /graphql': (request) =>
        request.headers.accept?.includes('text/html')
          ? { status: 302, headers: { location: '/graphiql' } }
          : graph(request),
    },
    stop: () => server.stop(),
  };
}

/** The caller's own token goes along: each subgraph verifies it, and trusts the gateway with nothing. */
function dataSource(client: GraphClient): GraphQLDataSource<GatewayContext> {
  return {
    async process({ request: { query = '', variables }, context }) {
      const shared = context as GatewayContext;
      const isMutation = query.startsWith('mutation');
      // A refusal makes the whole answer null. Apollo would still run the mutations after it, and
      // the caller would never learn that they had taken effect.
      if (isMutation && shared.hasRefusedMutation) return { data: null };
      if (isMutation) shared.hasRefusedMutation = true;

      const { data, errors } = await client.call({ query, variables }, shared.credentials);
      if (isMutation && data) shared.hasRefusedMutation = false;
      return { data, errors };
    },
  };
}
