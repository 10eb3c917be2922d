import { useDesks } from '../support/desk.js';
import { dayByDay, documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);
const ON = { tariffsEnabled: true, packagesEnabled: true };
const ICU = 'ICU1^R2^B2^^^^^ICU';

/** What the stay's documents come to. */
const costOf = ({ invoices }) => invoices.reduce((sum, { total }) => sum + Number(total), 0);

/** Makes the stay's rows as release 0.1.0 stored them. */
async function asIfOf010(id) {
  await system.sql('billing', 'UPDATE accounts SET priced_under = NULL WHERE id = $1', [id]);
  await system.sql(
    'billing',
    `UPDATE stays SET billed_until = NULL,
       terms = terms - 'roomDayRule' - 'roomGraceMinutes' - 'bedUnits' WHERE id = $1`,
    [id],
  );
}

describe('after issue', () => {
  async function twoDaysInvoiced() {
    const desk = await open(ON);
    const staff = { name: 'Staff', percentOff: 20, financialClasses: ['STAFF'] };
    const { id: tariffId } = await desk.mutate('tariffSave', staff);
    await desk.feed(['A01'], ['A03', { at: '20260106100000' }]);
    const { id } = await desk.bill();
    async function correct(input) {
      await desk.call('admissionCorrect', { id, input });
      return desk.bill();
    }
    return { desk, id, tariffId, correct };
  }

  test('a corrected class reprices the stay, and one that costs the same issues nothing', async () => {
    const { desk, correct } = await twoDaysInvoiced();
    const corrected = await correct({ financialClass: 'STAFF' });
    expect(costOf(corrected)).toBe(2400);

    await desk.mutate('tariffSave', { name: 'Kin', percentOff: 20, financialClasses: ['KIN'] });
    expect(documents(await correct({ financialClass: 'KIN' }))).toEqual(documents(corrected));
    expect(costOf(await correct({ financialClass: null }))).toBe(3000);
  });

  test('a stay of release 0.1.0 is repriced by a correction, and by nothing else', async () => {
    const { desk, id, correct } = await twoDaysInvoiced();
    await desk.mutate('tariffSave', { name: 'All', percentOff: 50, isDefault: true });
    await asIfOf010(id);
    expect(costOf(await correct({ attendingDoctorCode: 'D1' }))).toBe(3000);

    await asIfOf010(id);
    await desk.configure({ enabled: false });
    await correct({ financialClass: 'STAFF' });
    await desk.configure({ enabled: true });
    expect(costOf(await desk.bill())).toBe(2400);
  });

  test('a tariff or a package on a later draft reaches what is issued', async () => {
    const desk = await open({ ...ON, autoFinalizeOnDischarge: false });
    const { id: tariffId } = await desk.mutate('tariffSave', { name: 'Staff', percentOff: 20 });
    const items = [{ chargeCode: 'ROOM-GENERAL' }];
    await desk.mutate('packageSave', { code: 'NIGHT', name: 'A night', price: 1000, items });
    await desk.feed(['A01'], ['A03', { at: '20260106100000' }]);
    await desk.finalize(await desk.runningDraft());
    await desk.mutate('admissionLineAdd', {
      admissionId: (await desk.bill()).id,
      chargeCode: 'CBC',
    });

    const invoiceId = await desk.runningDraft();
    await desk.call('invoicePackageApply', { invoiceId, packageCode: 'NIGHT' });
    expect(costOf(await desk.bill())).toBe(1000 + 1500 + 250);
    await desk.call('invoiceTariffApply', { invoiceId, tariffId });
    expect(costOf(await desk.bill())).toBe(2200);
  });

  test("a return frees a package's units", async () => {
    const desk = await open(ON);
    const admissionId = await desk.admit({ location: null });
    const items = [{ chargeCode: 'TABLET', quantity: 3 }];
    await desk.mutate('packageSave', { code: 'THREE', name: 'Three tablets', price: 50, items });
    const invoiceId = await desk.runningDraft();
    await desk.call('invoicePackageApply', { invoiceId, packageCode: 'THREE' });
    const { itemId: inventoryItemId } = await desk.prescribe(admissionId, { chargeCode: 'TABLET' });
    const exit = (quantity) =>
      desk.mutate('inventoryMovementCreate', {
        inventoryItemId,
        type: 'EXIT',
        quantity,
        admissionId,
      });
    const first = await exit(3);
    await exit(2);
    await desk.discharge(admissionId);
    expect(costOf(await desk.bill())).toBe(100);

    await desk.mutate('inventoryReturn', { movementId: first.id, quantity: 2 });
    expect(costOf(await desk.bill())).toBe(50);
  });
});

