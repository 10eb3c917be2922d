import type { GraphQLResolveInfo } from 'graphql';
import { z } from 'zod';
import { type Permission, requirePermission } from '../auth/index.js';
import type { Row, Table, Transaction } from '../database/index.js';
import * as input from '../input/index.js';
import type { RequestContext } from './context.js';
import { earlierResult, once, requestKey } from './idempotency.js';

type Resolver<Parent, Args, Result> = (
  parent: Parent,
  args: Args,
  context: RequestContext,
  info: GraphQLResolveInfo,
) => Result;

const declared = new WeakMap<object, Permission>();

/** The permission that a resolver declared. A subgraph will not start while an operation has none. */
export function permissionOf(resolver: unknown): Permission | undefined {
  return typeof resolver === 'function' ? declared.get(resolver) : undefined;
}

/** A query, or a field that this subgraph adds to another's entity. */
export function allow<Parent, Args, Result>(
  permission: Permission,
  resolve: Resolver<Parent, Args, Result>,
): Resolver<Parent, Args, Result> {
  const guarded: typeof resolve = (parent, args, context, info) => {
    requirePermission(context.caller, permission);
    return resolve(parent, args, context, info);
  };
  declared.set(guarded, permission);
  return guarded;
}

/** An entity's `__resolveReference`, which anyone who can reach the subgraph may call. */
export function reference<Result>(
  permission: Permission,
  resolve: (id: string, context: RequestContext) => Result,
): (key: { id: string }, context: RequestContext) => Result {
  const guarded = ({ id }: { id: string }, context: RequestContext): Result => {
    requirePermission(context.caller, permission);
    return resolve(String(id), context);
  };
  declared.set(guarded, permission);
  return guarded;
}

export interface Mutation<Args, Result extends Row, Prepared> {
  permission: Permission;
  args: z.ZodType<Args>;
  /** Where the result is stored, so that a repeat can be given the same object. */
  returns: Table<Result>;
  /** Work that commits apart from the mutation and before it, such as refreshing a stay. */
  before?(args: NoInfer<Args>, context: RequestContext): Promise<Prepared>;
  run(
    tx: Transaction,
    args: Args,
    context: RequestContext,
    prepared: Prepared,
  ): Promise<Result> | Result;
}

export type MutationResolver<Result> = Resolver<unknown, unknown, Promise<Result>>;

/** A mutation's own work, bound to its arguments. */
export type Work = (tx: Transaction) => unknown;

const works = new WeakMap<object, (args: unknown, context: RequestContext) => Work>();

/**
 * What a mutation would run for these arguments, once the caller's permission and the arguments
 * have been checked as it checks them. Its `before` is left out, so `run` must need nothing from it.
 */
export function workOf(resolver: unknown, args: unknown, context: RequestContext): Work {
  const bind = typeof resolver === 'function' && works.get(resolver);
  if (!bind) throw new Error('That resolver is no mutation');
  return bind(args, context);
}

/** Permission, parse, then one transaction that an `Idempotency-Key` makes safe to repeat. */
export function mutation<Args, Result extends Row, Prepared = void>(
  definition: Mutation<Args, Result, Prepared>,
): MutationResolver<Result> {
  const { permission, returns } = definition;
  const resolver: MutationResolver<Result> = allow(permission, async (_, raw, context, info) => {
    const args = input.parse(definition.args, raw);
    const key = requestKey(context.credentials, info, args);

    const { traceparent, correlationId } = context.credentials;
    const span = context.runtime.startSpan?.(`mutation ${info.fieldName}`, traceparent, {
      'wardledger.correlation_id': correlationId,
    });
    let prepared = undefined as Prepared;
    if (definition.before) {
      // Look for a repeat first: it must get its earlier answer even if `before` would now fail.
      const earlier = key && (await context.read((tx) => earlierResult(tx, key, returns)));
      if (earlier) return earlier;
      prepared = await definition.before(args, context);
    }
    return context.read(async (tx) => {
      tx.afterCommit(() => span?.end());
      const run = async (): Promise<Result> => definition.run(tx, args, context, prepared);
      return key ? once(tx, key, returns, run) : run();
    }, span);
  });
  works.set(resolver, (raw, context) => {
    requirePermission(context.caller, permission);
    const args = input.parse(definition.args, raw);
    return (tx) => definition.run(tx, args, context, undefined as Prepared);
  });
  return resolver;
}

/** The arguments of an operation that takes just `id`. */
export const byId = z.object({ id: input.id });

/** The arguments of an operation that takes just `input`. */
export function withInput<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<{ input: z.ZodObject<Shape> }> {
  return z.object({ input: z.object(shape) });
}
