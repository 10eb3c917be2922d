import { base64, INVOICE, priced, refused, useDesks } from '../support/desk.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);
const ON = { tariffsEnabled: true, packagesEnabled: true };

const quote = (desk, input) =>
  desk.call(
    'priceQuote',
    { input },
    'subtotal discount tax total lines { chargeCode quantity unitPrice priceSource }',
  );
const priceOn = async (desk, chargeCode, date) =>
  (await quote(desk, { date, lines: [{ chargeCode }] })).total;

describe('charge codes', () => {
  test('have the price in force on the day of service', async () => {
    const desk = await open();
    await desk.addCode('CBC', 300, { effectiveFrom: '2026-03-01' });
    expect([
      await priceOn(desk, 'CBC', '2026-02-28'),
      await priceOn(desk, 'CBC', '2026-03-01'),
    ]).toEqual(['250.00', '300.00']);

    const invoiceId = await desk.draft(['CBC']);
    const draft = await desk.mutate(
      'invoiceLineAdd',
      { invoiceId, chargeCode: 'CBC', date: '2026-02-27' },
      INVOICE,
    );
    expect(priced(draft)).toEqual(['CBC 1 x 250.00 BASE', 'CBC 1 x 300.00 BASE']);
    await expect(
      desk.addCode('CBC', 1, { effectiveFrom: '2026-02-01', effectiveUntil: '2026-02-10' }),
    ).rejects.toMatchObject(refused('CONFLICT'));
  });

  test.each([
    [{ chargeCode: 'NOPE' }, refused('NOT_FOUND', 'CHARGE_CODE_NOT_FOUND', ['chargeCode'])],
    [{ chargeCode: 'OLD' }, refused('BAD_USER_INPUT', 'CHARGE_CODE_NOT_IN_FORCE')],
    [{ chargeCode: 'SURGERY' }, refused('BAD_USER_INPUT', 'WRONG_SERVICE_TYPE')],
    [{ quantity: 0 }, refused('BAD_USER_INPUT', 'INVALID_INPUT', ['quantity'])],
    [{ unitPrice: 10 }, refused('BAD_USER_INPUT', 'INVALID_INPUT', ['reason'])],
    [{ date: '2026-03-03' }, refused('BAD_USER_INPUT', 'DATE_IN_FUTURE')],
    [
      { unitPrice: '9999999999.00', quantity: 2, reason: 'x' },
      refused('BAD_USER_INPUT', 'AMOUNT_TOO_LARGE'),
    ],
    [{ unitPrice: '9999999999.00', reason: 'x' }, refused('BAD_USER_INPUT', 'AMOUNT_TOO_LARGE')],
  ])('a line of %j is refused', async (line, refusal) => {
    const desk = await open();
    await desk.addCode('OLD', 1, { effectiveUntil: '2025-12-31' });
    await desk.addCode('SURGERY', 1, { serviceType: 'IPD' });
    const invoiceId = await desk.draft(['XRAY']);
    await expect(
      desk.mutate('invoiceLineAdd', { invoiceId, chargeCode: 'CBC', ...line }),
    ).rejects.toMatchObject(refusal);
    expect((await desk.invoice(invoiceId)).total).toBe('400.00');
  });

  test('are found by a part of their code or name', async () => {
    const desk = await open();
    const found = async (search) =>
      (await desk.call('chargeCodes', { search }, 'nodes { code }')).nodes.map(({ code }) => code);
    expect([await found('x-RAY'), await found('cons-'), await found('%')]).toEqual([
      ['XRAY'],
      ['CONS-GP'],
      [],
    ]);
  });
});

