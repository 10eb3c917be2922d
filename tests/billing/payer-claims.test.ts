import { execFileSync } from 'node:child_process';
import { describeWithPyx12, fhirIssues, x12Errors } from '../support/claim-checkers.js';
import { base64, refused, useDesks } from '../support/desk.js';
import { segment } from '../support/hl7.js';
import { clp, era } from '../support/remittances.js';
import { describeWith } from '../support/servers.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

const ADDRESS = { line: '1 Invented Road', city: 'Dayton', state: 'OH', postalCode: '45402' };
const PROVIDER = { npi: '1234567893', taxId: '12-3456789', address: ADDRESS };
const CLAIM = `id number kind status frequency total estimate problems outOfDate x12 fhir pdfPath
  payer { code }`;

const in1 = (payer: string, more = {}) => segment('IN1', { 3: payer, 36: `${payer}-77`, ...more });
const DIAGNOSES = ['DG1|1||R05.9^Cough^I10|||A', 'DG1|2||J18.9^Pneumonia^I10|||F', 'DG1|3||I10'];
const PID = { 8: 'F', 11: '2 Elm St^^Dayton^OH^45402^USA' };

/** Every payer claim that the tests make, for the outside checkers at the end. */
const made = [];
const segmentsOf = ({ x12 }, id: string) =>
  x12.split('~\n').filter((it) => it.startsWith(`${id}*`));

/** A stay of four general days, 6,000 in all, with ACME's policy. */
async function openInsured({ admit = {}, policies = [in1('ACME')], isDischarged = true } = {}) {
  const desk = await open({ currency: 'USD', organisationName: 'Larkfield', provider: PROVIDER });
  const { mutate, call, feed } = desk;
  const priceList = `code,name,category,base_price,revenue_code
ROOM-GENERAL,General ward,ROOM,1500,120\nCBC,Blood count,LAB,250,0300\n71046,X-ray,RADIOLOGY,400,0320`;
  await mutate('chargeCodesImport', { contentBase64: base64(priceList) });
  const terms = { coinsurancePercent: 20 };
  await mutate('payerSave', {
    code: 'ACME',
    name: 'Acme',
    electronicId: '60054',
    filingDays: 30,
    terms,
  });
  await mutate('payerSave', {
    code: 'BETA',
    name: 'Beta',
    electronicId: '87726',
    address: ADDRESS,
  });

  const pv1 = { 4: 'E', 7: '1987654321^HALVORSEN^NOOR', 14: '2' };
  await feed(['A01', { pid: PID, pv1, more: [...DIAGNOSES, ...policies], ...admit }]);
  const discharge = (at = '20260108153000', pv1 = { 36: '06' }) =>
    feed(['A03', { at, pv1, name: admit.name }]);
  if (isDischarged) await discharge();

  const { id: admissionId, invoices } = await desk.bill();
  const invoiceId = invoices[0].id;
  async function make(name: string, args: object) {
    const claim = await desk.as('BILLING_CLERK').call(name, args, CLAIM);
    made.push(claim);
    return claim;
  }
  let transfers = 0;

  return {
    ...desk,
    admissionId,
    invoiceId,
    discharge,
    make,
    claim: (id = invoiceId) => make('payerClaimCreate', { invoiceId: id }),
    reread: ({ id }, selection = CLAIM) => call('payerClaim', { id }, selection),
    markSent: ({ id }) => call('payerClaimMarkSent', { id }, 'status sentAt'),
    worklist: async (worklist: string) =>
      (await call('payerClaims', { worklist }, 'nodes { number }')).nodes.map((it) => it.number),
    async lateCharge(chargeCode = 'CBC') {
      await mutate('admissionLineAdd', { admissionId, chargeCode, date: '2026-01-06' });
      const last = (await desk.bill()).invoices.at(-1);
      return last.number ? last : desk.finalize(last.id);
    },
    async answer({ number }, paid: number, ...adjustments: string[]) {
      const file = era(`T${++transfers}`, [clp(number, paid, ...adjustments)]);
      const result = await mutate('remittanceImport', { contentBase64: base64(file) }, 'applied');
      expect(result.applied).toBe(true);
    },
  };
}

