// What the lines of other systems come to. The rules of matching are tested beside their code.
import { openWithLaboratory } from '../support/charges.js';
import { documents } from '../support/hospital.js';
import { losing } from '../support/losing.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

const LATER = { at: '20260105150000' };
const DISCHARGE = ['A03', { at: '20260106090000' }];

async function admitted(options?) {
  const hospital = await openWithLaboratory(system, options);
  await hospital.feed(['A01']);
  return hospital;
}

const causes = async (hospital, visit?) =>
  (await hospital.missed(visit)).map(({ cause, amount }) => `${cause} ${amount}`);
const kinds = async (hospital) => (await hospital.notifications()).map(({ kind }) => kind);
const verify = async ({ tenant }) => (await system.service('billing').verify()).get(tenant);

/** The lost events turn up after all. The update wakes the relay. */
async function resendReports(hospital) {
  await system.sql(
    'adt',
    `INSERT INTO outbox SELECT tenant, position FROM events WHERE tenant = $1 AND topic = 'charge'`,
    [hospital.tenant],
  );
  await hospital.feed(['A08']);
}

test('repeats, lines with no id and both kinds of credit make one invoice', async () => {
  const hospital = await admitted();
  const first = [
    { id: 'T1', quantity: 2 },
    { id: 'T1', code: 'XRAY' },
  ];
  await hospital.report(first);
  await hospital.report(first);
  await hospital.report([{}]);
  await hospital.report([{}]);
  await hospital.report([{ id: 'T1', type: 'CD' }], LATER);
  await hospital.report([{ id: 'T2', code: 'XRAY' }], LATER);
  await hospital.report([{ code: 'XRAY', quantity: -1 }], { at: '20260105160000' });
  await hospital.feed(DISCHARGE);

  expect(await hospital.reported()).toEqual({ CBC: 360, XRAY: 400 });
  expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 3760.00']);
  expect([await causes(hospital), await verify(hospital)]).toEqual([[], []]);
});

test('a charge links to its message, and the message to its charges', async () => {
  const hospital = await admitted();
  const line = { id: 'T1', code: 'CBC^Full count', department: 'HAEM', performer: '77^SMITH' };
  await hospital.report([line], { controlId: 'FIRST' });
  await hospital.report([{ ...line, quantity: 2 }], { ...LATER, controlId: 'SECOND' });
  const { chargeHistory } = await hospital.read(`chargeHistory(type: LAB) { description department
    performedBy reportedLine { transactionId description quantity message { controlId } } }`);
  expect(chargeHistory[0]).toEqual({
    description: 'Blood count',
    department: 'HAEM',
    performedBy: '77',
    reportedLine: {
      transactionId: 'T1',
      description: 'Full count',
      quantity: '2',
      message: { controlId: 'SECOND' },
    },
  });
  const { messages } = await hospital.read(
    'messages { nodes { trigger controlId charges { total } } }',
  );
  expect(messages.nodes.find(({ controlId }) => controlId === 'FIRST')).toMatchObject({
    trigger: 'P03',
    charges: [{ total: '120.00' }, { total: '120.00' }],
  });
});

test('the invoice waits for what was acknowledged before the discharge, and for nothing later', async () => {
  const hospital = await admitted();
  const { id } = await hospital.read('id');
  await (await hospital.prescribe(id)).give({ administeredAt: '2026-01-05T14:00:00Z' });
  await system.settle();
  await losing(system, 'adt', () => hospital.report([{}]));
  await hospital.feed(DISCHARGE);
  await hospital.report([{ code: 'XRAY' }]);
  expect(documents(await hospital.bill())).toEqual(['- DRAFT 3425.00']);

  await resendReports(hospital);
  expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 3545.00']);
});

test('after the invoice, a charge makes a supplementary one, and a credit a note at the original price', async () => {
  const hospital = await admitted();
  await hospital.report([{ id: 'T1', quantity: 2 }]);
  await hospital.feed(DISCHARGE);
  const { nodes } = await hospital.call('chargeCodes', { code: 'CBC' }, 'nodes { id }');
  await hospital.call('chargeCodeUpdate', { id: nodes[0].id, input: { basePrice: 150 } });
  await hospital.report([{ id: 'T1', type: 'CD' }, { id: 'T2' }], LATER);
  expect(
    (await hospital.bill()).invoices.map(({ kind, total }) => `${kind} ${total}`).sort(),
  ).toEqual(['CREDIT_NOTE -120.00', 'STAY 3240.00', 'SUPPLEMENTARY 150.00']);
  expect(await verify(hospital)).toEqual([]);
});

