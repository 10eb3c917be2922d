// Installs what is missing, then runs a turbo task (`build` unless another is named).
// Plain JavaScript, because it runs before anything is installed. It writes only to standard
// error, so that `npm start` and `npm run demo` keep standard output for their results.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);

/** @type {(path: string) => number} */
const modifiedAt = (path) => statSync(new URL(path, root), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @type {(command: string, args: string[]) => void} */
function run(command, args) {
  const { status } = spawnSync(command, args, {
    cwd: fileURLToPath(root),
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1' },
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(2);
}

if (modifiedAt('node_modules/.package-lock.json') < modifiedAt('package-lock.json')) {
  console.error('Installing dependencies...');
  run('npm', [
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ]);
}
run('npx', ['--no', '--', 'turbo', 'run', process.argv[2] ?? 'build', '--output-logs=errors-only']);
