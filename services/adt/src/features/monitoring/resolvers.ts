import { IsNull } from '@wardledger/platform/database';
import { allow, type RequestContext } from '@wardledger/platform/graph';
import type { Resolvers } from '../../generated/resolvers.js';
import { monitorOf } from '../../intake/monitor.js';
import { Alerts, type Pulse, Pulses } from '../../tables/monitoring.js';
import { type Source, Sources } from '../../tables/sources.js';
import { ALERT_CHECK_MS } from './alerts.js';

async function pulseOf({ id }: Source, { one, runtime }: RequestContext): Promise<Pulse> {
  return monitorOf(runtime).pulseOf(id, await one(Pulses, 'id', id));
}

export const monitoringResolvers: Resolvers = {
  Query: {
    adtAlerts: allow('adt:intake', (_, __, { read }) =>
      read((tx) => tx.find(Alerts, { clearedAt: IsNull() })),
    ),
  },

  AdtAlert: { source: ({ sourceId }, _, { one }) => one(Sources, 'id', sourceId) },
  AdtSource: {
    lastReceivedAt: async (source, _, context) => (await pulseOf(source, context)).receivedAt,
    async connected(source, _, context) {
      const { connectedAt } = await pulseOf(source, context);
      // A connection held by another process is stored only once in each alert check.
      return (
        connectedAt !== null &&
        context.runtime.clock.now().getTime() - connectedAt.getTime() < 2 * ALERT_CHECK_MS
      );
    },
  },
};
