// A hospital with a price list, and short ways to do what a billing desk does.
import { unique } from './servers.js';

export const PRICE_LIST = [
  {
    code: 'CONS-GP',
    name: 'Consultation',
    category: 'CONSULTATION',
    basePrice: 500,
    department: 'OPD',
  },
  { code: 'CBC', name: 'Blood count', category: 'LAB', basePrice: 250, department: 'LAB' },
  {
    code: 'XRAY',
    name: 'Chest X-ray',
    category: 'RADIOLOGY',
    basePrice: 400,
    department: 'RADIOLOGY',
  },
  { code: 'DRESSING', name: 'Dressing', category: 'SUPPLIES', basePrice: 100 },
  { code: 'TABLET', name: 'Tablet', category: 'PHARMACY', basePrice: 25, taxRate: 5 },
];

export const INVOICE = `id number kind status subtotal discount tax total paid credited balance awaitingApproval
  lines { quantity subtotal discount tax total charge { id chargeCode unitPrice priceSource } }`;
export const PAYMENT = 'id number status amount allocated refunded unallocated';

export const base64 = (content: string | Buffer) => Buffer.from(content).toString('base64');

export async function openDesk(system, settings = {}) {
  const hospital = await system.hospital({ settings });
  const { mutate, call, graph } = hospital;
  for (const code of PRICE_LIST) await mutate('chargeCodeCreate', code);

  const newPatient = async (fields = {}) =>
    (await mutate('patientCreate', { mrn: unique('M'), familyName: 'Okafor', ...fields })).id;
  const patientId = await newPatient();
  const invoice = (id: string, selection = INVOICE) =>
    graph(`{ invoice(id: "${id}") { ${selection} } }`);

  /** Each line is a code, or a code and a quantity. */
  async function draft(lines, forPatient = patientId) {
    const { id } = await mutate('invoiceCreate', { patientId: forPatient });
    for (const [chargeCode, quantity] of lines.map((line) => [line].flat())) {
      await mutate('invoiceLineAdd', { invoiceId: id, chargeCode, quantity });
    }
    return id;
  }
  const finalize = (id: string) => call('invoiceFinalize', { id }, INVOICE);

  return {
    ...hospital,
    patientId,
    newPatient,
    invoice,
    draft,
    finalize,
    issue: async (lines, forPatient?) => finalize(await draft(lines, forPatient)),
    discount: (invoiceId: string, terms, role = 'ADMIN') =>
      hospital
        .as(role)
        .mutate('invoiceDiscountApply', { invoiceId, reason: 'Goodwill', ...terms }, INVOICE),
    pay: (amount, fields = {}) =>
      mutate('paymentRecord', { patientId, amount, method: 'CASH', ...fields }, PAYMENT),
    payment: (id: string, selection = PAYMENT) =>
      graph(`{ payment(id: "${id}") { ${selection} } }`),
    refund: (paymentId: string, amount) =>
      mutate('paymentRefund', { paymentId, amount, reason: 'Asked for' }, PAYMENT),
    voidPayment: (id: string) => call('paymentVoid', { id, reason: 'Keyed wrongly' }, PAYMENT),
    writeOff: (invoiceId: string, amount?, name = 'invoiceWriteOff') =>
      mutate(name, { invoiceId, amount, reason: 'Hardship' }, 'status tax paid writtenOff balance'),
    close: (through: string) => call('periodClose', { through }, 'closedThrough'),
    /** Each account's balance, in the first currency. */
    ledger: async (until?: string) =>
      Object.fromEntries(
        (await call('trialBalances', { until }, 'accounts { account balance }'))[0].accounts.map(
          Object.values,
        ),
      ),
    credit: (invoiceId: string, what = {}) =>
      mutate('creditNoteIssue', { invoiceId, reason: 'Wrong', ...what }, INVOICE),
    account: async (id = patientId) =>
      (await graph(`{ patient(id: "${id}") { account { due deposit } } }`)).account,
    admit: (fields = {}) => hospital.admit({ patientId, ...fields }),
    runningDraft: async () =>
      (await hospital.bill()).invoices.findLast(({ status }) => status === 'DRAFT').id,
    discrepancies: async () =>
      (await call('bookCheckRun', {}, 'discrepancies { check subject message }')).discrepancies,
  };
}

/** Opens desks, and after each test checks that the books of every one of them add up. */
export function useDesks(system) {
  const opened = [];
  afterEach(async () => {
    for (const desk of opened.splice(0)) expect(await desk.discrepancies()).toEqual([]);
  });
  return async (settings?) => {
    const desk = await openDesk(system, settings);
    opened.push(desk);
    return desk;
  };
}

/** Each line as "code quantity x price source". */
export const priced = ({ lines }) =>
  lines.map(
    ({ quantity, charge }) =>
      `${charge.chargeCode} ${quantity} x ${charge.unitPrice} ${charge.priceSource}`,
  );

export const refused = (code: string, reason?: string, fields?: string[]) => ({
  code,
  ...(reason && { reason }),
  ...(fields && { fields }),
});
