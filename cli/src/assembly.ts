import type { AdtOptions } from '@wardledger/adt';
import { localKey, oidcAuthenticator, refusalLog, serviceKey } from '@wardledger/platform/auth';
import { LocalTransport, type Transport } from '@wardledger/platform/events';
import { httpGraphClient } from '@wardledger/platform/graph';
import { outboundCaller } from '@wardledger/platform/http';
import type { Teardown } from '@wardledger/platform/lifecycle';
import { smtpSender } from '@wardledger/platform/mail';
import { pdfPrinter } from '@wardledger/platform/pdf';
import { Keyring } from '@wardledger/platform/secrets';
import { type Service, startService, type Surroundings } from '@wardledger/platform/service';
import { type Log, Metrics, startTracing } from '@wardledger/platform/telemetry';
import { type Clock, systemClock } from '@wardledger/platform/time';
import type { SubgraphName } from '@wardledger/schema/graph';

import { databaseFinder } from './databases.js';
import { definitions, secret } from './services.js';
import type { Settings } from './settings.js';

export interface AssemblyOptions {
  settings: Settings;
  dataDirectory: string;
  adt: AdtOptions;
  log: Log;
  clock?: Clock;
  metrics?: Metrics;
  /**
   * For a command such as `verify`: consume no events, and share a running server's embedded
   * database, if there is one.
   */
  besideServer?: boolean;
}

/**
 * Opens these services on their databases, with nothing of theirs running yet. Embedded or
 * distributed, this is the only wiring: a subgraph that is not here is called by HTTP.
 */
export async function assemble(
  names: readonly SubgraphName[],
  {
    settings,
    dataDirectory,
    adt,
    log,
    clock = systemClock,
    metrics = new Metrics(),
    besideServer,
  }: AssemblyOptions,
  teardown: Teardown,
): Promise<{ services: ReadonlyMap<SubgraphName, Service>; surroundings: Surroundings }> {
  const services = new Map<SubgraphName, Service>();
  const key = serviceKey(secret(settings.serviceSecret, dataDirectory, 'service-secret'));
  const authenticate = settings.oidc
    ? oidcAuthenticator(settings.oidc, refusalLog(log))
    : (await localKey(dataDirectory, refusalLog(log))).authenticate;
  const surroundings: Surroundings = {
    authorizationFor: key.authorizationFor,
    clock,
    log,
    metrics,
    authenticate,
    callOut: outboundCaller(settings.outboundHosts),
    keyring: new Keyring(settings.encryptionKeys),
    sendMail: settings.mail && smtpSender(settings.mail),
    printPdf: pdfPrinter(settings.fontFiles, log, metrics),
    subgraph: (name) =>
      services.get(name)?.client ?? httpGraphClient(name, settings.subgraphUrls[name]),
  };

  const { logLevel, otlpEndpoint } = settings;
  const tracing = otlpEndpoint === undefined ? undefined : await startTracing(otlpEndpoint);
  teardown.add(() => tracing?.stop());

  const transport =
    names.length > 0
      ? await openTransport(settings, { log, besideServer }, teardown)
      : new LocalTransport();
  const findDatabase = databaseFinder(settings, dataDirectory, { teardown, log, besideServer });
  for (const name of names) {
    const service = await startService(definitions({ settings, dataDirectory, adt })[name], {
      ...surroundings,
      // Services call each other directly, so the gateway takes only people's tokens.
      authenticate: key.or(authenticate),
      address: await findDatabase(name),
      transport,
      besideServer,
      tracing,
      // Another thread could not read a clock that a test moves.
      threads: clock.now === systemClock.now ? { logLevel, otlpEndpoint } : undefined,
      retention: settings.retention,
    });
    teardown.add(() => service.stop());
    services.set(name, service);
  }
  return { services, surroundings };
}

async function openTransport(
  { kafka }: Settings,
  { log, besideServer }: Pick<AssemblyOptions, 'log' | 'besideServer'>,
  teardown: Teardown,
): Promise<Transport> {
  if (!kafka) return new LocalTransport();
  const { connectKafka } = await import('@wardledger/platform/kafka');
  const transport = await connectKafka(kafka, log, { mayBeDown: !besideServer });
  teardown.add(() => transport.close());
  return transport;
}
