// When the work of each of reclamation's notifications is done.
import { reference } from '@wardledger/platform/graph';
import {
  about,
  foundBy,
  type KindRules,
  listNotifications,
  markNotificationRead,
  patientOfNotification,
  rowsOf,
  UNTIL_READ,
} from '@wardledger/platform/notifications';
import type { ReclamationNotifications } from '@wardledger/schema/notifications';
import type { Resolvers } from '../generated/resolvers.js';
import { Factures } from '../tables/factures.js';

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
  // The facture that is then made by hand is flagged in its turn.
  RECLAMATION_CHANGED: {
    isOver: foundBy(`SELECT id FROM reclamations AS it WHERE id = ANY ($1) AND (
      status = 'ANNULEE' OR changes_since_approval = '[]' OR EXISTS (
        SELECT FROM factures
        WHERE reclamation_id = it.id AND nature = 'HONORAIRES' AND status <> 'ANNULEE'))`),
  },
};

export const notificationResolvers: Resolvers = {
  Query: { reclamationNotifications: listNotifications(NOTIFICATIONS) },
  Mutation: { reclamationNotificationMarkRead: markNotificationRead },
  Notification: { patient: patientOfNotification(NOTIFICATIONS) },
  // `Notification` is one type in every subgraph, so this one must know the name `Patient` too.
  Patient: { __resolveReference: reference('patient:read', (id) => ({ id })) },
};
