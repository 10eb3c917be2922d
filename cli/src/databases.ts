import { type DatabaseAddress, databaseOn } from '@wardledger/platform/database';
import { SetupError } from '@wardledger/platform/errors';
import type { Teardown } from '@wardledger/platform/lifecycle';
import type { Log } from '@wardledger/platform/telemetry';
import { type SubgraphName, SUBGRAPHS } from '@wardledger/schema/graph';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { runningEmbeddedPostgres, startEmbeddedPostgres } from './postgres/server.js';
import { databaseOf, type Settings } from './settings.js';

interface Use {
  teardown: Teardown;
  log: Log;
  /** A guest uses the server that is running, if there is one, and leaves it to its owner. */
  asGuest?: boolean;
}

/** Gives the address of the embedded server, once it runs. */
export async function embeddedServer(
  dataDirectory: string,
  { teardown, log, asGuest }: Use,
): Promise<string> {
  const running = asGuest ? await runningEmbeddedPostgres(dataDirectory) : undefined;
  if (running) return running;
  const server = await startEmbeddedPostgres(dataDirectory, log);
  teardown.add(server.stop);
  return server.url;
}

/** Finds each service's database, and starts the embedded server for the first that needs it. */
export function databaseFinder(
  settings: Settings,
  dataDirectory: string,
  use: Use,
): (name: SubgraphName) => Promise<DatabaseAddress> {
  let embeddedUrl: string | undefined;
  return async (name) =>
    databaseOf(name, settings) ??
    databaseOn((embeddedUrl ??= await embeddedServer(dataDirectory, use)), name);
}

/** For a command that reads what is stored, and must not take a mistyped folder for an empty one. */
export function servicesWithData(
  settings: Settings,
  dataDirectory: string,
): readonly SubgraphName[] {
  const configured = SUBGRAPHS.filter((name) => databaseOf(name, settings));
  if (configured.length > 0) return configured;
  if (existsSync(join(dataDirectory, 'postgres'))) return SUBGRAPHS;
  throw new SetupError(
    `There are no books in ${dataDirectory}. Name the folder with --data, or set DATABASE_URL.`,
  );
}
