import { useSystem } from '../support/system.js';

const system = useSystem();

async function ward(item = {}) {
  const hospital = await system.hospital();
  const admissionId = await hospital.admit({ location: null, admittedAt: '2026-03-01T08:00:00Z' });
  const charges = async () => (await hospital.bill()).balance.days.flatMap((day) => day.charges);
  return { hospital, admissionId, charges, ...(await hospital.prescribe(admissionId, item)) };
}

describe('a dose', () => {
  test('that is given leaves the stock and is charged on its own day', async () => {
    const { hospital, give, stock } = await ward();
    const dose = await give({ quantity: 3, administeredAt: '2026-03-01T20:00:00Z' });

    expect(dose).toMatchObject({ status: 'GIVEN', billable: true });
    expect(await stock()).toBe(97);
    await system.settle();
    expect(
      await hospital.stay(
        'V1',
        'chargeHistory { type description date total sourceKind sourceReference }',
      ),
    ).toEqual({
      chargeHistory: [
        {
          type: 'MEDICATION',
          description: 'Amoxicillin 500mg',
          date: '2026-03-01',
          total: '75.00',
          sourceKind: 'DOSE',
          sourceReference: dose.id,
        },
      ],
    });
  });

  test.each(['MISSED', 'REFUSED', 'HELD'])('that is %s is only recorded', async (status) => {
    const { give, stock, charges } = await ward();
    expect(await give({ status })).toMatchObject({ status, billable: false });
    expect([await stock(), await charges()]).toEqual([100, []]);
  });

  test('goes to one of two nurses when only one is in stock', async () => {
    const { give, stock, charges } = await ward({ stock: 1 });
    const outcomes = await Promise.all(
      [give(), give()].map((it) =>
        it.then(
          ({ status }) => status,
          ({ reason }) => reason,
        ),
      ),
    );
    expect(outcomes.sort()).toEqual(['GIVEN', 'INSUFFICIENT_STOCK']);
    expect([await stock(), (await charges()).length]).toEqual([0, 1]);
  });

  test('that is refused leaves no record, and nothing is deducted', async () => {
    const { hospital, admissionId, give, stock, itemId } = await ward({ stock: 2 });
    const order = (input) =>
      hospital.mutate('medicalOrderCreate', { admissionId, category: 'MEDICAMENTOS', ...input });
    const refusal = (input) => give(input).catch(({ code, message }) => `${code}: ${message}`);

    expect(await refusal({ quantity: 3 })).toBe(
      'BAD_USER_INPUT: Insufficient stock for Amoxicillin 500mg',
    );
    expect(await refusal({ medicalOrderId: (await order({})).id })).toBe(
      'BAD_USER_INPUT: Medical order must be linked to an inventory item before medication can be administered',
    );
    expect(
      await refusal({
        medicalOrderId: (await order({ category: 'LABORATORIOS', inventoryItemId: itemId })).id,
      }),
    ).toMatch(/^BAD_USER_INPUT: Only a MEDICAMENTOS/);
    expect(await refusal({ admissionId: await hospital.admit({ visitNumber: 'V2' }) })).toBe(
      'FORBIDDEN: Access denied',
    );
    expect(await refusal({ medicalOrderId: 'no-such-order' })).toMatch(/^NOT_FOUND/);
    expect(await refusal({ admissionId: 'no-such-stay' })).toMatch(/^NOT_FOUND/);
    expect(await refusal({ quantity: 0 })).toMatch(/^BAD_USER_INPUT: quantity/);
    expect(await refusal({ administeredAt: '2026-02-28T08:00:00Z' })).toMatch(
      /^BAD_USER_INPUT: A dose must be dated/,
    );
    expect(await refusal({ administeredAt: '2026-03-03T08:00:00Z' })).toMatch(
      /^BAD_USER_INPUT: A dose must be dated/,
    );
    await hospital.discharge(admissionId);
    expect(await refusal({})).toBe(
      'BAD_USER_INPUT: Cannot administer medication for a discharged admission',
    );

    expect(await stock()).toBe(2);
    expect(await hospital.stay('V1', 'medicationAdministrations { totalCount }')).toEqual({
      medicationAdministrations: { totalCount: 0 },
    });
  });

  test('is listed newest first, in pages', async () => {
    const { hospital, give } = await ward();
    for (const hour of [12, 10, 14])
      await give({ administeredAt: `2026-03-01T${hour}:00:00Z`, notes: `${hour}h` });
    const page = async (args) =>
      (
        await hospital.stay(
          'V1',
          `it: medicationAdministrations(${args}) { totalCount nodes { notes } pageInfo { hasNextPage endCursor } }`,
        )
      ).it;

    const first = await page('first: 2');
    expect(first).toMatchObject({
      totalCount: 3,
      nodes: [{ notes: '14h' }, { notes: '12h' }],
      pageInfo: { hasNextPage: true },
    });
    expect(await page(`after: "${first.pageInfo.endCursor}"`)).toMatchObject({
      nodes: [{ notes: '10h' }],
      pageInfo: { hasNextPage: false },
    });
  });
});

