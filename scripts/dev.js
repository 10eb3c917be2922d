// `npm run dev [-- FLAGS]`: runs `wardledger serve --demo FLAGS`, and builds and restarts it when
// the source changes. While the source does not build, the last server keeps running.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT, workspaces } from './workspaces.js';

/** Polling, because on Linux Node 20's recursive `watch` loses a file that an editor replaces. */
const POLL_MS = 400;
const WATCHED = ['src', 'graph', 'migrations'];
/** Tests, editors' swap files, and what the build itself writes. */
const IGNORED = /\.test\.ts$|[\\/]\.[^\\/]*$|~$|console[\\/]src[\\/]generated[\\/]/;

const folders = workspaces().flatMap(({ folder }) => WATCHED.map((name) => join(folder, name)));

/** @type {(folder: string) => string[]} */
function stampsIn(folder) {
  try {
    return readdirSync(folder, { recursive: true }).flatMap((name) => {
      const path = join(folder, name);
      const file = IGNORED.test(path) ? undefined : statSync(path, { throwIfNoEntry: false });
      return file?.isFile() ? `${path} ${file.ctimeMs}` : [];
    });
  } catch (error) {
    if (error.code === 'ENOENT') return [];
    throw error;
  }
}

/** @type {(...args: string[]) => { ended: Promise<number | null>, stop: () => Promise<unknown> }} */
function start(...args) {
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
  const ended = once(child, 'exit').then(([status]) => status);
  return { ended, stop: () => (child.kill(), ended) };
}

let isStopping = false;
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => (isStopping = true));

let server;

async function buildAndRestart() {
  const isBuilt = (await start('scripts/build.js').ended) === 0;
  if (isStopping) return;
  if (!isBuilt) return console.error('The build failed. Waiting for a change.');
  // The old server has to let go of its ports and its database first.
  await server?.stop();
  const serve = ['cli/bin/wardledger.js', 'serve', '--demo', ...process.argv.slice(2)];
  server = start('--enable-source-maps', ...serve);
  server.ended.then(
    (status) => status && console.error('The server has failed. Waiting for a change.'),
  );
}

for (let built = ''; !isStopping; await sleep(POLL_MS)) {
  const stamps = folders.flatMap(stampsIn).join('\n');
  if (stamps === built) continue;
  built = stamps;
  await buildAndRestart();
}
await server?.stop();