test('a package that is valid from the admission follows it when it is corrected', async () => {
  const desk = await open(ON);
  const items = [{ chargeCode: 'ROOM-GENERAL', quantity: 5 }];
  await desk.mutate('packageSave', { code: 'WEEK', name: 'Five days', price: 4000, items });
  const id = await desk.admit();
  await desk.call('invoicePackageApply', {
    invoiceId: await desk.runningDraft(),
    packageCode: 'WEEK',
  });
  await desk.call('admissionCorrect', { id, input: { admittedAt: '2026-02-28T10:00:00Z' } });
  expect(costOf(await desk.bill())).toBe(4000);
  expect(dayByDay(await desk.bill())['02-28']).toContain('1 x 4000.00');

  await desk.discharge(id);
  const fromMarch = { name: 'March', percentOff: 10, isDefault: true, effectiveFrom: '2026-03-01' };
  await desk.mutate('tariffSave', fromMarch);
  await system.settle();
  await desk.call('admissionCorrect', { id, input: { admittedAt: '2026-03-01T10:00:00Z' } });
  expect(costOf(await desk.bill())).toBe(3600);
});

test.each(['survivorId', 'duplicateId'])(
  'a merge gives an open stay the tariff of the other record, when that is the %s',
  async (role) => {
    const desk = await open(ON);
    const { id: tariffId } = await desk.mutate('tariffSave', { name: 'Staff', percentOff: 20 });
    const staffId = await desk.newPatient();
    await desk.call('patientTariffAssign', { patientId: staffId, tariffId });
    await desk.admit();
    expect(costOf(await desk.bill())).toBe(1500);

    const both = { survivorId: desk.patientId, duplicateId: desk.patientId };
    await desk.call('patientMerge', { ...both, [role]: staffId });
    expect(costOf(await desk.bill())).toBe(1200);
  },
);

