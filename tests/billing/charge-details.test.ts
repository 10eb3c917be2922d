import { randomUUID } from 'node:crypto';
import { base64, refused, useDesks } from '../support/desk.js';
import { dayByDay } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

test('a manual charge names who performed it, its inventory item and its invoice', async () => {
  const desk = await open();
  const admissionId = await desk.admit();
  const { itemId: inventoryItemId, stock } = await desk.prescribe(admissionId);
  const charge = {
    admissionId,
    type: 'SERVICE',
    description: 'Splint',
    quantity: 1,
    unitPrice: 80,
  };
  const post = (more) => desk.as('BILLING_MANAGER').mutate('chargeCreate', { ...charge, ...more });
  await expect(post({ inventoryItemId: randomUUID() })).rejects.toMatchObject(
    refused('NOT_FOUND', undefined, ['inventoryItemId']),
  );
  await post({ inventoryItemId, performedBy: 'Dr Rao' });

  const selection = `balance(type: ROOM) { total } chargeHistory(type: SERVICE) {
    performedBy inventoryItem { name } invoiced invoice { number } }`;
  const posted = { performedBy: 'Dr Rao', inventoryItem: { name: 'Amoxicillin 500mg' } };
  expect(await desk.stay('V1', selection)).toEqual({
    balance: { total: '1500.00' },
    chargeHistory: [{ ...posted, invoiced: false, invoice: { number: null } }],
  });
  await desk.discharge(admissionId);
  await system.settle();
  expect((await desk.stay('V1', selection)).chargeHistory).toEqual([
    { ...posted, invoiced: true, invoice: { number: 'INV-2026-0001' } },
  ]);
  expect(await stock()).toBe(100);

  const asNurse = (field) =>
    desk.as('NURSE').graph(`{ admission(id: "${admissionId}") { chargeHistory { ${field} } } }`);
  expect((await asNurse('invoiced')).chargeHistory[0]).toEqual({ invoiced: true });
  await expect(asNurse('invoice { id }')).rejects.toMatchObject(refused('FORBIDDEN'));
});

test('the review warns of a room day added by hand, and of a mandatory item not given', async () => {
  const desk = await open({ packagesEnabled: true });
  const offer = { code: 'CHECK', name: 'Check-up', price: 500, items: [{ chargeCode: 'XRAY' }] };
  await expect(
    desk.mutate('packageSave', { ...offer, mandatoryItems: ['CBC'] }),
  ).rejects.toMatchObject(refused('BAD_USER_INPUT', 'NOT_IN_PACKAGE', ['mandatoryItems']));
  await desk.mutate('packageSave', { ...offer, mandatoryItems: ['XRAY'] });
  expect(await desk.mutate('packageSave', offer, 'items { mandatory }')).toEqual({
    items: [{ mandatory: true }],
  });

  const admissionId = await desk.admit();
  await desk.call('invoicePackageApply', {
    invoiceId: await desk.runningDraft(),
    packageCode: 'CHECK',
  });
  const add = (chargeCode) =>
    desk.mutate('admissionLineAdd', { admissionId, chargeCode }, 'warnings');
  const warnings = async () =>
    (await desk.stay('V1', 'billReview { warnings }')).billReview.warnings;
  const doubled = expect.stringContaining('added by hand for 2026-03-02');
  expect(await add('ROOM-GENERAL')).toEqual({ warnings: [doubled] });
  expect(await warnings()).toEqual([doubled, expect.stringContaining('must include XRAY')]);
  expect(await add('XRAY')).toEqual({ warnings: [] });
  expect(await warnings()).toEqual([doubled]);
});

describe("a department's price", () => {
  const HEADER = 'code,name,category,base_price,for_department,active,tax_rate';
  const upload = (desk, ...rows) =>
    desk.mutate(
      'chargeCodesImport',
      { contentBase64: base64(rows.join('\n')) },
      'applied created updated unchanged problems { line column message }',
    );

  test('prices beds, lines and quotes, and follows a late transfer', async () => {
    const desk = await open();
    await upload(
      desk,
      HEADER,
      'ECG,ECG,LAB,450,CARDIO,,',
      'ECG,ECG,LAB,300,,,',
      'ROOM-GENERAL,ROOM-GENERAL,ROOM,2000,CARDIO,,',
    );
    await desk.mutate('departmentSave', { code: 'CARDIO', name: 'Cardiology' });
    await desk.mutate('wardSave', { code: 'C1', name: 'Heart ward', departmentCode: 'CARDIO' });
    const id = await desk.admit({ admittedAt: '2026-03-01T08:00:00Z' });
    await desk.mutate('admissionLineAdd', { admissionId: id, chargeCode: 'ECG' });
    await desk.call('admissionTransfer', {
      id,
      location: { ward: 'W2' },
      at: '2026-03-02T00:00:00Z',
    });
    expect(dayByDay(await desk.bill())['03-02'].sort()).toEqual(['1 x 1500.00', '1 x 300.00']);

    await desk.call('admissionCancelTransfer', { id });
    await desk.call('admissionTransfer', {
      id,
      location: { ward: 'C1' },
      at: '2026-03-02T00:00:00Z',
    });
    expect(dayByDay(await desk.bill())['03-02'].sort()).toEqual(['1 x 2000.00', '1 x 450.00']);
    const input = { department: 'CARDIO', lines: [{ chargeCode: 'ECG' }] };
    expect(await desk.call('priceQuote', { input }, 'total')).toEqual({ total: '450.00' });
  });

  test('is exported, read back unchanged, and taken away', async () => {
    const desk = await open();
    const before = await desk.graph('{ chargeCodesCsv }');
    const twice = [1, 2].map((price) => ({ department: 'ICU', price }));
    await expect(desk.addCode('ECG', 1, { departmentPrices: twice })).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'INVALID_INPUT', ['departmentPrices']),
    );
    expect(await upload(desk, HEADER, 'CBC,Blood count,LAB,400,ICU,,')).toMatchObject({
      created: 1,
    });
    expect(await upload(desk, await desk.graph('{ chargeCodesCsv }'))).toMatchObject({
      unchanged: 8,
      updated: 0,
    });
    expect(await upload(desk, HEADER, 'CBC,Blood count,LAB,400,ICU,no,')).toMatchObject({
      updated: 1,
    });
    expect(await desk.graph('{ chargeCodesCsv }')).toBe(before);
  });

  test('in a file needs its code, once, and can say nothing else', async () => {
    const desk = await open();
    const { applied, problems } = await upload(
      desk,
      HEADER,
      'ECG,ECG,LAB,450,ICU,,',
      'CBC,Blood count,LAB,400,ICU,,5',
      'XRAY,Chest X-ray,RADIOLOGY,1,ICU,,',
      'XRAY,Chest X-ray,RADIOLOGY,2,ICU,,',
    );
    expect(applied).toBe(false);
    expect(problems).toMatchObject([
      { line: 2, column: 'for_department' },
      { line: 3, message: expect.stringContaining('tax_rate') },
      { line: 5, message: 'XRAY is also on line 4.' },
    ]);
  });
});
