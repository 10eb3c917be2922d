// The benchmark `lists`, at a size that is quick.
import { openWithHistory } from '../bench/history.js';
import { growing, listQueries, OVER_ALL_HISTORY } from '../bench/list-queries.js';
import { client } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const { rowsRead } = await globalThis.loadInProcess();
const system = useSystem();

test('only the reports that are over all history read more rows as it grows', async () => {
  system.setTime(new Date().toISOString());
  const admin = (headers?) => client(system, 'long-lived', ['ADMIN'], headers);
  const server = {
    graph: admin().graph,
    mllpPort: system.mllpPort,
    databaseOf: system.urlOf,
    runBillingJobs: system.runJobs,
  };
  const { ids, growTo } = await openWithHistory(server, 12);
  const queries = listQueries(ids);
  expect(queries.length).toBeGreaterThan(250);

  async function rowsAt(stays: number) {
    await growTo(stays);
    const rows = [];
    for (const { query } of queries)
      rows.push(await rowsRead((headers) => admin(headers).graph(query)));
    return rows;
  }
  const grown = growing(queries, await rowsAt(1200), await rowsAt(3600));
  expect(grown.filter(({ call }) => !OVER_ALL_HISTORY.some((it) => it.test(call)))).toEqual([]);
  expect(grown.map(({ call }) => call)).toContain('the totals of every réclamation');
}, 300_000);
