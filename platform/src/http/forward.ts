import { unavailable } from '../errors/index.js';
import type { Handler } from './server.js';

const TIMEOUT_MS = 60_000;
const REQUEST_HEADERS = ['authorization', 'content-type', 'x-correlation-id'];
const RESPONSE_HEADERS = ['content-type', 'content-disposition', 'cache-control'];

/** Passes a request on to a service in another process, so that clients need only one address. */
export function forwardTo(service: string, address: string, maxBodyBytes: number): Handler {
  return async ({ method, url, headers, body }) => {
    const request = {
      method,
      headers: REQUEST_HEADERS.flatMap((name) =>
        headers[name] ? [[name, String(headers[name])]] : [],
      ),
      body: method === 'POST' ? await body(maxBodyBytes) : undefined,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    };
    try {
      const response = await fetch(new URL(url.pathname + url.search, address), request);
      return {
        status: response.status,
        headers: Object.fromEntries(
          [...response.headers].filter(([name]) => RESPONSE_HEADERS.includes(name)),
        ),
        body: Buffer.from(await response.arrayBuffer()),
      };
    } catch (error) {
      throw unavailable(
        'SERVICE_UNAVAILABLE',
        `The ${service} service is not answering. Try again.`,
        error,
      );
    }
  };
}
