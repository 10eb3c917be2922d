import { dayByDay, documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const ICU = 'ICU1^R2^B2^^^^^ICU';

const therapy = {
  type: 'SERVICE',
  description: 'Physical therapy session',
  quantity: 1,
  unitPrice: 150,
};
const correction = { description: 'Billing correction', amount: '-75.00', reason: 'Charged twice' };

describe('a running bill', () => {
  test('opens as a draft with the first day, and shows each day with a cumulative total', async () => {
    const hospital = await system.hospital({ settings: { dailyMealRate: '150.00' } });
    await hospital.feed(['A01', { at: '20260301120000' }]);
    const { id, ...opened } = await hospital.bill();
    expect(documents(opened)).toEqual(['- DRAFT 1650.00']);

    await hospital.mutate('chargeCreate', { admissionId: id, ...therapy });
    await hospital.mutate('adjustmentCreate', { admissionId: id, ...correction });

    const { balance } = await hospital.bill();
    expect(balance).toMatchObject({
      total: '1725.00',
      days: [
        {
          date: '2026-03-01',
          total: '1650.00',
          cumulativeTotal: '1650.00',
          charges: [{ type: 'ROOM' }, { type: 'DIET', description: 'Daily Meals' }],
        },
        {
          date: '2026-03-02',
          total: '75.00',
          cumulativeTotal: '1725.00',
          charges: [{ type: 'SERVICE' }, { type: 'ADJUSTMENT', total: '-75.00' }],
        },
      ],
    });
    const { invoices } = await hospital.stay(
      'V1',
      'invoices { total lines { total } chargeSummary { type count subtotal } }',
    );
    expect(invoices[0].lines.map(({ total }) => total)).toEqual([
      '1500.00',
      '150.00',
      '150.00',
      '-75.00',
    ]);
    expect(invoices[0].chargeSummary).toContainEqual({
      type: 'ADJUSTMENT',
      count: 1,
      subtotal: '-75.00',
    });
  });

  test('takes a charge in the very next mutation after the admission', async () => {
    const hospital = await system.hospital();
    const admissionId = await hospital.admit();
    const charge = await hospital.mutate(
      'chargeCreate',
      { admissionId, ...therapy, quantity: '0.5', unitPrice: '0.05' },
      'date quantity total',
    );
    expect(charge).toEqual({ date: '2026-03-02', quantity: '0.5', total: '0.03' });
  });

  test('reverses and posts again when the bed is corrected, and hides the pair', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01']);
    await hospital.feed(['A01', { location: ICU }]);

    expect(dayByDay(await hospital.bill())).toEqual({ '01-05': ['1 x 5000.00'] });
    const { chargeHistory } = await hospital.stay(
      'V1',
      'chargeHistory { total sourceReference reverses { total } }',
    );
    expect(chargeHistory).toEqual([
      { total: '1500.00', sourceReference: '2026-01-05', reverses: null },
      { total: '-1500.00', sourceReference: '2026-01-05', reverses: { total: '1500.00' } },
      { total: '5000.00', sourceReference: '2026-01-05', reverses: null },
    ]);
  });

  test.each([
    ['AMBULATORY', {}],
    ['EMERGENCY', { '03-02': ['1 x 1500.00'] }],
    ['HOSPITALIZATION', { '03-02': ['1 x 1500.00', '1 x 150.00'] }],
    ['ELECTROSHOCK_THERAPY', { '03-02': ['1 x 2500.00', '1 x 1500.00'] }],
    ['KETAMINE_INFUSION', { '03-02': ['1 x 1500.00'] }],
  ])('of class %s', async (type, days) => {
    const hospital = await system.hospital({
      settings: { dailyMealRate: 150, electroshockBasePrice: 2500, ketamineBasePrice: 0 },
    });
    await hospital.admit({ type });
    expect(dayByDay(await hospital.bill())).toEqual(days);
  });

  test('taxes each line at the rate of its code, while tax is on', async () => {
    const hospital = await system.hospital({ rates: {} });
    await hospital.addCode('ROOM-GENERAL', '1500.00', { taxRate: '9.975' });
    await hospital.addCode('DEFAULT-MEDICATION', 0, { taxRate: 5 });
    const { give } = await hospital.prescribe(await hospital.admit(), { price: '0.10' });
    await give();
    await give();
    expect((await hospital.bill()).invoices).toMatchObject([{ tax: '0.00' }]);

    await hospital.configure({ taxEnabled: true });
    const bill = await hospital.bill();
    expect(bill.invoices).toMatchObject([{ subtotal: '1500.20', tax: '149.65', total: '1649.85' }]);
    expect(bill.balance.total).toBe('1500.20');
  });

  test.each([
    ['chargeCreate', { ...therapy, unitPrice: '1.005' }, ['unitPrice']],
    ['chargeCreate', { ...therapy, unitPrice: -1, quantity: 0 }, ['quantity', 'unitPrice']],
    ['chargeCreate', { ...therapy, unitPrice: '10000000000.00' }, ['unitPrice']],
    [
      'chargeCreate',
      { ...therapy, unitPrice: '9999999999.99', quantity: 2 },
      ['quantity', 'unitPrice'],
    ],
    ['chargeCreate', { ...therapy, unitPrice: '9999999999.99' }, ['quantity', 'unitPrice']],
    ['chargeCreate', { ...therapy, description: 'a\0b' }, ['description']],
    ['chargeCreate', { ...therapy, type: 'ADJUSTMENT' }, ['type']],
    ['chargeCreate', { ...therapy, type: 'SURGERY' }, ['type']],
    ['chargeCreate', { ...therapy, unitPrice: undefined }, ['unitPrice']],
    ['adjustmentCreate', { ...correction, reason: '  ' }, ['reason']],
    ['adjustmentCreate', { ...correction, amount: 75 }, ['amount']],
  ])('refuses %s of %j, and changes nothing', async (mutation, input, fields) => {
    const hospital = await system.hospital();
    const admissionId = await hospital.admit();
    await expect(hospital.mutate(mutation, { admissionId, ...input })).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      fields,
    });
    expect((await hospital.bill()).chargeHistory).toHaveLength(1);
  });
});

