import { readHl7 } from './reading.js';

const DIALECT = { profile: 'standard', fieldMap: {}, timeZone: 'UTC', characterSet: 'UTF-8' };

function segment(name: string, fields: Record<number, string>) {
  const last = Math.max(...Object.keys(fields).map(Number));
  return [name, ...Array.from({ length: last }, (_, at) => fields[at + 1] ?? '')].join('|');
}

function read(...segments: string[]) {
  const message = [
    'MSH|^~\\&|HIS|WARDS|||20260105120000||ADT^A01|C1|P|2.5',
    'PID|1||M1||OKAFOR^NGOZI',
    segment('PV1', { 2: 'I', 4: 'E', 7: 'D7^HALVORSEN^NOOR', 14: '7', 19: 'V1' }),
    ...segments,
  ];
  const { event, errors, warnings } = readHl7(Buffer.from(message.join('\r')), DIALECT);
  expect(errors).toEqual([]);
  return { ...event, warnings };
}

const in1 = (fields) => segment('IN1', { 1: '1', 3: 'ACME', 36: 'POLICY', ...fields });

test('reads a policy', () => {
  const fields = {
    12: '20260101',
    13: '202612312359',
    14: 'PA-1^20260101',
    22: '2',
    49: 'MEM^^^A',
  };
  expect(read(in1({ ...fields, 16: 'OKAFOR^EMEKA', 17: 'SPO^Spouse' }))).toMatchObject({
    warnings: [],
    policies: [
      {
        payer: 'ACME',
        memberId: 'MEM',
        priority: 2,
        from: '2026-01-01',
        until: '2026-12-31',
        authorisation: 'PA-1',
        insured: { familyName: 'OKAFOR', givenName: 'EMEKA', relationship: 'SPO' },
      },
    ],
  });
});

test.each([
  ['IN1-36 stands in for IN1-49', [in1({})], [{ memberId: 'POLICY', insured: null }]],
  ['the order is the priority', [in1({}), 'IN2|1', in1({})], [{ priority: 1 }, { priority: 2 }]],
  ['a priority may be a word', [in1({ 22: 'Secondary' })], [{ priority: 2 }]],
  ['99991231 is no end', [in1({ 12: '00000000', 13: '99991231' })], [{ from: null, until: null }]],
  ['self-pay has only a name', ['IN1|1|||SELF PAY'], [{ payer: 'SELF PAY', memberId: '' }]],
  ['"" clears the policies', ['IN1|1||""'], []],
])('%s', (_, segments, policies) =>
  expect(read(...segments)).toMatchObject({ policies, warnings: [] }),
);

test.each([[[]], [['IN1']], [['IN1|1']]])('%j says nothing of insurance', (segments) =>
  expect(read(...segments).policies).toBeUndefined(),
);

test.each([
  [{ 12: '20260231' }, { from: null }, 'IN1-12 is not a real date'],
  [{ 22: '0' }, { priority: 1 }, 'IN1-22 is not a priority'],
  [{ 49: 'x'.repeat(101) }, { memberId: 'POLICY' }, 'IN1-49 is over the limit'],
  [{ 3: '' }, undefined, 'IN1-3 names no payer'],
])('%j is a warning, and the message is taken', (fields, policy, warning) => {
  const { policies, warnings } = read(in1(fields));
  expect(policies?.[0]).toEqual(policy && expect.objectContaining(policy));
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test('reads ten policies at most', () => {
  const { policies, warnings } = read(...Array(11).fill(in1({})));
  expect([policies.length, ...warnings]).toEqual([10, 'Only the first 10 IN1 segments were read.']);
});

test('reads what a payer claim needs of the admission', () => {
  expect(read(segment('DG1', { 3: 'J18.9', 15: '1' }))).toMatchObject({
    admissionPriority: 'E',
    admissionSource: '7',
    namedDoctor: { code: 'D7', familyName: 'HALVORSEN', givenName: 'NOOR' },
    diagnoses: [{ code: 'J18.9', priority: 1 }],
  });
});
