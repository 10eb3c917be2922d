import type { Received, Subscription } from '@wardledger/platform/events';
import { postFactures } from './reports/factures.js';
import { STAY_TOPICS, takeStayEvents } from './stays/subscription.js';

const TOPICS = [...STAY_TOPICS, 'facture'] as const;
type Topic = (typeof TOPICS)[number];

function carriesFacture(event: Received<Topic>): event is Received<'facture'> {
  return event.type.startsWith('wardledger.facture.');
}

export const subscription: Subscription<Topic> = {
  topics: TOPICS,
  async handle(tx, events) {
    await takeStayEvents(
      tx,
      events.filter((event) => !carriesFacture(event)),
    );
    await postFactures(
      tx,
      events.filter(carriesFacture).map(({ data }) => data),
    );
  },
};
