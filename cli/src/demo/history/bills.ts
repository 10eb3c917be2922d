// What happens to one past stay or visit, as steps on the days that they happen.
import { SetupError } from '@wardledger/platform/errors';
import { poll } from '@wardledger/platform/lifecycle';
import { type Cents, formatMoney, parseMoney, percentOf } from '@wardledger/platform/money';
import type { PaymentMethod } from '@wardledger/schema/events';
import type { Staff } from '../staff.js';
import { type DemoClaim, PAYERS, sendClaim } from '../week/insurers.js';
import type { PastStay, PastVisit } from './roster.js';

const INVOICE_TIMEOUT_MS = 90_000;
const ADDRESS = { line: '5 Invented Crescent', city: 'Larkfield', state: 'ON', country: 'CA' };

export interface Step {
  day: number;
  /** The cashier takes money in it, and so has a day to close. */
  isAtTill?: boolean;
  play: () => Promise<unknown>;
}

interface Bill {
  id: string;
  number: string | null;
  kind: string;
  total: string;
}

export const visitNumberOf = (index: number): string => `LG-${901 + index}`;

function register({ once }: Staff, key: string, name: string, serial: number): Promise<string> {
  const [familyName, givenName] = name.split('^');
  return once(`${key}/patient`, 'RECEPTIONIST', 'patientCreate', 'PatientInput', {
    mrn: `H3${String(serial).padStart(5, '0')}`,
    familyName,
    givenName,
    birthDate: `${1940 + ((serial * 7) % 60)}-0${1 + (serial % 9)}-1${serial % 10}`,
    address: ADDRESS,
  });
}

function pay(
  { once }: Staff,
  key: string,
  input: object,
  amount: Cents,
  method: PaymentMethod,
): Promise<string> {
  return once(`${key}/payment`, 'CASHIER', 'paymentRecord', 'PaymentInput', {
    ...input,
    amount: formatMoney(amount),
    method,
  });
}

async function issuedTo({ query }: Staff, patientId: string): Promise<Bill> {
  const text =
    'query ($patientId: ID) { invoices(patientId: $patientId) { nodes { id number kind total } } }';
  const bill = await poll(
    async () =>
      (
        await query<{ invoices: { nodes: Bill[] } }>('BILLING_CLERK', text, { patientId })
      ).invoices.nodes.find(({ number, kind }) => number && kind === 'STAY'),
    { timeoutMs: INVOICE_TIMEOUT_MS },
  );
  if (!bill) throw new SetupError('A past stay was not invoiced.');
  return bill;
}

/** A payer takes a tenth off by its contract, and leaves the patient what its terms say. */
function answerTo(
  claim: DemoClaim,
  { code, answer }: NonNullable<PastStay['payer']>,
): { toPatient: Cents; input: object } {
  const total = parseMoney(claim.total);
  const { deductible = '0', coinsurancePercent = 0 } =
    PAYERS.find((it) => it.code === code)?.terms ?? {};
  const allowance = percentOf(total, '10');
  const coinsurance = percentOf(
    total - allowance - parseMoney(deductible),
    String(coinsurancePercent),
  );
  const toPatient = parseMoney(deductible) + coinsurance;
  const reasons: [group: string, reason: string, amount: Cents][] =
    answer === 'denied'
      ? [['CO', '50', total]]
      : [
          ['CO', '45', allowance],
          ['PR', '1', parseMoney(deductible)],
          ['PR', '2', coinsurance],
        ];
  const paid = formatMoney(answer === 'denied' ? 0 : total - allowance - toPatient);
  const adjustments = reasons
    .filter(([, , amount]) => amount > 0)
    .map(([group, reason, amount]) => ({ group, reason, amount: formatMoney(amount) }));
  return {
    toPatient,
    input: {
      payerCode: code,
      traceNumber: `EFT-${claim.number.replace(/\D/g, '')}`,
      amount: paid,
      claims: [
        {
          number: claim.number,
          payerClaimNumber: `${code}-${claim.number.slice(-4)}`,
          paid,
          adjustments,
        },
      ],
    },
  };
}

