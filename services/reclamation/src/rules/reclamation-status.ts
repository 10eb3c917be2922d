import { conflict } from '@wardledger/platform/errors';
import type { ReclamationStatus } from '@wardledger/schema/events';
import type { Reclamation, StatusChange } from '../tables/reclamations.js';

export const NEXT_STATUSES: Record<ReclamationStatus, ReclamationStatus[]> = {
  BROUILLON: ['DEPOSEE', 'ANNULEE'],
  DEPOSEE: ['ACCEPTEE', 'REJETEE', 'ANNULEE'],
  ACCEPTEE: ['FACTURATION', 'ANNULEE'],
  REJETEE: ['ANNULEE'],
  FACTURATION: ['CLOTUREE'],
  CLOTUREE: [],
  ANNULEE: [],
};

/** Nothing but an approval leads to `ACCEPTEE`. */
export function requireAllowedTransition(
  { status: from }: Reclamation,
  to: ReclamationStatus,
  by: StatusChange['triggeredBy'],
): void {
  if (NEXT_STATUSES[from].includes(to) && (to === 'ACCEPTEE') === (by === 'APPROVAL')) return;
  const allowed = NEXT_STATUSES[from].map((it) =>
    it === 'ACCEPTEE' ? `${it} (by reclamationApprove)` : it,
  );
  throw conflict(
    'ILLEGAL_TRANSITION',
    `This does not take a réclamation from ${from} to ${to}. ` +
      (allowed.length > 0 ? `It can go to: ${allowed.join(', ')}.` : `${from} is final.`),
    by === 'APPROVAL' ? 'id' : 'to',
  );
}
