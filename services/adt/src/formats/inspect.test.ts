import { DEFAULT_DIALECT, inspect } from './index.js';

async function read(file: string) {
  const found = [];
  for await (const it of inspect(() => [Buffer.from(file)], DEFAULT_DIALECT)) found.push(it);
  return found;
}

const event = (patient = {}, visit = {}) =>
  JSON.stringify({
    event_type: 'admission',
    event_timestamp: '2026-01-05T12:00:00Z',
    patient: { mrn: 'M1', ...patient },
    admission: { admission_id: 'V1', ...visit },
  });

test.each([
  ['AMBULATORY', 'AMBULATORY'],
  ['outpatient', 'AMBULATORY'],
  ['Emergency', 'EMERGENCY'],
  ['R', 'AMBULATORY'],
  ['inpatient', 'HOSPITALIZATION'],
])('the patient_class %s is %s', async (patient_class, type) => {
  expect(await read(event({}, { patient_class }))).toMatchObject([{ type }]);
});

test('a date of zeros is absent', async () => {
  expect(await read(event({ date_of_birth: '0000-00-00' }))).toMatchObject([
    { birthDate: null, errors: [] },
  ]);
});

test('a name with a million spaces in it is left out for its length', async () => {
  const [{ errors, warnings }] = await read(
    event({ full_name: `Eze, Ada${' '.repeat(1_000_000)}x` }),
  );
  expect([errors, warnings]).toEqual([
    [],
    ['The givenName is over the limit of 200 characters, and was left out.'],
  ]);
});

test('control characters are dropped from the end of a line, and only there', async () => {
  const lines = await read(`${event()}\x1a\n{${'\x01'.repeat(1_000_000)}}`);
  expect(lines.map(({ errors }) => errors)).toEqual([
    [],
    ['The event is not valid JSON in UTF-8.'],
  ]);
});