test('a package, a tariff, tax and a waiver treat them as any other charge', async () => {
  const settings = { packagesEnabled: true, tariffsEnabled: true, taxEnabled: true };
  const hospital = await admitted({ settings });
  await hospital.addCode('IMPLANT', 1000, { category: 'SUPPLIES', taxRate: 18 });
  const { id: tariffId } = await hospital.mutate('tariffSave', { name: 'All', isDefault: true });
  await hospital.mutate('tariffPriceSave', { tariffId, chargeCode: 'CBC', price: 100 });
  const items = [{ chargeCode: 'XRAY', quantity: 2 }];
  await hospital.mutate('packageSave', { code: 'CHEST', name: 'Chest', price: 500, items });
  const [{ id: invoiceId }] = (await hospital.bill()).invoices;
  await hospital.call('invoicePackageApply', { invoiceId, packageCode: 'CHEST' });

  const lines = [
    { id: 'T1', quantity: 3 },
    { id: 'T2', code: 'XRAY', quantity: 3 },
    { id: 'T3', code: 'IMPLANT' },
  ];
  await hospital.report(lines);
  const [{ id: chargeId }] = (await hospital.read('chargeHistory(type: LAB) { id }')).chargeHistory;
  await hospital.mutate('chargeRemove', { chargeId, quantity: 1, reason: 'Goodwill' });
  await hospital.report(lines);
  expect(await hospital.reported()).toEqual({ CBC: 200, XRAY: 400, IMPLANT: 1000 });
  expect((await hospital.bill()).invoices).toMatchObject([{ tax: '180.00' }]);

  await hospital.report([{ id: 'T2', code: 'XRAY', type: 'CR' }], LATER);
  expect(await hospital.reported()).toEqual({ CBC: 200, IMPLANT: 1000 });
});

test("a sender's price counts only if its source is trusted, and then in place of the base price", async () => {
  const lines = [
    { id: 'T1', quantity: 2, unitPrice: '90', total: '999' },
    { code: 'BIOPSY', quantity: 2, unitPrice: '0.000000', total: '700&INR' },
    { code: 'XRAY' },
  ];
  const [plain, trusted] = [
    await admitted(),
    await admitted({ laboratory: { trustsPrices: true } }),
  ];
  for (const hospital of [plain, trusted]) await hospital.report(lines);
  expect(await plain.reported()).toEqual({ CBC: 240, XRAY: 400 });
  expect(await trusted.reported()).toEqual({ CBC: 180, BIOPSY: 700, XRAY: 400 });
  await trusted.report([{ ...lines[0], unitPrice: '80' }], LATER);
  expect(await trusted.reported()).toMatchObject({ CBC: 160 });
});

test('unpriced codes make one list and one notification each, and are posted once created or mapped', async () => {
  const hospital = await admitted();
  await hospital.feed(['A01', { visit: 'V2', mrn: 'M2' }]);
  await hospital.report([{ code: 'TSH^Thyrotropin', quantity: 2 }, { code: 'L-7^Full count' }]);
  await hospital.report([{ code: 'TSH^Thyroid', date: '20260106' }], { visit: 'V2', mrn: 'M2' });
  const manager = hospital.as('BILLING_MANAGER');
  const list = () =>
    manager.graph(
      '{ unpricedCodes { sourceId code descriptions lineCount stayCount quantity firstDate lastDate } }',
    );
  expect(await list()).toMatchObject([
    {
      code: 'TSH',
      descriptions: ['Thyroid', 'Thyrotropin'],
      lineCount: 2,
      stayCount: 2,
      quantity: '3',
      lastDate: '2026-01-06',
    },
    { code: 'L-7', sourceId: hospital.lab.id, lineCount: 1 },
  ]);
  expect(await kinds(hospital)).toEqual(['UNPRICED_CODE', 'UNPRICED_CODE']);
  expect(await causes(hospital)).toEqual(['UNPRICED null', 'UNPRICED null']);
  expect(await verify(hospital)).toContainEqual(
    expect.objectContaining({ subject: 'UNPRICED', isNote: true }),
  );

  await hospital.feed(DISCHARGE);
  const map = (chargeCode) =>
    manager.mutate('chargeCodeMap', { sourceId: hospital.lab.id, code: 'L-7', chargeCode });
  await expect(map('CBD')).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await map('CBC');
  await hospital.addCode('TSH', 50, { category: 'LAB' });
  expect([await list(), await hospital.reported(), await hospital.reported('V2')]).toEqual([
    [],
    { CBC: 120, TSH: 100 },
    { TSH: 50 },
  ]);

  // Another mapping holds only for what has not been posted.
  await map('XRAY');
  await hospital.report([{ code: 'L-7' }]);
  expect(await hospital.reported()).toEqual({ CBC: 120, TSH: 100, XRAY: 400 });
  expect(await manager.graph('{ chargeCodeMappings { nodes { code chargeCode } } }')).toEqual({
    nodes: [{ code: 'L-7', chargeCode: 'XRAY' }],
  });
});

