import type { Routes } from '@wardledger/platform/http';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
};

/** Nothing on the page may come from, or talk to, anywhere else. */
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:; frame-ancestors 'none'";

const own = (file: string): string =>
  fileURLToPath(new URL(`../graphiql/${file}`, import.meta.url));

/** These packages ship their browser builds without exporting them, so they cannot be resolved. */
function shipped(path: string): string {
  const folders = createRequire(import.meta.url).resolve.paths(path) ?? [];
  const found = folders.map((folder) => join(folder, path)).find((file) => existsSync(file));
  if (!found) throw new Error(`${path} is not installed`);
  return found;
}

export function graphiqlRoutes(): Routes {
  const files = {
    '/graphiql': own('index.html'),
    '/graphiql/start.js': own('start.js'),
    '/graphiql/graphiql.js': shipped('graphiql/graphiql.min.js'),
    '/graphiql/graphiql.css': shipped('graphiql/graphiql.min.css'),
    '/graphiql/react.js': shipped('react/umd/react.production.min.js'),
    '/graphiql/react-dom.js': shipped('react-dom/umd/react-dom.production.min.js'),
  };
  return Object.fromEntries(
    Object.entries(files).map(([path, file]) => [
      `GET ${path}`,
      async () => ({
        status: 200,
        headers: {
          'content-type': `${TYPES[extname(file)]}; charset=utf-8`,
          'content-security-policy': POLICY,
        },
        body: await readFile(file),
      }),
    ]),
  );
}
