import { Hl7Message, indexStructureDefinitionBundle, validateResource } from '@medplum/core';
import { readJson } from '@medplum/definitions';
import { base64, refused, useDesks } from '../support/desk.js';
import { documents } from '../support/hospital.js';
import { standInApi } from '../support/stand-in.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

const exportAs = (desk, format, invoiceIds?) =>
  desk
    .as('INTEGRATION')
    .call('invoiceExportCreate', { format, invoiceIds }, 'id count remaining content');

/** An invoice with awkward text, a discount and tax, and a credit note against it. */
async function awkwardDocuments() {
  const desk = await open({ taxEnabled: true });
  await desk.addCode('-X|Y', 10, { name: '=1+1 ^ A&B\\C~"D"\r\nFT1|9' });
  const id = await desk.draft(
    ['-X|Y', ['TABLET', 4]],
    await desk.newPatient({ mrn: '@7', familyName: "O'Brien|Été" }),
  );
  await desk.discount(id, { percent: 10 });
  const { lines } = await desk.finalize(id);
  await desk.credit(id, { lines: [{ chargeId: lines[1].charge.id, quantity: 1 }] });
  return { desk, id };
}

describe('an export', () => {
  test('as CSV has the agreed columns, keeps text as text, and takes each document once', async () => {
    const { desk } = await awkwardDocuments();
    await desk.draft(['CBC']);
    const first = await exportAs(desk, 'CSV');
    expect(first.content).toBe(
      [
        'invoice_number,patient_mrn,invoice_date,charge_code,description,quantity,unit_price,total',
        `INV-2026-0001,'@7,2026-03-02,'-X|Y,"'=1+1 ^ A&B\\C~""D""\r\nFT1|9",1,10.00,9.00`,
        `INV-2026-0001,'@7,2026-03-02,TABLET,Tablet,4,25.00,94.50`,
        `CN-2026-0001,'@7,2026-03-02,TABLET,Tablet,-1,25.00,-23.63`,
        '',
      ].join('\r\n'),
    );
    expect(await exportAs(desk, 'CSV')).toMatchObject({ count: 0, remaining: 0 });
    expect(await desk.call('invoiceExport', { id: first.id }, 'content')).toEqual({
      content: first.content,
    });
  });

  test('as HL7 is read by another parser, with delimiters kept as text', async () => {
    const { desk } = await awkwardDocuments();
    const [invoice, note] = (await exportAs(desk, 'HL7')).content
      .split(/(?=MSH\|)/)
      .map((text) => Hl7Message.parse(text));
    const field = (segment, number) => segment.getField(number).toString();
    expect([field(invoice.header, 9), field(invoice.header, 10)]).toEqual([
      'DFT^P03^DFT_P03',
      'INV-2026-0001',
    ]);
    expect(invoice.getSegment('PID').getComponent(5, 1)).toBe("O'Brien\\F\\Été");
    expect(
      [invoice, note]
        .flatMap((it) => it.getAllSegments('FT1'))
        .map((it) => [6, 7, 10, 11].map((number) => field(it, number))),
    ).toEqual([
      ['CG', '-X\\F\\Y^=1+1 \\S\\ A\\T\\B\\E\\C\\R\\"D"\\X0D\\\\X0A\\FT1\\F\\9^L', '1', '9.00&INR'],
      ['CG', 'TABLET^Tablet^L', '4', '94.50&INR'],
      ['CD', 'TABLET^Tablet^L', '1', '23.63&INR'],
    ]);
  });

  test("as FHIR passes Medplum's validator", async () => {
    for (const part of ['types', 'resources'])
      indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${part}.json`));
    const { desk } = await awkwardDocuments();
    await desk.discharge(await desk.admit({ location: null }));
    await system.settle();

    const bundle = JSON.parse((await exportAs(desk, 'FHIR')).content);
    const invoices = bundle.entry.map(({ resource }) => resource);
    expect([bundle, ...invoices].flatMap((it) => validateResource(it))).toEqual([]);
    expect(invoices.map(({ totalGross }) => totalGross.value)).toEqual([103.5, -23.63, 0]);
    expect(() => validateResource({ ...invoices[0], status: undefined })).toThrow();
  });

  test('to an API is tried again until it is taken, under one key', async () => {
    const answers = [
      { http: 503 },
      { http: 429, headers: { 'retry-after': '600' } },
      { id: 'HIS-77' },
    ];
    const api = await standInApi(() => answers.shift());
    const desk = await open({
      exportToHis: true,
      hisExportFormat: 'JSON',
      hisApiEndpoint: api.url,
      hisApiKey: 'sesame',
    });
    const { id } = await desk.issue(['CBC']);

    const callsBy = async (time) => (
      system.setTime(`2026-03-02T${time}Z`),
      await system.runJobs(),
      api.requests.length
    );
    expect([
      await callsBy('09:00'),
      await callsBy('09:01'),
      await callsBy('09:10'),
      await callsBy('09:12'),
      await callsBy('12:00'),
    ]).toEqual([1, 2, 2, 3, 3]);
    expect(
      api.requests.map(({ headers }) => [headers['idempotency-key'], headers.authorization]),
    ).toEqual(Array(3).fill([id, 'Bearer sesame']));
    expect(JSON.parse(api.requests[2].body)).toMatchObject({
      invoice_number: 'INV-2026-0001',
      total: '250.00',
      lines: [{ charge_code: 'CBC' }],
    });
    expect(await desk.invoice(id, 'hisInvoiceId deliveries { attempts error }')).toEqual({
      hisInvoiceId: 'HIS-77',
      deliveries: [{ attempts: 3, error: null }],
    });
    expect(
      JSON.stringify(
        await system.sql('billing', 'SELECT data FROM events WHERE tenant = $1', [desk.tenant]),
      ),
    ).not.toContain('sesame');
  });

  test('that an API refuses is given up, told of, and left for a file', async () => {
    const api = await standInApi(() => ({ http: 422 }));
    const desk = await open({
      exportToHis: true,
      hisExportFormat: 'FHIR',
      hisApiEndpoint: api.url,
    });
    await desk.issue(['CBC']);
    await system.runJobs();
    expect(api.requests).toMatchObject([{ headers: { 'content-type': 'application/fhir+json' } }]);
    expect(await desk.notifications()).toMatchObject([{ kind: 'DELIVERY_FAILED' }]);
    expect(await desk.openNotifications()).toEqual(['DELIVERY_FAILED']);
    expect((await exportAs(desk)).count).toBe(1);
    expect(await desk.openNotifications()).toEqual([]);
  });
});

describe('importing payment status', () => {
  const upload = (desk, rows, more = {}) =>
    desk.as('INTEGRATION').mutate(
      'paymentStatusImport',
      {
        contentBase64: base64(['Invoice Number;Reference;Amount;Status', ...rows].join('\r\n')),
        ...more,
      },
      'applied created updated unchanged problems { line column }',
    );

  test('refuses a payment that is dated after today', async () => {
    const desk = await open({ mode: 'EXPORT_ONLY' });
    await desk.issue(['CBC']);
    const contentBase64 = base64('invoice,reference,amount,date\nINV-2026-0001,R1,5,2062-01-09\n');
    expect((await upload(desk, [], { contentBase64 })).problems).toEqual([
      { line: 2, column: 'paid_on' },
    ]);
  });

  test('posts each payment once, however often and in whatever order the files come', async () => {
    const desk = await open({ mode: 'EXPORT_ONLY' });
    const { id } = await desk.issue([['DRESSING', 20]]);
    const monday = ['INV-2026-0001;R1;1 200,50;Paid', 'INV-2026-0001;R2;799,50;pending'];
    const tuesday = ['INV-2026-0001;R2;799,50;failed'];

    expect(await upload(desk, monday, { dryRun: true })).toMatchObject({
      applied: false,
      created: 2,
    });
    await Promise.all([upload(desk, monday), upload(desk, monday)]);
    expect(await desk.invoice(id)).toMatchObject({ status: 'PAID' });
    expect(await upload(desk, tuesday)).toMatchObject({ updated: 1 });
    expect(await upload(desk, monday)).toMatchObject({ applied: true, unchanged: 2 });
    expect(await desk.invoice(id)).toMatchObject({ status: 'PARTIALLY_PAID', balance: '799.50' });

    await upload(desk, ['INV-2026-0001;R1;1200,50;refunded']);
    expect(await desk.account()).toEqual({ due: '2000.00', deposit: '0.00' });
    expect(await desk.graph('{ cashierDay { net } }')).toEqual([]);
  });

  test('never brings voided money back, and takes a corrected row under its reference', async () => {
    const desk = await open({ mode: 'EXPORT_ONLY' });
    const { id } = await desk.issue(['CBC']);
    const [wrong, right] = ['INV-2026-0001;R1;210;paid', 'INV-2026-0001;R1;120;paid'];
    await upload(desk, [wrong]);
    await desk.voidPayment((await desk.graph('{ payments { nodes { id } } }')).nodes[0].id);
    expect(await upload(desk, [wrong])).toMatchObject({ applied: true, unchanged: 1 });
    expect(await upload(desk, [wrong, right])).toMatchObject({ created: 1, unchanged: 1 });
    expect(await upload(desk, [wrong, right])).toMatchObject({ applied: true, unchanged: 2 });
    expect(await desk.invoice(id)).toMatchObject({ paid: '120.00' });
    expect(await desk.ledger()).toMatchObject({ HELD_BY_HOSPITAL_SYSTEM: '120.00' });
  });

  test('posts a payment of a closed day in the open period, and takes a write-off back', async () => {
    const desk = await open({ mode: 'EXPORT_ONLY' });
    await desk.writeOff((await desk.issue(['CBC'])).id);
    await desk.close('2026-02-28');
    await upload(desk, [], {
      contentBase64: base64('invoice,reference,amount,paid_on\nINV-2026-0001,R1,100,2026-02-20'),
    });
    expect(await desk.graph('{ trialBalances(until: "2026-02-28") { debit } }')).toEqual([]);
    expect(await desk.ledger()).toMatchObject({
      HELD_BY_HOSPITAL_SYSTEM: '100.00',
      BAD_DEBT: '150.00',
    });
  });

  test('lists each bad row, and posts none', async () => {
    const desk = await open();
    const { id } = await desk.issue(['CBC']);
    const rows = [
      'INV-2026-0001;R1;100;paid',
      'INV-2026-0009;R2;1;paid',
      'INV-2026-0001;R1;101;paid',
      'INV-2026-0001;R3;0;lost',
    ];
    const { applied, problems } = await upload(desk, rows);
    expect([applied, problems.map(({ line, column }) => `${line} ${column}`)]).toEqual([
      false,
      ['3 invoice_number', '4 amount', '5 amount', '5 status'],
    ]);
    expect(await desk.invoice(id)).toMatchObject({ paid: '0.00' });
  });
});

test('side by side, only the named departments are billed here', async () => {
  const desk = await open({ mode: 'COEXIST', ownDepartments: ['RADIOLOGY', 'ICU'] });
  for (const code of ['ICU', 'SURGERY']) {
    await desk.mutate('departmentSave', { code, name: code });
    await desk.mutate('wardSave', { code, name: code, departmentCode: code });
  }
  const admissionId = await desk.admit({ location: { ward: 'SURGERY' } });
  expect(documents(await desk.bill())).toEqual([]);

  await desk.mutate('admissionLineAdd', { admissionId, chargeCode: 'XRAY' });
  await expect(
    desk.mutate('admissionLineAdd', { admissionId, chargeCode: 'CBC' }),
  ).rejects.toMatchObject(refused('BAD_USER_INPUT', 'BILLED_ELSEWHERE'));
  await desk.admit({
    visitNumber: 'V2',
    patientId: await desk.newPatient(),
    location: { ward: 'ICU' },
  });
  expect([documents(await desk.bill()), documents(await desk.bill('V2'))]).toEqual([
    ['- DRAFT 400.00'],
    ['- DRAFT 5000.00'],
  ]);
});
