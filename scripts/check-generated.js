// Fails when `npm run generate` would change a file, which means the SDL and its output differ.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const files = [
  'schema/generated/supergraph.graphql',
  'schema/generated/api.graphql',
  'schema/generated/asyncapi.json',
  ...readdirSync('services').map((name) => `services/${name}/src/generated/resolvers.ts`),
];

/** @type {(file: string) => string} */
const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

const before = files.map(read);
execSync('npm run generate', { stdio: ['ignore', 'ignore', 'inherit'] });
const stale = files.filter((file, index) => read(file) !== before[index]);

if (stale.length > 0) {
  console.error(
    `These were out of date and have been regenerated; commit them:\n${stale.join('\n')}`,
  );
  process.exit(1);
}
console.log(`${files.length} generated files are current.`);
