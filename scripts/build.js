// Installs what is missing, then runs a turbo task: `build`, which is also laid out for packing,
// unless another is named.
// Plain JavaScript, because it runs before anything is installed. It writes only to standard
// error, so that `npm start` and `npm run demo` keep standard output for their results.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { stagePackage } from './stage-package.js';

const root = new URL('..', import.meta.url);

/** @type {(path: string) => number} */
const modifiedAt = (path) => statSync(new URL(path, root), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @type {(program: string, args: string[]) => void} */
function run(program, args) {
  const { status } = spawnSync(program, args, {
    cwd: fileURLToPath(root),
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1' },
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(2);
}

// npm also runs `prepare` where nobody has asked for a build: for `npx wardledger` in a checkout,
// and before version 11 in spite of --ignore-scripts.
const { npm_command: command, npm_lifecycle_event: event } = process.env;
const isUnasked = command === 'exec' || process.env.npm_config_ignore_scripts === 'true';
if (event === 'prepare' && isUnasked) process.exit(0);

// As `prepare`, this is the last step of an install, which may well have touched the lock file.
const isInstalling = ['install', 'ci'].includes(command ?? '');
const isStale = modifiedAt('node_modules/.package-lock.json') < modifiedAt('package-lock.json');

if ((isStale && !isInstalling) || modifiedAt('node_modules/turbo') === 0) {
  console.error('Installing dependencies...');
  run('npm', [
    'ci',
    // `npm install --global GIT_URL` hands its flag down.
    '--global=false',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ]);
}
const task = process.argv[2] ?? 'build';
run('npx', ['--no', '--global=false', '--', 'turbo', 'run', task, '--output-logs=errors-only']);
if (task === 'build') stagePackage();
