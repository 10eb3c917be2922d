import { unavailable } from '@wardledger/platform/errors';
import type { Handler, Routes } from '@wardledger/platform/http';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const ASSETS = 'console/assets';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** The page runs only its own scripts, and talks only to this gateway and to the OIDC issuer. */
const policy = (issuerOrigin = ''): string =>
  [
    "default-src 'self'",
    `connect-src 'self' ${issuerOrigin}`.trim(),
    "img-src 'self' data:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

/** Each file is read and compressed once, when it is first asked for. */
function served(file: string, headers: Record<string, string>): Handler {
  let bodies: { plain: Buffer; zipped: Buffer } | undefined;
  return async (request) => {
    if (!bodies) {
      const plain = await readFile(file);
      bodies = { plain, zipped: await promisify(gzip)(plain) };
    }
    const takesGzip = /\bgzip\b(?!;\s*q=0(?![.\d]))/.test(
      String(request.headers['accept-encoding']),
    );
    return {
      status: 200,
      headers: {
        ...headers,
        'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
        vary: 'accept-encoding',
        ...(takesGzip && { 'content-encoding': 'gzip' }),
      },
      body: takesGzip ? bodies.zipped : bodies.plain,
    };
  };
}

/** A route for each file of the built app, so that no path in a request ever reaches the disk. */
export function consoleFiles(issuerOrigin: string | undefined): Routes {
  const manifest = createRequire(import.meta.url).resolve('@wardledger/console/package.json');
  const folder = join(dirname(manifest), 'dist');
  const page = join(folder, 'index.html');
  if (!existsSync(page)) {
    const refusal = unavailable(
      'CONSOLE_NOT_BUILT',
      'The console is not built. Run npm run build, and start again.',
    );
    return { 'GET /': () => Promise.reject(refusal) };
  }

  // An asset's name holds the hash of its content.
  const forever = { 'cache-control': 'public, max-age=31536000, immutable' };
  return {
    'GET /': served(page, {
      'cache-control': 'no-cache',
      'content-security-policy': policy(issuerOrigin),
      'referrer-policy': 'no-referrer',
    }),
    ...Object.fromEntries(
      readdirSync(join(folder, ASSETS)).map((name) => [
        `GET /${ASSETS}/${name}`,
        served(join(folder, ASSETS, name), forever),
      ]),
    ),
  };
}
