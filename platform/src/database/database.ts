import pg from 'pg';
import { DataSource, type EntitySchema, type QueryRunner } from 'typeorm';
import { errorCode, unavailable } from '../errors/index.js';
import { poll, retry } from '../lifecycle/index.js';
import { type Clock, SECOND_MS } from '../time/index.js';
import { Client } from './client.js';
import { Condition, type Observers } from './condition.js';
import {
  databaseDown,
  explain,
  isDatabaseDown,
  isRetryableConflict,
  READ_ONLY,
  type Trouble,
} from './failures.js';
import { leadsToKnownPlace } from './place.js';
import { APPLICATION_NAME, CONNECT_TIMEOUT_MS, type DatabaseAddress } from './provision.js';
import { Session } from './session.js';
import { Statistics } from './statistics.js';
import type { AnyTable } from './table.js';
import { Transaction } from './transaction.js';
import { type Cause, systemCause } from './writes.js';

export { migrate } from './migrate.js';
export { HAS_MOVED } from './place.js';
export { type DatabaseAddress, databaseOn, isSetUp } from './provision.js';

const POOL_SIZE = 10;

const RECOVERY_WAIT = { timeoutMs: 5 * SECOND_MS, everyMs: 100 };

/**
 * The tenant for messages and events whose real tenant is unknown. An operator reads them with a
 * token for this tenant.
 */
export const UNATTRIBUTED_TENANT = '_unattributed';

type Work<Result> = (tx: Transaction) => Promise<Result>;

interface Connection {
  runner: QueryRunner;
  client: Client;
}

/** One service's database. Every statement runs under a role that row-level security binds. */
export class Database {
  readonly #source: DataSource;
  readonly #clock: Clock;
  readonly #statistics: Statistics;
  readonly #condition: Condition;
  #onEvents = (): void => undefined;
  #onMove: (() => void) | undefined;

  private constructor(source: DataSource, observers: Observers) {
    this.#statistics = new Statistics(source, observers.log);
    this.#condition = new Condition(source, observers);
    this.#source = source;
    this.#clock = observers.clock;
  }

  static async open(
    { url }: DatabaseAddress,
    tables: readonly AnyTable[],
    { poolSize = POOL_SIZE, ...observers }: Observers & { poolSize?: number },
  ): Promise<Database> {
    // A date stays text. As a Date it would shift with the server's zone.
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.DATE, (text) => text);