describe('prices', () => {
  test('edited later leave posted days alone', async () => {
    const hospital = await system.hospital({ rates: {} });
    const { id } = await hospital.addCode('ROOM-GENERAL', 1500);
    await hospital.feed(['A01']);
    await hospital.graph(
      `mutation { chargeCodeUpdate(id: "${id}", input: { basePrice: 1800 }) { id } }`,
    );
    await hospital.feed(['A03', { at: '20260106090000' }]);
    expect(dayByDay(await hospital.bill())).toEqual({
      '01-05': ['1 x 1500.00'],
      '01-06': ['1 x 1800.00'],
    });
  });

  test('that are missing lose no day: it is listed, notified once, and posted when the price exists', async () => {
    const hospital = await system.hospital({ rates: { 'ROOM-GENERAL': 1500 } });
    await hospital.feed(['A01'], ['A02', { at: '20260105130000', location: ICU }]);
    await hospital.feed(['A03', { at: '20260106090000' }]);

    const before = await hospital.bill();
    expect(before.billing.unpricedDays).toEqual(
      ['2026-01-05', '2026-01-06'].map((date) => ({ date, chargeCode: 'ROOM-ICU' })),
    );
    expect(await hospital.notifications()).toMatchObject([
      { kind: 'UNPRICED_ROOM', subjectId: before.id },
    ]);

    await hospital.addCode('ROOM-ICU', 5000);
    const after = await hospital.bill();
    expect(after.billing.unpricedDays).toEqual([]);
    expect(documents(after)).toEqual([
      'INV-2026-0001 FINALIZED 750.00',
      'INV-2026-0002 FINALIZED 7500.00',
    ]);
  });

  test('edited later do not reach a day that is posted again for another bed at the same rate', async () => {
    const hospital = await system.hospital({ rates: {} });
    const { id } = await hospital.addCode('ROOM-GENERAL', 1500);
    await hospital.feed(['A01']);
    await hospital.graph(
      `mutation { chargeCodeUpdate(id: "${id}", input: { basePrice: 1800 }) { id } }`,
    );
    await hospital.feed(['A01', { location: 'W2^R2^B2' }]);
    expect(dayByDay(await hospital.bill())).toEqual({ '01-05': ['1 x 1500.00'] });
  });

  test('for meals spare the earlier days of an open stay, even those not yet worked out', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01', { at: '20260228120000' }]);
    system.setTime('2026-03-02T10:00:00Z');
    await hospital.configure({ dailyMealRate: 150 });
    await hospital.feed(['A03', { at: '20260302110000' }]);
    expect(Object.values(dayByDay(await hospital.bill())).map((charges) => charges.length)).toEqual(
      [1, 1, 2],
    );
  });

  test('for meals never bill the past, and can be cleared', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01']);
    await hospital.configure({ dailyMealRate: 150 });
    await hospital.feed(['A02', { at: '20260106090000' }]);
    await hospital.configure({ dailyMealRate: null });
    await hospital.feed(['A03', { at: '20260107090000' }]);

    const room = '1 x 1500.00';
    expect(dayByDay(await hospital.bill())).toEqual({
      '01-05': [room],
      '01-06': [room, '1 x 150.00'],
      '01-07': [room],
    });
  });
});

