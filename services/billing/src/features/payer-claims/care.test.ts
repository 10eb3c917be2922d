import { NOTHING_TYPED } from '../../tables/payer-claim-details.js';
import { careOf, ranked } from './care.js';
import { relationshipOf } from './insured.js';

test.each([
  [
    'priority 1',
    [
      ['A', 'F'],
      ['B', 'W', 1],
    ],
    'B',
  ],
  [
    'the final one of two with priority 1',
    [
      ['A', 'A', 1],
      ['B', 'F', 1],
    ],
    'B',
  ],
  [
    'the first final one',
    [
      ['A', 'A', 2],
      ['B', 'F'],
      ['C', 'F'],
    ],
    'B',
  ],
  [
    'the first',
    [
      ['A', 'W'],
      ['B', null],
    ],
    'A',
  ],
  [
    'the first that has a code',
    [
      [null, 'F', 1],
      ['B', null],
    ],
    'B',
  ],
])('the principal diagnosis is %s', (_, diagnoses, code) => {
  const stated = diagnoses.map(([code, type, priority]) => ({ code, type, priority }));
  expect(ranked(stated).principalDiagnosis.code).toBe(code);
});

test.each([
  ['nothing', {}, {}, '9 9 01'],
  ["HL7's codes", { admissionType: 'r', admissionSource: '01', disposition: '2' }, {}, '3 1 02'],
  ['local codes', { admissionType: 'X', admissionSource: 'GP', disposition: 'SNF' }, {}, '9 9 SNF'],
  ['what is typed', { admissionType: 'E', disposition: 'SNF' }, { disposition: '03' }, '1 9 03'],
])("the admission's type, source and disposition, from %s", (_, facts, typed, expected) => {
  const { admissionType, admissionSource, disposition } = careOf({
    facts: { diagnoses: [], ...facts },
    typed: { ...NOTHING_TYPED, ...typed },
    stay: null,
    part: { isFirst: true, isLast: true },
    lines: [{ from: '2026-01-05', until: '2026-01-05' }],
  });
  expect(`${admissionType} ${admissionSource} ${disposition}`).toBe(expected);
});

test.each([
  ['OKAFOR', null, 'self'],
  ['Okafor-Hale', 'SEL', 'self'],
  ['Hale', '01', 'spouse'],
  ['Okafor', '01', 'self'],
  ['Okafor', 'FTH', 'child'],
  ['Hale', null, 'other'],
])('to an insured Ngozi %s, coded %s, Ngozi Okafor is %s', (familyName, relationship, expected) => {
  const patient = { familyName: 'Okafor', givenName: 'Ngozi' };
  expect(relationshipOf(patient, { ...patient, familyName, relationship })).toBe(expected);
});
