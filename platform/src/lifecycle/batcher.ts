import { isOutage } from '../errors/index.js';

interface Waiting<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

/**
 * Group commit. An item that arrives alone is handled at once; those that arrive meanwhile make
 * up the next batch. Items keep their order, and `handle` gives one result for each.
 */
export function batcher<Item, Result>(
  maxSize: number,
  handle: (items: Item[]) => Promise<Result[]>,
): (item: Item) => Promise<Result> {
  const queue: Waiting<Item, Result>[] = [];
  let draining = false;

  async function drain(): Promise<void> {
    while (queue.length > 0) {
      const batch = queue.splice(0, maxSize);
      try {
        const results = await handle(batch.map(({ item }) => item));
        batch.forEach(({ resolve }, index) => resolve(results[index] as Result));
      } catch (error) {
        for (const { reject } of batch) reject(error);
      }
    }
    draining = false;
  }

  return (item) =>
    new Promise((resolve, reject) => {
      queue.push({ item, resolve, reject });
      if (draining) return;
      draining = true;
      // Lets in whatever else this turn of the event loop has read.
      setImmediate(() => void drain());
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
