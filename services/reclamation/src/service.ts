import type { ServiceDefinition } from '@wardledger/platform/service';
import { Batches } from './billing/batch.js';
import { measuresOf } from './billing/measures.js';
import { billingResolvers } from './billing/resolvers.js';
import { FacturesPartenaires } from './commissions/entities.js';
import { commissionResolvers } from './commissions/resolvers.js';
import { documentResolvers, download, PDF_PATH, XML_PATH } from './documents/download.js';
import { Factures } from './factures/entities.js';
import { factureResolvers } from './factures/resolvers.js';
import { verifyFactures } from './factures/verify.js';
import { Apporteurs, Clients, Sites } from './parties/entities.js';
import { partyResolvers } from './parties/resolvers.js';
import { Reclamations, StatusChanges } from './reclamations/entities.js';
import { reclamationResolvers } from './reclamations/resolvers.js';
import { SettingsTable } from './settings/entities.js';
import { settingsResolvers } from './settings/resolvers.js';

export const reclamation: ServiceDefinition = {
  name: 'reclamation',
  migrations: new URL('../migrations/', import.meta.url),
  tables: [
    ...[SettingsTable, Clients, Apporteurs, Sites, Reclamations, StatusChanges],
    ...[Factures, FacturesPartenaires, Batches],
  ],
  resolvers: [
    ...[settingsResolvers, partyResolvers, reclamationResolvers, billingResolvers],
    ...[factureResolvers, commissionResolvers, documentResolvers],
  ],
  routes: {
    [`GET ${PDF_PATH}`]: { handler: download('pdf') },
    [`GET ${XML_PATH}`]: { handler: download('xml') },
  },
  measure: measuresOf,
  verify: verifyFactures,
};
