import { OutboundError } from '@wardledger/platform/http';
import {
  forEachDespiteFailures,
  type Job,
  KILLED_TOO_OFTEN,
  unlessItKills,
} from '@wardledger/platform/jobs';
import { backoffMs } from '@wardledger/platform/lifecycle';
import { notify } from '@wardledger/platform/notifications';
import type { Runtime } from '@wardledger/platform/service';
import { DAY_MS, HOUR_MS, latestPossible, MINUTE_MS, SECOND_MS } from '@wardledger/platform/time';
import { commitDeliveries } from '../../intake/commit.js';
import { monitorOf } from '../../intake/monitor.js';
import { newPoll, type Poll, Polls } from '../../tables/polls.js';
import { endpoint, type Source, Sources } from '../../tables/sources.js';
import { advance, pageIn, readSeen, storeSeen } from './page.js';

const PAGE_SIZE = 100;
const MAX_PAGE_SIZE = 12_800;

/** After this many pages the other sources get a turn, and then this one continues. */
const MAX_PAGES_IN_TURN = 50;
const FAILURES_BEFORE_NOTIFYING = 3;

/** Nothing says when a clock went wrong, and what is read twice is dropped. */
const REREAD_MS = 7 * DAY_MS;

/** While a poll has this error it is not made, since the API would give the same answer. */
export const GIVEN_UP = `The poll ${KILLED_TOO_OFTEN}. Start it again with adtSourcePoll.`;

export const polling: Job = {
  name: 'poll-sources',
  everyMs: 2 * SECOND_MS,
  async run(runtime, stopping) {
    const due = await runtime.database.acrossTenants((tx) =>
      tx.sql<{ tenant: string; id: string }>(
        `SELECT tenant, id FROM sources LEFT JOIN polls USING (tenant, id)
         WHERE enabled AND api_url IS NOT NULL AND poll_interval_seconds IS NOT NULL
           AND polls.error IS DISTINCT FROM $3
           AND coalesce(next_at <= $1 OR next_at > $2::timestamptz + poll_interval_seconds * interval '1 second', true)`,
        [tx.now, latestPossible(tx.now, HOUR_MS), GIVEN_UP],
      ),
    );
    await forEachDespiteFailures(due, async ({ tenant, id }) => {
      const [source, poll] = await runtime.database.inTenant(
        tenant,
        async (tx) =>
          [
            await tx.get(Sources, id),
            (await tx.get(Polls, id)) ?? tx.save(Polls, newPoll(id, tx.now)),
          ] as const,
      );
      if (!source?.apiUrl || stopping?.aborted) return;
      const reader = new Reader(runtime, tenant, source, poll, stopping);
      await unlessItKills(
        runtime,
        { tenant, id },
        () => reader.takeTurn(),
        () => reader.giveUp(),
      );
    });
  },
};

class Reader {
  constructor(
    private readonly runtime: Runtime,
    private readonly tenant: string,
    private readonly source: Source,
    private poll: Poll,
    private readonly stopping: AbortSignal | undefined,
  ) {}

  async takeTurn(): Promise<void> {
    const intervalMs = (this.source.pollIntervalSeconds ?? 0) * SECOND_MS;
    try {
      await this.#bringBackCursor();
      const isFinished = await this.#readPages();
      await this.#save({ failures: 0, error: null, nextAt: this.#in(isFinished ? intervalMs : 0) });
    } catch (error) {
      if (!(error instanceof OutboundError)) throw error;
      if (this.stopping?.aborted) return;
      const failures = this.poll.failures + 1;
      const waitMs = error.isTransient
        ? Math.max(
            backoffMs(failures, 5 * SECOND_MS, 15 * MINUTE_MS),
            Math.min(error.retryAfterMs, HOUR_MS),
          )
        : intervalMs;
      const shouldNotify = error.isTransient
        ? failures === FAILURES_BEFORE_NOTIFYING
        : error.message !== this.poll.error;
      await this.#save({ failures, error: error.message, nextAt: this.#in(waitMs) }, shouldNotify);
    }
  }

  async giveUp(): Promise<void> {
    await this.#save({ failures: this.poll.failures + 1, error: GIVEN_UP }, true);
  }

