import { SetupError } from '@wardledger/platform/errors';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import {
  chown,
  lchown,
  mkdir,
  mkdtemp,
  readdir,
  readFile,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { join } from 'node:path';
import type { Programs } from './programs.js';

export const SUPERUSER = 'wardledger';

/** Makes the cluster if there is none, and hands it to whoever the server will run as. */
export async function prepareCluster(
  cluster: string,
  password: string,
  programs: Programs,
): Promise<void> {
  if (!existsSync(join(cluster, 'PG_VERSION'))) await initialise(cluster, password, programs);

  const { owner } = programs;
  if (!owner || (await stat(cluster)).uid === owner.uid) return;
  // A folder that root has copied or restored belongs to root.
  for (const path of [...(await readdir(cluster, { recursive: true })), '']) {
    await lchown(join(cluster, path), owner.uid, owner.gid);
  }
}

/** Built aside and then renamed, so that a crash never leaves half a cluster under the real name. */
async function initialise(cluster: string, password: string, programs: Programs): Promise<void> {
  const workspace = await mkdtemp(`${cluster}-`);
  try {
    const [data, passwordFile] = [join(workspace, 'data'), join(workspace, 'password')];
    await mkdir(data, { mode: 0o700 });
    await writeFile(passwordFile, password, { mode: 0o600 });
    const { owner } = programs;
    if (owner)
      for (const path of [workspace, data, passwordFile]) await chown(path, owner.uid, owner.gid);

    const { path, options } = programs.inside(data);
    const { status, stderr, error } = spawnSync(
      programs.initdb,
      [
        `--pgdata=${path}`,
        '--pwfile=../password',
        `--username=${SUPERUSER}`,
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        '--locale=C',
      ],
      options,
    );
    if (status !== 0) {
      const cause = error?.message ?? lastLine(String(stderr));
      throw new SetupError(
        `Cannot create the embedded database in ${cluster} (${cause}). Choose another folder with --data, or set DATABASE_URL.`,
      );
    }
    await rename(data, cluster).catch((failure: unknown) => {
      // Another process has just done the same, with the same password.
      if (!existsSync(join(cluster, 'PG_VERSION'))) throw failure;
    });
  } finally {
    await rm(workspace, { recursive: true, force: true });
  }
}

export function lastLine(output: string): string {
  const lines = output.trim().split('\n');
  return (lines.findLast((line) => /FATAL|PANIC|error/.test(line)) ?? lines.at(-1) ?? '').trim();
}

/** The process id and port in `postmaster.pid`, of the running server or of one that crashed. */
export async function readPidFile(
  cluster: string,
): Promise<{ pid: number; port: number } | undefined> {
  const lines = (await readFile(join(cluster, 'postmaster.pid'), 'utf8').catch(() => '')).split(
    '\n',
  );
  const [pid, port] = [Number(lines[0]), Number(lines[3])];
  return pid > 0 && port > 0 ? { pid, port } : undefined;
}
