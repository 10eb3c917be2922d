// `node scripts/build.js [GOAL]`: installs what is missing, then has turbo do one of the GOALS.
// Plain JavaScript, because it runs before anything is installed. It writes only to standard
// error, so that `npm start` and `npm run demo` keep standard output for their results.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { removeStaleOutput } from './compiled-files.js';
import { stagePackage } from './stage-package.js';
import { workspaces } from './workspaces.js';

const CONSOLE = '@wardledger/console';
const GOALS = {
  // Everything, also laid out for packing.
  all: ['build'],
  server: ['build', `--filter=!${CONSOLE}`],
  // The console needs vue-tsc. One run of tsc at the root checks all the rest.
  typecheck: ['typecheck', `--filter=${CONSOLE}`],
};

const root = new URL('..', import.meta.url);

/** @type {(path: string) => number} */
const modifiedAt = (path) => statSync(new URL(path, root), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @type {(program: string, args: string[]) => void} */
function run(program, args) {
  const { status } = spawnSync(program, args, {
    cwd: fileURLToPath(root),
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1' },
    shell: process.platform === 'win32' && program === 'npm',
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

// turbo restores a cached `dist` over the one that is there, and deletes nothing.
for (const { name, folder } of workspaces()) if (name !== CONSOLE) removeStaleOutput(folder);

const goal = process.argv[2] ?? 'all';
const turbo = fileURLToPath(new URL('node_modules/turbo/bin/turbo', root));
run(process.execPath, [turbo, 'run', ...GOALS[goal], '--output-logs=errors-only']);
if (goal === 'all') stagePackage();
