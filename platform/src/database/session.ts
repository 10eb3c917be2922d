import type pg from 'pg';
import { errorCode } from '../errors/index.js';

/** A bound on prepared statements, since each connection keeps a plan for every one. */
const MAX_PREPARED = 400;

/** SQLSTATE of a statement that was ignored because an earlier one had failed. */
const ALREADY_FAILED = '25P02';

const names = new Map<string, string>();

function nameOf(sql: string): string | undefined {
  if (!names.has(sql) && names.size < MAX_PREPARED) names.set(sql, `statement_${names.size}`);
  return names.get(sql);
}

export interface Statement {
  sql: string;
  parameters?: unknown[];
  /** Planned once for each connection. Only for a statement whose best plan never varies. */
  isPrepared?: boolean;
}

/**
 * One transaction's use of a connection. A statement is sent without waiting for the one before,
 * and those of one tick go in one write. The server still runs them in order.
 */
export class Session {
  #last: Promise<unknown> = Promise.resolve();
  #failure: { error: unknown } | undefined;
  #isGathering = false;
  #hasEnded = false;

  constructor(private readonly client: pg.Client) {}

  /** For a statement whose answer is not needed. If it fails, so does whatever is awaited next. */
  send(statement: Statement): void {
    void this.#submit(statement);
  }

  async ask<Result>(statement: Statement): Promise<Result[]> {
    const rows = await this.#submit(statement);
    if (this.#failure) throw this.#failure.error;
    return rows as Result[];
  }

  /** Waits for all that has been sent. */
  async settle(): Promise<void> {
    await this.#last;
    if (this.#failure) throw this.#failure.error;
  }

  /** Work that outlives its transaction must not reach the connection's next user. */
  end(): void {
    this.#hasEnded = true;
  }

  /** If the error only says that an earlier statement failed, gives that earlier failure. */
  causeOf(error: unknown): unknown {
    return errorCode(error) === ALREADY_FAILED ? (this.#failure?.error ?? error) : error;
  }

  #submit({ sql, parameters, isPrepared }: Statement): Promise<unknown[]> {
    if (this.#hasEnded) throw new Error('The transaction has ended');
    this.#gather();
    const name = isPrepared ? nameOf(sql) : undefined;
    const rows = this.client.query({ name, text: sql, values: parameters }).then(
      (result) => result.rows as unknown[],
      (error: unknown) => {
        this.#failure ??= { error };
        return [];
      },
    );
    this.#last = rows;
    return rows;
  }

  #gather(): void {
    if (this.#isGathering) return;
    this.#isGathering = true;
    const { stream } = this.client.connection;
    stream.cork();
    process.nextTick(() => {
      this.#isGathering = false;
      stream.uncork();
    });
  }
}
