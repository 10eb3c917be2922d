import {
  type FindManyOptions,
  type FindOptionsWhere,
  type QueryRunner,
  type SelectQueryBuilder,
} from 'typeorm';
import { compareText } from '../collections/index.js';
import { isStorable } from '../input/index.js';
import { isId } from './ids.js';
import type { Session, Statement } from './session.js';
import { columnName, type Row, sqlType, type Table } from './table.js';
import { type Cause, Collector, Pending } from './writes.js';

const LOCK_KEY = `hashtextextended(current_setting('wardledger.tenant') || '/' || name, 0)`;

/** The properties of a row that hold text or an id, and so can be looked up by. */
export type KeyOf<Stored> = {
  [Key in keyof Stored & string]: Stored[Key] extends string | null ? Key : never;
}[keyof Stored & string];

export type Where<Stored> = FindOptionsWhere<Stored> | FindOptionsWhere<Stored>[];

/**
 * One database transaction. What is saved or emitted is held back and sent in bulk, just before the
 * commit or the next read that could see it. So a read always sees the writes before it, and a row
 * that is saved again meanwhile is written once.
 */
export class Transaction extends Collector {
  readonly #runner: QueryRunner;
  readonly #session: Session;

  constructor(
    runner: QueryRunner,
    session: Session,
    /** Empty for work that spans tenants. */
    readonly tenant: string,
    now: Date,
    cause: Cause,
  ) {
    super(new Pending(), now, cause);
    this.#runner = runner;
    this.#session = session;
  }

  /** Sends what is left with the commit, and gives what the transaction did. */
  async commit(): Promise<Pick<Pending, 'hasPublicEvents' | 'effects' | 'sent'>> {
    await this.#ask({ sql: 'COMMIT', isPrepared: true });
    return this.pending;
  }

  /** The matching rows, oldest first unless another order is given. */
  async find<Stored extends Row>(
    table: Table<Stored>,
    where?: Where<Stored>,
    options: Pick<FindManyOptions<Stored>, 'order' | 'take'> = {},
  ): Promise<Stored[]> {
    const isWholeTable = !where && Object.keys(options).length === 0;
    if (isWholeTable) return this.#load(table, `SELECT ${table.selection} FROM ${table.name}`, []);
    await this.flush();
    const order = { id: 'ASC' } as FindManyOptions<Stored>['order'];
    return this.#runner.manager.find(table.entity, { where, order, ...options });
  }

  /** The rows whose `key` is any of the values. A value that no row could hold matches nothing. */
  async findBy<Stored extends Row>(
    table: Table<Stored>,
    key: KeyOf<Stored>,
    values: Iterable<string>,
    { forUpdate = false } = {},
  ): Promise<Stored[]> {
    const possible = [...new Set(values)].filter(table.kinds[key] === 'id' ? isId : isStorable);
    if (possible.length === 0) return [];
    // One index lookup for each value, however many there are: the subqueries leave no other plan.
    const sql = `SELECT found.* FROM unnest((SELECT $1::${sqlType(table, key)}[])) AS wanted, LATERAL (
      SELECT ${table.selection} FROM ${table.name} WHERE "${columnName(key)}" = wanted
      OFFSET 0 ${forUpdate ? 'FOR NO KEY UPDATE' : ''}) AS found`;
    return this.#load(table, sql, [forUpdate ? possible.sort() : possible]);
  }

  async get<Stored extends Row>(table: Table<Stored>, id: string): Promise<Stored | undefined> {
    return (await this.findBy(table, 'id' as KeyOf<Stored>, [id]))[0];
  }

  /** Like `get`, for an id from a foreign key. The row must exist, so a missing one throws. */
  async linked<Stored extends Row>(table: Table<Stored>, id: string): Promise<Stored> {
    const row = await this.get(table, id);
    if (!row) throw new Error(`A row of ${table.name} is missing`);
    return row;
  }

  /** Like `get`, and no other transaction can change the row until this one ends. */
  async getForUpdate<Stored extends Row>(
    table: Table<Stored>,
    id: string,
  ): Promise<Stored | undefined> {
    return (await this.findBy(table, 'id' as KeyOf<Stored>, [id], { forUpdate: true }))[0];
  }

  /** A query builder over the table, whose rows go by the alias `it`. */
  async select<Stored extends Row>(table: Table<Stored>): Promise<SelectQueryBuilder<Stored>> {
    await this.flush();
    return this.#runner.manager.createQueryBuilder(table.entity, 'it');
  }

  sql<Result = never>(sql: string, parameters: unknown[] = []): Promise<Result[]> {
    return this.#ask({ sql, parameters });
  }

  /** Like `sql`, for a statement that runs all the time and whose best plan never varies. */
  prepared<Result = never>(sql: string, parameters: unknown[] = []): Promise<Result[]> {
    return this.#ask({ sql, parameters, isPrepared: true });
  }

  /**
   * Takes an advisory lock on each name until the transaction ends. Unlike a row lock, it also
   * covers a row that does not exist yet. One call locks in sorted order, so two calls cannot
   * deadlock. It returns before the locks are granted: later statements wait for them, but work
   * outside this transaction must `flush` first.
   */
  lock(names: Iterable<string>, mode: 'exclusive' | 'shared' = 'exclusive'): Promise<void> {
    const storable = [...names].filter(isStorable);
    if (storable.length === 0) return Promise.resolve();
    this.#sendPending();
    this.#session.send({
      isPrepared: true,
      sql: `SELECT count(pg_advisory_xact_lock${mode === 'shared' ? '_shared' : ''}(key))
       FROM (SELECT DISTINCT ${LOCK_KEY}
             FROM unnest((SELECT $1::text[])) AS name ORDER BY 1) AS sorted (key)`,
      parameters: [storable],
    });
    return Promise.resolve();
  }

  /** Takes an exclusive lock only if it is free. Nobody queues behind it, as they would behind `lock`. */
  async tryLock(name: string): Promise<boolean> {
    const [row] = await this.prepared<{ taken: boolean }>(
      `SELECT pg_try_advisory_xact_lock(${LOCK_KEY}) AS taken FROM (SELECT $1::text) AS names (name)`,
      [name],
    );
    return row?.taken === true;
  }

  /** Sends what has been held back, and waits until the database has taken all that was sent. */
  flush(): Promise<void> {
    this.#sendPending();
    return this.#session.settle();
  }

  #sendPending(): void {
    const statement = this.pending.takeStatement();
    if (statement) this.#session.send(statement);
  }

  #ask<Result>(statement: Statement): Promise<Result[]> {
    this.#sendPending();
    return this.#session.ask(statement);
  }

  async #load<Stored extends Row>(
    table: Table<Stored>,
    sql: string,
    parameters: unknown[],
  ): Promise<Stored[]> {
    if (this.pending.rows.has(table)) this.#sendPending();
    const statement = { sql, parameters, isPrepared: true };
    const records = await this.#session.ask<Record<string, unknown>>(statement);
    return records
      .map((it) => table.fromRecord(it))
      .sort((left, right) => compareText(left.id, right.id));
  }
}