test('a doubtful line shows in the audit and the review, until it clears or is dismissed', async () => {
  const hospital = await admitted();
  await hospital.report([
    { id: 'T1' },
    { type: 'PY' },
    { code: 'ROOM-ICU' },
    { code: 'XRAY', date: '20260108' },
  ]);
  await hospital.report([{ id: 'T1' }], LATER);
  await hospital.feed(DISCHARGE);
  const doubts = async () =>
    (await hospital.read('billReview { doubts { kind } }')).billReview.doubts
      .map(({ kind }) => kind)
      .sort();
  expect(await doubts()).toEqual([
    'LINE_OTHER_TYPE',
    'LINE_OUTSIDE_STAY',
    'LINE_ROOM_CODE',
    'LINE_SENT_AGAIN',
  ]);
  expect(await causes(hospital)).toEqual(Array(4).fill('DOUBT null'));
  expect(await kinds(hospital)).toContain('STAY_IN_DOUBT');
  expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 3520.00']);

  await hospital.feed(['A03', { at: '20260108090000' }]);
  const { id: admissionId } = await hospital.read('id');
  const { sourceReference } = (await hospital.missed()).find((it) =>
    it.description.includes('room'),
  );
  const dismiss = () =>
    hospital.call(
      'reportedLineDismiss',
      { admissionId, sourceReference, reason: 'Billed by the day' },
      'stale',
    );
  await dismiss();
  await expect(dismiss()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect(await doubts()).toEqual(['LINE_OTHER_TYPE', 'LINE_SENT_AGAIN']);
  expect(await hospital.reported()).toEqual({ CBC: 120, XRAY: 400 });
});

test('a credit with no charge, and the lines of a cancelled stay, are listed', async () => {
  const hospital = await admitted();
  await hospital.report([{ id: 'T1', type: 'CD' }], LATER);
  expect(await causes(hospital)).toEqual(['CREDIT_WITHOUT_CHARGE null']);
  await hospital.report([{ id: 'T1', quantity: 3 }]);
  expect([await causes(hospital), await hospital.reported()]).toEqual([[], { CBC: 240 }]);

  await hospital.feed(['A11', { at: '20260105160000' }]);
  await hospital.report([{ code: 'XRAY' }]);
  expect(await causes(hospital)).toEqual(Array(2).fill('ADMISSION_CANCELLED null'));
  expect(await hospital.reported()).toEqual({});
});

test('a report that is lost or parked is found with its amount, fails verify, and is replayed once', async () => {
  const hospital = await admitted();
  await losing(system, 'adt', () => hospital.report([{ quantity: 2 }]));
  await system.sql(
    'billing',
    'ALTER TABLE charge_reports ADD CONSTRAINT staged CHECK (false) NOT VALID',
  );
  await hospital.report([{ code: 'XRAY' }]);
  await system.sql('billing', 'ALTER TABLE charge_reports DROP CONSTRAINT staged');
  expect(await causes(hospital)).toEqual(['LOST 240.00', 'PARKED 400.00']);
  expect((await verify(hospital)).filter(({ isNote }) => !isNote)).toHaveLength(2);

  const { id: admissionId } = await hospital.read('id');
  const replay = () => hospital.call('missedChargesReplay', { admissionId }, 'amount');
  await replay();
  expect(await replay()).toEqual({ amount: '0.00' });
  expect([await causes(hospital), await hospital.reported()]).toEqual([
    [],
    { CBC: 240, XRAY: 400 },
  ]);
});

test('what is reported while billing is off is billed when it is turned on', async () => {
  const hospital = await admitted({ settings: null });
  await hospital.report([{}]);
  expect(await causes(hospital)).toEqual(['BILLING_OFF 120.00']);
  await hospital.configure({ enabled: true });
  expect(await hospital.reported()).toEqual({ CBC: 120 });
});

test('a sender checks its day', async () => {
  const hospital = await admitted();
  await hospital.report([
    { id: 'T1', quantity: 5 },
    { code: 'TSH', quantity: 7 },
    { date: '20260106' },
  ]);
  await hospital.report([{ id: 'T1', quantity: 4 }], { at: '20260105140000' });
  await hospital.report(
    [{ id: 'T1', quantity: -1 }, { code: 'XRAY', type: 'CD' }, { type: 'AJ' }],
    LATER,
  );
  await hospital.send(hospital.charges([{ quantity: 2 }], { visit: 'V9' }));
  const fates = ['received', 'repeated', 'billed', 'credited', 'waiting', 'notBilled'];
  const { total, codes } = await hospital
    .as('INTEGRATION')
    .call(
      'chargeSourceDay',
      { sourceId: hospital.lab.id, date: '2026-01-05' },
      `total { ${fates.map((it) => `${it} { lines quantity }`)} } codes { code tally { waiting { quantity } } }`,
    );
  expect(fates.map((it) => `${it}: ${total[it].lines} of ${total[it].quantity}`)).toEqual([
    'received: 7 of 21',
    'repeated: 1 of 5',
    'billed: 1 of 3',
    'credited: 1 of 1',
    'waiting: 3 of 10',
    'notBilled: 1 of 1',
  ]);
  expect(codes.map(({ code, tally }) => `${code} ${tally.waiting.quantity}`)).toEqual([
    'CBC 2',
    'TSH 7',
    'XRAY 1',
  ]);
});

test("our own export gives a second tenant's visit the same quantities and subtotal", async () => {
  const first = await openWithLaboratory(system);
  const laboratory = { application: 'WARDLEDGER', facility: first.tenant };
  const second = await openWithLaboratory(system, { laboratory });
  const visit = { patientClass: 'O', at: '20260302080000' };
  for (const hospital of [first, second]) await hospital.feed(['A04', visit]);
  const { id: admissionId } = await first.read('id');
  for (const [chargeCode, quantity] of [
    ['CBC', 2],
    ['CBC', 2],
    ['XRAY', '0.5'],
    ['ROOM-ICU', 1],
  ])
    await first.mutate('admissionLineAdd', { admissionId, chargeCode, quantity });
  const [{ id }] = (await first.bill()).invoices;
  await first.mutate('invoiceDiscountApply', { invoiceId: id, percent: 5, reason: 'Staff' });
  await first.call('invoiceFinalize', { id });

  const { content } = await first.call('invoiceExportCreate', { format: 'HL7' }, 'content');
  expect(await second.send(content, content)).toMatchObject([{ code: 'AA' }, { code: 'AA' }]);
  const bill = (it) => it.read('invoices { subtotal lines { charge { chargeCode } quantity } }');
  expect(await bill(second)).toEqual(await bill(first));
  expect((await bill(second)).invoices[0].subtotal).toBe('5680.00');
});

test('a line too large to post is a doubt, and holds up no other until it is corrected', async () => {
  const hospital = await admitted();
  await hospital.addCode('HEART', 50_000, { category: 'PROCEDURE' });
  await hospital.report([{ id: 'T1', code: 'HEART', quantity: 1_000_000 }, {}]);
  expect([await causes(hospital), await hospital.reported()]).toEqual([
    ['DOUBT null'],
    { CBC: 120 },
  ]);
  await hospital.report([{ id: 'T1', code: 'HEART' }], LATER);
  expect([await causes(hospital), await hospital.reported()]).toEqual([
    [],
    { CBC: 120, HEART: 50_000 },
  ]);
});

test('a person who issues the invoice does not overtake a report from before the discharge', async () => {
  const hospital = await admitted({ settings: { autoFinalizeOnDischarge: false } });
  await losing(system, 'adt', () => hospital.report([{}]));
  await hospital.feed(DISCHARGE);
  const { id: admissionId } = await hospital.read('id');
  const invoice = hospital.call('invoiceGenerate', { admissionId }, 'total');
  await resendReports(hospital);
  expect(await invoice).toEqual({ total: '3120.00' });
});
