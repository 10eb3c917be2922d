import pg from 'pg';
import { errorCode, errorMessage, SetupError } from '../errors/index.js';

export const CONNECT_TIMEOUT_MS = 5000;

/** The `application_name` of a running service's connections, as `pg_stat_activity` shows it. */
export const APPLICATION_NAME = 'wardledger';

export interface DatabaseAddress {
  url: string;
  /** The environment variable that the address came from, to be named in errors. */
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

/**
 * When a client's machine vanishes, the server keeps its locks until TCP gives up: by default for
 * two hours, and with these for a minute.
 */
const NOTICE_A_LOST_CLIENT = `SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10;
  SET tcp_keepalives_count = 3; SET tcp_user_timeout = 60000`;

export class Client extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    // A connection can be lost while nobody listens, as between the pool and its user. That would
    // end the process. The next statement fails as well, and reports it.
    this.on('error', () => undefined);
    this.once('connect', () => void this.query(NOTICE_A_LOST_CLIENT).catch(() => undefined));
  }
}

/** Connects as the owner, creating the database first if the server does not have it. */
export function connectAsOwner(address: DatabaseAddress): Promise<pg.Client> {
  return connectOr(address, async () => {
    await createDatabase(address.url);
    return connect(address.url);
  });
}

/** Whether a service has ever been set up there. It creates nothing. */
export async function isSetUp(address: DatabaseAddress): Promise<boolean> {
  const client = await connectOr(address, () => Promise.resolve(undefined));
  try {
    const found = await client?.query(`SELECT WHERE to_regclass('migrations') IS NOT NULL`);
    return found?.rowCount === 1;
  } finally {
    await client?.end();
  }
}

async function connectOr<Instead>(
  { url, setting }: DatabaseAddress,
  ifMissing: () => Promise<Instead>,
): Promise<pg.Client | Instead> {
  try {
    return await connect(url).catch((error: unknown) => {
      if (errorCode(error) !== NO_SUCH_DATABASE) throw error;
      return ifMissing();
    });
  } catch (error) {
    const { host, pathname } = new URL(url);
    throw new SetupError(
      `Cannot open the database ${host}${pathname} (${errorMessage(error)}). Check that PostgreSQL is running and that ${setting} is right.`,
    );
  }
}

async function connect(url: string): Promise<pg.Client> {
  const client = new Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    pipeline: true,
  });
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
