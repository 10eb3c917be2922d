// When the work of each of reclamation's notifications is done.
import { reference } from '@wardledger/platform/graph';
import {
  about,
  foundBy,
  type KindRules,
  listNotifications,
  type Lookup,
  markNotificationRead,
  patientOfNotification,
  rowsOf,
  subjectIds,
  UNTIL_READ,
} from '@wardledger/platform/notifications';
import type { ReclamationNotifications } from '@wardledger/schema/notifications';
import type { Resolvers } from '../generated/resolvers.js';
import { Factures } from '../tables/factures.js';
import { Reclamations } from '../tables/reclamations.js';

/** A fee facture that is made afterwards is flagged in its turn. One that stood before was not. */
const isReviewed: Lookup<boolean> = async (tx, notifications) => {
  const reclamationOf = await rowsOf(Reclamations)(tx, notifications);
  const fees = (await tx.findBy(Factures, 'reclamationId', subjectIds(notifications))).filter(
    ({ kind, nature, status }) =>
      kind === 'FACTURE' && nature === 'HONORAIRES' && status !== 'ANNULEE',
  );
  return (it) =>
    !reclamationOf(it)?.changesSinceApproval.length ||
    fees.some(({ id, reclamationId }) => reclamationId === it.subjectId && id > it.id);
};

export const NOTIFICATIONS: KindRules<ReclamationNotifications> = {
  BILLING_FAILED: {
    isOver: foundBy(`SELECT id FROM reclamations
      WHERE id = ANY ($1) AND (ht_calcule IS NOT NULL OR status = 'ANNULEE')`),
    isReplacedByNext: true,
  },
  DATABASE_RESTORED: UNTIL_READ,
  FACTURE_FLAGGED: about(rowsOf(Factures), {
    isOver: ({ status, validationStatus }) =>
      status === 'ANNULEE' ||
      (validationStatus !== 'FLAGGED' && validationStatus !== 'MANUAL_REVIEW'),
  }),
  RECLAMATION_CHANGED: { isOver: isReviewed },
};

export const notificationResolvers: Resolvers = {
  Query: { reclamationNotifications: listNotifications(NOTIFICATIONS) },
  Mutation: { reclamationNotificationMarkRead: markNotificationRead },
  Notification: { patient: patientOfNotification(NOTIFICATIONS) },
  // `Notification` is one type in every subgraph, so this one must know the name `Patient` too.
  Patient: { __resolveReference: reference('patient:read', (id) => ({ id })) },
};