    const source = new DataSource({
      type: 'postgres',
      driver: pg,
      entities: tables.map(({ entity }) => entity as EntitySchema),
      synchronize: false,
      installExtensions: false,
      applicationName: APPLICATION_NAME,
      poolSize,
      connectTimeoutMS: CONNECT_TIMEOUT_MS,
      poolErrorHandler: (error: unknown) =>
        observers.log.warn({ error }, 'lost an idle database connection'),
      extra: {
        connectionString: url,
        Client,
        types,
        pipeline: true,
        keepAlive: true,
        idleTimeoutMillis: 60_000,
      },
    });
    return new Database(await source.initialize(), observers);
  }

  /**
   * A transaction that sees and writes one tenant's rows. The work may be run more than once.
   * `onRow` is told the size of each row that it reads, and may throw to end it.
   */
  inTenant<Result>(
    tenant: string,
    work: Work<Result>,
    cause: Cause = systemCause(),
    onRow?: (bytes: number) => void,
  ): Promise<Result> {
    const connect = (): Promise<Connection> => this.#connectOnceRecovered();
    return this.#transact(connect, 'wardledger_tenant', tenant, cause, work, onRow);
  }

  /** The same for the work of recovering from a restore, which all other work waits for. */
  recovering<Result>(tenant: string, work: Work<Result>): Promise<Result> {
    return this.#transact(() => this.#connect(), 'wardledger_tenant', tenant, systemCause(), work);
  }

  /** From now on, `inTenant` waits while the database has moved and its service has yet to recover. */
  waitForRecoveries(onMove = (): void => undefined): void {
    this.#onMove = onMove;
  }

  /** For the relay, the jobs and the routing of senders: the few things that span tenants. */
  acrossTenants<Result>(work: Work<Result>): Promise<Result> {
    return this.#transact(() => this.#connect(), 'wardledger_all_tenants', '', systemCause(), work);
  }

  /** For a commit that added to the outbox on another thread's connections. */
  noteEvents(): void {
    this.#onEvents();
  }

  /** Called after each commit that added to the outbox. */
  onEvents(listener: () => void): void {
    this.#onEvents = listener;
  }

  /** Why the database cannot take a write just now, if it cannot. */
  trouble(): Promise<Trouble | undefined> {
    const probe = async (): Promise<void> => {
      const { runner, client } = await this.#connect();
      const { rowCount } = await client
        .query(`SELECT WHERE current_setting('transaction_read_only')::boolean`)
        .finally(() => runner.release());
      if (rowCount) throw Object.assign(new Error('Read-only'), { code: READ_ONLY });
    };
    return this.#condition.trouble(() => this.#insist(probe));
  }

  async close(): Promise<void> {
    await this.#statistics.settle();
    await this.#source.destroy();
  }

  async #transact<Result>(
    connect: () => Promise<Connection>,
    role: string,
    tenant: string,
    cause: Cause,
    work: Work<Result>,
    onRow?: (bytes: number) => void,
  ): Promise<Result> {
    const attempt = async (): Promise<Result> => {
      const { runner, client } = await connect();
      const session = new Session(client);
      const stopWatching = onRow && client.watchRows(onRow);
      try {
        session.send({ sql: 'BEGIN', isPrepared: true });
        session.send({ sql: `SET LOCAL ROLE ${role}`, isPrepared: true });
        session.send({ sql: `SET LOCAL wardledger.tenant = ${pg.escapeLiteral(tenant)}` });
        const now = this.#clock.nowFor?.(tenant) ?? this.#clock.now();
        const tx = new Transaction(runner, session, tenant, now, cause);
        const result = await work(tx);
        const { hasPublicEvents, effects, sent } = await tx.commit();
        if (hasPublicEvents) this.#onEvents();
        for (const effect of effects) effect();
        if (sent.size > 0) this.#condition.wrote();
        for (const [table, rows] of sent) this.#statistics.wrote(table, rows);
        return result;
      } catch (error) {
        session.end();
        // If the connection is gone the server has rolled back already.
        await client.query('ROLLBACK').catch(() => undefined);
        throw session.causeOf(error);
      } finally {
        session.end();
        stopWatching?.();
        await runner.release();
      }
    };

    try {
      return await this.#insist(attempt);
    } catch (error) {
      const explained = explain(error);
      if (isDatabaseDown(explained)) this.#condition.refused(explained);
      throw explained;
    }
  }

  /** Tries again after a deadlock, and once on a new connection if the server was read-only. */
  #insist<Result>(attempt: () => Promise<Result>): Promise<Result> {
    let readOnlyAnswers = 0;
    const mayPassNextTime = (error: unknown): boolean => {
      if (errorCode(error) !== READ_ONLY) return isRetryableConflict(error);
      this.#condition.distrustConnections();
      return ++readOnlyAnswers === 1;
    };
    return retry(attempt, { retries: 3, firstDelayMs: 10, when: mayPassNextTime });
  }

  /** It holds no connection while it waits, since the recovery needs some. */
  async #connectOnceRecovered(): Promise<Connection> {
    const onMove = this.#onMove;
    if (!onMove) return this.#connect();
    const found = await poll(async () => {
      const connection = await this.#connect();
      let isUsable = false;
      try {
        isUsable = await leadsToKnownPlace(connection.client);
      } finally {
        if (!isUsable) await connection.runner.release();
      }
      if (!isUsable) onMove();
      return isUsable && connection;
    }, RECOVERY_WAIT);
    if (found) return found;
    throw unavailable(
      'DATABASE_UNAVAILABLE',
      'The service is recovering from a restore or a failover. Try again.',
    );
  }

  /** Takes a connection from the pool, and closes any stale ones that come first. */
  async #connect(): Promise<Connection> {
    for (;;) {
      const runner = this.#source.createQueryRunner();
      const client = (await runner
        .connect()
        .catch((error: unknown) => Promise.reject(databaseDown(error)))) as Client;
      if (!this.#condition.isStale(client)) return { runner, client };
      void client.end();
      await runner.release();
    }
  }
}
