import { unavailable } from '../errors/index.js';
import { batcher, startUp, togetherElseAlone } from './index.js';

test('a batcher handles what arrives during one batch as the next, within its size', async () => {
  const batches = [];
  const late = [];
  const submit = batcher(
    { maxSize: 3, keyOf: () => 'same', overlapFrom: 1 },
    async (items: number[]) => {
      if (batches.push(items) === 1) late.push(...[2, 3, 4, 5].map(submit));
      return items.map((item) => item * 10);
    },
  );
  expect([await submit(1), ...(await Promise.all(late))]).toEqual([10, 20, 30, 40, 50]);
  expect(batches).toEqual([[1], [2, 3, 4], [5]]);
});

test('a second batch overlaps once enough items wait, and none overtakes one of its own key', async () => {
  const [batches, finish] = [[], []];
  const submit = batcher({ maxSize: 9, keyOf: ([key]) => key, overlapFrom: 2 }, (items) => {
    batches.push(items.join());
    return new Promise((resolve) => finish.push(() => resolve(items)));
  });
  async function after(step) {
    step();
    await new Promise((resolve) => setImmediate(setImmediate, resolve));
    return batches;
  }
  expect(await after(() => submit('a1'))).toEqual(['a1']);
  expect(await after(() => ['a2', 'b1'].map(submit))).toEqual(['a1']);
  expect(await after(() => submit('c1'))).toEqual(['a1', 'b1,c1']);
  expect(await after(() => ['b2', 'd1', 'e1'].map(submit))).toHaveLength(2);
  expect((await after(finish[1])).slice(2)).toEqual(['b2,d1,e1']);
  await after(finish[0]);
  expect((await after(finish[2])).slice(3)).toEqual(['a2']);
});

test('a bad item is set aside alone, but an outage sets none aside', async () => {
  const failOnTwo = (error) => async (items) => (items.includes(2) ? Promise.reject(error) : items);
  const setAside = async (item) => [-item];
  expect(await togetherElseAlone([1, 2, 3], failOnTwo(new Error()), setAside)).toEqual([1, -2, 3]);
  await expect(
    togetherElseAlone([1, 2, 3], failOnTwo(unavailable('DOWN', 'down')), setAside),
  ).rejects.toThrow('down');
});

test('a start that fails stops what it had started, last first, past a step that throws', async () => {
  const stopped = [];
  const starting = startUp(async (teardown) => {
    teardown.add(() => stopped.push('database'));
    teardown.add(() => Promise.reject(new Error('while stopping')));
    teardown.add(() => stopped.push('listener'));
    throw new Error('while starting');
  });
  await expect(starting).rejects.toThrow('while starting');
  expect(stopped).toEqual(['listener', 'database']);
});
