import { requirePermission } from '@wardledger/platform/auth';
import {
  type Mutation,
  mutation,
  type MutationResolver,
  rehearse,
  type RequestContext,
} from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { type Stay, Stays } from '../../tables/stays.js';

export interface StayMutation extends MutationResolver<Stay> {
  /** The stay as the mutation would leave it, so that billing can say what that would cost. */
  rehearse: (args: unknown, context: RequestContext) => Promise<Stay>;
}

export function stayMutation<Args>(
  definition: Omit<Mutation<Args, Stay, void>, 'returns' | 'before'>,
): StayMutation {
  return Object.assign(mutation({ ...definition, returns: Stays }), {
    rehearse(raw: unknown, context: RequestContext) {
      requirePermission(context.caller, definition.permission);
      const args = input.parse(definition.args, raw);
      return rehearse(context, async (tx) => definition.run(tx, args, context));
    },
  });
}
