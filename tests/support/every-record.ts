// A tenant that has done some of everything, in all five services.
import { WON } from './cabinet.js';
import { base64 } from './desk.js';
import { openExampleHospital, playMainJob, VISIT } from './main-job.js';
import { openHospital } from './hospital.js';
import { exportOf } from './ramq.js';
import { clp, era } from './remittances.js';

/** The example stay with its doses, an invoice of 9,575.00 and 4,000.00 paid; a denial; a claim run; a facture. */
export async function openBusyHospital(system) {
  const hospital = await openExampleHospital(system);
  await playMainJob(hospital);
  const stay = await hospital.invoiced(VISIT, 'patient { id } invoices { id number }');
  await hospital.mutate('paymentRecord', {
    patientId: stay.patient.id,
    invoiceId: stay.invoices[0].id,
    amount: 4000,
    method: 'CASH',
  });
  await haveClaimDenied(hospital, stay.invoices[0].id);
  await hospital.call('periodClose', { through: '2025-12-31' }, 'closedThrough');
  await checkClaims(system, hospital);
  await billReclamation(hospital);
  await system.settle();
  return hospital;
}

async function haveClaimDenied({ mutate, call }, invoiceId: string) {
  await mutate('invoiceCoverageSet', { invoiceId, insurer: 'Acme', amount: 1000 });
  const { number } = await call('payerClaimCreate', { invoiceId }, 'number');
  const denial = era('T1', [clp(number, 0, 'CO 50 9575')]);
  await mutate('remittanceImport', { contentBase64: base64(denial) });
}

async function checkClaims(system, { mutate }) {
  const twiceInAYear = exportOf([{}, { date: '2025-06-15', paid: '0' }]);
  await mutate('claimRunStart', { fileName: 'export.csv', contentBase64: base64(twiceInAYear) });
  await system.runJobs('claims');
}

export async function billReclamation({ mutate, call }) {
  const client = await mutate('clientCreate', { name: 'Scierie Valombré', tauxHonoraires: 30 });
  const partner = await mutate('apporteurAffaireCreate', { name: 'Cabinet Orvane' });
  const site = await mutate('siteCreate', {
    clientId: client.id,
    name: 'Dépôt Nord',
    apporteurs: [{ apporteurAffaireId: partner.id, tauxCommission: 10 }],
  });
  const { id } = await mutate('reclamationCreate', { siteId: site.id, ...WON });
  await call('reclamationTransition', { id, to: 'DEPOSEE' });
  await call('reclamationApprove', { id });
  await call('reclamationTransition', { id, to: 'FACTURATION' });
}

/** Where each kind of thing that has an id is stored: service, table, and a column that must be set. */
const HOMES = {
  AdtSource: 'adt.sources',
  AdtMessage: 'adt.messages',
  AdtDeadLetter: 'adt.dead_letters',
  AdtReviewFlag: 'adt.review_flags',
  AdtConflict: 'adt.conflicts',
  AdtNotification: 'adt.notifications',
  Patient: 'adt.patients',
  Admission: 'adt.stays',
  InventoryItem: 'pharmacy.items',
  InventoryMovement: 'pharmacy.stock_movements',
  MedicalOrder: 'pharmacy.orders',
  MedicationAdministration: 'pharmacy.doses',
  PsychotherapyCategory: 'pharmacy.psychotherapy_categories',
  PsychotherapyActivity: 'pharmacy.psychotherapy_activities',
  PharmacyParkedEvent: 'pharmacy.parked_events',
  ChargeCode: 'billing.charge_codes',
  Charge: 'billing.charges',
  Policy: 'billing.policies',
  Invoice: 'billing.invoices',
  IssuedInvoice: 'billing.invoices.number',
  InvoiceExport: 'billing.exports',
  Payment: 'billing.payments',
  PayerClaim: 'billing.payer_claims',
  Remittance: 'billing.remittances',
  UnmatchedMoney: 'billing.unmatched_money',
  Tariff: 'billing.tariffs',
  BillingNotification: 'billing.notifications',
  BillingParkedEvent: 'billing.parked_events',
  Claim: 'claims.claims',
  ClaimRun: 'claims.runs',
  ClaimParkedEvent: 'claims.parked_events',
  Client: 'reclamation.clients',
  ApporteurAffaire: 'reclamation.apporteurs',
  Site: 'reclamation.sites',
  Reclamation: 'reclamation.reclamations',
  Facture: 'reclamation.factures',
  FacturePartenaire: 'reclamation.factures_partenaires',
  ReclamationNotification: 'reclamation.notifications',
};

