// Public 835s, beside each one's totals as another program added them up. They are other people's
// files, so they stay outside the repository: X12_CORPUS names their folder.
import { readAdvices } from '@wardledger/billing/remittance-files';
import { formatMoney, sumOf } from '@wardledger/platform/money';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (file: string) => readFileSync(join(process.env.X12_CORPUS!, file));
const expected = read('expected.jsonl')
  .toString()
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const total = (items, name) => formatMoney(sumOf(items, (item: never) => item[name]));

test.each(expected)('$file reads as expected', async (it) => {
  const advices = await readAdvices(read(it.file));
  const { claims, providerAdjustments, errors, warnings, ...advice } = advices.find(
    ({ traceNumber }) => traceNumber === it.trn02,
  )!;
  const adjustments = claims.flatMap((claim) => claim.adjustments);
  const ofGroup = (name) => adjustments.filter(({ group }) => group === name);

  expect({
    payer: advice.payerName,
    bpr02: formatMoney(advice.amount!),
    clpCount: claims.length,
    clp02: claims.map(({ status }) => status),
    clp04Sum: total(claims, 'paid'),
    plbSum: total(providerAdjustments, 'amount'),
    casByGroup: Object.fromEntries(
      adjustments.map(({ group }) => [group, total(ofGroup(group), 'amount')]),
    ),
    svcCount: claims.flatMap(({ lines }) => lines).length,
    balances: !errors.some(({ column }) => column === 'BPR02'),
    unbalancedClaims: errors.flatMap(
      ({ message }) => /claim (.*) does not/.exec(message)?.[1] ?? [],
    ),
    se01Right: !warnings.some((warning) => warning.includes('SE01')),
  }).toEqual({
    payer: it.payer,
    bpr02: it.bpr02,
    clpCount: it.clpCount,
    clp02: it.clp02,
    clp04Sum: it.clp04Sum,
    plbSum: it.plbSum,
    casByGroup: it.casByGroup,
    svcCount: it.svcCount,
    balances: it.balances,
    unbalancedClaims: it.unbalancedClaims,
    se01Right: it.se01Right,
  });
  expect(errors).toHaveLength(it.unbalancedClaims.length + (it.balances ? 0 : 1));
});
