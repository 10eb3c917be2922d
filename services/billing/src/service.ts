import { outboundTaskJob } from '@wardledger/platform/outbound-tasks';
import type { ServiceDefinition } from '@wardledger/platform/service';
import { Heads } from './accounts/entities.js';
import { Replays } from './audit/replay.js';
import { auditResolvers } from './audit/resolvers.js';
import { BookChecks, Journal } from './books/entities.js';
import { postedFactureResolvers, PostedFactures } from './books/factures.js';
import { bookResolvers } from './books/resolvers.js';
import { dailyChecks, verifyBooks } from './books/verify.js';
import { ChargeCodes } from './catalogue/entities.js';
import { catalogueResolvers } from './catalogue/resolvers.js';
import { Charges, Entries } from './charges/entities.js';
import { linkResolvers } from './charges/links.js';
import { chargeResolvers } from './charges/resolvers.js';
import { overdueReminders } from './collections/reminders.js';
import { collectionResolvers } from './collections/resolvers.js';
import { download, INVOICE_PATH, RECEIPT_PATH } from './documents/download.js';
import { MAILINGS } from './documents/mail.js';
import { printInvoice, printReceipt } from './documents/print.js';
import { documentResolvers } from './documents/resolvers.js';
import { Exports } from './exchange/entities.js';
import { pushToHospitalSystem } from './exchange/export.js';
import { exchangeResolvers } from './exchange/resolvers.js';
import { Invoices, Lines } from './invoices/entities.js';
import { invoiceResolvers } from './invoices/resolvers.js';
import { Packages } from './packages/entities.js';
import { packageResolvers } from './packages/resolvers.js';
import { Patients } from './patients/entities.js';
import { Allocations, Payments, Refunds } from './payments/entities.js';
import { paymentResolvers } from './payments/resolvers.js';
import { pricingResolvers } from './pricing/resolvers.js';
import { SettingsTable } from './settings/entities.js';
import { settingsResolvers } from './settings/resolvers.js';
import { Closures, Stays } from './stays/entities.js';
import { dischargeDeadlines, nightlyAccrual } from './stays/jobs.js';
import { stayResolvers } from './stays/resolvers.js';
import { subscription } from './subscription.js';
import { TariffPrices, Tariffs } from './tariffs/entities.js';
import { tariffResolvers } from './tariffs/resolvers.js';

export const billing: ServiceDefinition = {
  name: 'billing',
  migrations: new URL('../migrations/', import.meta.url),
  tables: [
    ...[SettingsTable, ChargeCodes, Tariffs, TariffPrices, Packages, Patients],
    ...[Heads, Stays, Entries, Closures, Charges, Invoices, Lines],
    ...[Payments, Allocations, Refunds, Journal, PostedFactures, BookChecks, Exports, Replays],
  ],
  resolvers: [
    ...[settingsResolvers, catalogueResolvers, tariffResolvers, packageResolvers, pricingResolvers],
    ...[stayResolvers, chargeResolvers, invoiceResolvers, paymentResolvers, collectionResolvers],
    ...[bookResolvers, auditResolvers, linkResolvers, exchangeResolvers, documentResolvers],
    postedFactureResolvers,
  ],
  routes: {
    [`GET ${INVOICE_PATH}`]: { handler: download(printInvoice) },
    [`GET ${RECEIPT_PATH}`]: { handler: download(printReceipt) },
  },
  subscription,
  jobs: [
    ...[nightlyAccrual, dischargeDeadlines, dailyChecks, overdueReminders],
    outboundTaskJob({ ...MAILINGS, EXPORT: pushToHospitalSystem }, ['BILLING_MANAGER']),
  ],
  verify: verifyBooks,
};
