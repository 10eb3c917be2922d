import { base64 } from '../support/desk.js';
import { dayByDay } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

const RATES = '{ roomRates { wardCode chargeCode bedCount price isHourly isGuessed } }';

const upload = ({ mutate }, csv: string, dryRun = false) =>
  mutate(
    'bedsImport',
    { contentBase64: base64(csv), dryRun },
    'applied created updated unchanged problems { line column }',
  );

test('a list of beds is applied whole or not at all, and its rates are those that are billed', async () => {
  const hospital = await system.hospital();
  await hospital.addCode('CHAIR', 45, { unit: 'PER_HOUR' });
  await hospital.mutate('departmentSave', { code: 'CARD', name: 'Cardiology' });
  await hospital.addCode('ROOM-PRIVATE', 3000, {
    departmentPrices: [{ department: 'CARD', price: 3200 }],
  });
  const list = `Ward,Room No,Bed,Class,Room rate,Charge code,Department
W1,1,A,ICU,,,
W1,1,B,ICU,,,
W1,2,A,,900,,
W2,,,Private,,,Cardiology
W3,1,A,NICU,,,
W3,1,B,,,,
DAY,1,,,,CHAIR,
`;
  expect(await upload(hospital, list, true)).toMatchObject({ applied: false, created: 7 });
  expect(await upload(hospital, `${list}W1,2,B,,950,,\n`)).toMatchObject({
    applied: false,
    problems: [{ line: 9, column: 'room_price' }],
  });
  expect(await hospital.graph(RATES)).toEqual([]);

  expect(await upload(hospital, list)).toMatchObject({ applied: true, created: 7 });
  expect(await upload(hospital, list)).toMatchObject({ created: 0, updated: 0, unchanged: 7 });
  expect((await hospital.graph(RATES)).map(Object.values)).toEqual([
    ['W1', 'ROOM-ICU', 2, '5000.00', false, false],
    ['W1', 'ROOM-GENERAL', 1, '900.00', false, false],
    ['W3', 'ROOM-NICU', 1, null, false, false],
    ['W3', 'ROOM-GENERAL', 1, '1500.00', false, true],
    ['DAY', 'CHAIR', 0, '45.00', true, false],
    ['W2', 'ROOM-PRIVATE', 0, '3200.00', false, false],
  ]);

  const at = '20260302080000';
  await hospital.feed(['A01', { at, location: 'W2' }], ['A03', { at, location: 'W2' }]);
  expect(dayByDay(await hospital.bill())).toEqual({ '03-02': ['1 x 3200.00'] });
});

test('it reaches open stays: a room’s price is passed on, and a missing type is offered', async () => {
  const hospital = await system.hospital({ rates: {} });
  const at = '20260301080000';
  await hospital.feed(
    ['A01', { at, location: 'W1^1^A' }],
    ['A01', { at, location: 'W2^1^A', visit: 'V2', mrn: 'M2' }],
  );
  await upload(hospital, 'ward,room,bed,bed_type,room_price\nW1,1,A,,900\nW2,1,A,ICU,\n');
  expect(dayByDay(await hospital.bill())).toEqual({ '03-01': ['1 x 900.00'] });
  expect(await hospital.notifications('adt')).toContainEqual(
    expect.objectContaining({ kind: 'STAYS_CORRECTABLE' }),
  );
});