export const KINDS = Object.keys(HOMES);

/** Each download's parameter, and the kind of id that it takes. */
export const DOWNLOADS = {
  '/documents/invoice.pdf': ['id', 'Invoice'],
  '/documents/receipt.pdf': ['id', 'Payment'],
  '/documents/statement.pdf': ['from=2026-01-01&until=2026-12-31&patientId', 'Patient'],
  '/documents/estimate.pdf': ['line=ROOM-ICU&patientId', 'Patient'],
  '/documents/payer-claim.pdf': ['id', 'PayerClaim'],
  '/documents/facture.pdf': ['id', 'Facture'],
  '/documents/facture.xml': ['id', 'Facture'],
  '/claims/findings.csv': ['runId', 'ClaimRun'],
};

/** A new tenant with one or more of every kind, and the id of the first of each. */
export async function openWithEveryKind(system) {
  const hospital = await openHospital(system, {
    settings: { tariffsEnabled: true, packagesEnabled: true },
  });
  const { mutate, call, tenant } = hospital;
  const beforeAdmission = { at: '20260101000000', location: 'W2' };
  await hospital.feed(['A01'], ['A02', beforeAdmission]);
  await hospital.send(hospital.message('A01', { mrn: 'M2', name: 'EZE', pid: { 7: '19800101' } }));

  const { id: admissionId, patient } = await hospital.stay('V1', 'id patient { id }');
  await (await hospital.prescribe(admissionId)).give();
  const category = await mutate('psychotherapyCategoryCreate', { name: 'Group', price: 80 });
  await hospital
    .as('PSYCHOLOGIST')
    .mutate('psychotherapyActivityCreate', { admissionId, categoryId: category.id });
  await mutate('tariffSave', { name: 'Staff' });
  await mutate('payerSave', { code: 'x', name: 'Acme Health' });
  await mutate('policySave', {
    patientId: patient.id,
    payerCode: 'x',
    memberId: 'M1',
    terms: { limit: 1 },
  });
  const invoice = await mutate('invoiceCreate', { patientId: patient.id });
  await mutate('invoiceLineAdd', { invoiceId: invoice.id, chargeCode: 'ROOM-ICU' });
  await call('invoiceFinalize', { id: invoice.id });
  await mutate('invoiceCoverageSet', { invoiceId: invoice.id, insurer: 'Acme', amount: 100 });
  await call('payerClaimCreate', { invoiceId: invoice.id });
  const claims = [{ number: 'OTHER', paid: 50 }];
  await mutate('remittanceRecord', { payerCode: 'Acme', traceNumber: 'T1', amount: 50, claims });
  await mutate('paymentRecord', { patientId: patient.id, amount: 9000, method: 'CASH' });
  await call('invoiceExportCreate', {});
  await checkClaims(system, hospital);
  await billReclamation(hospital);
  await system.settle();

  // These two come only of faults, which other tests stage.
  for (const service of ['billing', 'reclamation']) await notify(system, service, tenant);
  for (const service of ['pharmacy', 'billing', 'claims']) await park(system, service, tenant);

  const ids = {};
  for (const [kind, home] of Object.entries(HOMES)) {
    const [service, table, column = 'id'] = home.split('.');
    const first = `SELECT id FROM ${table} WHERE tenant = $1 AND ${column} IS NOT NULL ORDER BY id LIMIT 1`;
    ids[kind] = (await system.sql(service, first, [tenant]))[0]?.id;
  }
  expect(KINDS.filter((kind) => !ids[kind])).toEqual([]);
  return { ...hospital, ids };
}

const notify = (system, service: string, tenant: string) =>
  system.sql(
    service,
    `INSERT INTO notifications (tenant, id, kind, roles, message, created_at)
     VALUES ($1, gen_random_uuid(), 'STAGED', '["FINANCE"]', 'Staged.', now())`,
    [tenant],
  );

export const park = (system, service: string, tenant: string) =>
  system.sql(
    service,
    `INSERT INTO parked_events (tenant, id, fingerprint, topic, key, payload, error, parked_at)
     VALUES ($1, gen_random_uuid(), gen_random_uuid(), 'admission', 'k', '{}', 'Staged.', now())`,
    [tenant],
  );
