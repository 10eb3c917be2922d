import { refused, useDesks } from '../support/desk.js';
import { documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const { rowsRead } = await globalThis.loadInProcess();
const system = useSystem();
const openDesk = useDesks(system);

const LINES = [{ chargeCode: 'CONS-GP' }, { chargeCode: 'CBC' }];
const TENDERS = [
  { method: 'CASH', amount: 500 },
  { method: 'CARD', amount: 400, transactionId: 'T1' },
];

async function visit(settings?) {
  const desk = await openDesk(settings);
  const admissionId = await desk.admit({ type: 'AMBULATORY', location: null });
  const input = (more) => ({ admissionId, lines: LINES, tenders: TENDERS, ...more });
  const receptionist = desk.as('RECEPTIONIST');
  return {
    desk,
    admissionId,
    receptionist,
    preview: (more = {}) =>
      receptionist.mutate(
        'admissionSettlePreview',
        input(more),
        'total insurerDue due change remaining',
      ),
    settle: (more = {}, expectedDue?, headers = {}) =>
      desk
        .as('RECEPTIONIST', headers)
        .call('admissionSettle', { input: input(more), expectedDue }, 'number status'),
    payments: async () =>
      (
        await desk.graph('{ payments(order: OLDEST_FIRST) { nodes { number method amount } } }')
      ).nodes.map((it) => Object.values(it).join(' ')),
  };
}

test('a preview takes no number, and a settlement that is sent twice at once happens once', async () => {
  const { desk, preview, settle, payments } = await visit();
  expect(await preview()).toMatchObject({ due: '750.00', change: '150.00', remaining: '0.00' });
  expect((await desk.bill()).balance.total).toBe('0.00');

  const send = () => settle({}, 750, { 'idempotency-key': 'k' });
  const paid = { number: 'INV-2026-0001', status: 'PAID' };
  expect(await Promise.all([send(), send()])).toEqual([paid, paid]);
  expect(await payments()).toEqual(['PAY-2026-0001 CARD 400.00', 'PAY-2026-0002 CASH 350.00']);
});

test('a refused settlement leaves no line, invoice or payment, and names its row', async () => {
  const { desk, settle, payments } = await visit();
  const card = { method: 'CARD', amount: 100, transactionId: 'T1' };
  const cash = { method: 'CASH', amount: 1 };
  for (const [more, field] of [
    [{ lines: [...LINES, { chargeCode: 'NONE' }] }, 'lines.2.chargeCode'],
    [{ tenders: [{ ...card, amount: 751 }] }, 'tenders.0.amount'],
    [{ tenders: [card, card] }, 'tenders.1.transactionId'],
    [{ tenders: [{ ...card, transactionId: '4111111111111111' }] }, 'tenders.0.transactionId'],
    [{ tenders: [cash, cash] }, 'tenders'],
    [{ lines: [] }, 'lines'],
  ])
    await expect(settle(more)).rejects.toMatchObject({ fields: [field] });
  await expect(settle({}, 500)).rejects.toMatchObject(refused('CONFLICT', 'DUE_CHANGED'));
  expect([(await desk.bill()).balance.total, await payments()]).toEqual(['0.00', []]);
});

test('the desk asks only for the patient’s part, less their deposit, and the rest can be paid later', async () => {
  const { desk, preview, settle } = await visit();
  await desk.mutate('payerSave', { code: 'ACME', name: 'Acme', terms: { copay: 200 } });
  await desk.mutate('policySave', { patientId: desk.patientId, payerCode: 'ACME', memberId: '1' });
  await desk.pay(50);
  const tenders = [{ method: 'CASH', amount: 100 }];
  expect(await preview({ tenders })).toMatchObject({
    insurerDue: '550.00',
    due: '150.00',
    remaining: '50.00',
  });
  await settle({ tenders });
  expect(await preview({ tenders, lines: [] })).toMatchObject({ due: '50.00', change: '50.00' });
  await settle({ tenders, lines: [] });
  expect(documents(await desk.bill())).toEqual(['INV-2026-0001 PARTIALLY_PAID 750.00']);
  expect(await desk.account()).toEqual({ due: '550.00', deposit: '0.00' });
});

test('with approveDeskTerms, a policy from the desk covers nothing until a manager approves it', async () => {
  const { desk, receptionist, preview } = await visit({ approveDeskTerms: true });
  await desk.mutate('payerSave', { code: 'ACME', name: 'Acme' });
  const policy = { patientId: desk.patientId, payerCode: 'ACME', memberId: '1' };
  const save = (copay) =>
    receptionist.mutate(
      'policySave',
      { ...policy, terms: { copay } },
      'id inForce request { terms { copay } }',
    );
  const due = async () => (await preview({ tenders: [] })).due;
  const manager = desk.as('BILLING_MANAGER');

  const rejected = await save(0);
  expect(rejected).toMatchObject({ inForce: false, request: { terms: { copay: '0.00' } } });
  await expect(due()).rejects.toMatchObject(refused('CONFLICT', 'APPROVAL_PENDING'));
  await expect(receptionist.call('policyApprove', { id: rejected.id })).rejects.toMatchObject(
    refused('FORBIDDEN'),
  );
  expect(
    await manager.call('policyReject', { id: rejected.id, reason: 'No card' }, 'policies { id }'),
  ).toEqual({ policies: [] });
  expect(await due()).toBe('750.00');

  const { id } = await save(200);
  const waiting = async () =>
    (await manager.call('billingNotifications', { open: true }, 'nodes { kind }')).nodes;
  expect(await waiting()).toEqual([{ kind: 'POLICY_APPROVAL_NEEDED' }]);
  await manager.call('policyApprove', { id });
  expect(await waiting()).toEqual([]);
  expect(await due()).toBe('200.00');

  expect(await save(0)).toMatchObject({ id, inForce: true });
  await expect(due()).rejects.toMatchObject(refused('CONFLICT', 'APPROVAL_PENDING'));
  await manager.call('policyReject', { id, reason: 'The card says 200' });
  await expect(manager.call('policyApprove', { id })).rejects.toMatchObject(
    refused('CONFLICT', 'NOTHING_TO_APPROVE'),
  );
  expect(await due()).toBe('200.00');
});

test.each([
  ['policyApprove', {}, '200.00'],
  ['policyReject', { reason: 'No card' }, '6000.00'],
  ['policyRemove', { reason: 'No card' }, '6000.00'],
])('a waiting policy holds a discharged stay’s invoice until %s', async (name, args, toCollect) => {
  const desk = await openDesk({ approveDeskTerms: true });
  await desk.mutate('payerSave', { code: 'ACME', name: 'Acme', terms: { copay: 200 } });
  const stayId = await desk.admit({ admittedAt: '2026-02-27T10:00:00Z' });
  const policy = { patientId: desk.patientId, payerCode: 'ACME', memberId: '1' };
  const { id } = await desk.as('RECEPTIONIST').mutate('policySave', policy);
  await desk.discharge(stayId);
  await system.settle();
  expect(await desk.graph('{ heldBills { nodes { holds { reason } } } }')).toEqual({
    nodes: [{ holds: [{ reason: 'POLICY' }] }],
  });

  await desk.call(name, { id, ...args });
  expect(await desk.stay('V1', 'invoices { status } runningBill { toCollect }')).toEqual({
    invoices: [{ status: 'FINALIZED' }],
    runningBill: { toCollect },
  });
});

test('the desk does not ask for a line that has been taken off since the invoice', async () => {
  const { desk, admissionId, preview, settle } = await visit();
  await settle({ tenders: [] });
  const reduction = { admissionId, description: 'No count', amount: -250, reason: 'Not done' };
  await desk.mutate('adjustmentCreate', reduction);
  expect((await desk.bill()).invoices.map(({ status }) => status)).toContain('DRAFT');

  const rest = { lines: [], tenders: [{ method: 'CARD' }] };
  expect(await preview(rest)).toMatchObject({ total: '500.00', due: '500.00' });
  await settle(rest);
  expect(await desk.account()).toEqual({ due: '0.00', deposit: '0.00' });
});

test('a small balance is written off only if no tender pays it', async () => {
  const { desk, preview, settle } = await visit({ smallBalanceLimit: 1 });
  const cash = { method: 'CASH', amount: 749.5 };
  expect(await preview({ tenders: [cash] })).toMatchObject({ remaining: '0.00' });
  await settle({ tenders: [cash, { method: 'CARD' }] });
  expect(await desk.account()).toEqual({ due: '0.00', deposit: '0.00' });
});

test('an IN1 puts a waiting policy in force on the payer’s terms, and not on the desk’s', async () => {
  const desk = await openDesk({ approveDeskTerms: true });
  await desk.mutate('payerSave', { code: 'ACME', name: 'Acme', terms: { copay: 200 } });
  await desk.feed(['A01']);
  const { patient } = await desk.stay('V1', 'patient { id }');
  const policy = { patientId: patient.id, payerCode: 'ACME', memberId: '1', terms: { copay: 0 } };
  await desk.as('RECEPTIONIST').mutate('policySave', policy);
  await desk.feed(['A08', { more: ['IN1|1||ACME'] }]);
  expect(await desk.stay('V1', 'runningBill { toCollect }')).toEqual({
    runningBill: { toCollect: '200.00' },
  });
  expect(await desk.graph('{ approvals { totalCount } }')).toEqual({ totalCount: 1 });
});

test('the preview of a change to a stay changes nothing, and gives what the change then costs', async () => {
  const desk = await openDesk();
  const id = await desk.admit({ admittedAt: '2026-02-27T10:00:00Z' });
  await desk.discharge(id);
  await system.settle();
  const before = await desk.invoiced();
  const preview = (change, role = 'WARD_CLERK') =>
    desk
      .as(role)
      .call(
        'admissionChangePreview',
        { admissionId: id, change },
        'totalBefore totalAfter difference isInvoiced',
      );

  const location = { ward: 'W9', bedType: 'ICU' };
  const dearer = await preview({ kind: 'CORRECT', location });
  expect(dearer).toEqual({
    totalBefore: '6000.00',
    totalAfter: '20000.00',
    difference: '14000.00',
    isInvoiced: true,
  });
  expect(await preview({ kind: 'CANCEL' })).toMatchObject({ totalAfter: '0.00' });
  await expect(preview({ kind: 'CANCEL_LEAVE' })).rejects.toMatchObject(
    refused('CONFLICT', 'NO_DEPARTURE'),
  );
  await expect(preview({ kind: 'CANCEL' }, 'NURSE')).rejects.toMatchObject(refused('FORBIDDEN'));
  expect(await desk.bill()).toEqual(before);

  await desk.call('admissionCorrect', { id, input: { location } });
  await system.settle();
  expect(await desk.stay('V1', 'runningBill { total }')).toEqual({
    runningBill: { total: dearer.totalAfter },
  });
});

test('desks that register at once get different MRNs, and none that is taken', async () => {
  const desk = await openDesk();
  await desk.newPatient({ mrn: 'MRN-0001' });
  await desk.newPatient({ mrn: 'MRN-0003' });
  expect([await desk.graph('{ nextMrn }'), await desk.graph('{ nextMrn }')]).toEqual([
    'MRN-0002',
    'MRN-0002',
  ]);
  const registered = await Promise.all(
    ['A', 'B', 'C'].map((familyName) => desk.mutate('patientCreate', { familyName }, 'mrn')),
  );
  expect(registered.map(({ mrn }) => mrn).sort()).toEqual(['MRN-0002', 'MRN-0004', 'MRN-0005']);
});

test('a likely duplicate is found by name, birth date or health number, and the read is logged', async () => {
  const desk = await openDesk();
  const known = { familyName: 'CÔTÉ', givenName: 'Hélène', birthDate: '1958-03-04' };
  const id = await desk.newPatient({ ...known, healthNumber: 'coth 5853' });
  const duplicateId = await desk.newPatient(known);
  await desk.call('patientMerge', { survivorId: id, duplicateId });

  for (const [person, reasons] of [
    [{ familyName: 'Helene', givenName: 'cote' }, ['SWAPPED_NAMES']],
    [{ familyName: 'Cotte', givenName: 'Helene' }, ['SIMILAR_NAME']],
    [{ ...known, familyName: 'Cotte', givenName: 'Helena' }, ['SIMILAR_NAME', 'SAME_BIRTH_DATE']],
    [{ familyName: '-', healthNumber: 'COTH-5853' }, ['SAME_HEALTH_NUMBER']],
  ])
    expect(await desk.mutate('likelyDuplicates', person, 'patient { id } reasons')).toEqual([
      { patient: { id }, reasons },
    ]);
  expect(await desk.call('patientReads', { patientId: id }, 'totalCount')).toEqual({
    totalCount: 4,
  });
});

test('the search for duplicates reads no more rows as unlike patients are added', async () => {
  const desk = await openDesk();
  const person = {
    familyName: 'Okafor',
    givenName: 'Ada',
    birthDate: '1958-03-04',
    healthNumber: 'X1',
  };
  const rowsAfterAdding = async (first: number, last: number) => {
    await system.sql(
      'adt',
      `INSERT INTO patients (tenant, id, version, mrn, ranks, family_name, birth_date, health_number)
       SELECT $1, gen_random_uuid(), 1, 'N' || n, '{}', 'Roy' || n, date '1970-01-01' + n, 'H' || n
       FROM generate_series($2::int, $3::int) AS n`,
      [desk.tenant, first, last],
    );
    await system.sql('adt', 'ANALYZE patients');
    return rowsRead((headers) =>
      desk.as('ADMIN', headers).mutate('likelyDuplicates', person, 'reasons'),
    );
  };
  const rows = await rowsAfterAdding(1, 2000);
  expect(await rowsAfterAdding(2001, 6000)).toBeLessThan(rows + 100);
});
