import { dayByDay } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

async function hospitalWithRegisters() {
  const hospital = await system.hospital({
    rates: { 'ROOM-GENERAL': 1500, 'ROOM-PRIVATE': 3500, 'ROOM-ICU': 5000 },
  });
  await hospital.mutate('departmentSave', { code: 'MED', name: 'Medicine' });
  await hospital.mutate('doctorSave', { code: 'D1', name: 'Dr Eze', departmentCode: 'MED' });
  await hospital.mutate('wardSave', {
    code: 'W1',
    name: 'Ward 1',
    bedType: 'PRIVATE',
    departmentCode: 'MED',
  });
  await hospital.mutate('roomSave', { wardCode: 'W1', code: 'R1' });
  await hospital.mutate('roomSave', { wardCode: 'W1', code: 'SUITE', price: 9000 });
  await hospital.mutate('bedSave', { wardCode: 'W1', roomCode: 'R1', code: 'B1' });
  await hospital.mutate('bedSave', { wardCode: 'W1', roomCode: 'R1', code: 'B2', bedType: 'ICU' });
  await hospital.mutate('bedSave', { wardCode: 'W1', roomCode: 'SUITE', code: 'B3' });
  return hospital;
}

test.each([
  ["the bed's own type comes first", 'W1^R1^B2^^^^^GENERAL', '5000.00'],
  ["then the ward's", 'W1^R1^B1^^^^^ICU', '3500.00'],
  ['then what the message says', 'W9^R1^B1^^^^^ICU', '5000.00'],
  ['a name that only resembles a type is general', 'ICU1', '1500.00'],
  ["a room's own price beats them all", 'W1^SUITE^B3', '9000.00'],
  ['and is found by the bed when no room is named', 'W1^^B3', '9000.00'],
])('%s', async (_, location, total) => {
  const hospital = await hospitalWithRegisters();
  await hospital.feed(['A01', { location }]);
  expect((await hospital.bill()).balance.total).toBe(total);
});

test("a room's new price holds for the days that are not yet posted, and posts those that had none", async () => {
  const hospital = await hospitalWithRegisters();
  await hospital.mutate('wardSave', { code: 'W1', name: 'Ward 1', bedType: 'NICU' });
  await hospital.feed(['A01', { location: 'W1^SUITE^B3' }], ['A01', { visit: 'V2' }]);
  expect((await hospital.bill('V2')).billing.unpricedDays).toHaveLength(1);

  const manager = hospital.as('BILLING_MANAGER');
  await manager.mutate('roomSave', { wardCode: 'W1', code: 'SUITE', price: 9500 });
  await manager.mutate('roomSave', { wardCode: 'W1', code: 'R1', price: 700 });
  await hospital.feed(['A03', { at: '20260106090000' }]);
  expect(dayByDay(await hospital.bill())).toEqual({
    '01-05': ['1 x 9000.00'],
    '01-06': ['1 x 9500.00'],
  });
  expect(dayByDay(await hospital.bill('V2'))).toEqual({ '01-05': ['1 x 700.00'] });
});

test('an entry is updated in place, and must point to entries that exist', async () => {
  const hospital = await hospitalWithRegisters();
  await hospital.mutate('wardSave', { code: 'W1', name: 'East wing', departmentCode: null });
  expect(
    await hospital.graph('{ wards { name bedType department { code } rooms { code } } }'),
  ).toEqual([
    {
      name: 'East wing',
      bedType: 'PRIVATE',
      department: null,
      rooms: [{ code: 'R1' }, { code: 'SUITE' }],
    },
  ]);
  await expect(
    hospital.mutate('bedSave', { wardCode: 'W1', roomCode: 'R9', code: 'B9' }),
  ).rejects.toMatchObject({ code: 'NOT_FOUND', fields: ['roomCode'] });
});

test('what the registers do not know is accepted, flagged once, and can be closed', async () => {
  const hospital = await hospitalWithRegisters();
  await hospital.mutate('adtSettingsUpdate', { financialClasses: ['SELF'] }, '__typename');
  await hospital.feed(['A01', { pv1: { 7: 'D1', 20: 'SELF' } }]);
  const odd = { visit: 'V2', mrn: 'M2', pv1: { 7: 'D9', 20: 'GOLD' } };
  await hospital.feed(['A01', odd], ['A02', { ...odd, location: 'W1^R1^B9' }], ['A08', odd]);

  const view = 'attendingDoctor { name department { name } } reviewFlags { id kind }';
  expect(await hospital.stay('V1', view)).toEqual({
    attendingDoctor: { name: 'Dr Eze', department: { name: 'Medicine' } },
    reviewFlags: [],
  });
  const { attendingDoctor, reviewFlags } = await hospital.stay('V2', view);
  expect(attendingDoctor).toBeNull();
  expect(reviewFlags.map(({ kind }) => kind)).toEqual([
    'UNKNOWN_FINANCIAL_CLASS',
    'UNKNOWN_DOCTOR',
    'BED_OCCUPIED',
    'UNKNOWN_LOCATION',
  ]);

  await hospital
    .as('WARD_CLERK')
    .graph(
      `mutation { adtReviewFlagResolve(id: "${reviewFlags[0].id}", notes: "A locum") { id } }`,
    );
  expect(await hospital.graph('{ adtReviewFlags(resolved: false) { totalCount } }')).toEqual({
    totalCount: 3,
  });
});

test('the bed board shows who is where, and a bed that has been left is free for the next', async () => {
  const hospital = await hospitalWithRegisters();
  await hospital.feed(
    ['A01'],
    ['A03'],
    ['A01', { visit: 'V2' }],
    ['A01', { visit: 'V3', mrn: 'M3', location: 'HALL^^T1' }],
  );

  const board = await hospital.graph(
    '{ bedBoard { location { bed } registered occupants { visitNumber } } }',
  );
  expect(
    board.map(({ location, registered, occupants }) => [
      location.bed,
      registered,
      ...occupants.map((it) => it.visitNumber),
    ]),
  ).toEqual([
    ['T1', false, 'V3'],
    ['B1', true, 'V2'],
    ['B2', true],
    ['B3', true],
  ]);
  expect(await hospital.stay('V2', 'reviewFlags { kind }')).toEqual({ reviewFlags: [] });
  expect(await hospital.graph('{ bedBoard(wardCode: "HALL") { registered } }')).toHaveLength(1);
});