describe('a first payer claim', () => {
  test('says what the feed, the price list and the settings know', async () => {
    const desk = await openInsured({ policies: [in1('60054', { 14: 'PA-9' })] });
    const claim = await desk.claim();

    expect(claim).toMatchObject({ total: '6000.00', estimate: '4800.00', problems: [] });
    expect(claim.number).toMatch(/^PC-\d{4}-0001$/);
    expect(claim.x12.split('~\n').slice(7, 32)).toEqual([
      'HL*1**20*1',
      'NM1*85*2*Larkfield*****XX*1234567893',
      'N3*1 Invented Road',
      'N4*Dayton*OH*454029998',
      'REF*EI*123456789',
      'HL*2*1*22*0',
      'SBR*P*18*******CI',
      'NM1*IL*1*OKAFOR*NGOZI****MI*60054-77',
      'N3*2 Elm St',
      'N4*Dayton*OH*45402',
      'DMG*D8*19710412*F',
      'NM1*PR*2*Acme*****PI*60054',
      `CLM*${claim.number}*6000***11:A:1**A*Y*Y`,
      'DTP*096*TM*1530',
      'DTP*434*RD8*20260105-20260108',
      'DTP*435*DT*202601051200',
      'CL1*1*2*06',
      'REF*G1*PA-9',
      'REF*EA*M1',
      'HI*ABK:J189',
      'HI*ABJ:R059',
      'HI*ABF:I10',
      'NM1*71*1*HALVORSEN*NOOR****XX*1987654321',
      'LX*1',
      'SV2*0120**1500*DA*1',
    ]);
    expect(claim.fhir).toMatchObject({ total: { value: 6000, currency: 'USD' }, status: 'active' });
  });

  test('never changes, and asking for it again gives the same one', async () => {
    const desk = await openInsured();
    const [claim, twin] = await Promise.all([desk.claim(), desk.claim()]);
    await desk.configure({ provider: { npi: '1111111112' } });
    await desk.feed(['A08', { name: 'OTHER^NAME' }]);

    expect([twin, await desk.claim()]).toEqual([claim, claim]);
    await expect(
      system.sql('billing', 'UPDATE payer_claims SET total = 1 WHERE id = $1', [claim.id]),
    ).rejects.toThrow('not allowed');

    const corrected = await desk.make('payerClaimReplace', { id: claim.id });
    expect(corrected).toMatchObject({
      kind: 'ORIGINAL',
      x12: expect.stringContaining('1111111112'),
    });
    expect(await desk.reread(claim)).toEqual({ ...claim, status: 'SUPERSEDED' });
  });

  test('lists its problems, and keeps its number when they are mended', async () => {
    const desk = await open();
    const { mutate, patientId } = desk;
    const { id: invoiceId } = await desk.issue(['CBC', 'XRAY']);
    const claim = () => desk.call('payerClaimCreate', { invoiceId }, CLAIM);
    await expect(claim()).rejects.toMatchObject(refused('CONFLICT', 'NO_POLICY'));
    await mutate('invoiceCoverageSet', { invoiceId, insurer: 'XYZ', amount: 500 });

    const first = await claim();
    expect(first).toMatchObject({ total: '650.00', estimate: '500.00', x12: null });
    expect(first.problems).toEqual([
      "The provider's NPI is missing.",
      "The provider's tax id is missing.",
      "The provider's address is missing.",
      'The electronic id of payer XYZ is missing.',
      'The member id with payer XYZ is missing.',
      "The patient's address is missing.",
      "The patient's birth date is missing.",
      'A principal diagnosis is missing.',
      'The revenue code of CBC is missing.',
      'The revenue code of XRAY is missing.',
    ]);
    const listed = await desk.call('payerClaims', { worklist: 'WITH_PROBLEMS' }, 'totalCount');
    expect(listed.totalCount).toBe(1);

    await desk.configure({
      provider: {
        npi: PROVIDER.npi,
        address: {
          line: '4 MG Road',
          city: 'Pune',
          state: 'Maharashtra',
          postalCode: '411001',
          country: 'India',
        },
      },
    });
    await desk.configure({ provider: { taxId: 'AAACL1234C' } });
    await mutate('payerSave', { code: 'XYZ', name: 'XYZ Health', electronicId: 'XYZ01' });
    await mutate('policySave', { patientId, payerCode: 'XYZ', memberId: 'M-1' });
    const address = {
      line: '9 Rue Inventée',
      city: 'Montréal',
      state: 'QC',
      postalCode: 'H2X 1Y4',
    };
    await desk.call('patientUpdate', {
      id: patientId,
      input: { birthDate: '1980-01-02', address },
    });
    await mutate('payerClaimDetailsSet', {
      invoiceId,
      diagnoses: [{ code: 'D64.9' }],
      attendingDoctor: { code: 'D7', familyName: 'Rao' },
    });
    const revenueCodes = ['CBC', 'XRAY'].map((chargeCode) => ({ chargeCode, revenueCode: '300' }));
    await mutate('payerClaimDetailsSet', { invoiceId, revenueCodes });

    const mended = await claim();
    made.push(first, mended);
    expect(mended).toMatchObject({ id: first.id, number: first.number, problems: [] });
    expect(mended.x12).toContain('*650***13:A:1*');
    expect(mended.x12).toContain('CUR*85*INR');
  });

  test('is plain ASCII, names a spouse as the subscriber, and has no negative line', async () => {
    const desk = await openInsured({
      admit: { name: 'Müller*O’Neil\\R\\^Zoë:李' },
      policies: [in1('ACME', { 16: 'Søren^Åke', 17: 'SPO' })],
      isDischarged: false,
    });
    const { admissionId, invoiceId, mutate } = desk;
    await mutate('admissionLineAdd', { admissionId, chargeCode: '71046', date: '2026-01-05' });
    await desk.discount(invoiceId, { percent: 10 });
    await desk.discharge();
    await desk.credit(invoiceId, { amount: '333.33' });
    const claim = await desk.claim((await desk.lateCharge()).id);

    expect(claim.total).toBe('5651.67');
    const amounts = segmentsOf(claim, 'SV2').map((it) => Math.round(it.split('*')[3] * 100));
    expect([amounts.length, amounts.reduce((a, b) => a + b)]).toEqual([6, 565167]);
    expect(Math.min(...amounts)).toBeGreaterThan(0);
    expect(claim.x12).toMatch(/^[ -~\n]+$/);
    expect(claim.x12).toContain('NM1*IL*1*Soren*Ake****MI*ACME-77~');
    expect(claim.x12).toContain("PAT*01~\nNM1*QC*1*Muller O'Neil*Zoe~");
    expect(claim.x12).toContain('SV2*0320*HC:71046*');
  });

  test('needs an issued invoice and a clerk', async () => {
    const desk = await openInsured({ isDischarged: false });
    const { invoiceId } = desk;
    await expect(desk.claim()).rejects.toMatchObject(refused('CONFLICT', 'INVOICE_NOT_OPEN'));
    await expect(
      desk.as('RECEPTIONIST').call('payerClaimCreate', { invoiceId }),
    ).rejects.toMatchObject(refused('FORBIDDEN'));
  });

  test('is logged when it is read, and its events carry no patient data', async () => {
    const desk = await openInsured();
    const reads = async () => (await desk.call('patientReads', {}, 'totalCount')).totalCount;
    const claim = await desk.claim();
    await desk.markSent(claim);
    const before = await reads();

    await desk.reread(claim, 'number total problems');
    expect(await reads()).toBe(before);
    await desk.reread(claim, 'x12 fhir');
    expect((await desk.as('FINANCE').get(claim.pdfPath)).status).toBe(200);
    expect(await reads()).toBe(before + 2);
    await expect(
      desk.as('RECEPTIONIST').call('payerClaim', { id: claim.id }, 'x12'),
    ).rejects.toMatchObject(refused('FORBIDDEN'));

    const eventsOf = (service: string, condition: string) =>
      system.sql(
        service,
        `SELECT type FROM events WHERE tenant = $1 AND ${condition} ORDER BY position`,
        [desk.tenant],
      );
    const telling = `data::text ~ 'ACME-77|J18'`;
    expect([
      ...(await eventsOf('adt', telling)),
      ...(await eventsOf('billing', `topic IS NOT NULL AND ${telling}`)),
    ]).toEqual([{ type: 'wardledger.patient.policies-stated' }]);
    expect(await eventsOf('billing', `topic = 'payer-claim'`)).toEqual([
      { type: 'wardledger.payer-claim.made' },
      { type: 'wardledger.payer-claim.sent' },
    ]);
  });
});

