import { base64, refused, useDesks } from '../support/desk.js';
import { documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

async function pharmacy(item = {}) {
  const desk = await open();
  const admissionId = await desk.admit({ location: null });
  const { itemId, stock, give } = await desk.prescribe(admissionId, item);
  const pharmacist = desk.as('PHARMACIST');
  const move = (type, quantity, more = {}) =>
    pharmacist.mutate('inventoryMovementCreate', {
      inventoryItemId: itemId,
      type,
      quantity,
      ...more,
    });
  const giveBack = (movementId, quantity) =>
    pharmacist.mutate(
      'inventoryReturn',
      { movementId, quantity },
      'unitPrice returnOf { returnable }',
    );
  return { desk, pharmacist, admissionId, itemId, stock, give, move, giveBack };
}

describe('a return', () => {
  test('of 2 of 3 units at 25.00, after the price rose to 40.00, credits 50.00 and restocks 2', async () => {
    const { desk, pharmacist, admissionId, itemId, stock, move, giveBack } = await pharmacy();
    const exit = await move('EXIT', 3, { admissionId });
    await pharmacist.call('inventoryItemUpdate', { id: itemId, input: { price: 40 } });
    expect(await giveBack(exit.id, 2)).toEqual({ unitPrice: '25.00', returnOf: { returnable: 1 } });
    expect([
      (await desk.bill()).balance.days[0].charges.map(({ total }) => total),
      await stock(),
    ]).toEqual([['75.00', '-50.00'], 99]);
  });

  test('after an invoice with 10% off is a credit note of 45.00', async () => {
    const { desk, admissionId, move } = await pharmacy();
    await move('EXIT', 3, { admissionId });
    await desk.discount(await desk.runningDraft(), { percent: 10 });
    await desk.discharge(admissionId);
    await system.settle();
    await move('ENTRY', 2, { admissionId });
    expect(documents(await desk.bill())).toEqual([
      'INV-2026-0001 FINALIZED 67.50',
      'CN-2026-0001 FINALIZED -45.00',
    ]);
  });

  test('of an item that does not exist is NOT_FOUND', async () => {
    const { admissionId, move } = await pharmacy();
    await expect(move('ENTRY', 1, { admissionId, inventoryItemId: 'nope' })).rejects.toMatchObject(
      refused('NOT_FOUND'),
    );
  });

  test('takes each unit once, however many try at once', async () => {
    const { desk, admissionId, stock, move, giveBack } = await pharmacy();
    const exit = await move('EXIT', 3, { admissionId });
    const outcomes = await Promise.allSettled(
      Array.from({ length: 6 }, () => giveBack(exit.id, 1)),
    );
    expect(outcomes.flatMap((it) => it.reason?.reason ?? [])).toEqual(
      Array(3).fill('RETURN_TOO_LARGE'),
    );
    expect([(await desk.bill()).balance.total, await stock()]).toEqual(['0.00', 100]);
    await expect(giveBack((await move('ENTRY', 1)).id, 1)).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'NOT_AN_EXIT'),
    );
  });
});

test('twenty doses at once against a stock of five give five charges and a stock of zero', async () => {
  const { desk, give, stock } = await pharmacy({ stock: 5 });
  const outcomes = await Promise.allSettled(Array.from({ length: 20 }, () => give()));
  expect(outcomes.flatMap((it) => it.reason?.reason ?? [])).toEqual(
    Array(15).fill('INSUFFICIENT_STOCK'),
  );
  expect([(await desk.bill()).chargeHistory.length, await stock()]).toEqual([5, 0]);
});

test('a service is charged, holds no stock and is never low', async () => {
  const { desk, admissionId, stock, move } = await pharmacy({ isService: true, stock: 0 });
  await move('EXIT', 2, { admissionId });
  await expect(move('ENTRY', 1)).rejects.toMatchObject(
    refused('BAD_USER_INPUT', 'SERVICE_HOLDS_NO_STOCK'),
  );
  expect([
    (await desk.bill()).balance.total,
    await stock(),
    await desk.call('inventoryItems', { lowStock: true }, 'totalCount'),
  ]).toEqual(['50.00', 0, { totalCount: 0 }]);
});

