import type { ApolloServerPlugin } from '@apollo/server';
import { tokenMissing } from '@wardledger/platform/auth';
import { type Credentials, rootFields } from '@wardledger/platform/graph';
import { GraphQLError, OperationTypeNode } from 'graphql';

export interface GatewayContext {
  credentials: Credentials;
  hasRefusedMutation?: boolean;
}

/** Looks an operation over before any subgraph is called. Only the schema itself is open to all. */
export const admission: ApolloServerPlugin<GatewayContext> = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ operation, document, contextValue: { credentials } }) {
        if (!operation) return Promise.resolve();
        const fields = rootFields(operation, document.definitions);

        if (
          !credentials.authorization &&
          [...fields.values()].some((name) => !name.startsWith('__'))
        ) {
          const originalError = tokenMissing();
          throw new GraphQLError(originalError.message, {
            originalError,
            extensions: { http: { status: 401 } },
          });
        }
        if (operation.operation === OperationTypeNode.MUTATION && credentials.idempotencyKey) {
          credentials.mutations = [...fields]
            .filter(([, name]) => name !== '__typename')
            .map((field) => field.join(':'))
            .join();
        }
        return Promise.resolve();
      },
    }),
};
