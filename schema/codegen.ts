import type { CodegenConfig } from '@graphql-codegen/cli';
import { type SubgraphName, subgraphSdl } from './dist/graph/index.js';

/** The row that stands behind each type of the graph, relative to the service's `src`. */
const MAPPERS: Record<string, Record<string, string>> = {
  adt: {
    AdtSource: 'tables/sources.js#Source',
    AdtDeadLetter: 'tables/messages.js#DeadLetter',
    AdtSettings: 'tables/settings.js#Settings',
    ConsoleSettings: 'tables/settings.js#Settings',
    AdtMessage: 'tables/messages.js#AcceptedMessage',
    AdtPoll: 'tables/polls.js#Poll',
    AdtFile: 'tables/dropped-files.js#DroppedFile',
    AdtAlert: 'tables/monitoring.js#Alert',
    AdtReconciliation: 'tables/reconciliations.js#Report',
    AdtReviewFlag: 'tables/review.js#Flag',
    AdtConflict: 'tables/review.js#Conflict',
    Department: 'tables/registers.js#Department',
    Doctor: 'tables/registers.js#Doctor',
    Ward: 'tables/registers.js#Ward',
    Room: 'tables/registers.js#Room',
    Bed: 'tables/registers.js#RegisteredBed',
    Patient: 'tables/patients.js#Patient',
    Admission: 'tables/stays.js#Stay',
    Movement: 'rules/timeline.js#PlacedMovement',
  },
  pharmacy: {
    InventoryItem: 'tables/inventory.js#Item',
    InventoryMovement: 'tables/inventory.js#StockMovement',
    PsychotherapyActivity: 'tables/psychotherapy.js#Activity',
    MedicalOrder: 'tables/orders.js#Order',
    MedicationAdministration: 'tables/doses.js#Dose',
  },
  claims: {
    Claim: 'tables/claims.js#StoredClaim',
    ClaimFinding: 'ramq/finding.js#Finding',
    ClaimRule: 'rules/judge.js#Choice',
    ClaimRun: 'tables/runs.js#Run',
  },
  reclamation: {
    Client: 'tables/parties.js#Client',
    ApporteurAffaire: 'tables/parties.js#Apporteur',
    Site: 'tables/parties.js#Site',
    Commission: 'tables/parties.js#Share',
    Reclamation: 'tables/reclamations.js#Reclamation',
    ReclamationStatusChange: 'tables/reclamations.js#StatusChange',
    BillingCalculation: 'tables/calculation.js#Calculation',
    CalculatedCommission: 'tables/calculation.js#CalculatedCommission',
    BillingBatch: 'tables/batches.js#Batch',
    BillingOutcome: 'tables/batches.js#Outcome',
    ReclamationReconciliation: 'store/reconciliation.js#Reconciliation',
    ReconciledReclamation: 'store/reconciliation.js#ReconciliationLine',
    Facture: 'tables/factures.js#Facture',
    FacturePartenaire: 'tables/commissions.js#FacturePartenaire',
  },
  billing: {
    BillingSettings: 'tables/settings.js#Settings',
    ChargeCode: 'tables/charge-codes.js#ChargeCode',
    Charge: 'tables/charges.js#Charge',
    Invoice: 'tables/invoices.js#Invoice',
    InvoiceLine: 'rules/summary.js#FullLine',
    InvoiceExport: 'tables/exports.js#Export',
    ChargeCodeMapping: 'tables/reported-charges.js#CodeMapping',
    DoubtfulLine: 'tables/reported-charges.js#DoubtfulLine',
    MissedCharge: 'rules/missed-charge.js#Missed',
    BillReview: 'rules/bill-review.js#Review',
    BookCheck: 'tables/journal.js#BookCheck',
    CashierClose: 'tables/cashier-closes.js#CashierClose',
    Remittance: 'tables/remittances.js#Remittance',
    RemittedClaim: 'tables/remittances.js#RemittedClaim',
    UnmatchedMoney: 'tables/remittances.js#UnmatchedMoney',
    PayerCreditUse: 'tables/remittances.js#PayerCreditUse',
    Approval: 'rules/held-bills.js#Listed',
    HeldBill: 'rules/held-bills.js#Listed',
    Denial: 'rules/payer-reports.js#Denial',
    Underpayment: 'rules/payer-reports.js#Underpayment',
    DenialCount: 'rules/payer-reports.js#DenialCount',
    DaysToPay: 'rules/payer-reports.js#DaysToPay',
    PayerStatement: 'rules/payer-reports.js#PayerStatement',
    PayerStatementLine: 'rules/payer-reports.js#StatementLine',
    Tariff: 'tables/tariffs.js#Tariff',
    Package: 'tables/packages.js#Package',
    Policy: 'tables/payers.js#Policy',
    Share: 'rules/parties.js#ShownShare',
    UnregisteredPayers: 'tables/payers.js#StayPolicies',
    WriteOff: 'tables/write-offs.js#WriteOff',
    Payer: 'tables/payers.js#Payer',
    Payment: 'tables/payments.js#Payment',
    PaymentAllocation: 'tables/payments.js#Allocation',
    Refund: 'tables/payments.js#Refund',
    JournalPosting: 'tables/journal.js#Posting',
    OutstandingBalance: 'rules/overdue.js#Outstanding',
    PayerClaim: 'tables/payer-claims.js#PayerClaim',
    PayerClaimBatch: 'tables/payer-claims.js#PayerClaimBatch',
    UnclaimedShare: 'rules/payer-claims.js#Unclaimed',
    AdmissionBilling: 'tables/stays.js#Stay',
  },
};