test('an item is listed as low at its reorder level', async () => {
  const { desk, move } = await pharmacy({ reorderLevel: 10 });
  const low = async () =>
    (await desk.call('inventoryItems', { lowStock: true, search: 'amox' }, 'nodes { stock }'))
      .nodes;
  await move('EXIT', 89);
  expect(await low()).toEqual([]);
  await move('EXIT', 1);
  expect(await low()).toEqual([{ stock: 10 }]);
});

test('an archived item is out of use, and its history stays', async () => {
  const { desk, pharmacist, itemId: id, give } = await pharmacy();
  await give();
  expect(
    await pharmacist.call('inventoryItemArchive', { id }, 'movements { nodes { type quantity } }'),
  ).toEqual({
    movements: {
      nodes: [
        { type: 'EXIT', quantity: 1 },
        { type: 'ENTRY', quantity: 100 },
      ],
    },
  });
  await expect(give()).rejects.toMatchObject(refused('BAD_USER_INPUT', 'ITEM_ARCHIVED'));
  expect([
    (await desk.bill()).balance.total,
    await desk.call('inventoryItems', {}, 'totalCount'),
  ]).toEqual(['25.00', { totalCount: 0 }]);
  await pharmacist.call('inventoryItemRestore', { id });
  expect((await give()).billable).toBe(true);
});

describe('an import', () => {
  const upload = (desk, content, more = {}) =>
    desk
      .as('PHARMACIST')
      .mutate(
        'inventoryImport',
        { contentBase64: base64(content), ...more },
        'applied created updated unchanged problems { line column }',
      );
  const items = async (desk) =>
    (
      await desk.call('inventoryItems', {}, 'nodes { code name price cost stock isService }')
    ).nodes.map(Object.values);

  test('takes a file as a spreadsheet saves it, counts stock by a movement, and is safe to repeat', async () => {
    const { desk, itemId } = await pharmacy();
    const file = Buffer.from(
      'SKU;Name;Unit price;Cost;Quantity;Service\r\nA1;AMOXICILLIN 500mg;27,50;9,10;1 200;\r\n;Kinésithérapie;150;;;oui\r\n',
      'latin1',
    );
    expect(await upload(desk, file, { dryRun: true })).toMatchObject({
      applied: false,
      created: 1,
      updated: 1,
    });
    await upload(desk, file);
    expect(await items(desk)).toEqual([
      [null, 'Kinésithérapie', '150.00', null, 0, true],
      ['A1', 'AMOXICILLIN 500mg', '27.50', '9.10', 1200, false],
    ]);
    expect(await upload(desk, file)).toMatchObject({ unchanged: 2 });
    const { movements } = await desk.call(
      'inventoryItem',
      { id: itemId },
      'movements { nodes { quantity } }',
    );
    expect(movements.nodes).toEqual([{ quantity: 1100 }, { quantity: 100 }]);
  });

  test.each([
    ['a code without its leading zeros', '123,Gauze,1.00,5'],
    ['a code in another case', 'tp1,Tape,1.00,5'],
    ['a name both with a code and without', ',Swab,1.00,5\nS1,Swab,1.00,5'],
  ])('with %s is refused, and makes no second item', async (_, rows) => {
    const desk = await open();
    const header = 'code,name,price,stock\n';
    await upload(desk, `${header}00123,Gauze,1.00,5\nTP1,Tape,1.00,5`);
    expect((await upload(desk, header + rows)).problems).toEqual([{ line: 2, column: 'code' }]);
    expect(await items(desk)).toHaveLength(2);
  });

  test('lists each bad row, and applies none', async () => {
    const { desk } = await pharmacy();
    const { problems } = await upload(
      desk,
      'name,price,stock,service\nGauze,1.00,5,\nGauze,2.00,5,\nTape,1.00,2.5,\nMassage,9.00,3,yes\nSwab,1.00,-1,',
    );
    expect(problems.map(({ line, column }) => `${line} ${column}`)).toEqual([
      '3 name',
      '4 stock',
      '5 stock',
      '6 stock',
    ]);
    expect(await items(desk)).toHaveLength(1);
  });
});
