import { SetupError } from '@wardledger/platform/errors';
import { resolve } from 'node:path';
import type { ExitStatus } from '../exit-status.js';
import { announce, printAddresses, runInForeground } from '../foreground.js';
import { DEFAULT_PORTS, type ProcessName } from '../ports.js';
import { adtOptions } from '../services.js';
import { databaseOf, readSettings } from '../settings.js';

interface Options {
  data: string;
  port?: number;
  mllpPort: number;
}

export default function run(
  name: ProcessName,
  { data, port = DEFAULT_PORTS[name], mllpPort }: Options,
): Promise<ExitStatus> {
  const settings = readSettings();
  if (name !== 'gateway' && !databaseOf(name, settings)) {
    throw new SetupError(
      `A service on its own needs PostgreSQL. Set DATABASE_URL or ${name.toUpperCase()}_DATABASE_URL, or use \`serve\`.`,
    );
  }
  if (name !== 'gateway' && !settings.kafka) {
    throw new SetupError('A service on its own needs Kafka. Set KAFKA_BROKERS, or use `serve`.');
  }
  const dataDirectory = resolve(data);
  const adt = adtOptions(settings, dataDirectory, mllpPort);

  return runInForeground({ parts: [name], settings, dataDirectory, port, adt }, async (system) => {
    await announce(system, name);
    printAddresses(system, settings);
    return 'keep serving';
  });
}