describe('the price list as CSV', () => {
  const RESULT = 'applied created updated unchanged problems { line column message }';
  const upload = (desk, content, more = {}) =>
    desk.mutate('chargeCodesImport', { contentBase64: base64(content), ...more }, RESULT);
  const exported = (desk) => desk.graph('{ chargeCodesCsv }');
  const CLEAN =
    'code,name,category,base_price,effective_from\nMRI,IRM cérébrale,RADIOLOGY,1234.50,2026-01-31\nCBC,Blood count,LAB,260.00,\n';

  test('a dry run counts and changes nothing, and a repeat finds nothing to do', async () => {
    const desk = await open();
    const before = await exported(desk);
    expect(await upload(desk, CLEAN, { dryRun: true })).toEqual({
      applied: false,
      created: 1,
      updated: 1,
      unchanged: 0,
      problems: [],
    });
    expect(await exported(desk)).toBe(before);
    expect(await upload(desk, CLEAN)).toMatchObject({ applied: true, created: 1, updated: 1 });
    expect(await exported(desk)).toContain('CBC,Blood count,LAB,260.00,0,LAB,BOTH');
    expect(await upload(desk, CLEAN)).toMatchObject({
      applied: true,
      created: 0,
      updated: 0,
      unchanged: 2,
    });
  });

  const SAVED =
    'Tarifs 2026\r\n\r\nCode;Name;Category;Base Price;Effective From\r\nMRI;IRM cérébrale;Radiology;1 234,50;31/01/2026\r\nCBC;Blood count;lab;260;\r\n;;;;\r\n';
  test.each([
    ['Windows-1252', Buffer.from(SAVED, 'latin1')],
    ['UTF-16', Buffer.from(`\uFEFF${SAVED.replaceAll(';', '\t')}`, 'utf16le')],
  ])('as a spreadsheet saves it in %s, is the same as a clean one', async (_, content) => {
    const [clean, saved] = [await open(), await open()];
    await upload(clean, CLEAN);
    expect(await upload(saved, content)).toMatchObject({ applied: true });
    expect(await exported(saved)).toBe(await exported(clean));
  });

  test('with bad rows lists each, and applies none', async () => {
    const desk = await open();
    const before = await exported(desk);
    const rows = [
      'A,Good,LAB,1.00',
      'B,Bad price,LAB,-1.00',
      'C,Bad category,SPA,1.00',
      'A,Twice,LAB,2.00',
      'D,,LAB,ten',
    ];
    const { applied, problems } = await upload(
      desk,
      ['code,name,category,base_price', ...rows].join('\n'),
    );
    expect([applied, problems.map(({ line, column }) => `${line} ${column}`)]).toEqual([
      false,
      ['3 base_price', '4 category', '5 code', '6 base_price', '6 name'],
    ]);
    expect(await exported(desk)).toBe(before);
    await expect(upload(desk, 'code,name\nA,B')).rejects.toThrow(/category, base_price/);
  });

  test('keeps a formula as text, and reads its own export back unchanged', async () => {
    const desk = await open();
    await desk.addCode('@X', 1, { name: '=HYPERLINK("x"), +1' });
    await desk.addCode('CBC', 300, { effectiveFrom: '2026-04-01' });
    const csv = await exported(desk);
    expect(csv).toContain(`'@X,"'=HYPERLINK(""x""), +1",ROOM`);
    expect(await upload(desk, csv)).toMatchObject({
      created: 0,
      updated: 0,
      unchanged: 9,
      problems: [],
    });
  });
});

describe('tariffs', () => {
  test("the bill's wins over the patient's, the financial class's and the default", async () => {
    const desk = await open(ON);
    const tariff = async (name, percentOff, more = {}) =>
      (await desk.mutate('tariffSave', { name, percentOff, ...more })).id;
    await desk.feed(['A01', { pv1: { 20: 'INS001' }, at: '20260302080000' }]);
    const { id: admissionId, patient } = await desk.stay('V1', 'id patient { id }');
    const cbc = async () =>
      (await quote(desk, { admissionId, lines: [{ chargeCode: 'CBC' }] })).total;

    expect(await cbc()).toBe('250.00');
    await tariff('Everyone', 10, { isDefault: true });
    expect(await cbc()).toBe('225.00');
    await tariff('Insured', 20, { financialClasses: ['INS001'] });
    expect(await cbc()).toBe('200.00');
    await desk.call('patientTariffAssign', {
      patientId: patient.id,
      tariffId: await tariff('Staff', 30),
    });
    expect(await cbc()).toBe('175.00');

    const invoiceId = await desk.runningDraft();
    expect((await desk.invoice(invoiceId)).total).toBe('1500.00');
    const repriced = await desk.call(
      'invoiceTariffApply',
      { invoiceId, tariffId: await tariff('Study', 40) },
      'total tariff { name }',
    );
    expect([repriced, await cbc()]).toEqual([
      { total: '900.00', tariff: { name: 'Study' } },
      '150.00',
    ]);
    await expect(tariff('Rival', 5, { financialClasses: ['INS001'] })).rejects.toMatchObject(
      refused('CONFLICT', 'FINANCIAL_CLASS_TAKEN'),
    );
  });

  test('a price for a code is taxed like any other, and a percent spares manual prices', async () => {
    const desk = await open({ ...ON, taxEnabled: true });
    const { id: tariffId } = await desk.mutate('tariffSave', { name: 'Corporate', percentOff: 15 });
    await desk.mutate('tariffPriceSave', { tariffId, chargeCode: 'TABLET', price: 20 });
    const invoiceId = await desk.draft(['CBC', ['TABLET', 10]]);
    await desk.mutate('invoiceLineAdd', {
      invoiceId,
      chargeCode: 'XRAY',
      unitPrice: 450,
      reason: 'At night',
    });

    const draft = await desk.call('invoiceTariffApply', { invoiceId, tariffId }, INVOICE);
    expect(priced(draft).sort()).toEqual([
      'CBC 1 x 250.00 TARIFF',
      'TABLET 10 x 20.00 TARIFF',
      'XRAY 1 x 450.00 MANUAL',
    ]);
    expect(draft).toMatchObject({
      subtotal: '900.00',
      discount: '37.50',
      tax: '10.00',
      total: '872.50',
    });
    expect(await desk.call('invoiceTariffApply', { invoiceId }, 'total')).toEqual({
      total: '962.50',
    });
  });

  test.each([
    ['tariffSave', { name: 'T' }, 'TARIFFS_DISABLED'],
    [
      'packageSave',
      { code: 'P', name: 'P', price: 1, items: [{ chargeCode: 'CBC' }] },
      'PACKAGES_DISABLED',
    ],
  ])('%s is refused until its toggle is on', async (name, input, reason) => {
    await expect((await open()).mutate(name, input)).rejects.toMatchObject(
      refused('BAD_USER_INPUT', reason),
    );
  });
});

