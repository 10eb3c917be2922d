import { closingJob } from '@wardledger/platform/notifications';
import type { ServiceDefinition } from '@wardledger/platform/service';
import { billingResolvers } from './features/billing/resolvers.js';
import { commissionResolvers } from './features/commissions/resolvers.js';
import { factureResolvers } from './features/factures/resolvers.js';
import { verifyFactures } from './features/factures/verify.js';
import { notificationResolvers, NOTIFICATIONS } from './features/notifications.js';
import { partyResolvers } from './features/parties/resolvers.js';
import { documentResolvers, download, PDF_PATH, XML_PATH } from './features/printing/download.js';
import { reclamationResolvers } from './features/reclamations/resolvers.js';
import { recovery, restoreResolvers } from './features/restores/recovery.js';
import { settingsResolvers } from './features/settings/resolvers.js';
import { metricsOf } from './store/metrics.js';
import { Batches } from './tables/batches.js';
import { FacturesPartenaires } from './tables/commissions.js';
import { Factures } from './tables/factures.js';
import { Apporteurs, Clients, Sites } from './tables/parties.js';
import { Reclamations, StatusChanges } from './tables/reclamations.js';
import { SettingsTable } from './tables/settings.js';

export const reclamation: ServiceDefinition = {
  name: 'reclamation',
  migrations: new URL('../migrations/', import.meta.url),
  tables: [
    SettingsTable,
    Clients,
    Apporteurs,
    Sites,
    Reclamations,
    StatusChanges,
    Factures,
    FacturesPartenaires,
    Batches,
  ],
  resolvers: [
    settingsResolvers,
    partyResolvers,
    reclamationResolvers,
    billingResolvers,
    factureResolvers,
    commissionResolvers,
    documentResolvers,
    notificationResolvers,
    restoreResolvers,
  ],
  routes: {
    [`GET ${PDF_PATH}`]: { handler: download('pdf') },
    [`GET ${XML_PATH}`]: { handler: download('xml') },
  },
  jobs: [closingJob(NOTIFICATIONS)],
  measure: metricsOf,
  recovery,
  verify: verifyFactures,
};
