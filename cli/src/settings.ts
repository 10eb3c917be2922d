import { type DatabaseAddress, databaseOn } from '@wardledger/platform/database';
import { SetupError } from '@wardledger/platform/errors';
import type { KafkaSettings } from '@wardledger/platform/kafka';
import { LOOPBACK } from '@wardledger/platform/lifecycle';
import { LOG_LEVELS, type LogLevel } from '@wardledger/platform/telemetry';
import { type SubgraphName, SUBGRAPHS } from '@wardledger/schema/graph';
import { z } from 'zod';
import { DEFAULT_PORTS } from './ports.js';

/** What the environment says. docs/configuration.md lists each variable. */
export interface Settings {
  logLevel: LogLevel;
  host: string;
  /** The server that holds each service's database, unless it has an address of its own. */
  databaseServer: string | undefined;
  ownDatabases: Partial<Record<SubgraphName, DatabaseAddress>>;
  kafka: KafkaSettings | undefined;
  oidc: { jwksUrl: string; issuer: string | undefined; audience: string | undefined } | undefined;
  subgraphUrls: Record<SubgraphName, string>;
}

const urlOf = (protocols: string[], example: string): z.ZodString =>
  z
    .string()
    .refine(
      (text) => protocols.includes(URL.parse(text)?.protocol ?? ''),
      `an address such as ${example}`,
    );

const postgresUrl = urlOf(
  ['postgres:', 'postgresql:'],
  'postgres://user:password@host:5432/wardledger',
);
const httpUrl = (example: string): z.ZodString => urlOf(['http:', 'https:'], example);

const brokers = z
  .string()
  .transform((text) => text.split(',').map((broker) => broker.trim()))
  .refine(
    (list) => list.every((it) => /^[\w.-]+:\d{1,5}$/.test(it)),
    'a list such as host1:9092,host2:9092',
  );

const prefix = z.string().regex(/^[\w.-]{1,100}$/, 'letters, digits, dots, dashes or underscores');
const partitions = z
  .string()
  .regex(/^[1-9]\d{0,2}$/, 'a number from 1 to 999')
  .transform(Number);
const logLevel = z.enum(LOG_LEVELS, `one of ${LOG_LEVELS.join(', ')}`);

export function readSettings(environment: NodeJS.ProcessEnv = process.env): Settings {
  /** The value is never repeated in the error, since it may hold a password. */
  function read<Value>(name: string, schema: z.ZodType<Value>): Value | undefined {
    const text = environment[name]?.trim();
    if (!text) return undefined;
    const { data, error } = schema.safeParse(text);
    if (error) throw new SetupError(`${name} is wrong. Set it to ${error.issues[0]?.message}.`);
    return data;
  }

  const perSubgraph = <Value>(
    valueOf: (name: SubgraphName, upperCase: string) => Value,
  ): Record<SubgraphName, Value> =>
    Object.fromEntries(
      SUBGRAPHS.map((name) => [name, valueOf(name, name.toUpperCase())]),
    ) as Record<SubgraphName, Value>;

  const kafkaBrokers = read('KAFKA_BROKERS', brokers);
  const jwksUrl = read('OIDC_JWKS_URL', httpUrl('https://login.example.org/keys'));
  const [issuer, audience] = [read('OIDC_ISSUER', z.string()), read('OIDC_AUDIENCE', z.string())];
  if (!jwksUrl && (issuer ?? audience)) {
    throw new SetupError(
      "OIDC_ISSUER and OIDC_AUDIENCE need OIDC_JWKS_URL. Set it to the address of the issuer's keys.",
    );
  }

  return {
    logLevel: read('LOG_LEVEL', logLevel) ?? 'info',
    host: read('WARDLEDGER_HOST', z.string()) ?? LOOPBACK,
    databaseServer: read('DATABASE_URL', postgresUrl),
    ownDatabases: perSubgraph((_, upperCase) => {
      const setting = `${upperCase}_DATABASE_URL`;
      const url = read(setting, postgresUrl);
      return url === undefined ? undefined : { url, setting };
    }),
    kafka: kafkaBrokers && {
      brokers: kafkaBrokers,
      prefix: read('KAFKA_TOPIC_PREFIX', prefix) ?? 'wardledger',
      partitions: read('KAFKA_PARTITIONS', partitions) ?? 6,
    },
    oidc: jwksUrl === undefined ? undefined : { jwksUrl, issuer, audience },
    subgraphUrls: perSubgraph((name, upperCase) => {
      const usual = `http://${LOOPBACK}:${DEFAULT_PORTS[name]}/graphql`;
      return read(`${upperCase}_URL`, httpUrl(usual)) ?? usual;
    }),
  };
}

export function databaseOf(
  name: SubgraphName,
  { ownDatabases, databaseServer }: Settings,
): DatabaseAddress | undefined {
  return (
    ownDatabases[name] ??
    (databaseServer === undefined ? undefined : databaseOn(databaseServer, name))
  );
}
