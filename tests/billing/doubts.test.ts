// What billing does when ADT doubts a stay, or moves it to another patient.
import { useDesks } from '../support/desk.js';
import { feb, openStay } from '../support/stays.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);
const kinds = async (desk) => (await desk.notifications()).map(({ kind }) => kind);

test('a discharge dated next year issues nothing and takes no deposit, until it is corrected', async () => {
  const desk = await open();
  await desk.feed(['A01', { at: '20260301090000' }]);
  const { id: admissionId, patient } = await desk.stay('V1', 'id patient { id }');
  await desk.pay(5000, { patientId: patient.id, admissionId });

  await desk.feed(['A03', { at: '20270302080000', recordedAt: '20260302080500' }]);
  expect(
    await desk.stay(
      'V1',
      'invoices { status } billReview { doubts { holdsInvoice } missedCharges { cause amount } }',
    ),
  ).toEqual({
    invoices: [{ status: 'DRAFT' }],
    billReview: {
      doubts: [{ holdsInvoice: true }],
      missedCharges: [{ cause: 'DOUBT', amount: null }],
    },
  });
  expect([await desk.account(patient.id), await kinds(desk)]).toEqual([
    { due: '0.00', deposit: '5000.00' },
    ['STAY_IN_DOUBT'],
  ]);

  await desk.feed(['A03', { at: '20260302080000', recordedAt: '20260302085000' }]);
  expect((await desk.bill()).invoices).toMatchObject([{ status: 'PAID', total: '3000.00' }]);
});

test('a doubt that time clears lets the invoice go by itself', async () => {
  const desk = await open();
  const stay = await openStay(system, desk, { admittedAt: '2026-03-01T09:00:00Z' });
  await desk.feed([
    'A03',
    {
      visit: stay.visitNumber,
      mrn: (await stay.read('patient { mrn }')).patient.mrn,
      at: '20260304090000',
    },
  ]);
  await system.runJobs();
  expect(await stay.documents()).toEqual(['STAY DRAFT 6000.00']);
  system.setTime('2026-03-03T09:00:01Z');
  await system.runJobs();
  expect(await stay.documents()).toEqual(['STAY FINALIZED 6000.00']);
});

test('overlapping stays wait, until a person issues one or dismisses its doubt', async () => {
  const desk = await open();
  const first = await openStay(system, desk);
  const [mrn, visit] = [(await first.read('patient { mrn }')).patient.mrn, 'SECOND'];
  await desk.feed(
    ['A01', { mrn, visit, at: '20260211090000' }],
    ['A03', { mrn, visit, at: '20260215090000' }],
  );
  await first.discharge(14);
  const statuses = async () => [
    (await first.first()).status,
    (await desk.bill(visit)).invoices[0].status,
  ];
  expect(await statuses()).toEqual(['DRAFT', 'DRAFT']);

  await desk.call('invoiceGenerate', { admissionId: first.id });
  expect(await statuses()).toEqual(['FINALIZED', 'DRAFT']);
  const flags = await desk.call('adtReviewFlags', { resolved: false }, 'nodes { id }');
  for (const { id } of flags.nodes)
    await desk.call('adtReviewFlagResolve', { id, notes: 'Both are right' });
  expect(await statuses()).toEqual(['FINALIZED', 'FINALIZED']);
});

test('a stay that moves to another patient is rebilled to them, and the payment stays with who made it', async () => {
  const desk = await open();
  const stay = await openStay(system, desk);
  await stay.pay(1000, { admissionId: stay.id });
  await desk.discharge(stay.id, feb(11));
  await system.settle();
  await desk.call('admissionMove', {
    id: stay.id,
    patientId: desk.patientId,
    reason: 'Wrong patient',
  });

  expect(await stay.documents()).toEqual([
    'STAY CANCELLED 3000.00',
    'CREDIT_NOTE FINALIZED -3000.00',
    'STAY DRAFT 3000.00',
  ]);
  expect(await desk.openNotifications()).toEqual(['STAY_MOVED']);
  await desk.finalize((await stay.draft()).id);
  expect(await desk.openNotifications()).toEqual([]);
  expect([await desk.account(stay.patientId), await desk.account()]).toEqual([
    { due: '0.00', deposit: '1000.00' },
    { due: '3000.00', deposit: '0.00' },
  ]);
  expect(await kinds(desk)).toEqual(['STAY_MOVED']);
});
