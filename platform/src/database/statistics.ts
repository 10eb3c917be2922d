// Until a table has statistics, every index that starts with the tenant looks equally good to the
// planner, and a lookup or a foreign key may read all of a tenant's rows. Autovacuum takes a minute
// or more to notice, by when a first feed or import has written a great many.
import type { DataSource } from 'typeorm';
import type { Log } from '../telemetry/index.js';

const FIRST_ROWS = 100;
const GROWTH = 4;

/** Above this many rows the query plans no longer change, and autovacuum keeps up. */
const LAST_ROWS = 30_000;

/** Analyses a small table each time that it has grown severalfold. */
export class Statistics {
  readonly #tables = new Map<string, { written: number; due: number }>();
  #work: Promise<void> = Promise.resolve();

  constructor(
    private readonly source: DataSource,
    private readonly log: Log,
  ) {}

  wrote(table: string, rows: number): void {
    const count = this.#tables.get(table) ?? { written: 0, due: FIRST_ROWS };
    this.#tables.set(table, count);
    count.written += rows;
    if (count.written < count.due || count.due > LAST_ROWS) return;
    count.due = count.written * GROWTH;
    this.#work = this.#work
      .then(() => this.#analyse(table))
      .catch((error: unknown) => this.log.debug({ error, table }, 'could not analyse a table'));
  }

  settle(): Promise<void> {
    return this.#work;
  }

  async #analyse(table: string): Promise<void> {
    const small = await this.source.query<unknown[]>(
      'SELECT FROM pg_class WHERE oid = $1::regclass AND reltuples < $2',
      [table, LAST_ROWS / GROWTH],
    );
    if (small.length > 0) await this.source.query(`ANALYZE (SKIP_LOCKED) ${table}`);
  }
}
