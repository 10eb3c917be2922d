// `npm run check:install [-- tarball|tarball-no-scripts|git ...]`: installs Wardledger in an empty
// folder, in each way that the README offers, and runs the demo. It takes minutes, and the registry.
// The git URL gives what has been committed.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './workspaces.js';

const INVOICE = /Invoice INV-\d{4}-0001[^]*Total \(INR\) +9,575\.00/;

// As from a person's shell, and not as a child of this project's npm.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|^npm_config_local/.test(name)),
);

/** @type {(cwd: string, command: string, ...args: string[]) => string} */
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const scratch = mkdtempSync(join(tmpdir(), 'wardledger-install-'));

function tarball() {
  const find = () => readdirSync(scratch).find((name) => name.endsWith('.tgz')) ?? '';
  if (!find()) run(ROOT, 'npm', 'pack', '--loglevel=error', '--pack-destination', scratch);
  return join(scratch, find());
}

/** @type {Record<string, () => string[]>} */
const WAYS = {
  tarball: () => [tarball(), '--ignore-scripts=false'],
  'tarball-no-scripts': () => [tarball(), '--ignore-scripts'],
  git: () => [`git+${pathToFileURL(ROOT).href}`, '--ignore-scripts=false'],
};

try {
  for (const way of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS)) {
    if (!Object.hasOwn(WAYS, way)) throw new Error(`Choose from ${Object.keys(WAYS).join(', ')}.`);
    const folder = mkdtempSync(join(scratch, `${way}-`));
    writeFileSync(join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...WAYS[way]());
    const printed = run(folder, 'npx', '--no', 'wardledger', 'demo');
    if (!INVOICE.test(printed)) throw new Error(`${way}: the demo printed no invoice:\n${printed}`);
    console.log(`${way}: the demo printed the invoice.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