describe('a package', () => {
  const items = [
    { chargeCode: 'ROOM-GENERAL', quantity: 5 },
    { chargeCode: 'CBC', quantity: 2 },
  ];
  const PACKAGE = { code: 'BIRTH', name: 'Delivery', price: 4000, validityDays: 2, items };

  test('is charged once, splits the line that crosses its limit, and ends with its validity', async () => {
    const desk = await open(ON);
    await desk.mutate('packageSave', PACKAGE);
    const admissionId = await desk.admit();
    await desk.mutate('admissionLineAdd', { admissionId, chargeCode: 'CBC' });
    const invoiceId = await desk.runningDraft();
    for (let time = 0; time < 2; time++)
      await desk.call('invoicePackageApply', { invoiceId, packageCode: 'BIRTH' });
    await desk.mutate('admissionLineAdd', { admissionId, chargeCode: 'CBC', quantity: 3 });

    system.setTime('2026-03-04T09:00:00Z');
    await desk.discharge(admissionId);
    await system.settle();
    const invoice = await desk.invoice(invoiceId, `${INVOICE} packages { until items { used } }`);
    expect(priced(invoice).sort()).toEqual([
      'BIRTH 1 x 4000.00 BASE',
      'CBC 1 x 0.00 PACKAGE',
      'CBC 1 x 0.00 PACKAGE',
      'CBC 2 x 250.00 BASE',
      'ROOM-GENERAL 1 x 0.00 PACKAGE',
      'ROOM-GENERAL 1 x 0.00 PACKAGE',
      'ROOM-GENERAL 1 x 1500.00 BASE',
    ]);
    expect(invoice).toMatchObject({
      total: '6000.00',
      packages: [{ until: '2026-03-03', items: [{ used: '2' }, { used: '2' }] }],
    });
  });

  test('can be taken off a draft again, and quoted without posting', async () => {
    const desk = await open(ON);
    await desk.mutate('packageSave', PACKAGE);
    const invoiceId = await desk.draft([['CBC', 3]]);
    const onDraft = { invoiceId, packageCode: 'BIRTH' };
    expect(await desk.call('invoicePackageApply', onDraft, 'total')).toEqual({ total: '4250.00' });
    expect(priced(await desk.call('invoicePackageRemove', onDraft, INVOICE))).toEqual([
      'CBC 3 x 250.00 BASE',
    ]);

    const quoted = await quote(desk, {
      patientId: desk.patientId,
      packageCode: 'BIRTH',
      lines: [{ chargeCode: 'CBC', quantity: 3 }],
    });
    expect([quoted.total, quoted.lines.map(({ priceSource }) => priceSource)]).toEqual([
      '4250.00',
      ['BASE', 'PACKAGE', 'BASE'],
    ]);
    expect((await desk.graph('{ invoices { totalCount } }')).totalCount).toBe(1);
  });
});
