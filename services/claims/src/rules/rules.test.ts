import { CodeTable } from '../ramq/codes.js';
import { asJson } from './finding-formats.js';
import { judgeWith } from './judge.js';

const ANNUAL = 'Visite de prise en charge';
const table = (...rows) =>
  new CodeTable(
    rows.map(([code, place, tariff, leaf]) => ({ code, place, tariff, leaf, description: null })),
  );
const CODES = table(
  ['15815', 'all', 4915, ANNUAL],
  ['15819', 'all', 6000, 'Visite périodique'],
  ['15803', 'all', 3000, 'Visite de suivi'],
);

function judge(rows, { ruleId = 'ANNUAL_BILLING_CODE', parameters = {}, codes = CODES } = {}) {
  const usual = {
    facture: null,
    date: '2025-01-10',
    start: null,
    code: '15815',
    units: null,
    contexts: [],
    place: 'cabinet',
    doctor: 'A',
    patient: 'P1',
    billed: null,
    paid: 4915,
  };
  const claims = rows.map((row, index) => ({
    ...usual,
    id: `c${index}`,
    line: index + 2,
    idRamq: String(15600245854 + index),
    ...row,
  }));
  const choices = [
    { ruleId: 'ANNUAL_BILLING_CODE', enabled: false },
    { ruleId, enabled: true, parameters },
  ];
  return [...judgeWith(choices, { codes, today: '2025-06-30' }).findingsOn(claims)].map((finding) =>
    asJson(finding, 'run'),
  );
}
const outcomes = (...args) =>
  judge(...args).map(({ scenario, monetaryImpact }) => `${scenario} ${monetaryImpact}`);

