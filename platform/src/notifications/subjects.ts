// How a service says whom each kind of notification is about, and when its work is done.
import { groupBy, indexBy } from '../collections/index.js';
import type { KeyOf, Row, Table, Transaction } from '../database/index.js';
import type { Notification } from './notify.js';

/** Reads what it needs for a batch of notifications, and then answers for each. */
export type Lookup<Answer> = (
  tx: Transaction,
  notifications: readonly Notification[],
) => Promise<(notification: Notification) => Answer>;

export interface KindRule {
  patientId?: Lookup<string | undefined>;
  /** Left out where only a person can say that it has been dealt with. */
  isOver?: Lookup<boolean>;
  /** A later one about the same subject takes its place. */
  isReplacedByNext?: boolean;
  /** The subject that `notifyOnce` was given. It is forgotten on closing, so that new work is told of. */
  onceFor?: (notification: Notification) => string;
}

export type KindRules<Kinds = Record<string, unknown>> = Record<keyof Kinds, KindRule>;

export const UNTIL_READ: KindRule = {};

export const subjectIds = (notifications: readonly Notification[]): string[] =>
  notifications.flatMap(({ subjectId }) => subjectId ?? []);

export function rowsOf<Stored extends Row>(table: Table<Stored>): Lookup<Stored | undefined> {
  return async (tx, notifications) => {
    const rows = indexBy(
      await tx.findBy(table, 'id' as KeyOf<Stored>, subjectIds(notifications)),
      ({ id }) => id,
    );
    return ({ subjectId }) => rows.get(subjectId ?? '');
  };
}

/** Whether the query, which takes the subjects' ids as `$1`, gives back the subject's. */
export function foundBy(sql: string): Lookup<boolean> {
  return async (tx, notifications) => {
    const found = new Set(
      (await tx.sql<Row>(sql, [subjectIds(notifications)])).map(({ id }) => id),
    );
    return ({ subjectId }) => found.has(subjectId ?? '');
  };
}

/** The rule of a kind whose subject is one record. If that record has gone, so has the work. */
export function about<Subject>(
  subjects: Lookup<Subject | undefined>,
  rule: {
    patientId?: (subject: Subject) => string;
    isOver?: (subject: Subject, notification: Notification) => boolean;
    isReplacedByNext?: boolean;
  },
): KindRule {
  const asking =
    <Answer>(
      ask: (subject: Subject, notification: Notification) => Answer,
      ifGone: Answer,
    ): Lookup<Answer> =>
    async (tx, notifications) => {
      const subjectOf = await subjects(tx, notifications);
      return (notification) => {
        const subject = subjectOf(notification);
        return subject === undefined ? ifGone : ask(subject, notification);
      };
    };
  return {
    patientId: rule.patientId && asking<string | undefined>(rule.patientId, undefined),
    isOver: rule.isOver && asking(rule.isOver, true),
    isReplacedByNext: rule.isReplacedByNext,
  };
}

/** Asks each kind's lookup once, for all the notifications of that kind. */
export async function lookUp<Answer>(
  tx: Transaction,
  notifications: readonly Notification[],
  lookupOf: (kind: string) => Lookup<Answer> | undefined,
): Promise<Map<string, Answer>> {
  const answers = new Map<string, Answer>();
  for (const [kind, ofKind] of groupBy(notifications, ({ kind }) => kind)) {
    const answer = await lookupOf(kind)?.(tx, ofKind);
    if (answer) for (const it of ofKind) answers.set(it.id, answer(it));
  }
  return answers;
}
