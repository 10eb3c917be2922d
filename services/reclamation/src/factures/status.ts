import { badInput, conflict } from '@wardledger/platform/errors';
import type { Day } from '@wardledger/platform/time';
import type { Office } from '../billing/office.js';
import { enteteOf, missingMentions } from '../documents/entete.js';
import { Clients } from '../parties/entities.js';
import type { Facture } from './entities.js';
import { type Happening, publish } from './issue.js';

type Status = Facture['status'];

const NEXT: Record<Status, Status[]> = {
  A_FACTURER: ['ENVOYEE', 'PAYEE', 'ANNULEE'],
  ENVOYEE: ['PAYEE', 'ANNULEE'],
  PAYEE: ['ANNULEE'],
  ANNULEE: [],
};

const HAPPENINGS = { ENVOYEE: 'sent', PAYEE: 'paid', ANNULEE: 'cancelled' } satisfies Record<
  string,
  Happening
>;

/** An avoir is never taken back, and is paid only where the client had paid. */
function nextStatuses({ kind, status, resteARegler }: Facture): Status[] {
  if (kind === 'FACTURE') return NEXT[status];
  return NEXT[status].filter((to) => to === 'ENVOYEE' || (to === 'PAYEE' && resteARegler !== 0));
}

export async function moveFacture(
  office: Office,
  facture: Facture,
  to: keyof typeof HAPPENINGS,
  datePaiement: Day | null = facture.datePaiement,
): Promise<Facture> {
  const legal = nextStatuses(facture);
  if (!legal.includes(to)) {
    throw conflict(
      'ILLEGAL_TRANSITION',
      `${facture.numero} cannot go from ${facture.status} to ${to}. ` +
        (legal.length > 0 ? `It can go to: ${legal.join(', ')}.` : 'Its status is final.'),
    );
  }
  const current = enteteOf(office.settings, await office.tx.linked(Clients, facture.clientId));
  const entete = facture.entete ?? (missingMentions(current).length === 0 ? current : null);
  const resteARegler = to === 'ENVOYEE' ? facture.resteARegler : 0;
  return publish(
    office,
    { ...facture, status: to, entete, resteARegler, datePaiement },
    HAPPENINGS[to],
  );
}

export function dayOfPayment(
  { today }: Office,
  { dateEmission }: { dateEmission: Day },
  on: Day | null,
): Day {
  if (on !== null && (on < dateEmission || on > today))
    throw badInput(
      'PAYMENT_DAY_OUT_OF_RANGE',
      `on must be from ${dateEmission}, the day of issue, to today.`,
      'on',
    );
  return on ?? today;
}
