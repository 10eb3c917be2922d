import { openCabinet } from '../support/cabinet.js';
import { openWithLaboratory } from '../support/charges.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

const list = async (graph, filter = {}, service = 'billing') =>
  (
    await graph.call(
      `${service}Notifications`,
      filter,
      'nodes { id kind parameters closedAt patient { mrn } }',
    )
  ).nodes;

async function open(graph, service = 'billing') {
  await system.settle();
  return (await list(graph, { open: true }, service)).map(({ kind }) => kind).sort();
}

const ADMIT = ['A01', { at: '20260301080000' }];
const DISCHARGE = ['A03', { at: '20260302080000' }];

const pay = (hospital, { id, patient, total }, more = {}) =>
  hospital.mutate('paymentRecord', {
    patientId: patient.id,
    invoiceId: id,
    amount: total,
    method: 'CASH',
    ...more,
  });

const invoiceOf = async (hospital) =>
  (await hospital.stay('V1', 'invoices { id number total patient { id } }')).invoices.at(-1);

describe('a notification closes when its work is done', () => {
  test('from ready for discharge, through approval and issue, to checkout', async () => {
    const hospital = await system.hospital({
      settings: { autoFinalizeOnDischarge: false, requireSettlementBeforeCheckout: true },
    });
    await hospital.feed(ADMIT);
    const { id: admissionId } = await hospital.bill();
    await hospital.call('admissionMarkReadyForDischarge', { id: admissionId });
    expect(await open(hospital)).toEqual(['READY_FOR_DISCHARGE']);

    await hospital.feed(DISCHARGE);
    const draft = await invoiceOf(hospital);
    await hospital
      .as('BILLING_CLERK')
      .mutate('invoiceDiscountApply', { invoiceId: draft.id, percent: 20, reason: 'Staff' });
    expect(await open(hospital)).toEqual(['APPROVAL_NEEDED', 'INVOICE_READY_FOR_REVIEW']);
    await hospital.call('invoiceDiscountApprove', { id: draft.id });
    expect(await open(hospital)).toEqual(['INVOICE_READY_FOR_REVIEW']);

    await hospital.call('invoiceGenerate', { admissionId });
    const askOverride = () =>
      hospital.call(
        'admissionCheckoutOverrideRequest',
        { admissionId, reason: 'Ambulance' },
        'stale',
      );
    await askOverride();
    await askOverride();
    expect(await open(hospital)).toEqual(['CHECKOUT_BLOCKED', 'CHECKOUT_OVERRIDE_REQUESTED']);
    await pay(hospital, await invoiceOf(hospital));
    expect(await open(hospital)).toEqual(['CHECKOUT_OVERRIDE_REQUESTED']);
    await hospital.call('admissionCheckout', { admissionId }, 'stale');
    expect(await open(hospital)).toEqual([]);

    await hospital.mutate('adjustmentCreate', {
      admissionId,
      description: 'Goodwill',
      amount: -100,
      reason: 'Noise',
    });
    expect(await open(hospital)).toEqual(['LATE_CHANGE_READY_FOR_REVIEW']);
    await hospital.call('invoiceGenerate', { admissionId });
    expect(await open(hospital)).toEqual([]);

    // Nobody has read them, so a program that asks for the unread still gets them all.
    const unread = await list(hospital, { read: false });
    expect(unread.map(({ patient, closedAt }) => [patient.mrn, closedAt !== null])).toEqual(
      Array(7).fill(['M1', true]),
    );
    expect(await list(hospital, { open: false })).toEqual(unread);
  });

  test('a failed payment, reminders and a dispute', async () => {
    const hospital = await system.hospital();
    await hospital.feed(ADMIT, DISCHARGE);
    const invoice = await invoiceOf(hospital);
    const cheque = await pay(hospital, invoice, { method: 'CHEQUE', transactionId: '0042' });
    await hospital.call('paymentFail', { id: cheque.id, reason: 'Bounced' });
    for (const day of ['02', '09']) {
      system.setTime(`2026-04-${day}T08:00:00Z`);
      await system.runJobs();
    }
    await hospital.call('invoiceDispute', { id: invoice.id, reason: 'Too dear' });
    await hospital.call('invoiceDisputeEscalate', { id: invoice.id, reason: 'Lawyer' });
    expect(await list(hospital, { open: true })).toMatchObject([
      { kind: 'DISPUTE_ESCALATED' },
      { kind: 'INVOICE_DISPUTED' },
      {
        kind: 'INVOICE_OVERDUE',
        parameters: { number: invoice.number, amount: invoice.total, count: '2' },
      },
      { kind: 'PAYMENT_FAILED', patient: { mrn: 'M1' } },
    ]);
    await hospital.call('invoiceDisputeResolve', { id: invoice.id, reason: 'Explained' });
    expect(await open(hospital)).toEqual(['INVOICE_OVERDUE', 'PAYMENT_FAILED']);
    await pay(hospital, invoice);
    expect(await open(hospital)).toEqual([]);
  });

  test('a missing price, a stale stay and a doubt', async () => {
    const hospital = await system.hospital({ rates: {}, settings: { staleStayDays: 30 } });
    await hospital.feed(ADMIT);
    expect(await open(hospital)).toEqual(['UNPRICED_ROOM']);
    await hospital.addCode('ROOM-GENERAL', '640.00');
    system.setTime('2026-05-01T09:00:00Z');
    await system.runJobs();
    expect(await open(hospital)).toEqual(['STALE_STAY']);
    await hospital.feed(['A03', { at: '20260601080000' }]);
    expect(await open(hospital)).toEqual(['STAY_IN_DOUBT']);
    system.setTime('2026-06-02T09:00:00Z');
    expect(await open(hospital)).toEqual([]);
  });

  test('a ward with no type, a conflict, dead letters, a waiting message and a silent feed', async () => {
    const hospital = await system.hospital();
    await hospital.mutate('wardSave', { code: 'W1', name: 'West', bedType: 'GENERAL' });
    await hospital.mutate(
      'adtSettingsUpdate',
      { patientSourceOfTruth: 'WARDLEDGER' },
      '__typename',
    );
    await hospital.mutate('patientCreate', { mrn: 'M1', familyName: 'Okafor', givenName: 'Jon' });
    const admit = (visit, more) => [
      'A01',
      { at: '20260301080000', location: 'CCU^1^A', visit, ...more },
    ];
    await hospital.feed(admit('V1'), admit('V2', { mrn: 'M2', location: 'CCU^1^B' }));
    expect(await list(hospital, { open: true }, 'adt')).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ kind: 'DEMOGRAPHIC_MISMATCH', patient: { mrn: 'M1' } }),
        expect.objectContaining({
          kind: 'BED_TYPE_GUESSED',
          parameters: { ward: 'CCU' },
          patient: null,
        }),
      ]),
    );
    const [conflict] = (await hospital.call('adtConflicts', {}, 'nodes { id }')).nodes;
    await hospital.call('adtConflictResolve', { id: conflict.id, notes: 'Ours is right' });
    await hospital.mutate('wardSave', { code: 'CCU', name: 'Coronary', bedType: 'ICU' });
    for (const { id } of await hospital.call('admissionsWithGuessedBeds', {})) {
      expect(await open(hospital, 'adt')).toEqual(['STAYS_CORRECTABLE']);
      await hospital.call('admissionApplyRegister', { id });
    }
    expect(await open(hospital, 'adt')).toEqual([]);

    await hospital.send(
      ...['V8', 'V9'].map((visit) => hospital.message('A01', { visit, mrn: '' })),
    );
    for (const { id } of (await hospital.deadLetters()).reverse()) {
      expect(await open(hospital, 'adt')).toEqual(['ADT_MESSAGE_REFUSED']);
      await hospital.call('adtDeadLetterResolve', { id, notes: 'A test' });
    }
    const third = { visit: 'V3', mrn: 'M3', location: 'W1' };
    await hospital.feed(['A21', { ...third, at: '20260301120000' }]);
    expect(await open(hospital, 'adt')).toEqual(['ADT_MESSAGE_NOT_APPLIED']);
    await hospital.feed(admit('V3', third));
    expect(await open(hospital, 'adt')).toEqual([]);

    system.setTime('2026-03-04T09:00:00Z');
    await system.runJobs('adt');
    expect(await open(hospital, 'adt')).toContain('FEED_SILENT');
    await hospital.feed(['A08', third]);
    await system.runJobs('adt');
    expect(await open(hospital, 'adt')).not.toContain('FEED_SILENT');
  });

  test('an unpriced code and an untyped ward, which are told of again if they come back', async () => {
    const hospital = await openWithLaboratory(system);
    await hospital.mutate('wardSave', { code: 'CCU', name: 'Coronary' });
    const both = async () => [...(await open(hospital)), ...(await open(hospital, 'adt'))];
    for (const bed of ['A', 'B']) {
      const stay = { visit: bed, mrn: bed, at: '20260301080000' };
      const line = { code: 'ODD', date: '20260301' };
      await hospital.feed(['A01', { ...stay, location: `CCU^^${bed}` }]);
      await hospital.report([line], stay);
      expect(await both()).toEqual(['UNPRICED_CODE', 'BED_TYPE_GUESSED']);
      await hospital.report([{ ...line, type: 'CD' }], { ...stay, at: '20260301100000' });
      await hospital.mutate('bedSave', { wardCode: 'CCU', code: bed, bedType: 'ICU' });
      await hospital.call('admissionApplyRegister', await hospital.stay(bed, 'id'));
      expect(await both()).toEqual([]);
    }
  });

  test('a réclamation that changed after its approval, and not by a facture from before', async () => {
    const cabinet = await openCabinet(system);
    await cabinet.configure({ automaticBilling: false });
    const [unbilled, billed] = [await cabinet.accepted(), await cabinet.accepted()];
    const billByHand = (reclamationId) =>
      cabinet.mutate('factureCreate', { reclamationId, totalHt: 700, nature: 'HONORAIRES' });
    await billByHand(billed);
    const apporteurs = [{ apporteurAffaireId: cabinet.partners[0], tauxCommission: 90 }];
    await cabinet.call('siteUpdate', { id: cabinet.siteId, input: { apporteurs } });
    for (const id of [unbilled, billed]) await cabinet.move(id, 'FACTURATION');
    expect(await open(cabinet, 'reclamation')).toEqual(Array(2).fill('RECLAMATION_CHANGED'));
    await billByHand(unbilled);
    expect(await open(cabinet, 'reclamation')).toEqual(['FACTURE_FLAGGED', 'RECLAMATION_CHANGED']);
  });

  test('a flagged facture', async () => {
    const cabinet = await openCabinet(system);
    const { factures } = await cabinet.bill({ montantAttendu: '9000.00' });
    expect(await open(cabinet, 'reclamation')).toEqual(['FACTURE_FLAGGED']);
    await cabinet.call('factureReview', { id: factures[0].id, motif: 'Agreed' });
    expect(await open(cabinet, 'reclamation')).toEqual([]);
  });
});

