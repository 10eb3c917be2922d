import { dayByDay, documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

async function daysAt(time: string, hospital) {
  system.setTime(time);
  await system.runJobs();
  return Object.keys(dayByDay(await hospital.bill()));
}

async function hospitalWithPatient(settings = {}) {
  const hospital = await system.hospital({ settings });
  const id = await hospital.admit();
  await system.settle();
  return { hospital, id };
}

test("bills the new day at 01:00 in the tenant's zone, once", async () => {
  const { hospital } = await hospitalWithPatient({
    timeZone: 'America/New_York',
    dailyMealRate: 150,
  });

  expect(await daysAt('2026-03-03T00:59:00-05:00', hospital)).toEqual(['03-02']);
  expect(await daysAt('2026-03-03T01:00:00-05:00', hospital)).toEqual(['03-02', '03-03']);
  expect(await daysAt('2026-03-03T23:00:00-05:00', hospital)).toEqual(['03-02', '03-03']);
  expect((await hospital.bill()).chargeHistory).toHaveLength(4);
});

test('covers the nights that it missed, across a restart and a change of the clocks', async () => {
  const { hospital } = await hospitalWithPatient({ timeZone: 'America/New_York' });
  system.setTime('2026-03-10T12:00:00Z');
  await system.restart();
  expect(await daysAt('2026-03-10T12:00:00Z', hospital)).toHaveLength(9);
});

test('is not undone by later news about an earlier day', async () => {
  const hospital = await system.hospital();
  await hospital.feed(['A01', { at: '20260302080000' }]);
  await daysAt('2026-03-07T02:00:00Z', hospital);
  const before = await hospital.bill();

  await hospital.feed(
    ['A01', { at: '20260302080000', pv1: { 20: 'INSURED' } }],
    ['A08', { name: 'OKAFOR^ADA' }],
  );
  expect(before.chargeHistory).toHaveLength(6);
  expect(await hospital.bill()).toEqual(before);
});

test('gives back the days after a discharge that is reported late, and then leaves the stay alone', async () => {
  const { hospital, id } = await hospitalWithPatient();
  await daysAt('2026-03-06T02:00:00Z', hospital);
  await hospital.discharge(id, '2026-03-03T10:00:00Z');

  expect(await daysAt('2026-03-09T02:00:00Z', hospital)).toEqual(['03-02', '03-03']);
  expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 3000.00']);
});

test('flags a stay that has stopped moving, and leaves it until someone confirms it', async () => {
  const { hospital, id } = await hospitalWithPatient({ staleStayDays: 3 });
  expect(await daysAt('2026-03-04T02:00:00Z', hospital)).toHaveLength(3);
  expect(await daysAt('2026-03-06T02:00:00Z', hospital)).toHaveLength(3);
  expect(await daysAt('2026-03-07T02:00:00Z', hospital)).toHaveLength(3);
  expect((await hospital.bill()).billing.stale).toBe(true);
  expect(await hospital.notifications()).toMatchObject([{ kind: 'STALE_STAY', subjectId: id }]);

  const confirmed = await hospital.graph(
    `mutation { admissionBillingConfirm(admissionId: "${id}") { stale billedThrough } }`,
  );
  expect(confirmed).toEqual({ stale: false, billedThrough: '2026-03-07' });
  expect(await daysAt('2026-03-08T02:00:00Z', hospital)).toHaveLength(7);
});

test('bills the other stays when one cannot be billed, and tries that one again', async () => {
  const { hospital, id } = await hospitalWithPatient();
  await hospital.admit({ visitNumber: 'V2' });
  await system.settle();
  await system.sql(
    'billing',
    `ALTER TABLE charges ADD CONSTRAINT fault CHECK (account_id <> '${id}') NOT VALID`,
  );

  system.setTime('2026-03-03T02:00:00Z');
  await expect(system.runJobs()).rejects.toThrow('fault');
  expect((await hospital.bill('V2')).balance.total).toBe('3000.00');

  await system.sql('billing', 'ALTER TABLE charges DROP CONSTRAINT fault');
  expect(await daysAt('2026-03-03T02:01:00Z', hospital)).toHaveLength(2);
});
