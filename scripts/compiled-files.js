import { existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** @type {(folder: string) => string[]} */
const pathsIn = (folder) => (existsSync(folder) ? readdirSync(folder, { recursive: true }) : []);

/** @type {(workspace: string) => { source: string, output: string }[]} */
export const compiledFiles = (workspace) =>
  pathsIn(join(workspace, 'src'))
    .filter((path) => /(?<!\.test|\.d)\.ts$/.test(path))
    .map((path) => ({
      source: join(workspace, 'src', path),
      output: join(workspace, 'dist', path.replace(/\.ts$/, '.js')),
    }));

/**
 * Deletes from `dist` whatever has no source any more, so that a wrong import cannot find it.
 * @param {string} workspace
 */
export function removeStaleOutput(workspace) {
  const dist = join(workspace, 'dist');
  const wanted = new Set();
  for (const { output } of compiledFiles(workspace)) {
    wanted.add(`${output}.map`);
    for (let path = output; path !== dist; path = dirname(path)) wanted.add(path);
  }
  for (const path of pathsIn(dist).map((it) => join(dist, it)))
    if (!wanted.has(path)) rmSync(path, { recursive: true, force: true });
}
