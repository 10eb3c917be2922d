import { ApolloGateway, type GraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import {
  apolloLogger,
  correlationIdFrom,
  graphHandler,
  type GraphClient,
  serverOptions,
} from '@wardledger/platform/graph';
import type { Handler, Routes } from '@wardledger/platform/http';
import type { Surroundings } from '@wardledger/platform/service';
import { type SubgraphName, supergraphSdl } from '@wardledger/schema/graph';
import { type GatewayContext, requestChecks } from './request-checks.js';
import { consoleRoutes, type SignIn } from './console.js';
import { graphiqlRoutes } from './graphiql.js';
import { noAliasOverAKey } from './key-aliases.js';
import { checkLimits, PARSE_OPTIONS, type QueryLimits } from './query-limits.js';
import { rateLimiter } from './rate-limit.js';

export type { SignIn };

export interface Limits extends QueryLimits {
  maxRequestsPerSecond: number;
}

export interface Gateway {
  /** GraphiQL and the console. */
  pages: Routes;
  /** The graph and the services' own routes, all behind one limit on the rate. */
  api: Routes;
  stop(): Promise<void>;
}

/** Serves the supergraph that was composed at build time, whichever subgraphs are up just now. */
export async function startGateway(
  surroundings: Surroundings,
  { signIn, limits, serviceRoutes }: { signIn: SignIn; limits: Limits; serviceRoutes: Routes },
): Promise<Gateway> {
  const { subgraph, log } = surroundings;
  const sdl = supergraphSdl();
  const gateway = new ApolloGateway({
    supergraphSdl: sdl,
    logger: apolloLogger(log),
    buildService: ({ name }) => dataSource(subgraph(name as SubgraphName)),
  });
  const server = new ApolloServer<GatewayContext>({
    gateway,
    parseOptions: PARSE_OPTIONS,
    validationRules: [noAliasOverAKey(sdl)],
    ...serverOptions(log, [requestChecks]),
  });
  await server.start();
  const { schema } = gateway;
  if (!schema) throw new Error('The gateway started without a schema');

  const graph = graphHandler(
    server,
    ({ authorization, idempotencyKey, traceparent, correlationId }) => ({
      credentials: {
        authorization,
        idempotencyKey,
        traceparent,
        correlationId: correlationIdFrom(correlationId),
      },
    }),
    (request) => checkLimits(schema, limits, request),
  );
  const graphOrGraphiql: Handler = (request) =>
    request.headers.accept?.includes('text/html')
      ? { status: 302, headers: { location: '/graphiql' } }
      : graph(request);

  const limited = rateLimiter(limits.maxRequestsPerSecond, surroundings);
  const api = { ...serviceRoutes, 'POST /graphql': graph, 'GET /graphql': graphOrGraphiql };
  return {
    pages: { ...consoleRoutes(signIn), ...graphiqlRoutes() },
    api: Object.fromEntries(
      Object.entries(api).map(([route, handler]) => [route, limited(handler)]),
    ),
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