/** Entities that a service points to or extends, and knows only by their id. */
const FOREIGN: Record<string, string[]> = {
  adt: [],
  claims: ['Invoice'],
  reclamation: ['Patient'],
  pharmacy: ['Admission'],
  billing: [
    'Admission',
    'Patient',
    'AdtMessage',
    'MedicationAdministration',
    'InventoryItem',
    'InventoryMovement',
    'MedicalOrder',
    'PsychotherapyActivity',
  ],
};

const GRAPH = '@wardledger/platform/graph';

/** A resolver gives each connection as a `Page`, whose `totalCount` is worked out on demand. */
function pages(service: string): Record<string, string> {
  const connections = subgraphSdl(service as SubgraphName).matchAll(
    /^type (\w+Connection)\b[^}]*?nodes: \[(\w+)/gm,
  );
  return Object.fromEntries(
    [...connections].map(([, type = '', node]) => [
      type,
      `import('@wardledger/platform/database').Page<ResolversTypes['${node}']>`,
    ]),
  );
}

function resolverTypes(service: string): CodegenConfig['generates'][string] {
  const rows = Object.entries(MAPPERS[service] ?? {});
  return {
    schema: ['graph/shared/*.graphql', `graph/${service}/*.graphql`],
    plugins: ['typescript', 'typescript-resolvers'],
    config: {
      federation: true,
      useTypeImports: true,
      enumsAsTypes: true,
      useIndexSignature: true,
      mapperTypeSuffix: 'Row',
      contextType: `${GRAPH}#RequestContext`,
      // Scalars arrive as they were sent; the zod schema of each operation reads them.
      scalars: {
        Money: { input: 'unknown', output: 'number' },
        Decimal: { input: 'unknown', output: 'string' },
        Date: { input: 'unknown', output: 'string' },
        DateTime: { input: 'unknown', output: 'Date | string' },
        JSON: 'unknown',
      },
      mappers: {
        ...pages(service),
        ...(service === 'billing' && {
          Delivery: '@wardledger/platform/outbound-tasks#OutboundTask',
        }),
        ParkedEvent: '@wardledger/platform/events#ParkedEvent',
        ...(service === 'adt' && { Viewer: '@wardledger/platform/auth#Caller' }),
        Notification: '@wardledger/platform/notifications#Notification',
        ...Object.fromEntries(rows.map(([type, row]) => [type, `../${row}`])),
        ...Object.fromEntries((FOREIGN[service] ?? []).map((type) => [type, '{ id: string }'])),
      },
    },
  };
}

const config: CodegenConfig = {
  generates: Object.fromEntries(
    Object.keys(MAPPERS).map((service) => [
      `../services/${service}/src/generated/resolvers.ts`,
      resolverTypes(service),
    ]),
  ),
};

export default config;
