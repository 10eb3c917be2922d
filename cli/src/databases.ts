import { type DatabaseAddress, databaseOn } from '@wardledger/platform/database';
import type { Teardown } from '@wardledger/platform/lifecycle';
import type { Log } from '@wardledger/platform/telemetry';
import type { SubgraphName } from '@wardledger/schema/graph';
import { runningEmbeddedPostgres, startEmbeddedPostgres } from './postgres/server.js';
import { databaseOf, type Settings } from './settings.js';

/**
 * Finds each service's database, and starts the embedded server for the first that needs it. A
 * guest uses the one that is running, if there is one, and leaves it to its owner.
 */
export function databaseFinder(
  settings: Settings,
  dataDirectory: string,
  { teardown, log, asGuest = false }: { teardown: Teardown; log: Log; asGuest?: boolean },
): (name: SubgraphName) => Promise<DatabaseAddress> {
  let embeddedUrl: string | undefined;
  return async (name) => {
    const configured = databaseOf(name, settings);
    if (configured) return configured;
    if (asGuest) embeddedUrl ??= await runningEmbeddedPostgres(dataDirectory);
    if (embeddedUrl === undefined) {
      const server = await startEmbeddedPostgres(dataDirectory, log);
      teardown.add(server.stop);
      embeddedUrl = server.url;
    }
    return databaseOn(embeddedUrl, name);
  };
}
