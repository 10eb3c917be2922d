import type { Caller } from '@wardledger/platform/auth';
import { dataOf, type RequestContext } from '@wardledger/platform/graph';
import type { Runtime } from '@wardledger/platform/service';

const LOG = `mutation ($ids: [ID!]!, $userId: String!, $userName: String!) {
  patientReadsLog(ids: $ids, userId: $userId, userName: $userName)
}`;

const TIMEOUT_MS = 5000;

/** Has ADT log that a person is shown these patients' details from billing's copy, or else throws. */
export async function logReads(
  { subgraph, authorizationFor }: Runtime,
  { tenant, userId, name }: Caller,
  patientIds: readonly string[],
  correlationId: string | undefined,
): Promise<void> {
  const request = { query: LOG, variables: { ids: patientIds, userId, userName: name } };
  const credentials = { authorization: await authorizationFor(tenant), correlationId };
  dataOf(await subgraph('adt').call(request, credentials, TIMEOUT_MS));
}

const loggedFor = new WeakMap<RequestContext, Map<string, Promise<unknown>>>();

/** The same for a resolver. A request logs each patient once, and a whole list in one call. */
export function logRead(patientId: string, context: RequestContext): Promise<unknown> {
  const { runtime, caller, credentials, batch } = context;
  const logged = loggedFor.get(context) ?? new Map<string, Promise<unknown>>();
  const logging =
    logged.get(patientId) ??
    batch('patient reads', patientId, async (_, ids) => {
      await logReads(runtime, caller, ids, credentials.correlationId);
      return [...ids];
    });
  loggedFor.set(context, logged.set(patientId, logging));
  return logging;
}
