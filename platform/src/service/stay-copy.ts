import { type StaySnapshot, staySnapshot } from '@wardledger/schema/events';
import { systemCause, type Row, type Table, type Transaction } from '../database/index.js';
import { isOutage, notFound } from '../errors/index.js';
import { dataOf, type RequestContext } from '../graph/index.js';

const QUERY = 'query ($id: ID!) { staySnapshot(id: $id) }';

/** How a service keeps its copy of ADT's stays. */
export interface StayCopies<Copy extends Row> {
  table: Table<Copy>;
  versionOf(copy: Copy): number;
  /** Takes in a snapshot with all its effects, exactly as if it had come by event. */
  apply(tx: Transaction, snapshot: StaySnapshot): Promise<void>;
}

/**
 * Brings the copy of a stay up to date before a mutation relies on it, so that an id that ADT has
 * just handed out works at once. If ADT is down, the copy is used as it is. The refresh has its own
 * transaction, so that a refused mutation does not roll back the effects of the newer snapshot.
 */
export async function refreshStay<Copy extends Row>(
  copies: StayCopies<Copy>,
  admissionId: string,
  context: RequestContext,
): Promise<void> {
  const { runtime, credentials, caller, one } = context;
  const findCopy = (): Promise<Copy | null> => one(copies.table, 'id' as never, admissionId);
  const answer = await askAdt<{ staySnapshot: unknown }>(context, QUERY, admissionId, findCopy);
  if (!answer) return;
  if (answer.staySnapshot === null) throw notFound('admission', 'admissionId');

  const snapshot = staySnapshot.parse(answer.staySnapshot);
  const copy = await findCopy();
  if (copy && copies.versionOf(copy) >= snapshot.version) return;
  await runtime.database.inTenant(
    caller.tenant,
    (tx) => copies.apply(tx, snapshot),
    systemCause(credentials.correlationId),
  );
}

/** Short, because a nurse or a cashier is waiting, and the copy will do. */
const REFRESH_TIMEOUT_MS = 1500;

/** Asks ADT about an id, as the caller. Undefined if ADT is down and there is a copy to go on from. */
export async function askAdt<Answer>(
  { runtime, credentials: { authorization, correlationId } }: RequestContext,
  query: string,
  id: string,
  findCopy: () => Promise<unknown>,
): Promise<Answer | undefined> {
  try {
    const request = { query, variables: { id } };
    return dataOf<Answer>(
      await runtime
        .subgraph('adt')
        .call(request, { authorization, correlationId }, REFRESH_TIMEOUT_MS),
    );
  } catch (error) {
    if (isOutage(error) && (await findCopy())) return undefined;
    throw error;
  }
}
