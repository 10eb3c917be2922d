import { closingJob } from '@wardledger/platform/notifications';
import { outboundTaskJob } from '@wardledger/platform/outbound-tasks';
import type { ServiceDefinition } from '@wardledger/platform/service';
import { cashierResolvers } from './features/cashiers/resolvers.js';
import { linkResolvers } from './features/charges/links.js';
import { chargeResolvers } from './features/charges/resolvers.js';
import { overdueReminders } from './features/collections/reminders.js';
import { collectionResolvers } from './features/collections/resolvers.js';
import { correctionResolvers } from './features/corrections/resolvers.js';
import { coverageResolvers } from './features/coverage/resolvers.js';
import { pushToHospitalSystem } from './features/exports/export.js';
import { deskResolvers } from './features/desk/resolvers.js';
import { exchangeResolvers } from './features/exports/resolvers.js';
import { invoiceResolvers } from './features/invoices/resolvers.js';
import { auditResolvers } from './features/missed-charges/resolvers.js';
import { notificationResolvers, NOTIFICATIONS } from './features/notifications.js';
import { downloadPayerClaim, PAYER_CLAIM_PATH } from './features/payer-claims/download.js';
import { payerClaimResolvers } from './features/payer-claims/resolvers.js';
import { payerReportResolvers } from './features/payer-reports/resolvers.js';
import { paymentResolvers } from './features/payments/resolvers.js';
import { previewResolvers } from './features/previews/resolvers.js';
import { catalogueResolvers } from './features/price-list/code-resolvers.js';
import { packageResolvers } from './features/price-list/package-resolvers.js';
import { pricingResolvers } from './features/price-list/quote-resolvers.js';
import { tariffResolvers } from './features/price-list/tariff-resolvers.js';
import { DOCUMENT_ROUTES } from './features/printing/download.js';
import { MAILINGS } from './features/printing/mail.js';
import { documentResolvers } from './features/printing/resolvers.js';
import { remittanceResolvers } from './features/remittances/resolvers.js';
import { reportedChargeResolvers } from './features/reported-charges/resolvers.js';
import { dailyBalances } from './features/reports/balances.js';
import { postedFactureResolvers } from './features/reports/factures.js';
import { bookResolvers } from './features/reports/resolvers.js';
import { dailyChecks, verifyBooks } from './features/reports/verify.js';
import { recovery, restoreResolvers } from './features/restores/recovery.js';
import { roomRateResolvers } from './features/room-rates/resolvers.js';
import { settingsResolvers } from './features/settings/resolvers.js';
import { dischargeDeadlines, nightlyAccrual } from './features/stays/jobs.js';
import { stayResolvers } from './features/stays/resolvers.js';
import { subscription } from './features/subscription.js';
import { worklistResolvers } from './features/worklists/resolvers.js';
import { AccountRows } from './tables/accounts.js';
import { CashierCloses } from './tables/cashier-closes.js';
import { ChargeCodes } from './tables/charge-codes.js';
import { BillableItems, Charges } from './tables/charges.js';
import { Exports } from './tables/exports.js';
import { PostedFactures } from './tables/factures.js';
import { Invoices, Lines } from './tables/invoices.js';
import { BookChecks, IssueDays, Journal } from './tables/journal.js';
import { Packages } from './tables/packages.js';
import { Patients } from './tables/patients.js';
import { PayerClaimContents } from './tables/payer-claim-contents.js';
import { PayerClaimDetailsTable } from './tables/payer-claim-details.js';
import { PayerClaimBatches, PayerClaims } from './tables/payer-claims.js';
import { Payers, Policies, StatedPolicies } from './tables/payers.js';
import { Allocations, Payments, Refunds } from './tables/payments.js';
import {
  AcceptedUnderpayments,
  PayerCreditUses,
  Remittances,
  RemittedClaims,
  UnmatchedAmounts,
} from './tables/remittances.js';
import { Replays } from './tables/replays.js';
import { ChargeReports, CodeMappings } from './tables/reported-charges.js';
import { SettingsTable } from './tables/settings.js';
import { Closures, Stays } from './tables/stays.js';
import { TariffPrices, Tariffs } from './tables/tariffs.js';
import { WriteOffs } from './tables/write-offs.js';

export const billing: ServiceDefinition = {
  name: 'billing',
  migrations: new URL('../migrations/', import.meta.url),
  tables: [
    SettingsTable,
    ChargeCodes,
    Tariffs,
    TariffPrices,
    Packages,
    Patients,
    AccountRows,
    Stays,
    BillableItems,
    Closures,
    ChargeReports,
    CodeMappings,
    Charges,
    Invoices,
    Lines,
    Payers,
    Policies,
    StatedPolicies,
    Payments,
    Allocations,
    Refunds,
    WriteOffs,
    Journal,
    IssueDays,
    PostedFactures,
    BookChecks,
    CashierCloses,
    Exports,
    Replays,
    Remittances,
    RemittedClaims,
    UnmatchedAmounts,
    PayerCreditUses,
    AcceptedUnderpayments,
    PayerClaims,
    PayerClaimContents,
    PayerClaimDetailsTable,
    PayerClaimBatches,
  ],
  resolvers: [
    settingsResolvers,
    catalogueResolvers,
    tariffResolvers,
    packageResolvers,
    pricingResolvers,
    roomRateResolvers,
    stayResolvers,
    previewResolvers,
    worklistResolvers,
    chargeResolvers,
    invoiceResolvers,
    paymentResolvers,
    deskResolvers,
    collectionResolvers,
    bookResolvers,
    cashierResolvers,
    remittanceResolvers,
    payerReportResolvers,
    auditResolvers,
    reportedChargeResolvers,
    linkResolvers,
    exchangeResolvers,
    documentResolvers,
    payerClaimResolvers,
    coverageResolvers,
    correctionResolvers,
    postedFactureResolvers,
    notificationResolvers,
    restoreResolvers,
  ],
  routes: {
    ...DOCUMENT_ROUTES,
    [`GET ${PAYER_CLAIM_PATH}`]: { handler: downloadPayerClaim },
  },
  subscription,
  recovery,
  jobs: [
    nightlyAccrual,
    dischargeDeadlines,
    dailyBalances,
    dailyChecks,
    overdueReminders,
    closingJob(NOTIFICATIONS),
    outboundTaskJob({ ...MAILINGS, EXPORT: pushToHospitalSystem }, ['BILLING_MANAGER']),
  ],
  secrets: [{ table: SettingsTable.name, column: 'his_api_key' }],
  verify: verifyBooks,
};
