import { newId, type Writes } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import {
  type Reclamation,
  Reclamations,
  type StatusChange,
  StatusChanges,
} from '../tables/reclamations.js';

/** Saves the réclamation in its new status, with the history and the event. */
export function recordStatus(
  writes: Writes,
  reclamation: Reclamation,
  {
    from,
    motif = null,
    factureId = null,
  }: Pick<StatusChange, 'from'> & Partial<Pick<StatusChange, 'motif' | 'factureId'>>,
): Reclamation {
  const { id: reclamationId, status: to } = reclamation;
  const { actor, correlationId } = writes.cause;
  const triggeredBy = to === 'ACCEPTEE' ? 'APPROVAL' : 'WORKFLOW';
  writes.save(StatusChanges, {
    id: newId(),
    reclamationId,
    from,
    to,
    triggeredBy,
    factureId,
    motif,
    userId: actor.userId,
    userName: actor.name,
    correlationId,
    at: writes.now,
  });
  writes.emit('wardledger.status-change.changed', reclamationId, {
    reclamationId,
    previousStatus: from,
    newStatus: to,
    triggeredBy,
    userId: actor.userId,
  });
  return writes.save(Reclamations, reclamation);
}

/**
 * Audits an approval and adds it to the réclamation, which the caller saves. With no amount the
 * approval is in full, and keeps today's dégrèvement so that a later change can be noticed.
 */
export function recordApproval(
  writes: Writes,
  reclamation: Reclamation,
  { montantApprouve, motif }: { montantApprouve: Cents | null; motif: string | null },
): Reclamation {
  const granted = reclamation.degrevement?.total || null;
  if (montantApprouve !== null && granted !== null && montantApprouve > granted) {
    throw badInput(
      'APPROVAL_ABOVE_DEGREVEMENT',
      `montantApprouve must not be above the dégrèvement of ${formatMoney(granted)}.`,
      'montantApprouve',
    );
  }
  const montant = montantApprouve ?? granted;
  const partielle = montant !== granted;
  writes.audit('approved', reclamation.id, {
    montant: montant === null ? null : formatMoney(montant),
    partielle,
    motif,
  });
  const { userId, name: userName } = writes.cause.actor;
  const at = writes.now.toISOString();
  return { ...reclamation, approbation: { montant, partielle, motif, userId, userName, at } };
}

/** Adds the changes to the audit trail, with the amounts as the caller wrote them. */
export function auditChanges(writes: Writes, id: string, changes: Partial<Reclamation>): void {
  const { montantAttendu, degrevement, interetMoratoire, incidenceCfe } = changes;
  writes.audit('reclamation-saved', id, {
    ...changes,
    montantAttendu:
      typeof montantAttendu === 'number' ? formatMoney(montantAttendu) : montantAttendu,
    degrevement: degrevement && degrevement.asGiven,
    interetMoratoire: interetMoratoire && interetMoratoire.asGiven,
    incidenceCfe: incidenceCfe && incidenceCfe.asGiven,
  });
}
