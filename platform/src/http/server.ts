import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { badInput, Refusal, type RefusalCode } from '../errors/index.js';
import { type Address, listen, within } from '../lifecycle/index.js';
import type { Log, Metrics } from '../telemetry/index.js';
import { crossOriginHeaders, preflightHeaders } from './cross-origin.js';

export const MAX_BODY_BYTES = 8 * 1024 * 1024;

/** How long requests under way get to finish when the server stops. */
const DRAIN_MS = 10_000;

export interface Request {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  /** The other end of the socket, which may be a proxy. */
  remoteAddress: string;
  /** Reads the body, and refuses one that is over the limit without reading on. */
  body: (maxBytes?: number) => Promise<Buffer>;
  /** The same for one that is too large to hold. */
  stream: (maxBytes: number) => AsyncIterable<Buffer>;
}

export interface Response {
  status: number;
  headers?: Record<string, string>;
  body?: string | Buffer | AsyncIterable<string | Uint8Array>;
}

export type Handler = (request: Request) => Response | Promise<Response>;

/** Handlers by method and path, as in `'GET /healthz'`. */
export type Routes = Record<string, Handler>;

export interface HttpServer {
  port: number;
  /** Pages from `origins` may call these routes, beside the server's own. */
  add(routes: Routes, origins?: readonly string[]): void;
  /**
   * Marks the start as complete. Before it, an unknown path is answered "try again", and not "not
   * found".
   */
  open(): void;
  stop(): Promise<void>;
}

const STATUS: Record<RefusalCode, number> = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  UNAVAILABLE: 503,
};

export function statusOf(refusal: Refusal): number {
  return refusal.reason === 'BODY_TOO_LARGE' ? 413 : STATUS[refusal.code];
}

export function json(status: number, value: unknown, more?: Response['headers']): Response {
  const headers = { 'content-type': 'application/json; charset=utf-8', ...more };
  return { status, headers, body: JSON.stringify(value) };
}

/** Every route refuses in the shape of a GraphQL error, so a client needs one way to read them. */
export function refused(
  refusal: Refusal,
  status = statusOf(refusal),
  headers?: Response['headers'],
): Response {
  const { message, code, reason, fields } = refusal;
  return json(status, { errors: [{ message, extensions: { code, reason, fields } }] }, headers);
}

export const INTERNAL_ERROR = {
  message: 'Something went wrong on our side. It has been logged.',
  extensions: { code: 'INTERNAL_SERVER_ERROR', reason: 'INTERNAL_ERROR', fields: [] },
};

export async function startHttpServer(
  address: Address,
  { log, metrics }: { log: Log; metrics: Metrics },
): Promise<HttpServer> {
  const routes = new Map<string, Handler>();
  const originsByPath = new Map<string, readonly string[]>();
  let state: 'starting' | 'open' | 'stopping' = 'starting';

  function noRoute({ url }: Request): Response {
    if (state !== 'open') {
      return refused(new Refusal('UNAVAILABLE', 'NOT_READY', `The server is ${state}. Try again.`));
    }
    const allowed = [...routes.keys()]
      .map((route) => route.split(' '))
      .filter(([, path]) => path === url.pathname)
      .map(([method]) => method)
      .join(', ');
    if (!allowed)
      return refused(new Refusal('NOT_FOUND', 'NO_SUCH_ROUTE', 'There is nothing here.'));
    return refused(badInput('METHOD_NOT_ALLOWED', `Use ${allowed}.`), 405, { allow: allowed });
  }

  function add(more: Routes, origins?: readonly string[]): void {
    for (const [route, handler] of Object.entries(more)) {
      routes.set(route, handler);
      if (!origins) continue;
      const path = route.slice(route.indexOf('/'));
      originsByPath.set(path, origins);
      routes.set(`OPTIONS ${path}`, ({ headers }) => ({
        status: 204,
        headers: preflightHeaders(headers['access-control-request-headers']),
      }));
    }
  }

  async function answer(incoming: IncomingMessage): Promise<Response> {
    const request: Request = {
      method: incoming.method ?? 'GET',
      url: URL.parse(incoming.url ?? '', 'http://localhost') ?? new URL('http://localhost/invalid'),
      headers: incoming.headers,
      remoteAddress: incoming.socket.remoteAddress ?? '',
      body: (maxBytes = MAX_BODY_BYTES) => readBody(incoming, maxBytes),
      stream: (maxBytes) => streamBody(incoming, maxBytes),
    };
    const route = `${request.method === 'HEAD' ? 'GET' : request.method} ${request.url.pathname}`;
    const handler = routes.get(route);
    const endTimer = metrics.requestSeconds.startTimer({ route: handler ? route : 'other' });

    let response: Response;
    try {
      response = await (handler ?? noRoute)(request);
    } catch (error) {
      if (!(error instanceof Refusal)) log.error({ error, route }, 'a request failed');
      response =
        error instanceof Refusal ? refused(error) : json(500, { errors: [INTERNAL_ERROR] });
    }
    endTimer({ status: response.status });

    const origins = originsByPath.get(request.url.pathname);
    const crossOrigin = origins && crossOriginHeaders(origins, request.headers.origin);
    return { ...response, headers: { ...response.headers, ...crossOrigin } };
  }

  const server = createServer((incoming, outgoing) => {
    void answer(incoming).then(({ status, headers, body }) => {
      const closing = state === 'stopping' && { connection: 'close' };
      outgoing.writeHead(status, { 'x-content-type-options': 'nosniff', ...headers, ...closing });
      // What was not read is discarded rather than cut off, so that the client gets to read the answer.
      incoming.resume();
      if (typeof body !== 'object' || Buffer.isBuffer(body)) outgoing.end(body);
      else
        pipeline(body, outgoing).catch((error: unknown) =>
          log.warn({ error }, 'a download was cut short'),
        );
    });
  });
  // Longer than a client keeps an idle connection, so that it is never the server that hangs up
  // just as a request sets out.
  server.keepAliveTimeout = 65_000;

  return {
    port: await listen(server, address, '--port'),
    add,
    open: () => void (state = 'open'),
    async stop() {
      if (state === 'stopping') return;
      state = 'stopping';
      await within(DRAIN_MS, once(server.close(), 'close'));
      server.closeAllConnections();
    },
  };
}

async function* streamBody(incoming: IncomingMessage, maxBytes: number): AsyncGenerator<Buffer> {
  const tooLarge = (): Refusal =>
    badInput('BODY_TOO_LARGE', `The request body is over the limit of ${maxBytes} bytes.`);
  if (Number(incoming.headers['content-length']) > maxBytes) throw tooLarge();
  let size = 0;
  try {
    for await (const part of incoming.iterator({
      destroyOnReturn: false,
    }) as AsyncIterable<Buffer>) {
      if ((size += part.length) > maxBytes) break;
      yield part;
    }
  } catch {
    throw badInput('BODY_CUT_SHORT', 'The request ended early.');
  }
  if (size > maxBytes) throw tooLarge();
}

async function readBody(incoming: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const parts: Buffer[] = [];
  for await (const part of streamBody(incoming, maxBytes)) parts.push(part);
  return Buffer.concat(parts);
}

export async function readJson(request: Request): Promise<unknown> {
  const body = await request.body();
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw badInput('INVALID_JSON', 'The request body is not valid JSON.');
  }
}
