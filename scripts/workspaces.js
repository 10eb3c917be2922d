import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** @typedef {{ name: string, workspaces?: string[], dependencies?: Record<string, string> }} Manifest */

/** @type {(folder: string) => Manifest} */
export const manifestIn = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** @returns {(Manifest & { folder: string })[]} */
export function workspaces() {
  return (manifestIn(ROOT).workspaces ?? [])
    .flatMap((pattern) => {
      const folder = join(ROOT, pattern.replace(/\/\*$/, ''));
      return pattern.endsWith('/*') ? readdirSync(folder).map((it) => join(folder, it)) : folder;
    })
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ ...manifestIn(folder), folder }));
}

/**
 * What the workspaces need from the registry at run time. npm reads only the root's manifest when it
 * installs the package, so the root has to list it all again.
 * @returns {Record<string, string>}
 */
export function runtimeDependencies() {
  const all = workspaces();
  /** @type {Record<string, string>} */
  const ranges = {};
  for (const [name, range] of all.flatMap((it) => Object.entries(it.dependencies ?? {}))) {
    if (all.some((workspace) => workspace.name === name)) continue;
    if ((ranges[name] ??= range) !== range)
      throw new Error(`The workspaces ask for ${name} as both ${ranges[name]} and ${range}.`);
  }
  return Object.fromEntries(Object.entries(ranges).sort(([a], [b]) => a.localeCompare(b, 'en')));
}
