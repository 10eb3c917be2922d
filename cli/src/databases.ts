import { type DatabaseAddress, databaseOn, isSetUp } from '@wardledger/platform/database';
import { SetupError } from '@wardledger/platform/errors';
import type { Teardown } from '@wardledger/platform/lifecycle';
import type { Log } from '@wardledger/platform/telemetry';
import { type SubgraphName, SUBGRAPHS } from '@wardledger/schema/graph';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { runningEmbeddedPostgres, startEmbeddedPostgres } from './postgres/server.js';
import { databaseOf, type Settings } from './settings.js';

interface DatabaseAccess {
  teardown: Teardown;
  log: Log;
  /**
   * If `serve` is running the embedded PostgreSQL, connect to that one, and leave it running
   * afterwards.
   */
  besideServer?: boolean;
}

/** Gives the address of the embedded server, once it runs. */
export async function embeddedServer(
  dataDirectory: string,
  { teardown, log, besideServer }: DatabaseAccess,
): Promise<string> {
  const running = besideServer ? await runningEmbeddedPostgres(dataDirectory) : undefined;
  if (running) return running;
  const server = await startEmbeddedPostgres(dataDirectory, log);
  teardown.add(server.stop);
  return server.url;
}

/** Finds each service's database, and starts the embedded server for the first that needs it. */
export function databaseFinder(
  settings: Settings,
  dataDirectory: string,
  use: DatabaseAccess,
): (name: SubgraphName) => Promise<DatabaseAddress> {
  let embeddedUrl: string | undefined;
  return async (name) =>
    databaseOf(name, settings) ??
    databaseOn((embeddedUrl ??= await embeddedServer(dataDirectory, use)), name);
}

/** For a command that reads what is stored, and must not take a mistyped place for an empty one. */
export async function servicesWithData(
  settings: Settings,
  dataDirectory: string,
): Promise<readonly SubgraphName[]> {
  const [found, missing]: [SubgraphName[], SubgraphName[]] = [[], []];
  for (const name of SUBGRAPHS) {
    const address = databaseOf(name, settings);
    if (address) ((await isSetUp(address)) ? found : missing).push(name);
  }
  if (found.length + missing.length === 0) {
    requireEmbeddedData(dataDirectory);
    return SUBGRAPHS;
  }
  if (found.length === 0)
    throw new SetupError('There are no books on that server. Check the name in DATABASE_URL.');
  if (missing.length > 0) console.error(`Left out, having no database: ${missing.join(', ')}.`);
  return found;
}

export function requireEmbeddedData(dataDirectory: string): void {
  if (existsSync(join(dataDirectory, 'postgres'))) return;
  throw new SetupError(
    `There are no books in ${dataDirectory}. Name the folder with --data, or set DATABASE_URL.`,
  );
}