test('an exit is charged only when it names a stay', async () => {
  const { hospital, admissionId, itemId, stock, charges } = await ward();
  const move = (input) =>
    hospital
      .as('PHARMACIST')
      .mutate('inventoryMovementCreate', { inventoryItemId: itemId, ...input });
  await move({ type: 'ENTRY', quantity: 10 });
  await move({ type: 'EXIT', quantity: 5 });
  await move({ type: 'EXIT', quantity: 3, admissionId });
  await expect(move({ type: 'ENTRY', quantity: 4, admissionId })).rejects.toMatchObject({
    reason: 'RETURN_TOO_LARGE',
  });

  expect(await stock()).toBe(102);
  expect(await charges()).toMatchObject([{ quantity: '3', total: '75.00' }]);
});

test('each billable order with an item is charged once, as its category says', async () => {
  const { hospital, admissionId, itemId, charges } = await ward();
  const order = (category, inventoryItemId) =>
    hospital.as('DOCTOR').mutate('medicalOrderCreate', { admissionId, category, inventoryItemId });
  for (const category of [
    'LABORATORIOS',
    'LABORATORIOS',
    'CUIDADOS_ESPECIALES',
    'REFERENCIAS_MEDICAS',
  ])
    await order(category, itemId);
  await order('LABORATORIOS', null);
  await hospital.discharge(admissionId);

  expect((await charges()).map(({ type }) => type)).toEqual(['LAB', 'LAB', 'PROCEDURE', 'SERVICE']);
  expect((await hospital.bill()).invoices).toMatchObject([
    { status: 'FINALIZED', total: '100.00' },
  ]);
});

describe('an Idempotency-Key', () => {
  const key = { 'idempotency-key': 'k1' };

  test('makes a request sent twice at once, and again after a restart, take effect once', async () => {
    const { give, stock, charges } = await ward();
    const [first, second] = await Promise.all([
      give({ quantity: 10 }, key),
      give({ quantity: 10 }, key),
    ]);
    await system.restart();

    expect([second, await give({ quantity: 10 }, key)]).toEqual([first, first]);
    expect([await stock(), (await charges()).length]).toEqual([90, 1]);
  });

  test('still gives its answer when the request would now be refused', async () => {
    const { hospital, admissionId, give } = await ward();
    const first = await give({}, key);
    await hospital.discharge(admissionId);
    expect(await give({}, key)).toEqual(first);
  });

  test('with other arguments, or another mutation, is a conflict', async () => {
    const { hospital, give } = await ward();
    await give({}, key);
    const reused = { code: 'CONFLICT', reason: 'IDEMPOTENCY_KEY_REUSED' };
    await expect(give({ quantity: 2 }, key)).rejects.toMatchObject(reused);
    await expect(
      hospital.as('ADMIN', key).mutate('inventoryItemCreate', { name: 'Gauze', price: 1 }),
    ).rejects.toMatchObject(reused);
  });

  test('is not used up by a refusal', async () => {
    const { hospital, give, itemId } = await ward({ stock: 0 });
    await expect(give({}, key)).rejects.toMatchObject({ reason: 'INSUFFICIENT_STOCK' });
    await hospital.mutate('inventoryMovementCreate', {
      inventoryItemId: itemId,
      type: 'ENTRY',
      quantity: 1,
    });
    expect(await give({}, key)).toMatchObject({ status: 'GIVEN' });
  });

  test('covers each mutation of a request, across subgraphs', async () => {
    const admin = (await system.hospital()).as('ADMIN', key);
    const request = `mutation {
      a: inventoryItemCreate(input: { name: "Gauze", price: 1.5 }) { id price }
      b: patientCreate(input: { mrn: "M1", familyName: "Okafor" }) { id }
      c: inventoryItemCreate(input: { name: "Gauze", price: 1.5 }) { id }
    }`;
    const first = await admin.raw(request);
    expect(first.data.a).toMatchObject({
      price: '1.50',
      id: expect.not.stringMatching(first.data.c.id),
    });
    expect(await admin.raw(request)).toEqual(first);
    const shifted = request.replace(
      '{',
      '{ z: inventoryItemCreate(input: { name: "Gauze", price: 1.5 }) { id }',
    );
    await expect(admin.graph(shifted)).rejects.toMatchObject({ reason: 'IDEMPOTENCY_KEY_REUSED' });
  });
});
