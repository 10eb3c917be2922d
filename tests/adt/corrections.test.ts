import { dayByDay } from '../support/hospital.js';
import { useSystem } from '../support/system.js';
import { answers, doubtsOf, iso, jan, on, published } from './story.js';

const system = useSystem();
const open = (options = {}) =>
  system.hospital({ rates: { 'ROOM-GENERAL': 1730, 'ROOM-ICU': 6110 }, ...options });
const totalOf = async (hospital, visit = 'V1') => (await hospital.bill(visit)).balance.total;

const STAY = [on('A01', jan(10)), on('A03', jan(15))];
const CORRECTION = on('A08', jan(16), { pv1: { 44: jan(11), 45: jan(13) } });

test('an A08 corrects both times, and the stay keeps its before and after', async () => {
  const hospital = await open();
  await hospital.feed(...STAY);
  await hospital.feed(CORRECTION);
  const { balance, invoices } = await hospital.bill();
  expect([balance.total, invoices.reduce((sum, { total }) => sum + Number(total), 0)]).toEqual([
    '5190.00',
    5190,
  ]);
  expect((await hospital.stay('V1', 'changes { field before after }')).changes).toEqual([
    { field: 'admittedAt', before: iso(jan(10)), after: iso(jan(11)) },
    { field: 'dischargedAt', before: iso(jan(15)), after: iso(jan(13)) },
  ]);
});

test('an A08 for an unknown visit gets AA and no dead letter, and counts when the visit comes', async () => {
  const hospital = await open();
  await hospital.feed(CORRECTION);
  expect([await hospital.deadLetters(), await hospital.notifications('adt')]).toEqual([[], []]);
  await hospital.feed(...STAY);
  expect(await totalOf(hospital)).toBe('5190.00');
});

test("a source's A08s can be set to raise doubts instead, which a person's correction clears", async () => {
  const hospital = await open({ source: { updatesCorrectTimes: false } });
  await hospital.feed(...STAY, CORRECTION);
  expect([await totalOf(hospital), await doubtsOf(hospital)]).toEqual([
    '10380.00',
    ['UPDATE_DISAGREES', 'UPDATE_DISAGREES'],
  ]);

  const { id } = await hospital.stay('V1', 'id');
  await hospital.call('admissionCorrect', {
    id,
    input: { admittedAt: iso(jan(11)), dischargedAt: iso(jan(13)) },
  });
  expect([await totalOf(hospital), await doubtsOf(hospital)]).toEqual(['5190.00', []]);
});

test('a later A03 corrects the discharge, and is no second discharge', async () => {
  const hospital = await open();
  await hospital.feed(...STAY);
  await hospital.feed(on('A03', jan(17), { recordedAt: jan(18) }));
  expect(await totalOf(hospital)).toBe('13840.00');
  expect((await published(system, hospital)).at(-1)).toMatchObject({
    type: 'wardledger.admission.corrected',
    data: { dischargeNumber: 1 },
  });
});

test('a date with no time, and a time from before a clock change, are read in the zone of the sender', async () => {
  system.setTime('2026-04-01T00:00:00Z');
  const hospital = await open({ settings: { timeZone: 'America/New_York' } });
  const stay = (visit, ...events) =>
    events.map(([trigger, at, sentAt, more]) => [
      trigger,
      { visit, mrn: visit, at, sentAt, ...more },
    ]);
  const discharge = ['A03', '202603101000', '20260310100000-0400'];
  await hospital.feed(
    ...stay(
      'UTC',
      ['A01', '20260110', '20260110150000+0000'],
      ['A03', '202601121500', '20260112150000+0000'],
    ),
    ...stay('DATE', ['A01', '20260307', '20260309090000-0400'], discharge),
    ...stay(
      'RESTATED',
      ['A01', '202603070030', '20260307003000-0500'],
      ['A01', '202603090900', '20260309090000-0400', { pv1: { 44: '202603070030' } }],
      discharge,
    ),
  );
  expect([
    await totalOf(hospital, 'UTC'),
    await totalOf(hospital, 'DATE'),
    await totalOf(hospital, 'RESTATED'),
  ]).toEqual(['5190.00', '6920.00', '6920.00']);
});

test("a new visit under a closed visit's number is refused", async () => {
  const hospital = await open();
  await hospital.feed(...STAY);
  expect(await answers(hospital, on('A04', jan(20), { patientClass: 'O' }))).toEqual([
    `AE The visit was discharged at ${iso(jan(15))}, before this registration. A new visit needs a visit number of its own.`,
  ]);
});

test('a day wholly on leave has no meals', async () => {
  const hospital = await open({ settings: { dailyMealRate: 150 } });
  await hospital.feed(
    on('A01', jan(10)),
    on('A21', jan(10, 18)),
    on('A22', jan(12)),
    on('A03', jan(12, 18)),
  );
  expect((await published(system, hospital)).at(-1).data.leaves).toEqual([
    { from: iso(jan(10, 18)), until: iso(jan(12)) },
  ]);
  expect(Object.values(dayByDay(await hospital.bill())).map((charges) => charges.length)).toEqual([
    2, 1, 2,
  ]);
});
