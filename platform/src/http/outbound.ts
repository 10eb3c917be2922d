// Calls to addresses that a tenant has typed in, such as a hospital system's API.
import { lookup } from 'node:dns';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { BlockList, isIP, type LookupFunction } from 'node:net';
import { z } from 'zod';
import { errorCode } from '../errors/index.js';

const TIMEOUT_MS = 30_000;
const MAX_ANSWER_BYTES = 32 * 1024 * 1024;

/** Hospital systems live on private networks, so those are allowed. A cloud's metadata is not. */
const BARRED = new BlockList();
BARRED.addSubnet('169.254.0.0', 16);
BARRED.addSubnet('fe80::', 10, 'ipv6');
BARRED.addAddress('fd00:ec2::254', 'ipv6');

export function isBarredAddress(address: string): boolean {
  return isIP(address) !== 0 && BARRED.check(address, isIP(address) === 6 ? 'ipv6' : 'ipv4');
}

export const outboundUrl = z
  .string()
  .trim()
  .max(500)
  .refine((text) => {
    const url = URL.parse(text);
    return (
      url !== null &&
      /^https?:$/.test(url.protocol) &&
      !url.username &&
      !url.password &&
      !text.includes('\0')
    );
  }, 'must be an http or https address, without a user or password');

export const bearerSecret = z
  .string()
  .trim()
  .regex(/^[\x21-\x7e]{1,4000}$/, 'must be printable ASCII with no spaces');

/** Its message quotes nothing that the other side sent, so it can be stored and shown. */
export class OutboundError extends Error {
  override readonly name = 'OutboundError';

  constructor(
    message: string,
    /** The same call may well work later. */
    readonly isTransient = false,
    readonly retryAfterMs = 0,
  ) {
    super(message);
  }
}

export interface Call {
  url: URL;
  bearer?: string | null;
  /** Sent by POST, as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** Gives the JSON of a 2xx answer, or null if it has none. Redirects are not followed. */
export type CallOut = (call: Call) => Promise<unknown>;

/** `allowedHosts` is the operator's list. Without one, any host that is not barred may be called. */
export function outboundCaller(allowedHosts?: readonly string[]): CallOut {
  return async (call) => {
    const host = call.url.hostname.replace(/^\[|\]$/g, '');
    if (isBarredAddress(host) || (allowedHosts && !allowedHosts.includes(host))) throw notAllowed();
    try {
      return await read(await send(call));
    } catch (error) {
      if (error instanceof OutboundError) throw error;
      throw new OutboundError(`There was no answer (${errorCode(error) ?? 'timeout'}).`, true);
    }
  };
}

const notAllowed = (): OutboundError =>
  new OutboundError('This server is not allowed to call that host.');

/** Checks the resolved address, so that a host name cannot point at a barred one. */
const guardedLookup: LookupFunction = (hostname, options, done) =>
  lookup(hostname, options, (error, found, family) => {
    const addresses = error
      ? []
      : typeof found === 'string'
        ? [found]
        : found.map(({ address }) => address);
    done(addresses.some(isBarredAddress) ? notAllowed() : error, found, family);
  });

function send({ url, bearer, body, headers, signal }: Call): Promise<IncomingMessage> {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  const options = {
    method: body === undefined ? 'GET' : 'POST',
    lookup: guardedLookup,
    signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    headers: {
      accept: 'application/json',
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...(bearer && { authorization: `Bearer ${bearer}` }),
      ...headers,
    },
  };
  return new Promise((resolve, reject) => {
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, options, resolve);
    request.on('error', reject).end(body === undefined ? undefined : JSON.stringify(body));
  });
}

async function read(response: IncomingMessage): Promise<unknown> {
  const { statusCode: status = 0, headers } = response;
  if (status < 200 || status > 299) {
    response.destroy();
    const wait = headers['retry-after'] ?? '';
    const retryAfterMs = /^\d+$/.test(wait) ? Number(wait) * 1000 : Date.parse(wait) - Date.now();
    throw new OutboundError(
      `The answer was HTTP ${status}.`,
      [408, 429].includes(status) || status >= 500,
      retryAfterMs || 0,
    );
  }

  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of response as AsyncIterable<Buffer>) {
    size += part.length;
    if (size > MAX_ANSWER_BYTES)
      throw new OutboundError(`The answer is over the limit of ${MAX_ANSWER_BYTES} bytes.`);
    parts.push(part);
  }
  try {
    return JSON.parse(new TextDecoder().decode(Buffer.concat(parts)));
  } catch {
    return null;
  }
}
