import { SetupError } from '@wardledger/platform/errors';
import { freePort, LOOPBACK, poll } from '@wardledger/platform/lifecycle';
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, openSync, closeSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HOME = fileURLToPath(new URL('..', import.meta.url));
const JARS = join(HOME, 'lib');
const FETCHED = join(JARS, 'pom.xml.fetched');
const JAVA = ['-Xmx512m', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', join(JARS, '*')];
const START_TIMEOUT_MS = 90_000;

export interface Broker {
  /** For `KAFKA_BROKERS`. */
  address: string;
  /** Resolves when the broker has ended, for whatever reason. */
  ended: Promise<unknown>;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** More than the plain listener, as for a broker that asks for TLS or SASL. */
export interface Extras {
  /** Each as `NAME://host:port`. */
  listeners?: string[];
  properties?: Record<string, string>;
  /** Each as `--add-scram` takes it. */
  scramUsers?: string[];
}

const pom = (): string => readFileSync(join(HOME, 'pom.xml'), 'utf8');
const hasJars = (): boolean => existsSync(FETCHED) && readFileSync(FETCHED, 'utf8') === pom();

/** Why a broker cannot be started on this machine, if it cannot. */
export function missingTool(): string | undefined {
  const version = /version "(\d+)/.exec(String(spawnSync('java', ['-version']).stderr))?.[1];
  if (!(Number(version) >= 17)) return 'Java 17 or later';
  return hasJars() || spawnSync('mvn', ['-version']).status === 0 ? undefined : 'Maven';
}

function run(command: string, args: string[], failure: string): void {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: HOME, encoding: 'utf8' });
  if (status !== 0)
    throw new SetupError(`${failure}: ${`${stdout}${stderr}`.trim().split('\n')[0]}`);
}

function fetchJars(): void {
  if (hasJars()) return;
  console.error('Fetching Apache Kafka from Maven Central (43 MB, once)...');
  run(
    'mvn',
    ['-B', '-q', 'dependency:copy-dependencies', `-DoutputDirectory=${JARS}`],
    'Cannot fetch Kafka',
  );
  writeFileSync(FETCHED, pom());
}

/** One node that is both broker and controller. Its settings are kept, since its ports are in its log. */
async function configure(
  directory: string,
  port: number | undefined,
  extras: Extras,
): Promise<{ file: string; address: string }> {
  const file = join(directory, 'server.properties');
  const earlier = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const kept = (listener: string): string | undefined =>
    new RegExp(`${listener}://([\\d.:]+)`).exec(earlier)?.[1];
  const address = port
    ? `${LOOPBACK}:${port}`
    : (kept('PLAINTEXT') ?? `${LOOPBACK}:${await freePort()}`);
  const controller = kept('CONTROLLER') ?? `${LOOPBACK}:${await freePort()}`;
  const listeners = [
    `PLAINTEXT://${address}`,
    `CONTROLLER://${controller}`,
    ...(extras.listeners ?? []),
  ].join();

  const properties = {
    'process.roles': 'broker,controller',
    'node.id': 1,
    'controller.quorum.bootstrap.servers': controller,
    listeners,
    'advertised.listeners': listeners,
    'controller.listener.names': 'CONTROLLER',
    'log.dirs': join(directory, 'log').replaceAll('\\', '/'),
    'offsets.topic.replication.factor': 1,
    'offsets.topic.num.partitions': 4,
    'transaction.state.log.replication.factor': 1,
    'transaction.state.log.min.isr': 1,
    'group.initial.rebalance.delay.ms': 0,
    ...extras.properties,
  };
  // A properties file is Latin-1, so anything else in the path is escaped.
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const lines = Object.entries(properties).map(([name, value]) => `${name}=${value}\n`);
  writeFileSync(file, lines.join('').replace(/[\u0080-\uffff]/g, escape));
  return { file, address };
}

/** Starts a real broker on loopback, with its data under `directory`. */
export async function startBroker(
  directory: string,
  port?: number,
  extras: Extras = {},
): Promise<Broker> {
  const missing = missingTool();
  if (missing)
    throw new SetupError(
      `A local Kafka needs ${missing}. Install it, or set KAFKA_BROKERS to a broker of your own.`,
    );
  fetchJars();
  mkdirSync(directory, { recursive: true });
  const { file, address } = await configure(directory, port, extras);
  if (!existsSync(join(directory, 'log', 'meta.properties'))) {
    // The id is 16 bytes in base64url, and must not begin with a dash.
    const clusterId = `W${randomBytes(16).toString('base64url').slice(1)}`;
    const users = (extras.scramUsers ?? []).flatMap((user) => ['--add-scram', user]);
    run(
      'java',
      [
        ...JAVA,
        'kafka.tools.StorageTool',
        'format',
        '--standalone',
        '-t',
        clusterId,
        '-c',
        file,
        ...users,
      ],
      "Cannot format Kafka's folder",
    );
  }

  const logFile = join(directory, 'broker.log');
  const output = openSync(logFile, 'w');
  const child = spawn('java', [...JAVA, 'kafka.Kafka', file], {
    stdio: ['ignore', output, output],
  });
  closeSync(output);
  const ended = once(child, 'exit');
  const stop: Broker['stop'] = async (signal = 'SIGTERM') => {
    child.kill(signal);
    await ended;
  };

  const hasStarted = (): boolean => readFileSync(logFile, 'utf8').includes('Kafka Server started');
  await poll(() => Promise.resolve(child.exitCode !== null || hasStarted()), {
    timeoutMs: START_TIMEOUT_MS,
    everyMs: 200,
  });
  if (hasStarted()) return { address, ended, stop };
  await stop('SIGKILL');
  throw new SetupError(
    `Kafka did not start on ${address}. Check that the port is free; ${logFile} has the cause.`,
  );
}