describe('after an answer', () => {
  test("the second payer is told of the first one's, which adds up to the total", async () => {
    const desk = await openInsured({ policies: [in1('ACME'), in1('BETA')] });
    await desk.answer(await desk.claim(), 3500, 'PR 1 400', 'CO 45 1500', 'PR 2 600');
    const second = await desk.claim();

    expect(second).toMatchObject({
      payer: { code: 'BETA' },
      total: '6000.00',
      estimate: '1000.00',
    });
    expect(['SBR', 'CAS', 'AMT'].flatMap((id) => segmentsOf(second, id))).toEqual([
      'SBR*S*18*******CI',
      'SBR*P*18*******CI',
      'CAS*PR*1*400**2*600',
      'CAS*CO*45*1500',
      'AMT*D*3500',
    ]);
    await desk.answer(second, 1000, 'OA 23 5000');
    await expect(desk.claim()).rejects.toMatchObject(refused('CONFLICT', 'ALL_PAYERS_ANSWERED'));
  });

  test('a late charge calls for a replacement, and a credit in full for a void', async () => {
    const desk = await openInsured();
    const first = await desk.claim();
    await desk.answer(first, 4800, 'PR 2 1200');
    const supplementary = await desk.lateCharge();
    expect(await desk.worklist('OUT_OF_DATE')).toEqual([first.number]);

    const replacement = await desk.claim();
    expect(replacement).toMatchObject({ frequency: '7', total: '6250.00', estimate: '5000.00' });
    expect(replacement.x12).toContain('REF*F8*THEIRS');
    expect(await desk.worklist('OUT_OF_DATE')).toEqual([]);
    expect(await desk.reread(first)).toEqual({ ...first, status: 'ANSWERED', outOfDate: true });

    await desk.markSent(replacement);
    for (const id of [supplementary.id, desk.invoiceId]) await desk.credit(id);
    const voided = await desk.claim();
    expect(voided).toMatchObject({
      frequency: '8',
      total: '6250.00',
      fhir: { status: 'cancelled' },
    });
    expect(voided.x12).toContain('REF*F8*THEIRS');
    await desk.markSent(voided);
    await expect(desk.claim()).resolves.toMatchObject({ id: voided.id });
  });

  test('a denial is resubmitted to the same payer', async () => {
    const desk = await openInsured({ policies: [in1('ACME'), in1('BETA')] });
    const denied = await desk.claim();
    await desk.answer(denied, 0, 'CO 50 6000');

    expect(await desk.claim()).toMatchObject({ payer: { code: 'ACME' }, frequency: '7' });
    expect(await desk.reread(denied, 'status')).toEqual({ status: 'SUPERSEDED' });
    await expect(desk.make('payerClaimReplace', { id: denied.id })).rejects.toMatchObject(
      refused('CONFLICT', 'PAYER_CLAIM_SUPERSEDED'),
    );
  });
});

