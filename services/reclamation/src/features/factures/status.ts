import { conflict } from '@wardledger/platform/errors';
import type { Day } from '@wardledger/platform/time';
import { enteteOf, missingMentions } from '../../rules/entete.js';
import { nextStatuses } from '../../rules/facture-status.js';
import type { BillingContext } from '../../store/billing-context.js';
import { type DocumentEvent, saveFacture } from '../../store/factures.js';
import type { Facture } from '../../tables/factures.js';
import { Clients } from '../../tables/parties.js';

const EVENT_OF_STATUS = { ENVOYEE: 'sent', PAYEE: 'paid', ANNULEE: 'cancelled' } satisfies Record<
  string,
  DocumentEvent
>;

export async function moveFacture(
  billing: BillingContext,
  facture: Facture,
  to: keyof typeof EVENT_OF_STATUS,
  datePaiement: Day | null = facture.datePaiement,
): Promise<Facture> {
  const allowed = nextStatuses(facture);
  if (!allowed.includes(to)) {
    throw conflict(
      'ILLEGAL_TRANSITION',
      `${facture.numero} cannot go from ${facture.status} to ${to}. ` +
        (allowed.length > 0 ? `It can go to: ${allowed.join(', ')}.` : 'Its status is final.'),
    );
  }
  const current = enteteOf(billing.settings, await billing.tx.linked(Clients, facture.clientId));
  const entete = facture.entete ?? (missingMentions(current).length === 0 ? current : null);
  const resteARegler = to === 'ENVOYEE' ? facture.resteARegler : 0;
  return saveFacture(
    billing,
    { ...facture, status: to, entete, resteARegler, datePaiement },
    EVENT_OF_STATUS[to],
  );
}
