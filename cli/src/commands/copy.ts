import { copyDatabase, databaseOn, migrate } from '@wardledger/platform/database';
import { SetupError } from '@wardledger/platform/errors';
import { createLog } from '@wardledger/platform/telemetry';
import { SUBGRAPHS } from '@wardledger/schema/graph';
import { resolve } from 'node:path';
import { embeddedServer, requireEmbeddedData } from '../databases.js';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { runInterruptibly } from '../interruption.js';
import { adtOptions, definitions } from '../services.js';
import { databaseOf, readSettings } from '../settings.js';

export default async function copy({ data }: { data: string }): Promise<ExitStatus> {
  const settings = readSettings();
  const dataDirectory = resolve(data);
  const adt = adtOptions(settings, dataDirectory, 0);
  const services = definitions({ settings, dataDirectory, adt });
  const targets = SUBGRAPHS.map((name) => {
    const to = databaseOf(name, settings);
    if (to) return { name, to };
    throw new SetupError(`There is nowhere to copy the ${name} database to. Set DATABASE_URL.`);
  });
  requireEmbeddedData(dataDirectory);

  await runInterruptibly(async (teardown, interrupted) => {
    // Locking the data folder keeps `serve` out, so that all five databases are copied as of one
    // moment.
    const log = createLog(settings.logLevel);
    const server = await embeddedServer(dataDirectory, { teardown, log });
    for (const { name, to } of targets) {
      interrupted.throwIfAborted();
      const from = databaseOn(server, name);
      for (const address of [from, to]) await migrate(address, name, services[name].migrations);
      console.log(`${name}: ${await copyDatabase(from, to)} rows`);
    }
  });
  return EXIT.done;
}
