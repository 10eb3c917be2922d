// 835s as a payer writes them, and a desk that has claims for it to answer.
import { base64 } from './desk.js';

/** A claim's number, what was paid, and each adjustment as "CO 45 2500". Negative amounts make a reversal. */
export function clp(number: string, paid: number, ...adjustments: string[]) {
  const parts = adjustments.map((it) => it.split(' '));
  const charged = parts.reduce((sum, [, , amount]) => sum + Number(amount), paid);
  const cas = parts.map((it) => `CAS*${it.join('*')}`);
  return {
    paid,
    segments: [`CLP*${number}*${charged < 0 ? 22 : 1}*${charged}*${paid}**12*THEIRS`, ...cas],
  };
}

export const plb = (reason: string, withheld: number) => ({
  paid: -withheld,
  segments: [`PLB*1234567893*20261231*${reason}*${withheld}`],
});

export function era(trace: string, items, { payer = 'SOMEBODY', date = '', currency = '' } = {}) {
  const amount = items.reduce((sum, { paid }) => sum + paid, 0);
  const segments = [
    'ST*835*0001',
    `BPR*I*${amount}*C*CHK${'*'.repeat(12)}${date}`,
    `TRN*1*${trace}*1999999999`,
    ...(currency ? [`CUR*PR*${currency}`] : []),
    `N1*PR*${payer}`,
    'LX*1',
    ...items.flatMap((it) => it.segments),
  ];
  return `${segments.join('~\n')}~\nSE*${segments.length + 1}*0001~\n`;
}

const RESULT = 'applied created unchanged warnings problems { line column message }';

/** The desk's patient gets a policy with each payer, in this order. */
export async function withPayers(desk, codes = ['NORTH'], terms = {}) {
  const { mutate, call } = desk;
  await mutate('chargeCodeCreate', {
    code: 'SURGERY',
    name: 'Surgery',
    category: 'PROCEDURE',
    basePrice: 10000,
  });
  for (const [index, code] of codes.entries()) {
    await mutate('payerSave', {
      code,
      name: `${code} Health, Inc.`,
      electronicId: `${code}01`,
      terms,
    });
    await mutate('policySave', {
      patientId: desk.patientId,
      payerCode: code,
      memberId: 'MEMBER-1',
      priority: index + 1,
    });
  }
  const claim = (invoiceId: string) => call('payerClaimCreate', { invoiceId }, 'id number');
  return {
    ...desk,
    claim,
    /** An invoice, of 10,000.00 unless its lines are given, and its first payer claim. */
    async claimed(lines = ['SURGERY']) {
      const { id: invoiceId } = await desk.issue(lines);
      return { invoiceId, ...(await claim(invoiceId)) };
    },
    remit: (file: string | Buffer, fields = {}, role = 'BILLING_MANAGER') =>
      desk.as(role).mutate('remittanceImport', { contentBase64: base64(file), ...fields }, RESULT),
    /** What each party owes, by its code. */
    dues: async (invoiceId: string) =>
      Object.fromEntries(
        (await desk.invoice(invoiceId, 'shares { payer { code } due }')).shares.map(
          ({ payer, due }) => [payer?.code ?? 'patient', due],
        ),
      ),
    credit: async (payerCode = codes[0]) =>
      (await call('payerStatement', { payerCode }, 'credit')).credit,
    unmatched: async () =>
      (await call('unmatchedMoney', {}, 'nodes { id kind reason reference remaining }')).nodes,
    statusOf: async (id: string) => (await call('payerClaim', { id }, 'status')).status,
  };
}
