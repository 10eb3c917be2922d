import pg from 'pg';
import { errorCode, errorMessage, SetupError } from '../errors/index.js';

export const CONNECT_TIMEOUT_MS = 5000;

export interface DatabaseAddress {
  url: string;
  /** The setting that it came from, for an error to point to. */
  setting: string;
}

const NO_SUCH_DATABASE = '3D000';
const ALREADY_CREATED = ['42P04', '23505'];

/** A service's database on a server that they share: `.../wardledger` gives `wardledger_billing`. */
export function databaseOn(serverUrl: string, service: string): DatabaseAddress {
  const url = new URL(serverUrl);
  const base = url.pathname.slice(1);
  url.pathname = `${base === '' || base === 'postgres' ? 'wardledger' : base}_${service}`;
  return { url: url.href, setting: 'DATABASE_URL' };
}

/** Connects as the owner, creating the database first if the server does not have it. */
export async function connectAsOwner({ url, setting }: DatabaseAddress): Promise<pg.Client> {
  try {
    return await connect(url).catch(async (error: unknown) => {
      if (errorCode(error) !== NO_SUCH_DATABASE) throw error;
      await createDatabase(url);
      return connect(url);
    });
  } catch (error) {
    const { host, pathname } = new URL(url);
    throw new SetupError(
      `Cannot open the database ${host}${pathname} (${errorMessage(error)}). Check that PostgreSQL is running and that ${setting} is right.`,
    );
  }
}

async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  });
  // A lost connection also fails the query under way, which is where it is reported.
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

async function createDatabase(url: string): Promise<void> {
  const server = new URL(url);
  const name = decodeURIComponent(server.pathname.slice(1));
  server.pathname = 'postgres';
  const client = await connect(server.href);
  try {
    await client.query(
      `CREATE DATABASE ${pg.escapeIdentifier(name)} TEMPLATE template0 ENCODING 'UTF8'`,
    );
  } catch (error) {
    if (!ALREADY_CREATED.includes(errorCode(error) ?? '')) throw error;
  } finally {
    await client.end();
  }
}