describe('settings', () => {
  test('start with billing off, and change only where given', async () => {
    const hospital = await system.hospital({ settings: null });
    const read = () =>
      hospital.graph('{ billingSettings { enabled timeZone taxEnabled dailyMealRate currency } }');
    expect(await read()).toEqual({
      enabled: false,
      timeZone: 'UTC',
      taxEnabled: false,
      dailyMealRate: null,
      currency: 'INR',
    });

    await hospital.configure({ currency: 'cad', dailyMealRate: 12.5 });
    await hospital.configure({ timeZone: 'America/Toronto', enabled: null });
    expect(await read()).toMatchObject({
      enabled: false,
      timeZone: 'America/Toronto',
      dailyMealRate: '12.50',
      currency: 'CAD',
    });
  });

  test.each([
    { currency: 'JPY' },
    { currency: 'KWD' },
    { currency: 'ABC' },
    { timeZone: 'Mars/Olympus' },
    { dailyMealRate: -1 },
  ])('refuse %j', async (input) => {
    const hospital = await system.hospital();
    await expect(hospital.configure(input)).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      fields: Object.keys(input),
    });
  });

  test('keep the currency once a charge is posted', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01']);
    await expect(hospital.configure({ currency: 'USD' })).rejects.toMatchObject({
      reason: 'CURRENCY_IN_USE',
    });
  });

  test('turned off and on again catch up with what reached an invoiced stay meanwhile', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01'], ['A03', { at: '20260106120000' }]);
    await hospital.configure({ enabled: false });
    await hospital.feed(['A02', { at: '20260106000000', location: ICU }]);
    expect((await hospital.bill()).balance.total).toBe('3000.00');
    await hospital.configure({ enabled: true });
    expect((await hospital.bill()).balance.total).toBe('6500.00');
  });

  test('that a stay opened under stay with it', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01', { at: '20260105230000' }]);
    await hospital.configure({ timeZone: 'Asia/Tokyo', billDischargeDay: false });
    await hospital.feed(['A03', { at: '20260106090000' }]);
    await hospital.feed(
      ['A01', { visit: 'V2', at: '20260105230000' }],
      ['A03', { visit: 'V2', at: '20260107090000' }],
    );

    expect(Object.keys(dayByDay(await hospital.bill('V1')))).toEqual(['01-05', '01-06']);
    expect(Object.keys(dayByDay(await hospital.bill('V2')))).toEqual(['01-06']);
  });

  test('turned on bill open stays from admission, doses included, and closed ones only by a replay', async () => {
    const hospital = await system.hospital({ settings: null });
    await hospital.feed(
      ['A01'],
      ['A02', { at: '20260106090000' }],
      ['A01', { visit: 'V2' }],
      ['A03', { visit: 'V2' }],
    );
    const open = await hospital.bill();
    await (await hospital.prescribe(open.id)).give();
    expect(await hospital.bill()).toMatchObject({
      balance: { total: '0.00', days: [] },
      invoices: [],
    });
    await expect(
      hospital.mutate('chargeCreate', { admissionId: open.id, ...therapy }),
    ).rejects.toMatchObject({ reason: 'BILLING_DISABLED' });

    await hospital.configure({ enabled: true });
    await hospital.feed(['A02', { visit: 'V2' }]);
    expect(documents(await hospital.bill())).toEqual(['- DRAFT 3025.00']);
    const closed = await hospital.bill('V2');
    expect(closed).toMatchObject({ invoices: [], billing: { closedUnbilled: true } });

    for (let replay = 0; replay < 2; replay++) {
      await hospital.graph(
        `mutation { admissionBillingReplay(admissionId: "${closed.id}") { billedThrough } }`,
      );
      expect(documents(await hospital.bill('V2'))).toEqual(['INV-2026-0001 FINALIZED 1500.00']);
    }
  });
});
