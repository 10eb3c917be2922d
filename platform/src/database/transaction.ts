import {
  Any,
  type FindManyOptions,
  type FindOptionsWhere,
  type QueryRunner,
  type SelectQueryBuilder,
} from 'typeorm';
import { isStorable } from '../input/index.js';
import { isId } from './ids.js';
import type { Row, Table } from './table.js';
import { type Cause, Collector, Pending } from './writes.js';

/** The properties of a row that hold text or an id, and so can be looked up by. */
export type KeyOf<Stored> = {
  [Key in keyof Stored & string]: Stored[Key] extends string | null ? Key : never;
}[keyof Stored & string];

export type Where<Stored> = FindOptionsWhere<Stored> | FindOptionsWhere<Stored>[];

/**
 * One database transaction. What is saved or emitted is held back and sent in bulk, just before
 * the next read or the commit, so a read always sees the writes before it.
 */
export class Transaction extends Collector {
  readonly #runner: QueryRunner;

  constructor(runner: QueryRunner, now: Date, cause: Cause) {
    super(new Pending(), now, cause);
    this.#runner = runner;
  }

  get hasPublicEvents(): boolean {
    return this.pending.hasPublicEvents;
  }

  get effects(): readonly (() => void)[] {
    return this.pending.effects;
  }

  /** The matching rows, oldest first unless another order is given. */
  async find<Stored extends Row>(
    table: Table<Stored>,
    where: Where<Stored> = {},
    options: Pick<FindManyOptions<Stored>, 'order' | 'take' | 'lock'> = {},
  ): Promise<Stored[]> {
    await this.flush();
    const order = { id: 'ASC' } as FindManyOptions<Stored>['order'];
    return this.#runner.manager.find(table.entity, { where, order, ...options });
  }

  /** The rows whose `key` is any of the values. A value that no row could hold matches nothing. */
  async findBy<Stored extends Row>(
    table: Table<Stored>,
    key: KeyOf<Stored>,
    values: Iterable<string>,
    options: Pick<FindManyOptions<Stored>, 'lock'> = {},
  ): Promise<Stored[]> {
    const possible = [...new Set(values)].filter(table.kinds[key] === 'id' ? isId : isStorable);
    if (possible.length === 0) return [];
    return this.find(table, { [key]: Any(possible) } as Where<Stored>, options);
  }

  async get<Stored extends Row>(table: Table<Stored>, id: string): Promise<Stored | undefined> {
    return (await this.findBy(table, 'id' as KeyOf<Stored>, [id]))[0];
  }

  /** A row that a foreign key vouches for. */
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
    const lock = { mode: 'for_no_key_update' } as const;
    return (await this.findBy(table, 'id' as KeyOf<Stored>, [id], { lock }))[0];
  }

  /** A query builder over the table, whose rows go by the alias `it`. */
  async select<Stored extends Row>(table: Table<Stored>): Promise<SelectQueryBuilder<Stored>> {
    await this.flush();
    return this.#runner.manager.createQueryBuilder(table.entity, 'it');
  }

  async sql<Result = never>(sql: string, parameters: unknown[] = []): Promise<Result[]> {
    await this.flush();
    return (await this.#runner.query(sql, parameters, true)).records as Result[];
  }

  /**
   * Holds these names until the transaction ends. Unlike a row lock it also covers a row that
   * does not exist yet. Every caller takes them in one order, so two batches cannot deadlock.
   */
  async lock(names: Iterable<string>, mode: 'exclusive' | 'shared' = 'exclusive'): Promise<void> {
    await this.sql(
      `SELECT pg_advisory_xact_lock${mode === 'shared' ? '_shared' : ''}(key)
       FROM (SELECT DISTINCT hashtextextended(current_setting('wardledger.tenant') || '/' || name, 0)
             FROM unnest($1::text[]) AS name ORDER BY 1) AS sorted (key)`,
      [[...names].filter(isStorable)],
    );
  }

  async flush(): Promise<void> {
    const statement = this.pending.takeStatement();
    if (statement) await this.#runner.query(statement.sql, statement.parameters);
  }
}