describe('a package of X-rays that covers later visits', () => {
  async function sold({ quantity = 4, coversLaterVisits = true } = {}) {
    const desk = await open(ON);
    const items = [{ chargeCode: 'XRAY', quantity }];
    const offer = { code: 'SCANS', name: 'X-rays', price: 1000, items, coversLaterVisits };
    await desk.mutate('packageSave', offer);
    const earlier = await desk.issue(['XRAY']);
    const onSale = { invoiceId: await desk.draft([]), packageCode: 'SCANS' };
    await desk.call('invoicePackageApply', onSale);
    system.setTime('2026-03-05T09:00:00Z');
    const due = async (id?) => (await desk.account(id)).due;
    return { desk, onSale, earlier, due };
  }

  test('covers the next visit and its quote, but not an earlier one or another patient', async () => {
    const { desk, onSale, earlier } = await sold();
    await desk.finalize(onSale.invoiceId);
    expect((await desk.issue(['XRAY'])).total).toBe('0.00');
    expect((await desk.issue(['XRAY'], await desk.newPatient())).total).toBe('400.00');
    expect((await desk.invoice(earlier.id)).balance).toBe('400.00');

    const input = { patientId: desk.patientId, lines: [{ chargeCode: 'XRAY', quantity: 4 }] };
    expect(await desk.call('priceQuote', { input }, 'total')).toEqual({ total: '400.00' });
    expect(await desk.invoice(onSale.invoiceId, 'packages { items { used } }')).toEqual({
      packages: [{ items: [{ used: '1' }] }],
    });
  });

  test('is only for its own bill unless it says so', async () => {
    const { desk } = await sold({ coversLaterVisits: false });
    expect((await desk.issue(['XRAY'])).total).toBe('400.00');
  });

  test('goes by day of service, and a correction reprices every account', async () => {
    const { desk, onSale, due } = await sold({ quantity: 1 });
    await desk.issue(['XRAY']);
    expect(await due()).toBe('400.00');

    const late = { invoiceId: onSale.invoiceId, chargeCode: 'XRAY', date: '2026-03-03' };
    const draft = await desk.mutate('invoiceLineAdd', late, 'total lines { charge { id date } }');
    expect(draft.total).toBe('1000.00');
    const owed = async () =>
      costOf({ invoices: (await desk.graph('{ invoices { nodes { total } } }')).nodes });
    expect(await owed()).toBe(400 + 1000 + 400);

    const chargeId = draft.lines.find(({ charge }) => charge.date === late.date).charge.id;
    await desk.mutate('chargeRemove', { chargeId, reason: 'Not done' });
    expect(await owed()).toBe(400 + 1000);
    await desk.call('invoicePackageRemove', onSale);
    expect(await owed()).toBe(400 + 400);
  });

  test('reaches a visit that was invoiced before the sale was entered, and a merged patient', async () => {
    const desk = await open(ON);
    const items = [{ chargeCode: 'XRAY', quantity: 4 }];
    await desk.mutate('packageSave', {
      code: 'SCANS',
      name: 'X-rays',
      price: 1000,
      items,
      coversLaterVisits: true,
    });
    const invoiceId = await desk.draft(['CBC']);
    system.setTime('2026-03-05T09:00:00Z');
    const duplicateId = await desk.newPatient();
    const own = await desk.draft(['XRAY']);
    const theirs = await desk.draft(['XRAY'], duplicateId);
    await desk.call('invoicePackageApply', { invoiceId, packageCode: 'SCANS' });
    const totals = () =>
      Promise.all([own, theirs].map(async (id) => (await desk.invoice(id)).total));
    expect(await totals()).toEqual(['0.00', '400.00']);

    await desk.call('patientMerge', { survivorId: desk.patientId, duplicateId });
    await system.settle();
    expect(await totals()).toEqual(['0.00', '0.00']);
  });

  test('goes with its stay to another patient', async () => {
    const desk = await open(ON);
    const items = [{ chargeCode: 'XRAY', quantity: 4 }];
    await desk.mutate('packageSave', {
      code: 'SCANS',
      name: 'X-rays',
      price: 1000,
      items,
      coversLaterVisits: true,
    });
    const visit = { visit: 'V2', mrn: 'M2', patientClass: 'O', location: '' };
    await desk.feed(['A01'], ['A04', visit]);
    await desk.call('invoicePackageApply', {
      invoiceId: await desk.runningDraft(),
      packageCode: 'SCANS',
    });
    const drafts = [];
    for (const visit of ['V1', 'V2'])
      drafts.push(
        await desk.draft(['XRAY'], (await desk.stay(visit, 'patient { id }')).patient.id),
      );
    const totals = () => Promise.all(drafts.map(async (id) => (await desk.invoice(id)).total));
    expect(await totals()).toEqual(['0.00', '400.00']);

    await desk.feed(['A45', { mrn: 'M2', more: ['MRG|M1^^^H^MR||||V1'] }]);
    expect(await totals()).toEqual(['400.00', '0.00']);
  });

  test('gives each unit once when desks add lines at the same moment', async () => {
    const { desk } = await sold({ quantity: 3 });
    const drafts = [];
    for (let count = 0; count < 6; count++) drafts.push(await desk.draft([]));
    await Promise.all(
      drafts.map((invoiceId) => desk.mutate('invoiceLineAdd', { invoiceId, chargeCode: 'XRAY' })),
    );
    const invoices = await Promise.all(drafts.map((id) => desk.invoice(id)));
    expect(costOf({ invoices })).toBe(3 * 400);
  });

  test('whose price is credited keeps what it had covered, and covers nothing more', async () => {
    const { desk, onSale, due } = await sold();
    await desk.finalize(onSale.invoiceId);
    await desk.issue(['XRAY']);
    await desk.credit(onSale.invoiceId);
    expect(await due()).toBe('400.00');
    expect((await desk.issue(['XRAY'])).total).toBe('400.00');
    expect(await due()).toBe('800.00');
  });
});

