import { refused, useDesks } from '../support/desk.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

const STANDING = '{ total issued drafted paid writtenOff insurerDue patientDue deposit }';
const reason = 'Agreed';

/** The figures that would change, each as "before > after". */
async function preview(client, input) {
  const effect = await client.mutate(
    'correctionPreview',
    input,
    `before ${STANDING} after ${STANDING}`,
  );
  return Object.fromEntries(
    Object.entries(effect.after)
      .filter(([name, after]) => after !== effect.before[name])
      .map(([name, after]) => [name, `${effect.before[name]} > ${after}`]),
  );
}

const eventCount = async ({ tenant }) =>
  (await system.sql('billing', 'SELECT count(*) FROM events WHERE tenant = $1', [tenant]))[0].count;

describe('a correction that is previewed', () => {
  test('gives the figures, and keeps no row, event or number', async () => {
    const desk = await open();
    const { id: invoiceId, lines } = await desk.issue(['CONS-GP', 'XRAY']);
    const { id: paymentId } = await desk.pay(600, { invoiceId });
    const events = await eventCount(desk);

    expect(await preview(desk, { invoiceRebill: { invoiceId } })).toEqual({
      issued: '900.00 > 0.00',
      drafted: '0.00 > 900.00',
      paid: '600.00 > 0.00',
      patientDue: '300.00 > 900.00',
      deposit: '0.00 > 600.00',
    });
    const credit = { invoiceId, reason, lines: [{ chargeId: lines[1].charge.id }] };
    expect(await preview(desk, { creditNoteIssue: credit })).toEqual({
      total: '900.00 > 500.00',
      issued: '900.00 > 500.00',
      paid: '600.00 > 500.00',
      patientDue: '300.00 > 0.00',
      deposit: '0.00 > 100.00',
    });
    expect(await preview(desk, { invoiceWriteOff: { invoiceId, reason } })).toEqual({
      writtenOff: '0.00 > 300.00',
      patientDue: '300.00 > 0.00',
    });
    expect(await preview(desk, { paymentVoid: { paymentId } })).toEqual({
      paid: '600.00 > 0.00',
      patientDue: '300.00 > 900.00',
    });

    expect(await eventCount(desk)).toBe(events);
    expect(await desk.invoice(invoiceId, 'balance')).toEqual({ balance: '300.00' });
    expect((await desk.credit(invoiceId)).number).toMatch(/-0001$/);
  });

  test('is refused as its mutation would be, and one at a time', async () => {
    const desk = await open();
    const { id: invoiceId } = await desk.issue(['XRAY']);
    const invoiceRebill = { invoiceId };
    await expect(preview(desk.as('BILLING_CLERK'), { invoiceRebill })).rejects.toMatchObject(
      refused('FORBIDDEN'),
    );
    await expect(
      preview(desk, { invoiceWriteOff: { invoiceId, reason, amount: 401 } }),
    ).rejects.toMatchObject(refused('BAD_USER_INPUT', 'WRITE_OFF_TOO_LARGE', ['amount']));
    for (const input of [{}, { invoiceRebill, invoiceRefund: { invoiceId } }])
      await expect(preview(desk, input)).rejects.toMatchObject(
        refused('BAD_USER_INPUT', 'INVALID_INPUT', ['input']),
      );
  });
});

test('each thing that waits for approval says what it takes off', async () => {
  const desk = await open({ approveDeskTerms: true, tariffsEnabled: true, taxEnabled: true });
  const clerk = desk.as('BILLING_CLERK');
  const { id: tariffId } = await desk.mutate('tariffSave', { name: 'Staff', percentOff: 20 });
  const ids = [];
  for (const code of ['TABLET', 'CBC', 'XRAY', 'CONS-GP']) ids.push(await desk.draft([[code, 4]]));
  await desk.discount(ids[0], { percent: 25 }, 'BILLING_CLERK');
  await clerk.mutate('invoiceLineAdd', {
    invoiceId: ids[1],
    chargeCode: 'XRAY',
    unitPrice: 100,
    reason,
  });
  await clerk.call('invoiceTariffApply', { invoiceId: ids[2], tariffId });
  await clerk.mutate('invoiceCoverageSet', { invoiceId: ids[3], insurer: 'Acme', amount: 800 });
  const admissionId = await desk.admit();
  await desk.discharge(admissionId);
  await desk.call('admissionCheckoutOverrideRequest', { admissionId, reason }, 'stale');

  const waiting = async () =>
    (
      await clerk.call(
        'approvals',
        {},
        `nodes { checkoutOverride { checkout { overrideReason } } invoice {
        total pendingApproval { takenOff loweredPrices total ifApproved { patientDue } } } }`,
      )
    ).nodes.map(
      ({ invoice, checkoutOverride }) =>
        checkoutOverride?.checkout ?? [invoice.total, ...Object.values(invoice.pendingApproval)],
    );
  expect(await waiting()).toEqual([
    ['105.00', '26.25', '0.00', '78.75', { patientDue: '78.75' }],
    ['1100.00', '300.00', '300.00', '1100.00', { patientDue: '1100.00' }],
    ['1600.00', '320.00', '0.00', '1280.00', { patientDue: '1280.00' }],
    ['2000.00', '0.00', '0.00', '2000.00', { patientDue: '1200.00' }],
    { overrideReason: reason },
  ]);

  const approved = [];
  for (const id of ids)
    approved.push(
      await desk.call('invoiceDiscountApprove', { id }, 'patientDue pendingApproval { total }'),
    );
  expect(approved).toEqual(
    ['78.75', '1100.00', '1280.00', '1200.00'].map((patientDue) => ({
      patientDue,
      pendingApproval: null,
    })),
  );
  await desk.call('admissionCheckoutOverride', { admissionId, reason }, 'stale');
  expect(await waiting()).toEqual([]);
});