describe('the annual rule', () => {
  const SAME = { validationRunId: 'run', ruleId: 'ANNUAL_BILLING_CODE', category: 'annual_limit' };
  const OF_2025 = { code: '15815', year: 2025 };

  test('P1: once in the year', () => {
    expect(judge([{ date: '2025-03-15' }])).toEqual([
      {
        ...SAME,
        scenario: 'P1',
        severity: 'info',
        solution: null,
        monetaryImpact: 0,
        affectedRecords: ['c0'],
        message:
          'Validation réussie: Code annuel 15815 facturé correctement (1 fois) pour le patient en 2025',
        ruleData: {
          monetaryImpact: 0,
          ...OF_2025,
          totalCount: 1,
          paidCount: 1,
          unpaidCount: 0,
          date: '2025-03-15',
          amount: 49.15,
        },
        display: {
          collapsed: true,
          sections: ['message', 'billingDetails', 'temporalInformation'],
          fields: ['code', 'year', 'totalCount', 'date', 'amount'],
        },
      },
    ]);
  });

  test('E1: paid twice', () => {
    const [finding] = judge([{ date: '2025-06-15' }, {}]);
    expect(finding).toMatchObject({
      ...SAME,
      severity: 'error',
      affectedRecords: ['c1', 'c0'],
      display: { collapsed: false },
      message:
        'Code annuel 15815 facturé 2 fois et payé 2 fois pour le même patient en 2025. Maximum: 1 par an.',
      solution:
        "Veuillez vérifier si les deux visites ont bien été payées. Si oui, remplacez l'une d'entre elles par une visite conforme au besoin.",
    });
    expect(finding.ruleData).toEqual({
      monetaryImpact: 0,
      ...OF_2025,
      totalCount: 2,
      paidCount: 2,
      unpaidCount: 0,
      dates: ['2025-01-10', '2025-06-15'],
      amounts: [49.15, 49.15],
      totalPaidAmount: 98.3,
    });
  });

  test('E2: one paid and two not', () => {
    const [finding] = judge([{}, { date: '2025-03-15', paid: 0 }, { date: '2025-06-20', paid: 0 }]);
    expect(finding).toMatchObject({
      severity: 'error',
      message:
        'Code annuel 15815 facturé 3 fois en 2025. La facture 15600245854 est payée, mais les factures 15600245855, 15600245856 restent non payées.',
      solution:
        "Veuillez remplacer les factures suivantes 15600245855, 15600245856 pour qu'elles soient conformes. Ce code ne peut être facturé qu'une fois par année civile.",
    });
    expect(finding.ruleData).toEqual({
      monetaryImpact: 0,
      ...OF_2025,
      totalCount: 3,
      paidCount: 1,
      unpaidCount: 2,
      paidIdRamq: '15600245854',
      paidDate: '2025-01-10',
      paidAmount: 49.15,
      unpaidIdRamqs: ['15600245855', '15600245856'],
      unpaidDates: ['2025-03-15', '2025-06-20'],
      unpaidAmounts: [0, 0],
    });
  });

  test('E3: none paid', () => {
    const dates = ['2025-01-10', '2025-03-15', '2025-06-20'];
    const [finding] = judge(dates.map((date) => ({ date, paid: 0 })));
    expect(finding).toMatchObject({
      severity: 'error',
      message:
        'Le code annuel 15815 a été facturé 3 fois en 2025, toutes les factures sont impayées.',
      solution:
        'Veuillez valider la raison du refus et corriger les demandes restantes pour que le tout soit conforme.',
    });
    expect(finding.ruleData).toEqual({
      monetaryImpact: 49.15,
      ...OF_2025,
      totalCount: 3,
      paidCount: 0,
      unpaidCount: 3,
      dates,
      amounts: [0, 0, 0],
      totalUnpaidAmount: 147.45,
      tariffValue: 49.15,
    });
  });

  test.each([
    ['two paid are E1 whatever else is unpaid', [{}, {}, { paid: 0 }], ['E1 0']],
    ['each code is judged by itself', [{}, { code: '15819' }], ['P1 0', 'P1 0']],
    [
      '31 December and 1 January are in different years',
      [{ date: '2024-12-31' }, { date: '2025-01-01' }],
      ['P1 0', 'P1 0'],
    ],
    ['two patients do not meet', [{}, { patient: 'P2' }], ['P1 0', 'P1 0']],
    ['rows with no patient are never grouped', [{ patient: null }, { patient: null }], []],
    ['other codes are ignored', [{ code: '15803' }, { code: '15803' }, { code: '1' }], []],
  ])('%s', (_, rows, expected) => expect(outcomes(rows)).toEqual(expected));

  test.each([
    ['VISITE PE\u0301RIODIQUE', {}, 1],
    ["Visite de prise en charge d'un problème", {}, 0],
    ['Visite de suivi', { leafPatterns: ['visite de suivi'] }, 1],
  ])('the leaf %s with %j gives %d findings', (leaf, parameters, count) => {
    expect(judge([{}], { parameters, codes: table(['15815', 'all', 1, leaf]) })).toHaveLength(
      count,
    );
  });

  test.each([
    [['cabinet', 'établissement', 'all'], 'établissement', 2],
    [['cabinet', 'all'], 'établissement', 2],
    [['établissement', 'cabinet'], null, 2],
    [['établissement'], 'cabinet', 1],
  ])('of tariffs for %j, a claim in %s takes number %d', (places, place, number) => {
    const codes = table(...places.map((it, index) => ['15815', it, 100 * (index + 1), ANNUAL]));
    expect(
      outcomes(
        [
          { place, paid: 0 },
          { place, paid: 0 },
        ],
        { codes },
      ),
    ).toEqual([`E3 ${number}`]);
  });
});

const patients = (count: number, more = {}) =>
  Array.from({ length: count }, (_, index) => ({
    patient: `${more.contexts}${index}`,
    code: '15803',
    ...more,
  }));
const fee = (code: string, more = {}) => ({ code, patient: null, ...more });
const WALK_IN = { contexts: ['G160'] };
const minutes = (units: number, more = {}) => [
  { code: '8857', ...more },
  { code: '8859', units, billed: 1000, ...more },
];

