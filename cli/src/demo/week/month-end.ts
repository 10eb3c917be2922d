import type { Staff } from '../staff.js';

const PATIENT = { mrn: 'H690218', familyName: 'Marchetti', givenName: 'Isaura' };

const ACCOUNT_NUMBERS = Object.entries({
  CASH: '1010',
  BANK: '1020',
  RECEIVABLE: '1200',
  DEPOSITS: '2300',
  REVENUE: '4000',
  BAD_DEBT: '6900',
}).map(([account, number]) => ({ account, number }));

/**
 * A scan of 690.00, whose card payment is keyed as 560 for 650, voided and keyed again. The last
 * 40.00 is written off.
 */
export async function playMonthEnd(
  { once, query }: Staff,
  daysAgo: (days: number) => string,
): Promise<void> {
  const patientId = await once(
    'scan/patient',
    'RECEPTIONIST',
    'patientCreate',
    'PatientInput',
    PATIENT,
  );
  const invoiceId = await once('scan/invoice', 'BILLING_CLERK', 'invoiceCreate', 'InvoiceInput', {
    patientId,
  });
  await once('scan/line', 'BILLING_CLERK', 'invoiceLineAdd', 'InvoiceLineInput', {
    invoiceId,
    chargeCode: 'RAD-CT',
  });
  await query(
    'BILLING_CLERK',
    'mutation ($id: ID!) { invoiceFinalize(id: $id) { id } }',
    { id: invoiceId },
    'scan/issued',
  );

  const payByCard = (amount: string): Promise<string> =>
    once(`scan/card/${amount}`, 'BILLING_CLERK', 'paymentRecord', 'PaymentInput', {
      patientId,
      invoiceId,
      amount,
      method: 'CARD',
      transactionId: 'POS-88412',
      receivedOn: daysAgo(1),
    });
  await query(
    'BILLING_MANAGER',
    'mutation ($id: ID!) { paymentVoid(id: $id, reason: "Keyed as 560 for 650") { id } }',
    { id: await payByCard('560.00') },
    'scan/void',
  );
  await payByCard('650.00');
  await once('scan/write-off', 'BILLING_MANAGER', 'invoiceWriteOff', 'WriteOffInput', {
    invoiceId,
    reason: 'Financial hardship',
  });

  await query(
    'ADMIN',
    'mutation ($input: BillingSettingsInput!) { billingSettingsUpdate(input: $input) { enabled } }',
    { input: { accountNumbers: ACCOUNT_NUMBERS } },
    'month-end/account-numbers',
  );
}
