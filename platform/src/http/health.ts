import { within } from '../lifecycle/index.js';
import type { Metrics } from '../telemetry/index.js';
import { json, type Routes } from './server.js';

const CHECK_TIMEOUT_MS = 2000;

/** What must work for a process to be ready, by name. */
export type Checks = Record<string, () => boolean | Promise<boolean>>;

async function passes(check: Checks[string]): Promise<boolean> {
  return (await within(CHECK_TIMEOUT_MS, Promise.resolve(check()))) ?? false;
}

export async function failingChecks(checks: Checks): Promise<string[]> {
  const verdicts = await Promise.all(
    Object.entries(checks).map(async ([name, check]) => ((await passes(check)) ? [] : [name])),
  );
  return verdicts.flat();
}

/** `checks` is read on each request, so a process can add to it as its parts start. */
export function healthRoutes(checks: Checks, metrics: Metrics): Routes {
  metrics.beforeScrape(() =>
    Promise.all(
      Object.entries(checks).map(async ([name, check]) =>
        metrics.checksPassing.set({ check: name }, Number(await passes(check))),
      ),
    ),
  );
  return {
    'GET /healthz': () => json(200, { status: 'alive' }),
    'GET /readyz': async ({ url }) => {
      // A load balancer says `?exclude=consumer`: requests can be served while the broker is away.
      const excluded = url.searchParams.getAll('exclude');
      const wanted = Object.entries(checks).filter(
        ([name]) => !name.split(' ').some((word) => excluded.includes(word)),
      );
      const failing = await failingChecks(Object.fromEntries(wanted));
      return failing.length === 0
        ? json(200, { status: 'ready' })
        : json(503, { status: 'not ready', failing });
    },
    'GET /metrics': async () => ({
      status: 200,
      headers: { 'content-type': metrics.registry.contentType },
      body: await metrics.scrape(),
    }),
  };
}