  /** A cursor that a clock carried into the future would pass over everything until then. */
  async #bringBackCursor(): Promise<void> {
    const { cursor, startsAt } = this.poll;
    const latest = latestPossible(this.runtime.clock.now());
    if (cursor && cursor > latest && !(startsAt && startsAt > latest))
      await this.#save({ cursor: this.#in(-REREAD_MS), seenAtCursor: [] });
  }

  /** The cursor is saved after each page's commit, so a crash between the two only repeats a page. */
  async #readPages(): Promise<boolean> {
    const { runtime, tenant, source } = this;
    let limit = PAGE_SIZE;
    let stuckAtCount = -1;
    const bearer = source.apiKey && runtime.keyring.open(tenant, source.apiKey);

    let from = this.#startFor(this.poll.cursor);
    const seen = readSeen(this.poll.seenAtCursor);
    const undated = new Set([...seen].flatMap(([key, ms]) => (ms === undefined ? key : [])));

    for (let pages = 0; pages < MAX_PAGES_IN_TURN && !this.stopping?.aborted;) {
      // Just before, since `since` may leave out events with its own timestamp.
      const since = new Date(from ? from.getTime() - 1 : 0).toISOString();
      const url = endpoint(source, 'adt/events', { since, limit: String(limit) });
      // Read before the call: the answer cannot hold what happens while it is on its way.
      const now = runtime.clock.now();
      const page = pageIn(await runtime.callOut({ url, bearer, signal: this.stopping }), 'events');

      const { fresh, reached, listed } = advance({ reached: from, seen }, page, {
        now,
        timeZone: source.timeZone,
      });
      const origin = { transport: 'POLL', format: 'JSON' } as const;
      await commitDeliveries(
        runtime,
        monitorOf(runtime).reports,
        tenant,
        fresh.map((event) => ({
          sourceId: source.id,
          origin,
          payload: Buffer.from(JSON.stringify(event)),
        })),
      );
      for (const [key, ms] of listed) {
        seen.set(key, ms);
        undated.delete(key);
      }
      // An event with no usable time is remembered for as long as the API goes on listing it.
      if (!page.hasMore) for (const key of undated) seen.delete(key);
      const { cursor: stored } = this.poll;
      const cursor = stored && (!reached || reached < stored) ? stored : reached;
      if (!(await this.#save({ cursor, seenAtCursor: storeSeen(seen, this.#startFor(cursor)) })))
        return false;
      if (!page.hasMore) return true;

      // Pages that only go over the overlap again do not use up the turn, or a busy feed would never get past it.
      if (cursor !== stored || fresh.length > 0) pages++;
      if (reached?.getTime() !== from?.getTime())
        [from, limit, stuckAtCount] = [reached, PAGE_SIZE, -1];
      else if (page.items.length > stuckAtCount && limit < MAX_PAGE_SIZE)
        [limit, stuckAtCount] = [limit * 2, page.items.length];
      else {
        throw new OutboundError(
          `The API has more events after ${since} than the ${page.items.length} that it will give at once, and they cannot be paged by time. Raise its page limit.`,
        );
      }
    }
    return false;
  }

  /** A poll starts some way before its cursor, to catch an event that has appeared late. */
  #startFor(cursor: Date | null): Date | null {
    if (!cursor) return null;
    const overlapped = cursor.getTime() - this.source.pollOverlapSeconds * SECOND_MS;
    return new Date(Math.max(overlapped, this.poll.startsAt?.getTime() ?? 0));
  }

  /** False if someone has moved the cursor by hand meanwhile, which then stands. */
  #save(changes: Partial<Poll>, shouldNotify = false): Promise<boolean> {
    return this.runtime.database.inTenant(this.tenant, async (tx) => {
      const stored = await tx.getForUpdate(Polls, this.poll.id);
      if (stored?.cursor?.getTime() !== this.poll.cursor?.getTime()) return false;
      const poll = tx.save(Polls, { ...this.poll, ...changes });
      if (shouldNotify) {
        const message = `Polling ${this.source.application} has failed. ${poll.error}`;
        notify(tx, {
          kind: 'ADT_POLLING_FAILED',
          parameters: { sender: this.source.application, detail: poll.error ?? '' },
          roles: ['INTEGRATION'],
          subjectId: poll.id,
          message,
        });
      }
      await tx.flush();
      this.poll = poll;
      return true;
    });
  }

  #in(ms: number): Date {
    return new Date(this.runtime.clock.now().getTime() + ms);
  }
}
