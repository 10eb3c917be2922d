import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { DEFAULT_DIALECT } from '../dialects/dialect.js';
import { readHl7 } from './reading.js';

const example = (name: string) =>
  readFileSync(new URL(`../../../../examples/hl7/${name}.hl7`, import.meta.url));
const SHIFTED = { ...DEFAULT_DIALECT, profile: 'shifted-pv1' };

/** An A01 with these fields changed, as in `{ 'PV1-44': '2026' }`. */
function read(changes: Record<string, string>, dialect = {}, encoding: BufferEncoding = 'utf8') {
  const fields = {
    'MSH-7': '20260109090000',
    'MSH-9': 'ADT^A01',
    'MSH-10': '1',
    'PID-3': 'M1',
    'PV1-19': 'V1',
    ...changes,
  };
  const segments = { MSH: ['MSH', '^~\\&'], EVN: ['EVN'], PID: ['PID'], PV1: ['PV1'] };
  for (const [path, value] of Object.entries(fields)) {
    const [name, position] = path.split('-');
    segments[name][Number(position) - (name === 'MSH' ? 1 : 0)] = value;
  }
  const text = Object.values(segments)
    .map((segment) => segment.join('|'))
    .join('\r');
  return readHl7(Buffer.from(text, encoding), { ...DEFAULT_DIALECT, ...dialect });
}

describe('the shifted-pv1 profile', () => {
  test('reads the examples', () => {
    expect(readHl7(example('1-admit'), SHIFTED)).toMatchObject({
      errors: [],
      event: {
        patient: { mrn: 'MRN-67890', birthDate: '1985-03-15', phone: '(022)1234-5678' },
        visitNumber: 'PA-2026-0045',
        financialClass: 'INS001',
        attendingDoctorCode: 'DOC123',
        location: { ward: 'WARD3', room: 'ROOM5', bed: 'BED12', bedType: 'GENERAL' },
        at: new Date('2026-01-05T12:00Z'),
      },
    });
    expect(readHl7(example('2-transfer'), SHIFTED).event.at).toEqual(new Date('2026-01-07T10:00Z'));
    expect(readHl7(example('3-discharge'), SHIFTED).event.at).toEqual(
      new Date('2026-01-08T16:00Z'),
    );
  });

  test('prefers the standard fields when they are there', () => {
    const fields = { 'PV1-17': 'DOCTOR', 'PV1-43': 'XRAY^1', 'PV1-44': '20260101' };
    expect(read(fields, SHIFTED)).toMatchObject({
      errors: [],
      event: { visitNumber: 'V1', at: new Date('2026-01-01') },
    });
    expect(read({ ...fields, 'MSH-9': 'ADT^A03', 'PV1-45': '20260103' }, SHIFTED).event.at).toEqual(
      new Date('2026-01-03'),
    );
  });
});

test.each([
  [{ 'PV1-44': '202601051200', 'EVN-6': '20260106' }, '2026-01-05T17:00Z'],
  [{ 'EVN-6': '20260106', 'EVN-2': '20260107' }, '2026-01-06T05:00Z'],
  [{ 'EVN-2': '2026010708' }, '2026-01-07T13:00Z'],
  [{}, '2026-01-09T14:00Z'],
  [{ 'PV1-44': '20260105120000.25+0530' }, '2026-01-05T06:30:00.250Z'],
  [{ 'PV1-44': '202601051200', 'MSH-7': '20260109090000+0100' }, '2026-01-05T11:00Z'],
])('from New York, the time in %j is %s', (fields, time) => {
  expect(read(fields, { timeZone: 'America/New_York' }).event.at).toEqual(new Date(time));
});

test.each([
  '20260231',
  '20260105240000',
  '202601051',
  '2026-01-05',
  '202601',
  '20260105+9900',
  '00010101',
])('%s is an error', (time) => {
  expect(read({ 'PV1-44': time }).errors).toMatchObject([{ kind: 'INVALID', field: 'PV1-44' }]);
});

test.each([
  ['1^^^^SS~2^^^^MR', '2'],
  ['1^^^^SS~2^^^^mrn', '2'],
  ['^^^^MR~1^^^^SS~2', '1'],
])('the MRN in %s is %s', (identifiers, mrn) => {
  expect(read({ 'PID-3': identifiers }).event.patient.mrn).toBe(mrn);
});

test.each([
  ['Emergency', 'EMERGENCY'],
  ['o', 'AMBULATORY'],
  ['R', 'AMBULATORY'],
  ['P', 'HOSPITALIZATION'],
])('the class %s is %s', (patientClass, type) => {
  expect(read({ 'PV1-2': patientClass }).event.type).toBe(type);
});

