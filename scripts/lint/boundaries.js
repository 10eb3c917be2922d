// Between workspaces, imports go one way: cli → gateway, services → platform → schema.
import { readdirSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { importRule } from './imports.js';

const root = resolve(import.meta.dirname, '../..');
const services = readdirSync(resolve(root, 'services'));

const MAY_IMPORT = {
  schema: [],
  platform: ['schema'],
  // Before the gateway, whose folder it is in. It knows the product through the public graph alone.
  'gateway/console': [],
  gateway: ['schema', 'platform'],
  'deploy/kafka': ['platform'],
  cli: ['schema', 'platform', 'gateway', ...services],
  ...Object.fromEntries(services.map((name) => [`services/${name}`, ['schema', 'platform']])),
};

/** @type {(folder: string, path: string) => boolean} */
const inside = (folder, path) => path.startsWith(resolve(root, folder) + sep);

export const boundaries = importRule((file, target) => {
  const home = Object.keys(MAY_IMPORT).find((folder) => inside(folder, file));
  if (!home) return undefined;
  const workspace = /^@wardledger\/([^/]+)/.exec(target)?.[1];
  const crosses = workspace
    ? !MAY_IMPORT[home].includes(workspace)
    : target.startsWith('.') && !inside(home, resolve(dirname(file), target));
  return crosses
    ? `${relative(root, file)} may not import ${target}: it crosses a boundary.`
    : undefined;
});