describe('once it is sent', () => {
  test("a void needs the payer's own number", async () => {
    const desk = await openInsured();
    const { id, number } = await desk.claim();
    await expect(desk.make('payerClaimVoid', { id })).rejects.toMatchObject(
      refused('CONFLICT', 'NOTHING_TO_VOID'),
    );
    await desk.markSent({ id });
    expect(await desk.worklist('UNANSWERED')).toEqual([number]);

    const lacking = await desk.make('payerClaimVoid', { id });
    expect(lacking.problems).toEqual([`The payer's own number for ${number} is missing.`]);
    await desk.call('payerClaimPayerNumberSet', { id, payerNumber: 'ICN-4' });
    const mended = await desk.make('payerClaimVoid', { id });
    expect(mended).toMatchObject({ number: lacking.number, kind: 'VOID', problems: [] });

    await desk.markSent(mended);
    expect(await desk.claim()).toMatchObject({ kind: 'ORIGINAL', frequency: '1' });
  });

  test('a change to the invoice puts it out of date, and the next is a replacement', async () => {
    const desk = await openInsured();
    const { id, number } = await desk.claim();
    await desk.markSent({ id });
    await desk.call('payerClaimPayerNumberSet', { id, payerNumber: 'ICN-4' });
    await desk.credit(desk.invoiceId, { amount: 100 });

    expect(await desk.worklist('OUT_OF_DATE')).toEqual([number]);
    expect(await desk.claim()).toMatchObject({ frequency: '7', total: '5900.00', problems: [] });
  });

  test('a rebilled invoice inherits it', async () => {
    const desk = await openInsured();
    const claim = await desk.claim();
    await desk.markSent(claim);
    const draft = await desk.call('invoiceRebill', { id: desk.invoiceId, reason: 'Wrong name' });
    await expect(desk.claim()).rejects.toMatchObject(refused('CONFLICT', 'AWAITING_REISSUE'));
    await desk.finalize(draft.id);

    expect(await desk.claim(draft.id)).toEqual({ ...claim, status: 'SENT' });
    expect(await desk.invoice(draft.id, 'payerClaims { id }')).toEqual({
      payerClaims: [{ id: claim.id }],
    });
  });

  test.each([
    [true, 'FINALIZED'],
    [false, 'CANCELLED'],
  ])('a cancelled discharge finds it sent: %s, so the invoice is %s', async (isSent, status) => {
    const desk = await openInsured();
    const claim = await desk.claim();
    if (isSent) await desk.markSent(claim);
    await desk.feed(['A13', { at: '20260108160000' }]);
    expect((await desk.bill()).invoices[0].status).toBe(status);
  });
});

