// A copy of a running cluster, by PostgreSQL's low-level API, since the embedded server comes with
// no pg_basebackup. It holds all five databases at one moment, which five dumps would not: an event
// could be struck off one service's outbox and be missing from another's inbox.
// https://www.postgresql.org/docs/18/continuous-archiving.html#BACKUP-LOWLEVEL-BASE-BACKUP
import { errorCode } from '@wardledger/platform/errors';
import { copyFile, mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';

/** What belongs to the running server: files by name, and the contents of folders. */
const LEFT_OUT = ['postmaster.pid', 'postmaster.opts'];
const LEFT_EMPTY = ['pg_wal', 'pg_replslot', 'pg_dynshmem', 'pg_stat_tmp', 'pgsql_tmp'];

const unlessGone = (error: unknown): [] => {
  if (errorCode(error) === 'ENOENT') return [];
  throw error;
};

/** Copies a folder that is in use. What is removed meanwhile is simply not there. */
export async function copyLive(
  source: string,
  target: string,
  {
    leftOut = [],
    leftEmpty = [],
    signal,
  }: { leftOut?: string[]; leftEmpty?: string[]; signal: AbortSignal },
): Promise<void> {
  await mkdir(target, { recursive: true, mode: 0o700 });
  for (const entry of await readdir(source, { withFileTypes: true }).catch(unlessGone)) {
    signal.throwIfAborted();
    const [from, to] = [join(source, entry.name), join(target, entry.name)];
    if (leftOut.includes(entry.name)) continue;
    if (leftEmpty.includes(entry.name)) await mkdir(to, { mode: 0o700 });
    else if (entry.isDirectory()) await copyLive(from, to, { signal });
    else await copyFile(from, to).catch(unlessGone);
  }
}

export async function copyCluster(
  url: string,
  cluster: string,
  target: string,
  signal: AbortSignal,
): Promise<void> {
  const client = new pg.Client(url);
  // A lost connection also fails the next query, which is where it is reported.
  client.on('error', () => undefined);
  await client.connect();
  try {
    // The slot keeps checkpoints from recycling the log before it is copied, and goes with the session.
    await client.query(
      `SELECT pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)`,
    );
    await client.query(`SELECT pg_backup_start('wardledger', true)`);
    await copyLive(cluster, target, { leftOut: LEFT_OUT, leftEmpty: LEFT_EMPTY, signal });
    const { rows } = await client.query<{ label: string; first: string; last: string }>(
      `SELECT labelfile AS label, substring(labelfile FROM '\\(file (\\w+)\\)') AS first,
              pg_walfile_name(lsn) AS last FROM pg_backup_stop(false)`,
    );

    for (const { label, first, last } of rows) {
      // Pages were copied while they changed. Replaying this stretch of the log mends them.
      const segments = (await readdir(join(cluster, 'pg_wal'))).filter(
        (name) => /^[0-9A-F]{24}$/.test(name) && name >= first && name <= last,
      );
      for (const name of segments)
        await copyFile(join(cluster, 'pg_wal', name), join(target, 'pg_wal', name));
      await writeFile(join(target, 'backup_label'), label, { mode: 0o600 });
    }
  } finally {
    await client.end();
  }
}
