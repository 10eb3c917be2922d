import { readSheet } from '@wardledger/platform/tables';
import { BED_LIST } from './bed-file.js';
import { planBeds } from './bed-plan.js';

const entry = { id: 'known', active: true };
const KNOWN = {
  departments: [{ ...entry, code: 'MED', name: 'Medicine' }],
  wards: [{ ...entry, code: 'W1', name: 'North', bedType: 'GENERAL', departmentCode: null }],
  rooms: [{ ...entry, wardCode: 'W1', code: '1', price: 90_000, chargeCode: null }],
  beds: [{ ...entry, wardCode: 'W1', roomCode: '1', code: 'A', bedType: 'ICU' }],
};
const HEADER = 'ward,room,bed,bed_type,room_price,department,active';

async function plan(rows: string[], header = HEADER) {
  const sheet = await readSheet(() => [Buffer.from([header, ...rows, ''].join('\n'))], BED_LIST);
  const { problems, ...rest } = planBeds(sheet.rows, KNOWN);
  const all = [...sheet.problems, ...problems];
  return { ...rest, problems: all.map(({ line, message }) => `${line}: ${message}`) };
}

test.each([
  ['a bed brings its ward and room', 'W2,7,A,Semi-private,,,', 'created', [1, 1, 1]],
  ['a bed may have no room', 'W1,,A,,,,', 'created', [0, 0, 1]],
  ['empty cells leave what is there', 'W1,1,A,,,,', 'unchanged', [0, 0, 0]],
  ['a ward is known by its name too', 'north,1,A,intensive care,900,,yes', 'unchanged', [0, 0, 0]],
  ['a bed is retired', 'W1,1,A,,,,no', 'updated', [0, 0, 1]],
  ['a row with no bed is a room', 'W1,1,,,950,,', 'updated', [0, 1, 0]],
  ['and with no room a ward', 'W1,,,PRIVATE,,medicine,', 'updated', [1, 0, 0]],
])('%s', async (_, row, effect, counts) => {
  const { changed, effects, problems } = await plan([row]);
  expect([problems, effects]).toEqual([[], [effect]]);
  expect([changed.wards, changed.rooms, changed.beds].map((it) => it.length)).toEqual(counts);
});

test("a bed's type and state are not its ward's", async () => {
  const { changed } = await plan(['W2,7,A,ICU,1200.50,MED,no', 'W2,7,B,,,,']);
  expect(changed).toMatchObject({
    wards: [{ code: 'W2', name: 'W2', bedType: null, departmentCode: 'MED', active: true }],
    rooms: [{ code: '7', price: 120_050, active: true }],
    beds: [
      { code: 'A', bedType: 'ICU', active: false },
      { code: 'B', bedType: null, active: true },
    ],
  });
});

test.each([
  [['W2,7,A,,100,,', 'W2,7,B,,200,,'], '3: room_price differs from line 2.'],
  [['W1,1,A,ICU,,,', 'W1,1,A,GENERAL,,,'], '3: bed_type differs from line 2.'],
  [['W2,,A,,100,,'], '2: room_price needs a room.'],
  [['W2,7,,ICU,,,'], '2: A room has no bed_type. Name its bed, or only its ward.'],
  [['W2,7,A,,,Surgery,'], '2: The register has no department "Surgery". Add it first.'],
  [['W2,7,A,Deluxe,,,'], expect.stringMatching(/^2: bed_type must be one of GENERAL/)],
  [['Checked by Ada,,,,,,'], expect.stringMatching(/^2: The row has only a ward/)],
  [[',7,A,,,,'], '2: ward must not be empty.'],
])('%j is refused', async (rows, problem) => {
  expect((await plan(rows)).problems).toEqual([problem]);
});

test('types under an unknown heading are not passed over', async () => {
  const { problems } = await plan(['W2,A,ICU'], 'ward,bed,Level of care');
  expect(problems).toEqual([
    expect.stringMatching(/bed_type.*Level of care|Level of care.*bed_type/),
  ]);
});