test('interim invoices have payer claims of their own', async () => {
  const desk = await openInsured({ admit: { location: '' }, isDischarged: false });
  const { admissionId } = desk;
  const charge = (date: string) =>
    desk.mutate('admissionLineAdd', { admissionId, chargeCode: 'CBC', date });
  const claims = [];
  for (const date of ['2026-01-05', '2026-01-06']) {
    await charge(date);
    claims.push(await desk.claim((await desk.call('invoiceInterimIssue', { admissionId })).id));
  }
  await charge('2026-01-07');
  await desk.discharge();
  claims.push(await desk.claim((await desk.bill()).invoices.at(-1).id));

  expect(claims.map((it) => [it.frequency, it.total, ...segmentsOf(it, 'CL1')])).toEqual([
    ['2', '250.00', 'CL1*1*2*30'],
    ['3', '250.00', 'CL1*1*2*30'],
    ['4', '250.00', 'CL1*1*2*06'],
  ]);
});

test('the worklists lead from an invoice to a batch', async () => {
  const desk = await openInsured();
  const second = { visit: 'V2', mrn: 'M2', pid: PID, more: [...DIAGNOSES, in1('ACME')] };
  await desk.feed(['A01', second], ['A03', { ...second, at: '20260105180000' }]);
  const list = async (name: string) =>
    (await desk.call(name, { payerCode: 'ACME' }, 'nodes { invoice { id } due fileBy }')).nodes;
  const batch = () =>
    desk.call('payerClaimBatchCreate', { payerCode: 'ACME' }, 'x12 payerClaims { status }');

  const ready = await list('invoicesReadyToClaim');
  expect(ready).toMatchObject([
    { due: '4800.00', fileBy: '2026-02-07' },
    { due: '1200.00', fileBy: '2026-02-04' },
  ]);
  await expect(batch()).rejects.toMatchObject(refused('CONFLICT', 'NOTHING_TO_SEND'));
  for (const { invoice } of ready) await desk.claim(invoice.id);
  expect([await list('invoicesReadyToClaim'), await list('invoicesNearFilingLimit')]).toEqual([
    [],
    ready,
  ]);
  await desk.mutate('payerSave', { code: 'ACME', name: 'Acme', filingDays: 3650 });
  const distant = await desk.call('invoicesNearFilingLimit', { withinDays: 0 }, 'totalCount');
  expect(distant.totalCount).toBe(0);
  expect(await desk.worklist('READY_TO_SEND')).toHaveLength(2);

  const file = await batch();
  made.push(file);
  expect(file.payerClaims).toEqual([{ status: 'SENT' }, { status: 'SENT' }]);
  expect([segmentsOf(file, 'ISA').length, segmentsOf(file, 'CLM').length]).toEqual([1, 2]);
  expect(await desk.worklist('UNANSWERED')).toHaveLength(2);
});

