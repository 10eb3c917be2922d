import { within } from '../lifecycle/index.js';
import type { Metrics } from '../telemetry/index.js';
import { json, type Routes } from './server.js';

const CHECK_TIMEOUT_MS = 2000;

/** What must work for a process to be ready, by name. */
export type Checks = Record<string, () => boolean | Promise<boolean>>;

export async function failingChecks(checks: Checks): Promise<string[]> {
  const verdicts = await Promise.all(
    Object.entries(checks).map(async ([name, check]) =>
      (await within(CHECK_TIMEOUT_MS, Promise.resolve(check()))) ? [] : [name],
    ),
  );
  return verdicts.flat();
}

/** `checks` is read on each request, so a process can add to it as its parts start. */
export function healthRoutes(checks: Checks, { registry }: Metrics): Routes {
  return {
    'GET /healthz': () => json(200, { status: 'alive' }),
    'GET /readyz': async () => {
      const failing = await failingChecks(checks);
      return failing.length === 0
        ? json(200, { status: 'ready' })
        : json(503, { status: 'not ready', failing });
    },
    'GET /metrics': async () => ({
      status: 200,
      headers: { 'content-type': registry.contentType },
      body: await registry.metrics(),
    }),
  };
}
