import { refused, useDesks } from '../support/desk.js';
import { dayByDay, documents } from '../support/hospital.js';
import { takeDown } from '../support/servers.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

async function ward(settings?) {
  const desk = await open(settings);
  const admissionId = await desk.admit({ admittedAt: '2026-03-02T06:00:00Z' });
  const prescription = await desk.prescribe(admissionId);
  const order = async (fields) =>
    (
      await desk
        .as('DOCTOR')
        .mutate('medicalOrderCreate', { admissionId, category: 'MEDICAMENTOS', ...fields })
    ).id;
  const careCharges = async () =>
    (await desk.bill()).balance.days
      .flatMap(({ charges }) => charges)
      .filter(({ type }) => type !== 'ROOM')
      .map(({ type, total }) => `${type} ${total}`);
  const late = (administeredAt: string, fields = {}) =>
    desk.as('CHIEF_NURSE').mutate('medicationAdministerLate', {
      admissionId,
      medicalOrderId: prescription.orderId,
      status: 'GIVEN',
      administeredAt,
      reason: 'On paper',
      ...fields,
    });
  return {
    desk,
    admissionId,
    late,
    ...prescription,
    order,
    careCharges,
    doctor: desk.as('DOCTOR'),
    chief: desk.as('CHIEF_NURSE'),
  };
}

describe('an order', () => {
  test.each([
    ['LABORATORIOS', 'LAB'],
    ['CUIDADOS_ESPECIALES', 'PROCEDURE'],
    ['REFERENCIAS_MEDICAS', 'SERVICE'],
    ['PRUEBAS_PSICOMETRICAS', 'SERVICE'],
    ['ACTIVIDAD_FISICA', 'SERVICE'],
  ])(
    'of %s is charged as %s when it is linked, once, and not refunded when it is discontinued',
    async (category, type) => {
      const { desk, doctor, itemId, order, careCharges } = await ward();
      const id = await order({ category });
      expect([
        await careCharges(),
        system.logLines.some((line) => line.includes(id) && line.includes('no item')),
      ]).toEqual([[], true]);

      await Promise.all(
        [1, 2].map(() => doctor.call('medicalOrderLinkItem', { id, inventoryItemId: itemId })),
      );
      const other = await desk.mutate('inventoryItemCreate', { name: 'Other', price: 1 });
      await expect(
        doctor.call('medicalOrderLinkItem', { id, inventoryItemId: other.id }),
      ).rejects.toMatchObject(refused('CONFLICT'));
      expect(await doctor.call('medicalOrderDiscontinue', { id }, 'status')).toEqual({
        status: 'DISCONTINUED',
      });
      expect(await careCharges()).toEqual([`${type} 25.00`]);
    },
  );

  test('that is linked weeks later is charged for its own day, at the tariff of that day', async () => {
    const { desk, doctor, admissionId, itemId, order } = await ward({ tariffsEnabled: true });
    // The room day is posted before there is a tariff, and keeps its price.
    await system.settle();
    await desk.mutate('tariffSave', {
      name: 'Insurer',
      isDefault: true,
      percentOff: 20,
      effectiveUntil: '2026-03-05',
    });
    const id = await order({ category: 'LABORATORIOS' });
    await desk.discharge(admissionId);
    await system.settle();
    system.setTime('2026-03-20T09:00:00Z');
    await doctor.call('medicalOrderLinkItem', { id, inventoryItemId: itemId });
    const bill = await desk.bill();
    expect([documents(bill), Object.keys(dayByDay(bill))]).toEqual([
      ['INV-2026-0001 FINALIZED 1500.00', 'INV-2026-0002 FINALIZED 20.00'],
      ['03-02'],
    ]);
  });

  test('takes no dose once it is discontinued, or outside its dates', async () => {
    const { doctor, orderId, itemId, order, give, stock } = await ward();
    await doctor.call('medicalOrderDiscontinue', { id: orderId, reason: 'Rash' });
    await expect(give()).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      message: 'Cannot administer medication for a discontinued order',
    });
    const medicalOrderId = await order({
      inventoryItemId: itemId,
      startsAt: '2026-03-03T08:00:00Z',
    });
    await expect(give({ medicalOrderId })).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'ORDER_NOT_IN_EFFECT'),
    );
    expect(await stock()).toBe(100);
  });

  test.each([
    [{ schedule: { times: ['08:00'] } }, 'schedule'],
    [{ schedule: { times: ['8am'], timeZone: 'UTC' } }, 'schedule.times.0'],
    [{ schedule: { everyHours: 0 } }, 'schedule.everyHours'],
    [{ endsAt: '2026-03-01T00:00:00Z' }, 'endsAt'],
  ])('with %j is refused', async (fields, field) => {
    await expect((await ward()).order(fields)).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      fields: [field],
    });
  });
});