describe('IN1', () => {
  const payersOf = async (desk) =>
    (await desk.invoice(desk.invoiceId, 'shares { payer { code } }')).shares.flatMap(
      ({ payer }) => payer?.code ?? [],
    );

  test('of the latest message holds, in any order of arrival', async () => {
    const desk = await openInsured();
    await desk.feed(
      ['A08', { at: '20260110000000', more: [in1('BETA')] }],
      ['A08', { at: '20260109000000', more: [in1('ACME')] }],
      ['A08', { at: '20260111000000' }],
    );
    expect(await payersOf(desk)).toEqual(['BETA']);
    await desk.feed(['A08', { at: '20260112000000', more: ['IN1|1|||SELF PAY'] }]);
    expect(await payersOf(desk)).toEqual([]);
  });

  test("of a message about the person makes the patient's policy", async () => {
    const desk = await openInsured({ policies: [], isDischarged: false });
    await desk.feed(['A31', { visit: '', more: [in1('BETA')] }]);
    expect(await payersOf(desk)).toEqual(['BETA']);
  });
});

describeWith('pdftotext', '-v')('the PDF', () => {
  test('has the payer, the member, the diagnoses and the amounts', async () => {
    const desk = await openInsured();
    const { number, pdfPath } = await desk.claim();
    const { body } = await desk.get(pdfPath);
    const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: body }).toString();
    for (const part of [number, 'Acme', 'ACME-77', 'J18.9 Pneumonia', '$6,000.00', '$4,800.00'])
      expect(text).toContain(part);
  });
});

test("every FHIR Claim above passes Medplum's validator", () => {
  const claims = made.flatMap(({ fhir }) => fhir ?? []);
  expect(claims.flatMap(fhirIssues)).toEqual([]);
  expect(() => fhirIssues({ ...claims[0], use: undefined })).toThrow('Claim.use');
});

describeWithPyx12('every 837I above', () => {
  test('passes pyx12', () => {
    const files = [...new Set(made.flatMap(({ x12 }) => x12 ?? []))];
    const frequencies = new Set(made.flatMap((it) => (it.x12 && it.frequency) || []));
    expect([...frequencies].sort()).toEqual(['1', '2', '3', '4', '7', '8']);
    expect(x12Errors(files)).toEqual([]);
    expect(x12Errors([files[0].replace(/CL1\*.*/, 'CL1*1~')])).not.toEqual([]);
  });
});
