import { wardledger } from '../support/processes.js';

async function inspect(...args: string[]) {
  const { status, stdout } = await wardledger(['adt', 'inspect', ...args, '--json']);
  return {
    status,
    lines: stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  };
}

const ADMISSION = {
  trigger: 'A01',
  mrn: 'MRN-67890',
  visitNumber: 'PA-2026-0045',
  admittedAt: '2026-01-05T12:00:00.000Z',
  warnings: [],
  errors: [],
};
const BED = { ward: 'WARD3', room: 'ROOM5', bed: 'BED12', bedType: 'GENERAL' };

test('one admission reads the same from HL7, JSON and CSV', async () => {
  expect(await inspect('examples/hl7/1-admit.hl7', '--profile', 'shifted-pv1')).toMatchObject({
    status: 0,
    lines: [
      { ...ADMISSION, controlId: 'MSG0001', familyName: 'SMITH', givenName: 'JANE', location: BED },
    ],
  });
  expect((await inspect('examples/adt-event.json')).lines).toMatchObject([
    { ...ADMISSION, controlId: 'ADT-EVT-20260108-001', location: BED },
  ]);
  expect((await inspect('examples/adt.csv')).lines).toMatchObject([
    {
      ...ADMISSION,
      controlId: null,
      familyName: 'Smith',
      givenName: 'Jane',
      location: { ...BED, room: null, bedType: null },
    },
    { trigger: 'A02', admittedAt: null, occurredAt: '2026-01-07T10:00:00.000Z' },
    { trigger: 'A03', admittedAt: null, occurredAt: '2026-01-08T16:00:00.000Z' },
  ]);
});

test('a time with no offset is in the zone given', async () => {
  const { lines } = await inspect(
    'examples/hl7/1-admit.hl7',
    '--profile',
    'shifted-pv1',
    '--time-zone',
    'Asia/Kolkata',
  );
  expect(lines).toMatchObject([{ admittedAt: '2026-01-05T06:30:00.000Z' }]);
});

test('without --json it is a table, and a message with errors still shows what was read', async () => {
  const { status, stdout, stderr } = await wardledger([
    'adt',
    'inspect',
    'examples/hl7/2-transfer.hl7',
  ]);
  expect([status, stderr]).toEqual([1, '1 read, 1 with errors.\n']);
  expect(stdout.split('\n')).toEqual([
    'Line  Event  Control id  MRN        Name         Visit  Time (UTC)        Location               Bed type',
    '1     A02    MSG0002     MRN-67890  SMITH, JANE  -      2026-01-07 10:00  ICU1 / BED5 / ROOM201  ICU',
    '      error: There is no visit number in PV1-19 or PID-18.',
    '',
  ]);
});

test('a file that is no feed is named, with what it lacks', async () => {
  expect(await wardledger(['adt', 'inspect', 'README.md'])).toMatchObject({
    status: 2,
    stderr:
      'wardledger: Cannot read README.md: The file has no header with the columns event_type, event_timestamp, mrn, admission_id.\n',
  });
});