describe('the medication record', () => {
  test('keeps an entry that is struck, and its stock and charge go back, once', async () => {
    const { desk, chief, orderId, give, stock, careCharges } = await ward();
    const { id } = await give({ quantity: 2 });
    const strike = (who) =>
      who.call('medicationAdministrationStrike', { id, reason: 'Wrong patient' });
    await expect(strike(desk.as('NURSE'))).rejects.toMatchObject(refused('FORBIDDEN'));
    expect(
      (await Promise.allSettled([strike(chief), strike(chief)])).flatMap(
        (it) => it.reason?.reason ?? [],
      ),
    ).toEqual(['ALREADY_STRUCK']);

    expect([await stock(), await careCharges()]).toEqual([100, []]);
    const { administrations } = await desk.call(
      'medicalOrder',
      { id: orderId },
      'administrations { nodes { status billable struckBy { reason } charges { total } } }',
    );
    expect(administrations.nodes).toEqual([
      { status: 'STRIKE', billable: false, struckBy: null, charges: [] },
      {
        status: 'GIVEN',
        billable: false,
        struckBy: { reason: 'Wrong patient' },
        charges: [{ total: '50.00' }, { total: '-50.00' }],
      },
    ]);
    await expect(system.sql('pharmacy', 'UPDATE doses SET notes = NULL')).rejects.toThrow(
      'permanent',
    );
  });

  test("takes a late dose on a chief nurse's word, for a supplementary invoice", async () => {
    const { desk, chief, admissionId, orderId } = await ward();
    await desk.discharge(admissionId);
    await system.settle();
    system.setTime('2026-03-04T09:00:00Z');
    const late = {
      admissionId,
      medicalOrderId: orderId,
      status: 'GIVEN',
      administeredAt: '2026-03-02T08:00:00Z',
      reason: 'On paper',
    };
    await expect(desk.as('NURSE').mutate('medicationAdministerLate', late)).rejects.toMatchObject(
      refused('FORBIDDEN'),
    );
    await expect(
      chief.mutate('medicationAdministerLate', { ...late, administeredAt: '2026-03-02T09:01:00Z' }),
    ).rejects.toMatchObject({ fields: ['administeredAt'] });
    await expect(
      chief.mutate('medicationAdministerLate', { ...late, reason: '' }),
    ).rejects.toMatchObject({ fields: ['reason'] });

    expect(await chief.mutate('medicationAdministerLate', late, 'late billable')).toEqual({
      late: true,
      billable: true,
    });
    const bill = await desk.bill();
    expect([documents(bill), Object.keys(dayByDay(bill))]).toEqual([
      ['INV-2026-0001 FINALIZED 1500.00', 'INV-2026-0002 FINALIZED 25.00'],
      ['03-02'],
    ]);
  });

  test('takes a late dose of an item that has since been archived, if it was given before that', async () => {
    const { desk, itemId, late, stock, careCharges } = await ward();
    await desk.call('inventoryItemArchive', { id: itemId });
    system.setTime('2026-03-02T12:00:00Z');
    await expect(late('2026-03-02T10:00:00Z')).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'ITEM_ARCHIVED'),
    );
    await late('2026-03-02T08:00:00Z');
    expect([await stock(), await careCharges()]).toEqual([99, ['MEDICATION 25.00']]);
  });

  test('takes a late dose of an order that was discontinued before it had an item', async () => {
    const { doctor, itemId, order, late, careCharges } = await ward();
    const [medicalOrderId, labId] = [await order({}), await order({ category: 'LABORATORIOS' })];
    for (const id of [medicalOrderId, labId]) await doctor.call('medicalOrderDiscontinue', { id });
    const link = (id) => doctor.call('medicalOrderLinkItem', { id, inventoryItemId: itemId });
    await expect(link(labId)).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'ORDER_DISCONTINUED'),
    );
    await link(medicalOrderId);
    await late('2026-03-02T08:00:00Z', { medicalOrderId });
    expect(await careCharges()).toEqual(['MEDICATION 25.00']);
  });

  test('lists the doses due on a ward until they are charted, and again if the entry is struck', async () => {
    const { desk, chief, admissionId, itemId, order, give } = await ward();
    const medicalOrderId = await order({
      inventoryItemId: itemId,
      startsAt: '2026-03-02T06:00:00Z',
      schedule: { times: ['08:00', '10:00', '20:00'], timeZone: 'UTC' },
    });
    const due = async (ward = 'W1') =>
      (await desk.as('NURSE').call('dosesDue', { ward }, 'dueAt overdue')).map(
        ({ dueAt, overdue }) => `${dueAt.slice(11, 16)} ${overdue}`,
      );

    expect([await due(), await due('W2')]).toEqual([['08:00 true', '10:00 false'], []]);
    const { id } = await give({
      medicalOrderId,
      status: 'REFUSED',
      administeredAt: '2026-03-02T08:20:00Z',
    });
    expect(await due()).toEqual(['10:00 false']);
    await chief.call('medicationAdministrationStrike', { id, reason: 'Wrong chart' });
    expect(await due()).toHaveLength(2);
    await desk.discharge(admissionId);
    await system.settle();
    expect(await due()).toEqual([]);
  });
});

