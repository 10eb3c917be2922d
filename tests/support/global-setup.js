// Real PostgreSQL and real Kafka for the whole run: from Testcontainers where a Docker engine
// answers, else those that the environment names, else the embedded server and the local broker.
import { startEmbeddedPostgres } from '@wardledger/cli/postgres/server';
import { missingTool, startBroker } from '@wardledger/local-kafka';
import { startUp } from '@wardledger/platform/lifecycle';
import { createLog } from '@wardledger/platform/telemetry';
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

async function containers(teardown) {
  const { PostgreSqlContainer } = await import('@testcontainers/postgresql');
  const { KafkaContainer } = await import('@testcontainers/kafka');
  const postgres = await new PostgreSqlContainer('postgres:17-alpine').start();
  teardown.add(() => postgres.stop());
  const kafka = await new KafkaContainer('confluentinc/cp-kafka:7.9.0').withKraft().start();
  teardown.add(() => kafka.stop());
  return {
    postgres: postgres.getConnectionUri(),
    kafka: `${kafka.getHost()}:${kafka.getMappedPort(9093)}`,
  };
}

/** Nothing kills this server: the tests of crashes start their own, which do wait. */
async function stopWaitingForDisk(url) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query('ALTER SYSTEM SET fsync = off');
  await client.query('SELECT pg_reload_conf()');
  await client.end();
}

async function local(teardown) {
  const directory = mkdtempSync(join(tmpdir(), 'wardledger-tests-'));
  teardown.add(() => rmSync(directory, { recursive: true, force: true }));

  let { DATABASE_URL: postgres, KAFKA_BROKERS: kafka } = process.env;
  if (!postgres) {
    // Before version 16, PostgreSQL has to be able to reach its folder by the real path.
    chmodSync(directory, 0o711);
    const server = await startEmbeddedPostgres(
      directory,
      createLog('warn'),
      process.env.POSTGRES_HOME,
    );
    teardown.add(server.stop);
    postgres = server.url;
    await stopWaitingForDisk(postgres);
  }
  if (!kafka && !missingTool()) {
    const broker = await startBroker(join(directory, 'kafka'));
    teardown.add(() => broker.stop('SIGKILL'));
    kafka = broker.address;
  }
  return { postgres, kafka };
}

export default async function globalSetup() {
  const hasDocker = spawnSync('docker', ['info'], { timeout: 10_000 }).status === 0;
  const servers = await startUp(hasDocker ? containers : local);
  globalThis.stopTestServers = servers.stop;
  // The embedded server is detached, so Ctrl-C would not reach it.
  process.once('SIGINT', () => servers.stop().finally(() => process.exit(130)));

  process.env.TEST_DATABASE_URL = servers.postgres;
  if (servers.kafka) process.env.TEST_KAFKA_BROKERS = servers.kafka;
  else
    console.error(`\n*** SKIPPING THE KAFKA TESTS: they need Docker, or ${missingTool()}. ***\n`);
}
