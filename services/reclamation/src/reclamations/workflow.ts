import { newId, type Writes } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import type { ReclamationStatus as Status } from '@wardledger/schema/events';
import { type Reclamation, Reclamations, type StatusChange, StatusChanges } from './entities.js';

export const NEXT: Record<Status, Status[]> = {
  BROUILLON: ['DEPOSEE', 'ANNULEE'],
  DEPOSEE: ['ACCEPTEE', 'REJETEE', 'ANNULEE'],
  ACCEPTEE: ['FACTURATION', 'ANNULEE'],
  REJETEE: ['ANNULEE'],
  FACTURATION: ['CLOTUREE'],
  CLOTUREE: [],
  ANNULEE: [],
};

/** Nothing but an approval leads to `ACCEPTEE`. */
export function requireLegal(
  { status: from }: Reclamation,
  to: Status,
  by: StatusChange['triggeredBy'],
): void {
  if (NEXT[from].includes(to) && (to === 'ACCEPTEE') === (by === 'APPROVAL')) return;
  const legal = NEXT[from].map((it) => (it === 'ACCEPTEE' ? `${it} (by reclamationApprove)` : it));
  throw conflict(
    'ILLEGAL_TRANSITION',
    `This does not take a réclamation from ${from} to ${to}. ` +
      (legal.length > 0 ? `It can go to: ${legal.join(', ')}.` : `${from} is final.`),
    by === 'APPROVAL' ? 'id' : 'to',
  );
}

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
    ...{ id: newId(), reclamationId, from, to, triggeredBy, factureId, motif },
    ...{ userId: actor.userId, userName: actor.name, correlationId, at: writes.now },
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

/** With no amount it is approved in full, and the dégrèvement of the moment is noted. */
export function withApproval(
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

/** Changes to a réclamation, as they were given, for the audit trail. */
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
