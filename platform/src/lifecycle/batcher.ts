import { isOutage } from '../errors/index.js';

interface Waiting<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

export interface Batching<Item> {
  maxSize: number;
  /** Items of one key keep their order. */
  keyOf: (item: Item) => unknown;
  /**
   * With this many items waiting, a second batch starts: Node prepares one while the database works
   * on the other.
   */
  overlapFrom: number;
}

const MAX_UNDER_WAY = 2;

/**
 * Group commit. An item that arrives alone is handled at once; those that arrive meanwhile make
 * up the next batch. `handle` gives one result for each.
 */
export function batcher<Item, Result>(
  { maxSize, keyOf, overlapFrom }: Batching<Item>,
  handle: (items: Item[]) => Promise<Result[]>,
): (item: Item) => Promise<Result> {
  const queue = new Set<Waiting<Item, Result>>();
  const busyKeys = new Set<unknown>();
  let underWay = 0;
  let isScheduled = false;

  function startNext(): void {
    if (underWay === MAX_UNDER_WAY) return;
    const batch = [...queue].filter(({ item }) => !busyKeys.has(keyOf(item))).slice(0, maxSize);
    if (batch.length >= (underWay === 0 ? 1 : overlapFrom)) void run(batch);
  }

  async function run(batch: Waiting<Item, Result>[]): Promise<void> {
    const items = batch.map(({ item }) => item);
    for (const waiting of batch) queue.delete(waiting);
    for (const item of items) busyKeys.add(keyOf(item));
    underWay += 1;
    try {
      const results = await handle(items);
      batch.forEach(({ resolve }, index) => resolve(results[index] as Result));
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    underWay -= 1;
    for (const item of items) busyKeys.delete(keyOf(item));
    schedule();
  }

  /**
   * Waits for the event loop's next turn, so that items read in this one join the batch, and
   * pending answers go out first.
   */
  function schedule(): void {
    if (isScheduled) return;
    isScheduled = true;
    setImmediate(() => {
      isScheduled = false;
      startNext();
    });
  }

  return (item) =>
    new Promise((resolve, reject) => {
      queue.add({ item, resolve, reject });
      schedule();
    });
}

/**
 * Commits the items together, and if that fails, one by one, so that a bad item takes no other
 * with it. One that fails alone goes to `setAside`. An outage is no item's fault, and is thrown.
 */
export async function togetherElseAlone<Item, Result>(
  items: readonly Item[],
  commit: (items: readonly Item[]) => Promise<Result[]>,
  setAside: (item: Item, error: unknown) => Promise<Result[]>,
): Promise<Result[]> {
  try {
    return await commit(items);
  } catch (error) {
    if (isOutage(error)) throw error;
    const results: Result[] = [];
    for (const item of items) {
      const outcome =
        items.length === 1 ? setAside(item, error) : togetherElseAlone([item], commit, setAside);
      results.push(...(await outcome));
    }
    return results;
  }
}
