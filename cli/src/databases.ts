import { type DatabaseAddress, databaseOn } from '@wardledger/platform/database';
import type { Teardown } from '@wardledger/platform/lifecycle';
import type { Log } from '@wardledger/platform/telemetry';
import type { SubgraphName } from '@wardledger/schema/graph';
import { startEmbeddedPostgres } from './postgres/server.js';
import { databaseOf, type Settings } from './settings.js';

/** Finds each service's database, and starts the embedded server for the first that needs it. */
export function databaseFinder(
  settings: Settings,
  dataDirectory: string,
  { teardown, log }: { teardown: Teardown; log: Log },
): (name: SubgraphName) => Promise<DatabaseAddress> {
  let embeddedUrl: string | undefined;
  return async (name) => {
    const configured = databaseOf(name, settings);
    if (configured) return configured;
    if (embeddedUrl === undefined) {
      const server = await startEmbeddedPostgres(dataDirectory, log);
      teardown.add(server.stop);
      embeddedUrl = server.url;
    }
    return databaseOn(embeddedUrl, name);
  };
}