describe('psychotherapy', () => {
  test('is charged at the price of its day, if there is one, and only a psychologist records it', async () => {
    const { desk, admissionId, careCharges } = await ward();
    const { id: categoryId } = await desk.mutate('psychotherapyCategoryCreate', {
      name: 'Individual session',
    });
    const setPrice = (price, role = 'ADMIN') =>
      desk
        .as(role)
        .call('psychotherapyCategoryUpdate', { id: categoryId, input: { price, cost: 200 } });
    const record = (role = 'PSYCHOLOGIST') =>
      desk
        .as(role)
        .mutate(
          'psychotherapyActivityCreate',
          { admissionId, categoryId, notes: 'Confided' },
          'billable',
        );

    const billable = [];
    for (const price of [null, 0, 500])
      billable.push((await setPrice(price), await record()).billable);
    expect([billable, await careCharges()]).toEqual([[false, false, true], ['SERVICE 500.00']]);
    for (const role of ['ADMIN', 'DOCTOR'])
      await expect(record(role)).rejects.toMatchObject(refused('FORBIDDEN'));
    await expect(setPrice(1, 'BILLING_MANAGER')).rejects.toMatchObject(refused('FORBIDDEN'));
    expect(JSON.stringify(await system.sql('pharmacy', 'SELECT data FROM events'))).not.toContain(
      'Confided',
    );
  });
});

test.each([
  ['ELECTROSHOCK_THERAPY', { electroshockBasePrice: 2500 }, '2500.00', []],
  ['KETAMINE_INFUSION', { ketamineBasePrice: 3000 }, '3000.00', []],
  ['KETAMINE_INFUSION', { electroshockBasePrice: 2500 }, '0.00', ['PROCEDURE_NOT_PRICED']],
  ['EMERGENCY', { electroshockBasePrice: 2500, ketamineBasePrice: 3000 }, '0.00', []],
])('an admission for %s with %j is charged %s', async (type, settings, total, warnings) => {
  const desk = await open(settings);
  await desk.discharge(await desk.admit({ type, location: null }));
  expect([
    (await desk.bill()).balance.total,
    (await desk.notifications()).map(({ kind }) => kind),
  ]).toEqual([total, warnings]);
});

test('every automatic charge links to the fact behind it, and that to its charge', async () => {
  const { desk, admissionId, itemId, order, give } = await ward();
  await give();
  await order({ category: 'LABORATORIOS', inventoryItemId: itemId });
  await desk.mutate('inventoryMovementCreate', {
    inventoryItemId: itemId,
    type: 'EXIT',
    quantity: 1,
    admissionId,
  });
  const { id: categoryId } = await desk.mutate('psychotherapyCategoryCreate', {
    name: 'Group',
    price: 90,
  });
  await desk.as('PSYCHOLOGIST').mutate('psychotherapyActivityCreate', { admissionId, categoryId });
  await system.settle();

  const back = 'charges { id }';
  const links = `administration { status ${back} } order { category ${back} } movement { quantity ${back} } activity { price ${back} } day { date ${back} }`;
  const { chargeHistory } = await desk.stay('V1', `chargeHistory { id sourceKind ${links} }`);
  const linkOf = {
    ROOM_DAY: 'day',
    DOSE: 'administration',
    ORDER: 'order',
    STOCK_EXIT: 'movement',
    ACTIVITY: 'activity',
  };
  expect(chargeHistory.map(({ sourceKind }) => sourceKind)).toEqual(Object.keys(linkOf));
  for (const charge of chargeHistory)
    expect(charge[linkOf[charge.sourceKind]].charges).toContainEqual({ id: charge.id });
});

