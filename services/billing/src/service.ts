import type { ServiceDefinition } from '@wardledger/platform/service';
import { CareRecords, Closures } from './care/entities.js';
import { ChargeCodes } from './catalogue/entities.js';
import { catalogueResolvers } from './catalogue/resolvers.js';
import { Charges } from './charges/entities.js';
import { chargeResolvers } from './charges/resolvers.js';
import { Invoices, Lines } from './invoices/entities.js';
import { invoiceResolvers } from './invoices/resolvers.js';
import { SettingsTable } from './settings/entities.js';
import { settingsResolvers } from './settings/resolvers.js';
import { Stays } from './stays/entities.js';
import { dischargeDeadlines, nightlyAccrual } from './stays/jobs.js';
import { stayResolvers } from './stays/resolvers.js';
import { subscription } from './stays/subscription.js';

export const billing: ServiceDefinition = {
  name: 'billing',
  migrations: new URL('../migrations/', import.meta.url),
  tables: [SettingsTable, ChargeCodes, Stays, CareRecords, Closures, Charges, Invoices, Lines],
  resolvers: [
    settingsResolvers,
    catalogueResolvers,
    stayResolvers,
    chargeResolvers,
    invoiceResolvers,
  ],
  subscription,
  jobs: [nightlyAccrual, dischargeDeadlines],
};
