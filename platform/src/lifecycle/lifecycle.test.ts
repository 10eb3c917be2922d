import { unavailable } from '../errors/index.js';
import { batcher, startUp, togetherElseAlone } from './index.js';

test('a batcher handles what arrives during one batch as the next, within its size', async () => {
  const batches = [];
  const late = [];
  const submit = batcher(3, async (items: number[]) => {
    if (batches.push(items) === 1) late.push(...[2, 3, 4, 5].map(submit));
    return items.map((item) => item * 10);
  });
  expect([await submit(1), ...(await Promise.all(late))]).toEqual([10, 20, 30, 40, 50]);
  expect(batches).toEqual([[1], [2, 3, 4], [5]]);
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
