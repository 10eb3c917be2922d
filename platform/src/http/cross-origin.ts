// CORS, as https://fetch.spec.whatwg.org/#http-cors-protocol has it. The only credential is a
// header that the page itself sets, so cookies are never allowed.

const PREFLIGHT_LIFETIME_SECONDS = 7200;

/** What lets a page from `origin` read an answer. `allowed` holds origins, or `*` for any. */
export function crossOriginHeaders(
  allowed: readonly string[],
  origin: string | undefined,
): Record<string, string> {
  const isAllowed = origin !== undefined && (allowed.includes(origin) || allowed.includes('*'));
  return {
    vary: 'origin',
    ...(isAllowed && {
      'access-control-allow-origin': origin,
      'access-control-expose-headers': 'content-disposition, retry-after',
    }),
  };
}

/** Whether the origin may call is the only question: clients add headers of their own, as for tracing. */
export function preflightHeaders(askedHeaders: string | undefined): Record<string, string> {
  return {
    'access-control-allow-methods': 'GET, POST',
    'access-control-max-age': String(PREFLIGHT_LIFETIME_SECONDS),
    ...(askedHeaders && { 'access-control-allow-headers': askedHeaders }),
  };
}