describe('a theatre at 900 an hour', () => {
  const THEATRE = 'OT^1^A';

  async function withTheatre(settings = {}, unit = 'PER_HOUR') {
    const desk = await open(settings);
    const { id: codeId } = await desk.addCode('THEATRE', 900, { unit });
    await desk.mutate('wardSave', { code: 'OT', name: 'Theatres' });
    await desk.mutate('roomSave', { wardCode: 'OT', code: '1', chargeCode: 'THEATRE' });
    const setUnit = (to) => desk.call('chargeCodeUpdate', { id: codeId, input: { unit: to } });
    return { desk, setUnit };
  }
  const sixHours = [
    ['A01', { location: THEATRE }],
    ['A03', { at: '20260105180000' }],
  ];

  test('bills each hour begun beside the day, whatever its unit becomes', async () => {
    const { desk, setUnit } = await withTheatre();
    await desk.feed(
      ['A01'],
      ['A02', { at: '20260105130000', location: THEATRE }],
      ['A02', { at: '20260105151000' }],
      ['A03', { at: '20260105180000' }],
    );
    await setUnit('PER_DAY');
    await desk.call('admissionCorrect', {
      id: (await desk.bill()).id,
      input: { financialClass: 'X' },
    });
    expect(documents(await desk.bill())).toEqual(['INV-2026-0001 FINALIZED 4200.00']);
  });

  test('is all that a stay in it pays for', async () => {
    const { desk } = await withTheatre();
    await desk.feed(...sixHours);
    expect(costOf(await desk.bill())).toBe(5400);
  });

  test('leaves alone a stay that release 0.1.0 closed, until it is rebilled, and mends one that is open', async () => {
    const { desk, setUnit } = await withTheatre({}, 'PER_DAY');
    await desk.feed(...sixHours, [
      'A01',
      { visit: 'V2', mrn: 'M2', at: '20260302080000', location: THEATRE },
    ]);
    const [closed, running] = [await desk.bill(), await desk.bill('V2')];
    for (const { id } of [closed, running]) await asIfOf010(id);
    await setUnit('PER_HOUR');
    expect(await desk.discrepancies()).toEqual([]);

    await desk.call('admissionCorrect', { id: closed.id, input: { financialClass: 'X' } });
    await desk.discharge(running.id, '2026-03-02T09:00:00Z');
    expect(await desk.bill()).toEqual(closed);
    expect(dayByDay(await desk.bill('V2'))).toEqual({ '03-02': ['1 x 900.00'] });
    expect((await desk.bill('V2')).balance.days[0].charges[0].description).toContain('by the hour');
    const rebill = { id: closed.invoices[0].id, reason: 'Hours' };
    expect(await desk.call('invoiceRebill', rebill, 'total')).toEqual({ total: '5400.00' });
  });
});

