// The rows that each list and report reads, with 10,000 and then 100,000 stays behind it. The
// system runs in this process, where its transactions can be counted, on the PostgreSQL of a `serve`.
import { databaseOn } from '@wardledger/platform/database';
import { startEverything } from '../support/in-process.js';
import { rowsRead } from '../support/rows-read.js';
import { openWithHistory } from './history.js';
import { growing, listQueries, OVER_ALL_HISTORY } from './list-queries.js';
import { inScratchFolder, print } from './measure.js';
import { graphClient, withServer } from './serve.js';

const SIZES = [10_000, 100_000];

async function measure(server) {
  const { ids, growTo } = await openWithHistory(server, 100);
  const queries = listQueries(ids);
  const counts = [];
  for (const size of SIZES) {
    await growTo(size);
    const rows = [];
    for (const { query } of queries)
      rows.push(await rowsRead((headers) => server.graph(query, {}, headers)));
    counts.push(rows);
  }

  const grown = growing(queries, ...counts);
  print(
    'lists and reports whose rows read stay flat',
    `${queries.length - grown.length} of ${queries.length}`,
  );
  for (const [at, { call }] of queries.entries()) {
    if (/^(Invoice|revenue|admissions\(search|invoices$)/.test(call))
      print(`  ${call}`, counts.map((rows) => rows[at]).join(' and '));
  }
  for (const { call, small, large } of grown) {
    const verdict = OVER_ALL_HISTORY.some((it) => it.test(call)) ? 'is over all history' : 'GROWS';
    print(`  ${call}`, `${small} and ${large}: ${verdict}`);
  }
}

await withServer(({ databaseOf }) =>
  inScratchFolder(async (dataDirectory) => {
    const DATABASE_URL = databaseOf('lists');
    const system = await startEverything({
      environment: { DATABASE_URL },
      dataDirectory,
      onLogLine: () => undefined,
      now: Date.now,
    });
    try {
      await measure({
        mllpPort: system.ports.mllp,
        databaseOf: (service) => databaseOn(DATABASE_URL, service).url,
        runBillingJobs: () => system.services.get('billing').runJobs(),
        graph: await graphClient(system.url, dataDirectory),
      });
    } finally {
      await system.stop();
    }
  }),
);
