import { type SignIn, startGateway } from '@wardledger/gateway';
import {
  type Checks,
  failingChecks,
  forwardTo,
  healthRoutes,
  MAX_BODY_BYTES,
  startHttpServer,
} from '@wardledger/platform/http';
import { poll, startUp } from '@wardledger/platform/lifecycle';
import type { Service } from '@wardledger/platform/service';
import { Metrics } from '@wardledger/platform/telemetry';
import { type SubgraphName, SUBGRAPHS } from '@wardledger/schema/graph';
import { assemble, type AssemblyOptions } from './assembly.js';
import type { ProcessName } from './ports.js';
import { definitions } from './services.js';

/** Long enough for Kafka to give up on a member of the group that died without leaving it. */
const READY_TIMEOUT_MS = 60_000;

export interface SystemOptions extends AssemblyOptions {
  /** What this process runs. `serve` runs all of them, and `run` one. */
  parts: readonly ProcessName[];
  port: number;
  demoToken?: SignIn['demoToken'];
}

export interface System {
  url: string;
  /** The ports of the listeners other than HTTP, by protocol. */
  ports: Record<string, number>;
  services: ReadonlyMap<SubgraphName, Service>;
  /** Lets `/readyz` say yes, and gives whatever is still not working after a fair wait. */
  announceReady(): Promise<string[]>;
  stop(): Promise<void>;
}

export function startSystem(options: SystemOptions): Promise<System> {
  const { parts, settings, log, metrics = new Metrics() } = options;

  return startUp(async (teardown) => {
    let isAnnounced = false;
    const checks: Checks = { startup: () => isAnnounced };
    // First, so that a taken port is found at once, and so that probes are answered meanwhile.
    const http = await startHttpServer(
      { host: settings.host, port: options.port },
      { log, metrics },
    );
    teardown.add(() => http.stop());
    http.add(healthRoutes(checks, metrics));

    const names = SUBGRAPHS.filter((name) => parts.includes(name));
    const { services, surroundings } = await assemble(names, { ...options, metrics }, teardown);

    const ports: System['ports'] = {};
    for (const service of services.values()) {
      Object.assign(checks, service.checks);
      teardown.add(() => service.deactivate());
      for (const listener of await service.activate()) {
        Object.assign(checks, listener.checks);
        Object.assign(ports, listener.ports);
      }
      http.add(service.routes);
    }

    if (parts.includes('gateway')) {
      const gateway = await startGateway(surroundings, {
        oidc: settings.consoleOidc,
        demoToken: options.demoToken,
      });
      teardown.add(() => gateway.stop());
      http.add(gateway.routes);
      for (const { name, routes = {} } of Object.values(definitions(options)).filter(
        (it) => !services.has(it.name),
      )) {
        for (const [route, { maxBodyBytes = MAX_BODY_BYTES }] of Object.entries(routes)) {
          http.add({ [route]: forwardTo(name, settings.subgraphUrls[name], maxBodyBytes) });
        }
      }
    }
    // Last as well, so that requests under way finish while everything behind them still runs.
    teardown.add(() => http.stop());
    http.open();

    return {
      url: `http://${settings.host.includes(':') ? `[${settings.host}]` : settings.host}:${http.port}`,
      ports,
      services,
      async announceReady() {
        isAnnounced = true;
        await poll(async () => (await failingChecks(checks)).length === 0, {
          timeoutMs: READY_TIMEOUT_MS,
        });
        return failingChecks(checks);
      },
    };
  });
}