test.each([
  ['DUPLICATE_LINE', [{ start: '09:00' }, { start: '09:00' }], ['DUPLICATE -49.15']],
  ['DUPLICATE_LINE', [{ start: '09:00' }, { start: '09:30' }, { start: '09:00', doctor: 'B' }], []],
  ['SUBMISSION_DEADLINE', [{ date: '2025-04-17', paid: 0 }, { date: '2025-01-01' }], []],
  [
    'SUBMISSION_DEADLINE',
    ['2025-04-16', '2025-04-01', '2025-03-31'].map((date) => ({ date, paid: 0 })),
    ['NEAR -49.15', 'NEAR -49.15', 'PAST -49.15'],
  ],
  ['OFFICE_FEES', [...patients(6), fee('19928')], []],
  ['OFFICE_FEES', [...patients(5), ...patients(5), fee('19928')], ['NOT_EARNED -32.4']],
  ['OFFICE_FEES', [...patients(11), fee('19929')], ['NOT_EARNED -32.4']],
  ['OFFICE_FEES', [...patients(9, WALK_IN), fee('19928', WALK_IN)], ['NOT_EARNED -32.4']],
  ['OFFICE_FEES', [...patients(20, { contexts: ['AR'] }), fee('19929', WALK_IN)], []],
  ['OFFICE_FEES', [...patients(12), fee('19929'), fee('19928')], ['OVER_CAP -32.4']],
  ['OFFICE_FEES', [...patients(12), fee('19928')], ['NOT_BILLED 32.4']],
  ['OFFICE_FEES', patients(10, WALK_IN), ['NOT_BILLED 32.4']],
  ['OFFICE_FEES', [...patients(3), ...patients(3, { doctor: 'B', contexts: [] })], []],
  [
    'OFFICE_FEES',
    [...patients(12, { place: 'établissement' }), fee('19928', { place: 'établissement' })],
    ['NOT_A_CABINET -32.4'],
  ],
  [
    'YEARLY_FEE',
    [
      { code: '8875' },
      { code: '8875', date: '2025-12-31', billed: 935 },
      { code: '8875', date: '2026-01-01' },
    ],
    ['REPEATED -9.35'],
  ],
  ['OFFICE_FEES', [...patients(6), fee('19928', { place: null })], []],
  ['OFFICE_FEES', [...patients(6, { place: null }), fee('19928', { place: null })], []],
  ['INTERVENTION_MINUTES', minutes(151, { place: null }), ['OVER_LIMIT -10']],
  ['INTERVENTION_MINUTES', minutes(151, { place: null, doctor: null }), []],
  ['INTERVENTION_MINUTES', minutes(150), []],
  ['INTERVENTION_MINUTES', minutes(151), ['OVER_LIMIT -10']],
  [
    'INTERVENTION_MINUTES',
    [...minutes(150), ...minutes(60, { contexts: ['ICSM'] }), ...minutes(60, { doctor: 'B' })],
    [],
  ],
  [
    'INTERVENTION_MINUTES',
    [...minutes(150), { code: '8857', contexts: ['EPICEP'] }],
    ['OVER_LIMIT 0'],
  ],
])('%s, case %#', (ruleId, rows, expected) => expect(outcomes(rows, { ruleId })).toEqual(expected));

test.each([
  [patients(12), 'facturer le code 19929'],
  [[...patients(12), fee('19928')], 'remplacer les frais facturés par le code 19929'],
  [[...patients(6), ...patients(10, WALK_IN)], 'facturer les codes 19928 et 19928'],
  [[...patients(6), ...patients(20, WALK_IN)], 'facturer le code 19929'],
])('the advice on a missed office fee leads to what was earned, case %#', (rows, advice) => {
  expect(judge(rows, { ruleId: 'OFFICE_FEES' })).toMatchObject([
    { solution: `Veuillez ${advice} pour cette journée.` },
  ]);
});

test('only the annual rule is on by default', () => {
  expect([...judgeWith([], { codes: CODES, today: '2025-06-30' }).scopes]).toEqual(['PATIENT']);
});