test('rows as release 0.1.0 stored them name their patient, and the job closes any number that nobody reads', async () => {
  const hospital = await system.hospital();
  await hospital.feed(ADMIT, DISCHARGE);
  const store = (service, kind, subjectId, count = 1) =>
    system.sql(
      service,
      `INSERT INTO notifications (tenant, id, kind, roles, message, subject_id, created_at)
       SELECT $1, gen_random_uuid(), $2, '["BILLING_CLERK"]', 'Old.', $3, now() FROM generate_series(1, $4)`,
      [hospital.tenant, kind, subjectId, count],
    );
  const invoice = await invoiceOf(hospital);
  await store('billing', 'APPROVAL_NEEDED', invoice.id, 250);
  await store('billing', 'SUPPLEMENTARY_INVOICE_ISSUED', invoice.id);
  await system.runJobs();
  const unclosed = 'SELECT kind FROM notifications WHERE tenant = $1 AND closed_at IS NULL';
  expect(await system.sql('billing', unclosed, [hospital.tenant])).toEqual([
    { kind: 'SUPPLEMENTARY_INVOICE_ISSUED' },
  ]);

  const reads = async () =>
    (await hospital.call('patientReads', { patientId: invoice.patient.id }, 'totalCount'))
      .totalCount;
  const before = await reads();
  const clerk = hospital.as('BILLING_CLERK');
  await clerk.call('billingNotifications', { open: true }, 'nodes { message }');
  expect(await reads()).toBe(before);
  const [left] = await list(clerk, { open: true });
  expect(left).toMatchObject({ parameters: {}, patient: { mrn: 'M1' } });
  expect(await reads()).toBe(before + 1);
  await clerk.call('billingNotificationMarkRead', { id: left.id });
  expect(await open(clerk)).toEqual([]);
});

test('every rule can be run, and one whose subject has gone breaks no list', async () => {
  const hospital = await system.hospital();
  for (const service of ['billing', 'adt', 'reclamation']) {
    const { NOTIFICATIONS } = await import(
      `../../services/${service}/dist/features/notifications.js`
    );
    const kinds = Object.keys(NOTIFICATIONS);
    await system.sql(
      service,
      `INSERT INTO notifications (tenant, id, kind, roles, message, subject_id, created_at)
       SELECT $1, gen_random_uuid(), kind, '[]', 'Old.', gen_random_uuid(), now() FROM unnest($2::text[]) AS kind`,
      [hospital.tenant, kinds],
    );
    const [stillOpen, closed] = [
      await list(hospital, { open: true }, service),
      await list(hospital, { open: false }, service),
    ];
    expect([...stillOpen, ...closed].map(({ kind }) => kind).sort()).toEqual(kinds.sort());
    expect(stillOpen.map(({ kind }) => kind)).toContain('DATABASE_RESTORED');
  }
});