test('a policy that waits says what it would move to its payer', async () => {
  const desk = await open({ approveDeskTerms: true });
  const { patientId } = desk;
  await desk.issue(['CBC']);
  const draft = await desk.draft(['CONS-GP']);
  await desk.mutate('payerSave', { code: 'NORTH', name: 'North', terms: { copay: 100 } });
  await desk
    .as('RECEPTIONIST')
    .mutate('policySave', { patientId, payerCode: 'NORTH', memberId: 'M1' });

  const { nodes } = await desk.call(
    'approvals',
    {},
    'nodes { policy { ifApproved { before { patientDue } after { patientDue } } } }',
  );
  expect(nodes).toEqual([
    {
      policy: { ifApproved: { before: { patientDue: '500.00' }, after: { patientDue: '100.00' } } },
    },
  ]);
  expect(await desk.invoice(draft, 'patientDue')).toEqual({ patientDue: '500.00' });
});

test('what the desk changes while a manager reads it is not approved unseen', async () => {
  const desk = await open({ approveDeskTerms: true });
  const clerk = desk.as('BILLING_CLERK');
  const changed = refused('CONFLICT', 'REQUEST_CHANGED');
  const id = await desk.draft(['CONS-GP']);
  const cover = (amount) =>
    clerk.mutate('invoiceCoverageSet', { invoiceId: id, insurer: 'Acme', amount });
  const approve = (total, patientDue) =>
    desk.call('invoiceDiscountApprove', { id, expected: { total, patientDue } }, 'patientDue');

  await desk.discount(id, { percent: 90 }, 'BILLING_CLERK');
  await expect(approve(400, 400)).rejects.toMatchObject(changed);
  await desk.discount(id, { percent: 20 }, 'BILLING_CLERK');
  await cover(300);
  await expect(approve(400, 400)).rejects.toMatchObject(changed);
  expect(await desk.invoice(id, 'total awaitingApproval')).toEqual({
    total: '500.00',
    awaitingApproval: true,
  });
  expect(await approve(400, 100)).toEqual({ patientDue: '100.00' });

  await desk.mutate('payerSave', { code: 'NORTH', name: 'North' });
  const enter = (memberId) =>
    clerk.mutate(
      'policySave',
      { patientId: desk.patientId, payerCode: 'NORTH', memberId },
      'id request { id }',
    );
  const approvePolicy = ({ id, request }) =>
    desk.call('policyApprove', { id, requestId: request.id }, 'policies { id memberId inForce }');
  const [seen, unseen] = [await enter('M1'), await enter('M2')];
  await expect(approvePolicy(seen)).rejects.toMatchObject(changed);
  expect(await approvePolicy(unseen)).toEqual({
    policies: [{ id: seen.id, memberId: 'M2', inForce: true }],
  });
});

test('a held bill is listed with its reasons until they are cleared', async () => {
  system.setTime('2026-03-02T10:00:00Z');
  const desk = await open({ billHoldHours: 48 });
  const admit = async (visitNumber, location = { ward: 'W1' }) =>
    desk.admit({
      visitNumber,
      location,
      patientId: await desk.newPatient(),
      admittedAt: '2026-03-01T08:00:00Z',
    });
  await desk.discharge(await admit('V1'));
  await admit('V2', { ward: 'W2', bedType: 'PRIVATE' });
  await admit('V3');
  await desk.draft(['CBC']);
  const rebilled = await desk.call('invoiceRebill', {
    id: (await desk.issue(['XRAY'])).id,
    reason,
  });

  async function held() {
    await system.settle();
    const { nodes } = await desk.call(
      'heldBills',
      {},
      'nodes { admission { visitNumber } holds { reason until codes } }',
    );
    return nodes.map(({ admission, holds }) => [
      admission?.visitNumber,
      ...holds.flatMap(Object.values).flat().filter(Boolean),
    ]);
  }
  expect(await held()).toEqual([
    ['V1', 'LATE_CHARGES', '2026-03-04T10:00:00.000Z'],
    ['V2', 'NO_PRICE', 'ROOM-PRIVATE'],
    [undefined, 'REBILLED'],
  ]);

  await desk.addCode('ROOM-PRIVATE', 3000);
  await desk.finalize(rebilled.id);
  await desk.finalize(await desk.runningDraft());
  expect(await held()).toEqual([]);
});
