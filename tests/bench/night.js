// The 01:00 job on 1,000 and on 10,000 open stays. It runs in this process, to move the clock.
import { PROCESS_NAMES } from '@wardledger/cli/ports';
import { adtOptions } from '@wardledger/cli/services';
import { readSettings } from '@wardledger/cli/settings';
import { startSystem } from '@wardledger/cli/system';
import { createLog } from '@wardledger/platform/telemetry';
import { inScratchFolder, print, timed } from './measure.js';
import { embeddedDatabase, graphClient } from './serve.js';
import { feed, numbered, openHospital, sql, stay, untilBilling } from './stays.js';

const HOUR_MS = 3_600_000;

const measure = (count) =>
  inScratchFolder(async (dataDirectory) => {
    const settings = readSettings({});
    const midnight = new Date().setUTCHours(0, 0, 0, 0);
    let now = new Date(midnight + 12 * HOUR_MS);
    const system = await startSystem({
      ...{
        parts: PROCESS_NAMES,
        settings,
        dataDirectory,
        port: 0,
        adt: adtOptions(settings, dataDirectory, 0),
      },
      ...{ log: createLog('warn'), clock: { now: () => now } },
    });
    try {
      const server = { databaseOf: (service) => embeddedDatabase(dataDirectory, service) };
      await openHospital(await graphClient(system.url, dataDirectory), 'UTC');
      await feed(
        system.ports.mllp,
        numbered(0, count).map((it) => stay(it).slice(0, 2)),
        32,
      );
      await untilBilling(server, 'SELECT count(*) FROM charges', 3 * count);

      now = new Date(midnight + 25.5 * HOUR_MS);
      const ms = await timed(() => system.services.get('billing').runJobs());
      const [{ charges }] = await sql(
        server.databaseOf('billing'),
        'SELECT count(*)::int AS charges FROM charges',
      );
      if (charges !== 6 * count) throw new Error(`The job left ${charges} charges`);
      print(`nightly job, ${count} stays, three new days each`, `${(ms / 1000).toFixed(1)} s`);
      return ms / count;
    } finally {
      await system.stop();
    }
  });

const baseline = await measure(1000);
print(
  '  time for each stay (reach: linear, under 20 s)',
  `${((await measure(10_000)) / baseline).toFixed(2)}x`,
);
