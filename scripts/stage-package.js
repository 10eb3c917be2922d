// Lays the built workspaces out under dist/node_modules, which is what `npm pack` ships. There they
// find each other by name as they do in a checkout, with no links to make and so no install script.
// `bundleDependencies` would also pack all that they depend on, with this machine's PostgreSQL.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ROOT, workspaces } from './workspaces.js';

const STAGE = join(ROOT, 'dist', 'node_modules');

/** Named by what is left out, so that a new kind of asset ships without anyone remembering to. */
const ONLY_FOR_BUILDING = /^(src|lib|node_modules|tsconfig.*|\..*)$/;
const NEVER_LOADED = /\.(ts|map|tsbuildinfo)$/;

/** @type {(folder: string, isLeftOut?: (path: string) => boolean) => string[]} */
function filesIn(folder, isLeftOut = () => false) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (isLeftOut(path)) return [];
    return entry.isDirectory() ? filesIn(path, isLeftOut) : [path];
  });
}

/** @returns {Map<string, string>} each staged file, and its source */
function contents() {
  const all = workspaces();
  // The demo finds its messages beside the command's folder.
  const examples = { name: '@wardledger/examples', folder: join(ROOT, 'examples') };
  return new Map(
    [...all, examples].flatMap(({ name, folder }) =>
      filesIn(
        folder,
        (path) =>
          ONLY_FOR_BUILDING.test(relative(folder, path)) ||
          NEVER_LOADED.test(path) ||
          all.some((nested) => nested.folder === path),
      ).map((source) => [join(STAGE, name, relative(folder, source)), source]),
    ),
  );
}

/** Touches only what differs, so that two builds at once do not trip over each other. */
export function stagePackage() {
  const wanted = contents();
  for (const [target, source] of wanted) {
    const content = readFileSync(source);
    if (existsSync(target) && content.equals(readFileSync(target))) continue;
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content);
  }
  for (const file of filesIn(STAGE)) if (!wanted.has(file)) rmSync(file, { force: true });
}