test.each([
  ['OURS', 'THEIRS', '25.00'],
  ['THEIRS', 'OURS', '50.00'],
])(
  'beside a hospital system, doses charted after a move from %s to %s are billed where they were given',
  async (from, to, total) => {
    const desk = await open({ mode: 'COEXIST', ownDepartments: ['OURS'] });
    for (const code of [from, to]) {
      await desk.mutate('departmentSave', { code, name: code });
      await desk.mutate('wardSave', { code, name: code, departmentCode: code });
    }
    const id = await desk.admit({ admittedAt: '2026-03-02T06:00:00Z', location: { ward: from } });
    const { give } = await desk.prescribe(id);
    await desk.call('admissionTransfer', { id, location: { ward: to } });
    await system.settle();
    await give({ quantity: 1, administeredAt: '2026-03-02T08:00:00Z' });
    await give({ quantity: 2 });
    const { charges } = (await desk.bill()).balance.days[0];
    expect(charges.filter(({ type }) => type === 'MEDICATION')).toMatchObject([{ total }]);
  },
);

test("while billing's database is down, care is recorded and the patient leaves; then all of it is billed", async () => {
  const { desk, admissionId, itemId, order, give } = await ward();
  const { id: categoryId } = await desk.mutate('psychotherapyCategoryCreate', {
    name: 'Group',
    price: 90,
  });
  await system.settle();
  const bringBack = await takeDown(system.urlOf('billing'));
  try {
    await give();
    await order({ category: 'LABORATORIOS', inventoryItemId: itemId });
    await desk
      .as('PSYCHOLOGIST')
      .mutate('psychotherapyActivityCreate', { admissionId, categoryId });
    await desk.discharge(admissionId);
  } finally {
    await bringBack();
  }
  expect(documents(await desk.invoiced())).toEqual(['INV-2026-0001 FINALIZED 1640.00']);
});

test('of two nurses who give one dose at once the second is asked, and a client that cannot confirm is not', async () => {
  const hospital = await system.hospital();
  const admissionId = await hospital.admit({ location: null });
  const { give, stock, itemId, orderId } = await hospital.prescribe(admissionId);
  const checked = { confirmedWarnings: [] };

  const tries = await Promise.allSettled([give(checked), give(checked)]);
  expect(tries.flatMap((it) => it.reason?.reason ?? [])).toEqual(['DOSE_NOT_CONFIRMED']);
  await expect(give({ quantity: 50, confirmedWarnings: ['EARLY'] })).rejects.toThrow(
    'unusually large',
  );
  await give({ ...checked, status: 'REFUSED' });
  expect(await stock()).toBe(99);

  const confirmed = await give({ confirmedWarnings: ['EARLY', 'LARGE'] });
  const unchecked = await give({ quantity: 50 });
  await hospital.call('medicationAdministrationStrike', { id: unchecked.id, reason: 'A slip' });

  const rewritten = { admissionId, category: 'MEDICAMENTOS', inventoryItemId: itemId };
  expect(
    await hospital.mutate('medicalOrderCreate', rewritten, 'lastDose { id confirmedWarnings }'),
  ).toEqual({
    lastDose: { id: confirmed.id, confirmedWarnings: ['EARLY'] },
  });
  expect(
    await hospital.call(
      'doseWarnings',
      { medicalOrderId: orderId, quantity: 3 },
      'kind usualQuantity otherDose { id }',
    ),
  ).toEqual([
    { kind: 'EARLY', usualQuantity: null, otherDose: { id: confirmed.id } },
    { kind: 'LARGE', usualQuantity: 1, otherDose: null },
  ]);
});
