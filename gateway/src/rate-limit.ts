import { unavailable } from '@wardledger/platform/errors';
import { type Handler, refused } from '@wardledger/platform/http';
import type { Surroundings } from '@wardledger/platform/service';
import { SECOND_MS } from '@wardledger/platform/time';

/** The rate is an average over this long, so that a burst passes. */
const WINDOW_SECONDS = 10;

/**
 * Gives a wrapper that counts each request against its user, and turns a bad token away before the
 * body is read. Requests with no good token count against their address.
 */
export function rateLimiter(
  perSecond: number,
  { authenticate, clock }: Surroundings,
): (handler: Handler) => Handler {
  // Emptied for each window, so it never holds more than one window's callers.
  const counts = new Map<string, number>();
  let window = 0;

  /** The seconds to wait, or zero to go ahead. */
  function count(key: string): number {
    const seconds = clock.now().getTime() / SECOND_MS;
    const current = Math.floor(seconds / WINDOW_SECONDS);
    if (current !== window) counts.clear();
    window = current;

    const used = (counts.get(key) ?? 0) + 1;
    counts.set(key, used);
    return used > perSecond * WINDOW_SECONDS
      ? Math.ceil((window + 1) * WINDOW_SECONDS - seconds)
      : 0;
  }

  return (handler) => async (request) => {
    const { authorization } = request.headers;
    const verdict = authorization === undefined ? undefined : authenticate(authorization);
    const caller = await verdict?.catch(() => undefined);

    const waitSeconds = count(
      caller ? `${caller.tenant}\0${caller.userId}` : request.remoteAddress,
    );
    if (waitSeconds > 0) {
      const message = `Too many requests. Try again in ${waitSeconds} s.`;
      return refused(unavailable('RATE_LIMITED', message), 429, {
        'retry-after': `${waitSeconds}`,
      });
    }
    await verdict;
    return handler(request);
  };
}
