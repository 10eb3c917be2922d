import fc from 'fast-check';
import { balancedAdjustments } from './earlier-payers.js';
import { problemsOf } from './problems.js';
import { addressSegments } from './x12-address.js';
import { as837 } from './x12.js';

const ADDRESS = { line: '1 Invented Road', city: 'Dayton' };
const POLICY = { payer: { code: 'A', name: 'Acme', electronicId: '60054' }, memberId: 'M1' };
const DAY = '2026-01-05';

const CONTENT = {
  number: 'PC-2026-0042',
  madeAt: '2026-01-09T12:00:00Z',
  timeZone: 'UTC',
  frequency: '1',
  provider: { name: 'Larkfield', npi: '1234567893', taxId: '123456789', address: ADDRESS },
  patient: { familyName: 'Okafor', birthDate: '1971-04-12', address: ADDRESS },
  policy: POLICY,
  earlierPayers: [],
  care: {
    from: DAY,
    until: DAY,
    disposition: '01',
    principalDiagnosis: { code: 'J18.9' },
    otherDiagnoses: [],
  },
  total: 1_000_000,
  lines: [{ from: DAY, until: DAY, revenueCode: '0120', quantity: '1', amount: 1_000_000 }],
};

/** The CAS and AMT segments that tell of an earlier answer. */
function toldOf(answer) {
  const adjustments = balancedAdjustments(CONTENT.total, answer);
  const earlierPayers = [{ ...POLICY, paid: answer.paid, adjustments, answeredOn: DAY }];
  return as837([{ ...CONTENT, earlierPayers }], CONTENT)
    .split('~\n')
    .filter((it) => /^(CAS|AMT)\*/.test(it));
}

const adjustment = (group: string, reason: string, amount: number) => ({ group, reason, amount });

test.each([
  [
    'adds up',
    600_000,
    [
      ['CO', '45', 250_000],
      ['PR', '2', 150_000],
    ],
    ['CAS*CO*45*2500', 'CAS*PR*2*1500', 'AMT*D*6000'],
  ],
  [
    'leaves out an earlier payer, and has no reason',
    120_000,
    [['PR', '', 30_000]],
    ['CAS*PR*2*300', 'CAS*OA*23*8500', 'AMT*D*1200'],
  ],
  ['pays more than the total', 1_000_050, [], ['CAS*OA*94*-0.5', 'AMT*D*10000.5']],
])('an earlier answer that %s', (_, paid, adjustments, expected) =>
  expect(toldOf({ paid, adjustments: adjustments.map((it) => adjustment(...it)) })).toEqual(
    expected,
  ),
);

test('any earlier answer adds up to the total, in five CAS at most', () => {
  const answers = fc.record({
    paid: fc.nat(2_000_000),
    adjustments: fc.array(
      fc.record({
        group: fc.constantFrom('CO', 'PR', 'OA', 'PI', 'CR', 'XX'),
        reason: fc.nat(60).map(String),
        amount: fc.integer({ min: -50_000, max: 200_000 }),
      }),
      { maxLength: 60, size: 'max' },
    ),
  });
  fc.assert(
    fc.property(answers, (answer) => {
      const segments = toldOf(answer).map((it) => it.split('*'));
      const amounts = segments.flatMap((it) =>
        it[0] === 'AMT' ? it[2] : it.filter((_, index) => index > 0 && index % 3 === 0),
      );
      expect(amounts.reduce((sum, it) => sum + Math.round(it * 100), 0)).toBe(CONTENT.total);
      expect(segments.length).toBeLessThanOrEqual(6);
      expect(Math.max(...segments.map((it) => it.length))).toBeLessThanOrEqual(19);
    }),
    { seed: 837 },
  );
});

test('a payer claim and a batch of one serial number have control numbers of their own', () => {
  const controlOf = (number) => as837([CONTENT], { ...CONTENT, number }).split('*')[13];
  expect(['PC-2026-0042', 'PCB-2026-0042'].map(controlOf)).toEqual(['126000042', '226000042']);
});

test.each([
  [{ state: 'ohio', postalCode: '45402-1234', country: 'USA' }, 'OH/454021234//'],
  [{ state: 'Ontario', postalCode: 'K1A 0B1' }, 'ON/K1A0B1/CA/'],
  [{ state: 'Québec' }, '//CA/QC'],
  [{ state: 'GA', postalCode: '403001', country: 'IND' }, '/403001/IN/GA'],
  [{ state: 'Nowhere', country: 'Atlantis' }, '///'],
])('the address %j', (address, expected) => {
  const [, n4] = addressSegments({ ...ADDRESS, ...address });
  expect([2, 3, 4, 7].map((position) => n4[position]).join('/')).toBe(expected);
});

test.each([
  [{}, []],
  [
    { patient: { ...CONTENT.patient, familyName: '李' } },
    ["The patient's family name has no Latin letters, which X12 needs."],
  ],
  [
    { patient: { ...CONTENT.patient, address: { line: '2 Elm St' } } },
    ["The patient's address's city is missing."],
  ],
  [
    { policy: { ...POLICY, memberId: '7' } },
    ['The member id with payer A needs at least 2 characters.'],
  ],
  [
    { care: { ...CONTENT.care, disposition: 'SNF' } },
    ['The disposition is not a code of two digits.'],
  ],
])('the problems of %j', (change, problems) =>
  expect(problemsOf({ ...CONTENT, ...change })).toEqual(problems),
);
