import { Refusal, unavailable } from '../errors/index.js';
import type { Handler } from './server.js';

/** Long enough for the largest upload or download. */
const TIMEOUT_MS = 10 * 60_000;
const REQUEST_HEADERS = ['authorization', 'content-type', 'x-correlation-id'];
const RESPONSE_HEADERS = ['content-type', 'content-disposition', 'cache-control'];

/** Passes a request on to a service in another process, as a stream, so that clients need only one address. */
export function forwardTo(service: string, address: string, maxBodyBytes: number): Handler {
  return async ({ method, url, headers, stream }) => {
    const upload = method === 'POST' ? relay(stream(maxBodyBytes)) : undefined;
    const request: RequestInit = {
      method,
      headers: REQUEST_HEADERS.flatMap((name) =>
        headers[name] ? [[name, String(headers[name])]] : [],
      ),
      ...(upload && { body: upload.parts, duplex: 'half' }),
      // To be able to follow a redirect, fetch would keep a copy of all that it has sent.
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    };
    try {
      const response = await fetch(new URL(url.pathname + url.search, address), request);
      return {
        status: response.status,
        headers: Object.fromEntries(
          [...response.headers].filter(([name]) => RESPONSE_HEADERS.includes(name)),
        ),
        body: response.body ?? undefined,
      };
    } catch (error) {
      if (error instanceof Error && error.cause instanceof Refusal) throw error.cause;
      throw unavailable(
        'SERVICE_UNAVAILABLE',
        `The ${service} service is not answering. Try again.`,
        error,
      );
    } finally {
      void upload?.discardRest();
    }
  };
}

/**
 * A service may refuse an upload before it has all of it, and fetch then stops reading. Unless the
 * rest is read, the client's connection is stuck, and its next request on it gets no answer.
 */
function relay(body: AsyncIterable<Buffer>): {
  parts: AsyncIterable<Buffer>;
  discardRest(): Promise<void>;
} {
  const source = body[Symbol.asyncIterator]();
  let isAnswered = false;
  async function* parts(): AsyncGenerator<Buffer> {
    while (!isAnswered) {
      const next = await source.next();
      if (next.done) return;
      yield next.value;
    }
  }
  async function discardRest(): Promise<void> {
    isAnswered = true;
    try {
      while (!(await source.next()).done);
    } catch {
      // The client has its answer, and may well have hung up.
    }
  }
  return { parts: parts(), discardRest };
}
