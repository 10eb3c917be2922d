// The insurers, and two short stays whose policies come by IN1. Every name and number is invented.
import type { MllpClient } from '@wardledger/adt/hl7';
import { SetupError } from '@wardledger/platform/errors';
import { poll } from '@wardledger/platform/lifecycle';
import type { Staff } from '../staff.js';
import { SENDER } from './sender.js';

const INVOICE_TIMEOUT_MS = 90_000;

const PROVIDER = {
  npi: '1234567893',
  taxId: '00-1234567',
  phone: '555-0100',
  address: { line: '12 Invented Road', city: 'Larkfield', state: 'ON', country: 'CA' },
};

export const PAYERS = [
  {
    code: 'ALDER',
    name: 'Alderbrook Health',
    electronicId: 'ALD01',
    filingDays: 90,
    terms: { deductible: '200.00', coinsurancePercent: 20 },
  },
  { code: 'KESTREL', name: 'Kestrel Benefits', electronicId: 'KES02', filingDays: 30 },
  {
    code: 'MARLOWE',
    name: 'Marlowe Assurance',
    electronicId: 'MAR03',
    filingDays: 60,
    terms: { coinsurancePercent: 10 },
  },
];

const STAYS = [
  {
    visit: 'LG-1031',
    name: 'Ravensworth^Odile',
    born: '19660823',
    diagnosis: 'J18.9^Pneumonia^I10',
    payers: ['ALDER', 'KESTREL'],
  },
  {
    visit: 'LG-1032',
    name: 'Featherstone^Lucian',
    born: '19770405',
    diagnosis: 'R55^Syncope^I10',
    payers: ['ALDER'],
  },
];

type InsuredStay = (typeof STAYS)[number];

export interface DemoClaim {
  id: string;
  number: string;
  total: string;
  invoice: { id: string };
}

export async function registerPayers(staff: Staff): Promise<void> {
  await staff.query(
    'ADMIN',
    'mutation ($input: BillingSettingsInput!) { billingSettingsUpdate(input: $input) { enabled } }',
    { input: { provider: PROVIDER } },
    'provider',
  );
  for (const payer of PAYERS)
    await staff.once(`payer/${payer.code}`, 'BILLING_MANAGER', 'payerSave', 'PayerInput', payer);
}

/** Gives the two payer claims to Alderbrook, which have been sent. The first patient has a second payer. */
export async function playInsurers(
  staff: Staff,
  line: MllpClient,
  daysAgo: (days: number) => string,
): Promise<DemoClaim[]> {
  await registerPayers(staff);
  const claims: DemoClaim[] = [];
  for (const stay of STAYS) {
    for (const message of [
      messageOf('A01', stay, daysAgo(7)),
      messageOf('A03', stay, daysAgo(5)),
    ]) {
      const { accepted, text } = await line.send(message);
      if (!accepted) throw new SetupError(`An HL7 message was refused: ${text}`);
    }
    const invoiceId = await insuredInvoice(staff, stay);
    // Meals are not in the price list.
    await staff.once(
      `${stay.visit}/meals`,
      'BILLING_CLERK',
      'payerClaimDetailsSet',
      'PayerClaimDetailsInput',
      {
        invoiceId,
        revenueCodes: [{ chargeCode: 'DEFAULT-DIET', revenueCode: '0990' }],
      },
    );
    claims.push(await sendClaim(staff, invoiceId, `${stay.visit}/first`));
  }
  return claims;
}

/** Makes the invoice's next payer claim, and marks it as sent. */
export async function sendClaim(
  { query }: Staff,
  invoiceId: string,
  key: string,
): Promise<DemoClaim> {
  const { claim } = await query<{ claim: DemoClaim }>(
    'BILLING_CLERK',
    'mutation ($id: ID!) { claim: payerClaimCreate(invoiceId: $id) { id number total invoice { id } } }',
    { id: invoiceId },
    `payer-claim/${key}`,
  );
  const markSent = 'mutation ($id: ID!) { payerClaimMarkSent(id: $id) { id } }';
  await query('BILLING_CLERK', markSent, { id: claim.id });
  return claim;
}

function messageOf(trigger: 'A01' | 'A03', stay: InsuredStay, day: string): Buffer {
  const { visit, name, born, diagnosis, payers } = stay;
  const at = `${day.replaceAll('-', '')}150000+0000`;
  const bed = `MED^102^${stay === STAYS[0] ? 'A' : 'B'}`;
  const segments = [
    `MSH|^~\\&|${SENDER.application}|${SENDER.facility}|WARDLEDGER|BILLING|${at}||ADT^${trigger}|${trigger}-${born}|P|2.5`,
    `EVN|${trigger}|${at}`,
    `PID|1||H${born.slice(2)}^^^LARKFIELD^MR||${name}||${born}||||3 Invented Lane^^Larkfield^ON^^CAN`,
    `PV1|1|I|${bed}|E${'|'.repeat(15)}${visit}`,
    `DG1|1||${diagnosis}|||F`,
    ...payers.map((code, index) => `IN1|${index + 1}||${code}${'|'.repeat(33)}${code}-${born}`),
  ];
  return Buffer.from(segments.join('\r'));
}

/** The policies travel on another topic than the stay, so either may arrive first. */
async function insuredInvoice({ query }: Staff, { visit, payers }: InsuredStay): Promise<string> {
  interface Found {
    admission: { invoices: { id: string; number: string | null; shares: unknown[] }[] };
  }
  const text = `query ($visit: String) {
    admission(visitNumber: $visit) { invoices { id number shares { due } } } }`;
  const invoice = await poll(
    async () =>
      (await query<Found>('ADMIN', text, { visit })).admission.invoices.find(
        ({ number, shares }) => number && shares.length > payers.length,
      ),
    { timeoutMs: INVOICE_TIMEOUT_MS },
  );
  if (!invoice) throw new SetupError(`The stay ${visit} was not invoiced to its payers.`);
  return invoice.id;
}