/** Each step uses what the ones before it found. No amount depends on a later step, so all can be repeated. */
export function stepsOfStay(staff: Staff, stay: PastStay, index: number): Step[] {
  const { once, query } = staff;
  const { admitted, nights, line, payer, paidBy, story } = stay;
  const [visitNumber, left] = [visitNumberOf(index), admitted - nights];
  const answered = left - (payer?.afterDays ?? 0);
  const ids = { patientId: '', invoiceId: '' };
  let [admissionId, owed] = ['', 0];
  let claim: DemoClaim | undefined;

  async function admit(): Promise<void> {
    const patientId = (ids.patientId = await register(staff, visitNumber, stay.name, index));
    if (payer) {
      const policy = { patientId, payerCode: payer.code, memberId: `M${40_210 + index}` };
      await once(`${visitNumber}/policy`, 'BILLING_CLERK', 'policySave', 'PolicyInput', policy);
    }
    const [ward, room, bed] = stay.bed.split('/');
    admissionId = await once(visitNumber, 'WARD_CLERK', 'admissionCreate', 'AdmissionInput', {
      patientId,
      visitNumber,
      location: { ward, room, bed },
    });
    if (line)
      await once(`${visitNumber}/line`, 'WARD_CLERK', 'admissionLineAdd', 'AdmissionLineInput', {
        admissionId,
        chargeCode: line,
      });
  }

  async function discharge(): Promise<void> {
    const text = 'mutation ($id: ID!) { admissionDischarge(id: $id) { id } }';
    await query('WARD_CLERK', text, { id: admissionId }, `${visitNumber}/left`);
    const { id: invoiceId, total } = await issuedTo(staff, ids.patientId);
    [ids.invoiceId, owed] = [invoiceId, parseMoney(total)];
    if (!payer) return;
    await once(
      `${visitNumber}/details`,
      'BILLING_CLERK',
      'payerClaimDetailsSet',
      'PayerClaimDetailsInput',
      {
        invoiceId,
        diagnoses: [{ code: 'R69' }],
        revenueCodes: [{ chargeCode: 'DEFAULT-DIET', revenueCode: '0990' }],
      },
    );
    claim = await sendClaim(staff, invoiceId, visitNumber);
  }

  async function answer(): Promise<void> {
    if (!claim || !payer) return;
    const { toPatient, input } = answerTo(claim, payer);
    owed = toPatient;
    await once(
      `${visitNumber}/answer`,
      'BILLING_MANAGER',
      'remittanceRecord',
      'RemittanceInput',
      input,
    );
  }

  async function settle(method: PaymentMethod): Promise<void> {
    const amount = story === 'half paid' ? percentOf(owed, '50') : owed;
    const id = await pay(staff, visitNumber, ids, amount, method);
    const text = 'mutation ($id: ID!) { paymentClear(id: $id) { id } }';
    if (method === 'CHEQUE') await query('BILLING_CLERK', text, { id }, `${visitNumber}/cleared`);
  }

  const correct = (mutation: string, type: string, fields: object) => (): Promise<string> =>
    once(`${visitNumber}/${mutation}`, 'BILLING_MANAGER', mutation, type, {
      invoiceId: ids.invoiceId,
      ...fields,
    });

  const steps: (Step | false | undefined)[] = [
    { day: admitted, play: admit },
    { day: left, play: discharge },
    payer?.answer && { day: answered, play: answer },
    paidBy && { day: answered - 2, isAtTill: true, play: () => settle(paidBy) },
    story === 'written off' && {
      day: left - 60,
      play: correct('invoiceWriteOff', 'WriteOffInput', { reason: 'The patient cannot be traced' }),
    },
    story === 'credited' && {
      day: left - 20,
      play: correct('creditNoteIssue', 'CreditNoteInput', {
        amount: '300.00',
        reason: 'The room had no heating',
      }),
    },
  ];
  return steps.filter((step): step is Step => Boolean(step));
}

/** A walk-in, invoiced at the desk and sent to the cashier. */
export async function playVisit(
  staff: Staff,
  visit: Omit<PastVisit, 'day'>,
  serial: number,
): Promise<void> {
  const { once, query } = staff;
  const { name, department, line, percentOff, paidBy } = visit;
  const key = `walk-in/${serial}`;
  const patientId = await register(staff, key, name, serial);
  const invoiceId = await once(key, 'RECEPTIONIST', 'invoiceCreate', 'InvoiceInput', {
    patientId,
    department,
  });
  await once(`${key}/line`, 'RECEPTIONIST', 'invoiceLineAdd', 'InvoiceLineInput', {
    invoiceId,
    chargeCode: line,
  });
  if (percentOff) {
    const discount = { invoiceId, percent: percentOff, reason: 'A member of staff' };
    await once(
      `${key}/discount`,
      'RECEPTIONIST',
      'invoiceDiscountApply',
      'InvoiceDiscountInput',
      discount,
    );
  }
  const { issued } = await query<{ issued: { total: string } }>(
    'RECEPTIONIST',
    'mutation ($id: ID!) { issued: invoiceFinalize(id: $id) { total } }',
    { id: invoiceId },
    `${key}/issued`,
  );
  if (paidBy) await pay(staff, key, { patientId, invoiceId }, parseMoney(issued.total), paidBy);
}
