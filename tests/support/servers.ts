import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

export const KAFKA_BROKERS = process.env.TEST_KAFKA_BROKERS;

export const describeWithKafka = KAFKA_BROKERS ? describe : describe.skip;

/** Like `describe`, if this command runs here. Otherwise the run says that tests were skipped. */
export const describeWith = (command: string, ...args: string[]) =>
  spawnSync(command, args).status === 0 ? describe : describe.skip;

export const unique = (prefix: string) => `${prefix}${randomBytes(5).toString('hex')}`;

const cleanups: (() => unknown)[] = [];

/** Runs after the file's last test, in reverse order. */
export const atEnd = (cleanup: () => unknown) => void cleanups.push(cleanup);

afterAll(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'wardledger-test-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs SQL as the server's administrator, whom row-level security does not bind. */
export async function sql(url: string, text: string, values?: unknown[]) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export const SERVER_URL = process.env.TEST_DATABASE_URL!;

/** A `DATABASE_URL` that no other test shares. Its databases are dropped at the end. */
export function scratchDatabaseUrl() {
  const url = new URL(SERVER_URL);
  const name = unique('test_');
  url.pathname = name;
  atEnd(async () => {
    const made = await sql(
      SERVER_URL,
      'SELECT datname FROM pg_database WHERE starts_with(datname, $1)',
      [name],
    );
    for (const { datname } of made) await sql(SERVER_URL, `DROP DATABASE ${datname} WITH (FORCE)`);
  });
  return url.href;
}

/** Cuts a database off, as an outage would, and gives the function that brings it back. */
export async function takeDown(url: string) {
  const name = new URL(url).pathname.slice(1);
  await sql(SERVER_URL, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await sql(
    SERVER_URL,
    'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1',
    [name],
  );
  return () => sql(SERVER_URL, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
}

/** Tries until the check passes. The limit only ends a test that would hang; it measures nothing. */
export async function eventually<Value>(check: () => Promise<Value> | Value, limitMs = 45_000) {
  const deadline = Date.now() + limitMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  }
}
