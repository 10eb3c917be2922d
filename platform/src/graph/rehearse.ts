import type { Transaction } from '../database/index.js';
import type { RequestContext } from './context.js';

const ROLL_BACK = new Error('The rehearsal is over');

/** Does the work in a transaction that is then rolled back, to see what would come of it. */
export async function rehearse<Result>(
  { read }: RequestContext,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  let result: Result | undefined;
  await read(async (tx) => {
    result = await work(tx);
    await tx.flush();
    throw ROLL_BACK;
  }).catch((error: unknown) => {
    if (error !== ROLL_BACK) throw error;
  });
  return result as Result;
}
