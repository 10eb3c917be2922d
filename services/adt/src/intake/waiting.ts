// What waits for a visit: dead letters that a later message may clear, and events that were accepted
// before they could be applied.
import type { Transaction } from '@wardledger/platform/database';
import type { AdtEvent } from '../rules/adt-event.js';
import { opensStay } from '../rules/triggers.js';
import {
  type AcceptedMessage,
  type DeadLetter,
  DeadLetters,
  Messages,
  type WaitingEvent,
  WaitingEvents,
} from '../tables/messages.js';

/** No number begins with a space, since values are trimmed. */
const OPENING = ' opening ';

/** Stands for the opening of any stay with this account or visit number. */
export function openingOf(number: string): string {
  return OPENING + number;
}

/** Such an event has been applied, and stands for any stay of its account that arrives late. */
export function isStanding({ awaited }: WaitingEvent): boolean {
  return awaited?.startsWith(OPENING) ?? false;
}

/** The numbers that an event may make known, beside its visit numbers. */
export function numbersRaisedBy({ trigger, visitNumber, accountNumber }: AdtEvent): string[] {
  const account = accountNumber ? [accountNumber] : [];
  if (!opensStay(trigger)) return account;
  return [...account, ...new Set([...account, visitNumber ?? ''].map(openingOf))];
}

export interface Waiting {
  letters: DeadLetter[];
  events: { row: WaitingEvent; message: AcceptedMessage }[];
}

const lookUp = (table: string, condition: string, parameter: number): string =>
  `SELECT '${table}' AS "table", id, wanted AS key FROM unnest((SELECT $${parameter}::text[])) AS wanted,
     LATERAL (SELECT id FROM ${table} WHERE ${condition} OFFSET 0) AS found`;

/** What waits for one of the numbers in $1, and the open letters that have a fingerprint in $2. */
export const WAITING = [
  lookUp('dead_letters', 'resolved_at IS NULL AND awaited_visit = wanted', 1),
  lookUp('dead_letters', 'resolved_at IS NULL AND awaited_prior_visit = wanted', 1),
  lookUp('dead_letters', 'resolved_at IS NULL AND fingerprint = wanted', 2),
  lookUp('waiting_events', 'awaited = wanted', 1),
  lookUp('waiting_events', 'also_awaited = wanted', 1),
].join(' UNION ALL ');

export interface Found {
  table: string;
  id: string | null;
  key: string;
}

export async function isAnyWaiting(tx: Transaction, numbers: string[]): Promise<boolean> {
  return (await tx.prepared(WAITING, [numbers, []])).length > 0;
}

/** Locks and reads the rows that `WAITING` has found. */
export async function loadWaiting(tx: Transaction, found: readonly Found[]): Promise<Waiting> {
  const idsIn = (name: string): string[] =>
    found.flatMap(({ table, id }) => (table === name && id) || []);
  const [letterIds, eventIds] = [idsIn(DeadLetters.name), idsIn(WaitingEvents.name)];
  if (letterIds.length + eventIds.length === 0) return { letters: [], events: [] };

  const [letters, rows] = await Promise.all([
    tx.findBy(DeadLetters, 'id', letterIds, { forUpdate: true }),
    tx.findBy(WaitingEvents, 'id', eventIds, { forUpdate: true }),
  ]);
  const messages = await tx.findBy(
    Messages,
    'id',
    rows.map(({ messageId }) => messageId),
  );
  return {
    letters: letters.filter(({ resolvedAt }) => resolvedAt === null),
    events: rows.flatMap((row) => {
      const message = messages.find(({ id }) => id === row.messageId);
      return message && row.awaited !== null ? { row, message } : [];
    }),
  };
}

/** Whether a letter was closed between being found and being locked. */
export function hasLostLetter(found: readonly Found[], { letters }: Waiting): boolean {
  const stillOpen = new Set(letters.map(({ id }) => id));
  return found.some(({ table, id }) => table === DeadLetters.name && !stillOpen.has(id ?? ''));
}
