// Whom each of ADT's notifications is about, and when its work is done.
import { IsNull } from '@wardledger/platform/database';
import { allow } from '@wardledger/platform/graph';
import {
  about,
  foundBy,
  type KindRule,
  type KindRules,
  listNotifications,
  type Lookup,
  markNotificationRead,
  patientOfNotification,
  rowsOf,
  UNTIL_READ,
} from '@wardledger/platform/notifications';
import type { AdtNotifications } from '@wardledger/schema/notifications';
import type { Resolvers } from '../generated/resolvers.js';
import { loadSetup } from '../store/setup.js';
import { guessedSubject } from '../store/working-set.js';
import { Alerts } from '../tables/monitoring.js';
import { Patients } from '../tables/patients.js';
import { Polls } from '../tables/polls.js';
import { Conflicts } from '../tables/review.js';
import { Stays } from '../tables/stays.js';
import { correctableStays, hasUnknownBed, isCorrectable } from './registers/untyped-stays.js';

const WHILE_ALERT_HOLDS: KindRule = {
  isReplacedByNext: true,
  async isOver(tx) {
    const holding = await tx.find(Alerts, { clearedAt: IsNull() });
    return ({ kind, subjectId }) =>
      !holding.some((alert) => alert.kind === kind && alert.sourceId === subjectId);
  },
};

const UNTIL_CONFLICT_IS_RESOLVED = about(rowsOf(Conflicts), {
  patientId: ({ patientId }) => patientId,
  isOver: ({ resolvedAt }) => resolvedAt !== null,
});

const isWardTyped: Lookup<boolean> = async (tx, notifications) => {
  const { registers } = await loadSetup(tx);
  const stayOf = await rowsOf(Stays)(tx, notifications);
  return (it) => {
    const stay = stayOf(it);
    return !stay || !hasUnknownBed(stay, registers, it.parameters.ward);
  };
};

/** The search for other stays is the costly part, so it waits until the subject is corrected. */
const areAllCorrected: Lookup<boolean> = async (tx, notifications) => {
  const { registers } = await loadSetup(tx);
  const stayOf = await rowsOf(Stays)(tx, notifications);
  const done = new Set<string>();
  for (const it of notifications) {
    const stay = stayOf(it);
    if (stay && stay.status !== 'CANCELLED' && isCorrectable(stay, registers)) continue;
    if ((await correctableStays(tx, it.parameters.ward)).length === 0) done.add(it.id);
  }
  return ({ id }) => done.has(id);
};

export const NOTIFICATIONS: KindRules<AdtNotifications> = {
  // One that waits for nothing will never be applied, and stays until it is read.
  ADT_MESSAGE_NOT_APPLIED: {
    isOver: foundBy(`SELECT message_id AS id FROM waiting_events WHERE message_id = ANY ($1)
      GROUP BY 1 HAVING bool_and(awaited IS NULL AND also_awaited IS NULL)`),
  },
  // It stands for the letters that follow it from the same sender too.
  ADT_MESSAGE_REFUSED: {
    isOver: foundBy(`SELECT id FROM dead_letters AS first WHERE id = ANY ($1) AND NOT EXISTS (
      SELECT FROM dead_letters WHERE resolved_at IS NULL AND id >= first.id
        AND source_id IS NOT DISTINCT FROM first.source_id)`),
  },
  ADT_POLLING_FAILED: about(rowsOf(Polls), {
    isOver: ({ error }) => error === null,
    isReplacedByNext: true,
  }),
  ADT_PROCESSING_FAILED: {
    isOver: foundBy('SELECT id FROM dead_letters WHERE id = ANY ($1) AND resolved_at IS NOT NULL'),
  },
  // A later report of the same day that is no better raises its own.
  ADT_RECONCILIATION_ISSUES: {
    isOver: foundBy(`SELECT id FROM reconciliations AS it WHERE id = ANY ($1) AND EXISTS (
      SELECT FROM reconciliations WHERE id > it.id AND source_id = it.source_id AND date = it.date)`),
  },
  BED_TYPE_GUESSED: {
    isOver: isWardTyped,
    onceFor: ({ parameters }) => guessedSubject(parameters.ward),
  },
  DATABASE_RESTORED: UNTIL_READ,
  DEAD_LETTER_BACKLOG: WHILE_ALERT_HOLDS,
  DEMOGRAPHIC_MISMATCH: UNTIL_CONFLICT_IS_RESOLVED,
  DUPLICATE_VISIT: UNTIL_CONFLICT_IS_RESOLVED,
  FEED_SILENT: WHILE_ALERT_HOLDS,
  HL7_DISCONNECTED: WHILE_ALERT_HOLDS,
  IDENTITY_UNCERTAIN: about(rowsOf(Patients), {
    patientId: ({ id }) => id,
    isReplacedByNext: true,
  }),
  PROCESSING_SLOW: WHILE_ALERT_HOLDS,
  STAYS_CORRECTABLE: { isOver: areAllCorrected },
  TEST_MESSAGE: UNTIL_READ,
};

const referenceToPatient = patientOfNotification(NOTIFICATIONS);

export const notificationResolvers: Resolvers = {
  Query: { adtNotifications: listNotifications(NOTIFICATIONS) },
  Mutation: { adtNotificationMarkRead: markNotificationRead },
  Notification: {
    patient: allow('patient:read', async (notification, args, context, info) => {
      const patient = await referenceToPatient(notification, args, context, info);
      return context.one(Patients, 'id', patient?.id ?? null);
    }),
  },
};
