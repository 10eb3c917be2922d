// Alderbrook pays one claim and denies the other. What it leaves of the first goes to Kestrel.
import { SetupError } from '@wardledger/platform/errors';
import { formatMoney, parseMoney, percentOf } from '@wardledger/platform/money';
import type { Staff } from '../staff.js';
import { type DemoClaim, sendClaim } from './insurers.js';

const DEDUCTIBLE = parseMoney('200.00');

export async function playRemittances(staff: Staff, [paid, denied]: DemoClaim[]): Promise<void> {
  if (!paid || !denied) throw new SetupError('The demo has no payer claims to answer.');
  const { result } = await staff.query<{ result: { problems: { message: string }[] } }>(
    'BILLING_MANAGER',
    'mutation ($input: ImportInput!) { result: remittanceImport(input: $input) { problems { message } } }',
    { input: { contentBase64: Buffer.from(remittanceOf(paid, denied)).toString('base64') } },
    'remittance',
  );
  if (result.problems[0])
    throw new SetupError(`The demo's remittance was refused: ${result.problems[0].message}`);
  await sendClaim(staff, paid.invoice.id, 'secondary');
}

function remittanceOf(paid: DemoClaim, denied: DemoClaim): string {
  const total = parseMoney(paid.total);
  const allowance = percentOf(total, '10');
  const coinsurance = percentOf(total - allowance - DEDUCTIBLE, '20');
  const payment = formatMoney(total - allowance - DEDUCTIBLE - coinsurance);
  const segments = [
    'ST*835*0001',
    `BPR*I*${payment}*C*ACH`,
    'TRN*1*ALD-88120*1000000001',
    'N1*PR*ALDERBROOK HEALTH*XV*ALD01',
    'LX*1',
    `CLP*${paid.number}*1*${paid.total}*${payment}**12*ALD-5001`,
    `CAS*CO*45*${formatMoney(allowance)}`,
    `CAS*PR*1*${formatMoney(DEDUCTIBLE)}**2*${formatMoney(coinsurance)}`,
    `CLP*${denied.number}*4*${denied.total}*0**12*ALD-5002`,
    `CAS*CO*197*${denied.total}`,
  ];
  return [...segments, `SE*${segments.length + 1}*0001`].map((it) => `${it}~\n`).join('');
}