test.each([
  [{}, {}, 'utf8'],
  [{ 'MSH-18': '8859/1' }, {}, 'latin1'],
  [{ 'MSH-18': 'UNICODE UTF-8' }, { characterSet: '8859/1' }, 'utf8'],
  [{ 'MSH-18': 'ASCII' }, { characterSet: 'windows-1252' }, 'latin1'],
])('accents survive %j with %j', (fields, dialect, encoding) => {
  expect(read({ 'PID-5': 'MÜLLER', ...fields }, dialect, encoding)).toMatchObject({
    errors: [],
    event: { patient: { familyName: 'MÜLLER' } },
  });
});

test.each([
  { 'MSH-18': '~ISO IR87', 'PID-5': '\x1b$B;3ED\x1b(B' },
  { 'PID-5': '\x1b$B;3ED\x1b(B' },
  { 'MSH-18': 'ISO IR87', 'PID-5': '\\M2442\\;3ED\\C2842\\' },
])('ISO 2022 is refused by name, not read as ASCII: %j', (fields) => {
  expect(read(fields).errors).toMatchObject([
    { field: 'MSH-18', message: expect.stringContaining('ISO 2022') },
  ]);
});

test('a date of zeros is absent', () => {
  expect(
    read({ 'PID-7': '00000000', 'PV1-44': '000000000000', 'EVN-6': '20260106' }),
  ).toMatchObject({
    errors: [],
    event: { patient: { birthDate: undefined }, at: new Date('2026-01-06') },
  });
});

test('a repeat differs at most in MSH-7', () => {
  const { fingerprint } = read({});
  expect(read({ 'MSH-7': '20270101' }).fingerprint).toBe(fingerprint);
  for (const change of [{ 'MSH-10': '2' }, { 'MSH-3': 'OTHER' }, { 'PID-5': 'X' }])
    expect(read(change).fingerprint).not.toBe(fingerprint);
});

test('no bytes make it throw', () => {
  const admit = example('1-admit');
  const damaged = fc
    .array(fc.tuple(fc.nat(admit.length - 1), fc.nat(255)), { maxLength: 30 })
    .map((edits) => {
      const bytes = Buffer.from(admit);
      for (const [at, byte] of edits) bytes[at] = byte;
      return bytes;
    });
  fc.assert(
    fc.property(fc.oneof(damaged, fc.uint8Array().map(Buffer.from)), (bytes) => {
      expect(readHl7(bytes, SHIFTED).fingerprint).toHaveLength(43);
    }),
    { seed: 3, numRuns: 2000 },
  );
});

test.each([
  [{ 'PV1-44': '20260110', 'MSH-7': '20260110150000+0000' }, '2026-01-10T05:00Z'],
  [{ 'PV1-44': '20260110+0000' }, '2026-01-10T05:00Z'],
  [{ 'PV1-44': '202603070030', 'MSH-7': '20260309090000-0400' }, '2026-03-07T05:30Z'],
  [{ 'PV1-44': '202603070030', 'MSH-7': '20260309090000-0500' }, '2026-03-07T05:30Z'],
  [{ 'PV1-44': '202603090030', 'MSH-7': '20260309090000-0500' }, '2026-03-09T05:30Z'],
])(
  "MSH-7's offset counts only for a time, and only if it is not New York's: %j is %s",
  (fields, time) => {
    expect(read(fields, { timeZone: 'America/New_York' }).event.at).toEqual(new Date(time));
  },
);

test.each([
  { 'PID-7': '31/12/1958' },
  { 'PID-13': '5'.repeat(101) },
  { 'PV1-7': 'D'.repeat(101) },
  { 'MSH-9': 'ADT^A08', 'EVN-6': 'soon' },
  { 'MSH-9': 'ADT^A03', 'PV1-44': 'unknown' },
])('%j is left out with a warning, since no bill depends on it', (fields) => {
  expect(read(fields)).toMatchObject({ errors: [], warnings: [expect.any(String)] });
});

describe('a line that is no segment', () => {
  const admit = example('1-admit').toString().trim();

  test('is read as the rest of the PV1 that it was broken from', () => {
    const whole = readHl7(Buffer.from(admit), SHIFTED);
    expect(readHl7(Buffer.from(admit.replace('INS001', 'INS\n001')), SHIFTED)).toMatchObject({
      event: whole.event,
      warnings: ['Line 5 is no segment, and was read as the rest of PV1.'],
      damage: expect.any(String),
    });
  });

  test.each([
    ['\nSent from my interface engine', 'Line 5 is no segment, and was not read.', true],
    ['\nNTE|1||a long\nnote|x', 'Line 6 is no segment, and was not read.', false],
    [
      '\nADM|20260105',
      'Line 5 is no known segment, and may be the rest of PV1. It was not read.',
      false,
    ],
  ])('%j is reported', (tail, warning, isDamaged) => {
    const { errors, warnings, damage } = readHl7(Buffer.from(admit + tail), SHIFTED);
    expect([errors, warnings, damage !== undefined]).toEqual([[], [warning], isDamaged]);
  });
});
