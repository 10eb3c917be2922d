import type { Transaction } from '../database/index.js';
import type { RequestContext } from './context.js';

const UNDO = new Error('The rehearsal is over');

const lastOf = new WeakMap<RequestContext, Promise<unknown>>();

/**
 * Does the work in a transaction that is rolled back, so nothing of it is kept, numbered or
 * announced. A request's rehearsals take turns: each holds locks, and a list may ask for many.
 */
export function rehearse<Result>(
  context: RequestContext,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  async function tryAndUndo(): Promise<Result> {
    let result: Result | undefined;
    try {
      await context.read(async (tx) => {
        result = await work(tx);
        await tx.flush();
        throw UNDO;
      });
    } catch (error) {
      if (error !== UNDO) throw error;
    }
    return result as Result;
  }
  const turn = (lastOf.get(context) ?? Promise.resolve()).then(tryAndUndo, tryAndUndo);
  lastOf.set(context, turn);
  return turn;
}