test('an open stay earns each 24 hours as the nightly job finds it begun, under the rule that it opened with', async () => {
  const desk = await open({ roomDayRule: 'TWENTY_FOUR_HOURS', roomGraceMinutes: 30 });
  await desk.feed(['A01', { at: '20260302080000' }]);
  await desk.configure({ roomDayRule: 'HALF_DAYS' });
  async function totalAt(time) {
    system.setTime(time);
    await system.runJobs();
    return (await desk.bill()).balance.total;
  }
  expect(await totalAt('2026-03-03T01:00:00Z')).toBe('1500.00');
  expect(await totalAt('2026-03-04T01:00:00Z')).toBe('3000.00');
  expect(await totalAt('2026-03-04T12:00:00Z')).toBe('3000.00');
  expect(await desk.discrepancies()).toEqual([]);

  await desk.feed(
    ['A02', { at: '20260303070000', location: ICU }],
    ['A03', { at: '20260304082000' }],
  );
  expect(costOf(await desk.bill())).toBe(10_000);
});

test('a day wholly on leave has no meals, and keeps the percent that it was billed at', async () => {
  const desk = await open({ dailyMealRate: 150, leaveRoomPercent: 50 });
  await desk.feed(
    ['A01'],
    ['A21', { at: '20260105180000' }],
    ['A22', { at: '20260107080000' }],
    ['A03', { at: '20260107100000' }],
  );
  await desk.configure({ leaveRoomPercent: 10 });
  await desk.call('admissionCorrect', {
    id: (await desk.bill()).id,
    input: { financialClass: 'X' },
  });
  const present = ['1 x 1500.00', '1 x 150.00'];
  expect(dayByDay(await desk.bill())).toEqual({
    '01-05': present,
    '01-06': ['1 x 750.00'],
    '01-07': present,
  });
});

test('a waived day outlives a late transfer, and comes back at its price when the waiver is lifted', async () => {
  const desk = await open({ roomDayRule: 'HIGHEST' });
  const id = await desk.admit({ admittedAt: '2026-03-02T06:00:00Z' });
  const [day] = (await desk.bill()).chargeHistory;
  const waiver = await desk.mutate('chargeRemove', { chargeId: day.id, reason: 'Goodwill' });
  async function review() {
    await system.settle();
    const { balance, billReview } = await desk.stay(
      'V1',
      'balance { total } billReview { warnings }',
    );
    return [balance.total, ...billReview.warnings];
  }

  const location = { ward: 'ICU1', bedType: 'ICU' };
  await desk.call('admissionTransfer', { id, location, at: '2026-03-02T07:00:00Z' });
  expect(await review()).toEqual(['0.00', expect.stringContaining('has changed since')]);

  const [general] = (await desk.call('chargeCodes', { code: 'ROOM-GENERAL' }, 'nodes { id }'))
    .nodes;
  await desk.call('chargeCodeUpdate', { id: general.id, input: { basePrice: 1800 } });
  await desk.call('admissionCancelTransfer', { id });
  expect(await review()).toEqual(['0.00']);
  await desk.call('waiverLift', { chargeId: waiver.id, reason: 'A mistake' });
  expect(await review()).toEqual(['1500.00']);
});

test.each([false, true])(
  'a package comes back with its lifted waiver (dropped by release 0.1.0: %s)',
  async (isDropped) => {
    const desk = await open(ON);
    const items = [{ chargeCode: 'XRAY', quantity: 2 }];
    await desk.mutate('packageSave', { code: 'SCANS', name: 'X-rays', price: 500, items });
    const id = await desk.draft([['XRAY', 3]]);
    await desk.call('invoicePackageApply', { invoiceId: id, packageCode: 'SCANS' });
    await desk.finalize(id);
    await desk.credit(id);
    await desk.mutate('packageSave', { code: 'SCANS', name: 'X-rays', price: 700, items });
    if (isDropped)
      await system.sql('billing', `UPDATE accounts SET waived_packages = '[]' WHERE id = $1`, [id]);

    const draft = await desk.call('invoiceWaiversLift', { id, reason: 'A mistake' }, 'total');
    expect(draft).toEqual({ total: '900.00' });
  },
);
