import { errorMessage, SetupError } from '@wardledger/platform/errors';
import { createLog } from '@wardledger/platform/telemetry';
import { SUBGRAPHS } from '@wardledger/schema/graph';
import { createWriteStream, existsSync } from 'node:fs';
import { mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { create } from 'tar';
import { copyCluster, copyLive } from '../backup/base-backup.js';
import { embeddedServer, requireEmbeddedData } from '../databases.js';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { runInterruptibly } from '../interruption.js';
import { databaseOf, readSettings } from '../settings.js';

/**
 * `postgres` is copied separately, as a base backup. `kafka`, from `npm run kafka`, holds only
 * copies of events.
 */
const LEFT_OUT = ['postgres', 'postgres.log', 'kafka'];

export default async function backup(
  file: string,
  { data }: { data: string },
): Promise<ExitStatus> {
  const settings = readSettings();
  const [dataDirectory, archive] = [resolve(data), resolve(file)];
  if (SUBGRAPHS.some((name) => databaseOf(name, settings))) {
    throw new SetupError(
      'This backs up the embedded database, and a database URL is set. Back that server up with its own tools, or unset the URL.',
    );
  }
  requireEmbeddedData(dataDirectory);
  if (existsSync(archive)) throw new SetupError(`${file} is already there. Choose another name.`);
  if (archive.startsWith(dataDirectory + sep))
    throw new SetupError(
      'A backup inside the data folder would be lost with it. Put it elsewhere.',
    );

  await runInterruptibly(async (teardown, signal) => {
    const staging = await mkdtemp(`${archive}.partial-`).catch((error: unknown) => {
      throw new SetupError(`Cannot write ${file} (${errorMessage(error)}).`);
    });
    teardown.add(() => rm(staging, { recursive: true, force: true }));
    const [copy, draft] = [join(staging, 'data'), join(staging, 'archive')];
    const log = createLog(settings.logLevel);
    const url = await embeddedServer(dataDirectory, { teardown, log, besideServer: true });

    // Copy dropped files before the databases. A file that is processed in between is then read
    // again after a restore, and not lost.
    await copyLive(dataDirectory, copy, { leftOut: LEFT_OUT, signal });
    await copyCluster(url, join(dataDirectory, 'postgres'), join(copy, 'postgres'), signal);
    await pipeline(
      // A name that begins with @ would mean an archive to tar.
      create(
        { cwd: copy, strict: true },
        (await readdir(copy)).map((name) => `./${name}`),
      ),
      createGzip({ level: 1 }),
      createWriteStream(draft, { mode: 0o600, flush: true }),
      { signal },
    );
    await rename(draft, archive);
  });
  console.log(`Backed up ${dataDirectory} to ${archive}.`);
  return EXIT.done;
}
