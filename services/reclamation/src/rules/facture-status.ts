import type { Facture } from '../tables/factures.js';

type Status = Facture['status'];

const NEXT: Record<Status, Status[]> = {
  A_FACTURER: ['ENVOYEE', 'PAYEE', 'ANNULEE'],
  ENVOYEE: ['PAYEE', 'ANNULEE'],
  PAYEE: ['ANNULEE'],
  ANNULEE: [],
};

/**
 * An avoir cannot be cancelled. It can be marked paid only if it refunds a facture that was paid.
 */
export function nextStatuses({ kind, status, resteARegler }: Facture): Status[] {
  if (kind === 'FACTURE') return NEXT[status];
  return NEXT[status].filter((to) => to === 'ENVOYEE' || (to === 'PAYEE' && resteARegler !== 0));
}
