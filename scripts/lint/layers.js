// Inside a service, imports go downward. The service's `layers.json` lists what each folder holds,
// from the top down, and a part may import only the parts after it. So no circle can form.
import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { importRule } from './imports.js';

const services = resolve(import.meta.dirname, '../../services');

/** @type {(path: string) => string[]} */
const partsOf = (path) => relative(services, path).replace(/\.js$/, '.ts').split(sep);

export const layers = importRule((file, target) => {
  if (!target.startsWith('.')) return undefined;
  const [service, ...from] = partsOf(file);
  const [reached, ...to] = partsOf(resolve(dirname(file), target));
  // Leaving the service is for the boundaries rule to judge.
  if (reached !== service) return undefined;

  // The two paths part in `folder`, where one goes on to `importer` and the other to `imported`.
  const depth = from.findIndex((part, index) => part !== to[index]);
  const areNeighbours = from.length === depth + 1 && to.length === depth + 1;
  if (depth < 1 || (areNeighbours && depth > 1)) return undefined;
  const folder = from.slice(0, depth).join('/');
  const [importer, imported] = [from[depth], to[depth]];

  const list = join(services, service, 'layers.json');
  const order = JSON.parse(readFileSync(list, 'utf8'))[folder] ?? [];
  const unlisted = [importer, imported].find((part) => !order.includes(part));
  if (unlisted) return `${folder}/${unlisted} has no place in services/${service}/layers.json.`;
  return order.indexOf(importer) > order.indexOf(imported)
    ? `${folder}/${importer} may not import ${folder}/${imported}, which is above it.`
    : undefined;
});
