// A dose or a line is added to a running bill without reading its other charges, where that gives
// the same bill.
import { openWithLaboratory } from '../support/charges.js';
import { useSystem } from '../support/system.js';

const { rowsLoaded } = await globalThis.loadInProcess();
const system = useSystem();

const BILL = `chargeHistory { id } balance { total }
  invoices { status subtotal discount tax total awaitingApproval lines { total } shares { due } }`;

const policy =
  (fields) =>
  async ({ mutate, patientId }) => {
    await mutate('payerSave', { code: 'P', name: 'Payer' });
    await mutate('policySave', { patientId, payerCode: 'P', memberId: '1', ...fields });
  };
const packageOf =
  (chargeCode: string) =>
  async ({ mutate, call, invoiceId }) => {
    await mutate('packageSave', {
      code: 'PK',
      name: 'Pack',
      price: 90,
      items: [{ chargeCode, quantity: 4 }],
    });
    await call('invoicePackageApply', { invoiceId, packageCode: 'PK' });
  };
const TERMS = { deductible: 100, coinsurancePercent: '12.5', limit: 9000 };

const CASES = [
  ['nothing more', 'only the new', () => undefined],
  [
    'a tariff',
    'only the new',
    ({ mutate }) => mutate('tariffSave', { name: 'T', percentOff: '7.5', isDefault: true }),
  ],
  ['a policy', 'only the new', policy({ from: '2026-01-01', terms: TERMS })],
  ['a package of other care', 'only the new', packageOf('ROOM-ICU')],
  [
    'a removed line',
    'only the new',
    ({ mutate, chargeId }) => mutate('chargeRemove', { chargeId, reason: 'x' }),
  ],
  [
    'a policy and an interim invoice',
    'only the new',
    async (desk) => {
      await policy({ terms: TERMS })(desk);
      await desk.call('invoiceInterimIssue', { admissionId: desk.admissionId });
    },
  ],
  [
    'a credit note',
    'all',
    async ({ call, mutate, admissionId, invoiceId, chargeId }) => {
      await call('invoiceInterimIssue', { admissionId });
      await mutate('creditNoteIssue', {
        invoiceId,
        reason: 'x',
        lines: [{ chargeId, quantity: '0.5' }],
      });
    },
  ],
  ['a package of this care', 'all', packageOf('LAB')],
  ['a policy that began during it', 'all', policy({ from: '2026-03-02', terms: TERMS })],
  ['a policy that excludes it', 'all', policy({ terms: { excludedCategories: ['LAB'] } })],
  ['a room limit', 'all', policy({ terms: { roomLimitPerDay: 100 } })],
  [
    'a discount',
    'all',
    ({ mutate, invoiceId }) =>
      mutate('invoiceDiscountApply', { invoiceId, percent: '3.3', reason: 'x' }),
  ],
  [
    'an adjustment',
    'all',
    ({ mutate, admissionId }) =>
      mutate('adjustmentCreate', { admissionId, description: 'x', amount: -5000, reason: 'x' }),
  ],
];

test.each(CASES)(
  'a stay with %s reads %s charges, and has the bill that a full revision gives',
  async (_, reads, arrange) => {
    const hospital = await system.hospital({
      settings: { taxEnabled: true, tariffsEnabled: true, packagesEnabled: true },
    });
    await hospital.addCode('LAB', '10.03', { category: 'LAB', taxRate: '14.975' });
    const admissionId = await hospital.admit({ admittedAt: '2026-03-01T08:00:00Z' });
    const { give } = await hospital.prescribe(admissionId, { price: '3.33', chargeCode: 'LAB' });
    const addLine = () => hospital.mutate('admissionLineAdd', { admissionId, chargeCode: 'LAB' });
    const { id: chargeId } = await addLine();
    const { patient, invoices } = await hospital.stay('V1', 'patient { id } invoices { id }');
    await arrange({
      ...hospital,
      admissionId,
      chargeId,
      patientId: patient.id,
      invoiceId: invoices[0].id,
    });

    await addLine();
    const loaded = await rowsLoaded('charges', async () => {
      await Promise.all([give(), give({ quantity: 2 }), give()]);
      await system.settle();
      await hospital.mutate('chargeCreate', {
        admissionId,
        type: 'SERVICE',
        description: 'x',
        quantity: 1,
        unitPrice: 7,
      });
      await addLine();
    });
    expect(loaded > 0 ? 'all' : 'only the new').toBe(reads);

    const added = await hospital.stay('V1', BILL);
    // This setting has every open bill revised in full.
    await hospital.configure({ billHoldHours: 1 });
    expect(added).toEqual(await hospital.stay('V1', BILL));
    expect(added.chargeHistory.length).toBeGreaterThanOrEqual(8);
  },
);

test('a dose that comes again, or after its return, is not simply added', async () => {
  const hospital = await system.hospital();
  const admissionId = await hospital.admit();
  const { give } = await hospital.prescribe(admissionId);
  const { id } = await give();
  await system.settle();
  const { id: struckId } = await give();
  await hospital.call('medicationAdministrationStrike', { id: struckId, reason: 'x' });
  await system.settle();
  const bill = await hospital.stay('V1', BILL);

  // Billing is left with the return of the second dose, as if that had overtaken the dose.
  const strays = `tenant = '${hospital.tenant}'`;
  await system.sql(
    'billing',
    `SET session_replication_role = replica;
     DELETE FROM charges WHERE ${strays} AND source_reference = '${struckId}';
     DELETE FROM entries WHERE ${strays} AND id = '${struckId}';
     DELETE FROM inbox WHERE ${strays}`,
  );
  for (const doseId of [id, struckId]) {
    await system.sql(
      'pharmacy',
      `INSERT INTO outbox (tenant, position) SELECT tenant, position FROM events
       WHERE ${strays} AND type LIKE '%.dispensed' AND data ->> 'administrationId' = '${doseId}'`,
    );
    await system.settle();
  }
  expect((await hospital.stay('V1', BILL)).invoices).toEqual(bill.invoices);
  expect(await system.sql('billing', `SELECT FROM entries WHERE id = '${struckId}'`)).toHaveLength(
    1,
  );
});

describe('a reported line', () => {
  const CREDIT = { type: 'CD' };
  const LINES = [
    ['with a new id', 'only the new', [{ id: 'T2' }]],
    ['with no id', 'only the new', [{}, {}]],
    ['of another day than a credit', 'only the new', [{ id: 'T2', date: '20260304' }]],
    [
      'of another code than a credit',
      'only the new',
      [{ id: 'C1', code: 'XRAY', date: '20260303' }],
    ],
    ['with no price, or for a room', 'only the new', [{ code: 'NEW' }, { code: 'ROOM-ICU' }]],
    [
      'that is a payment, or out of the stay',
      'only the new',
      [{ type: 'PY' }, { date: '20260101' }],
    ],
    ['that comes again', 'all', [{ id: 'T2' }, { id: 'T1', quantity: 3 }]],
    ['that a waiting credit names', 'all', [{ id: 'C1' }]],
    ["of a waiting credit's day", 'all', [{ id: 'T2', date: '20260303' }]],
    ['that is a credit', 'all', [{ id: 'T1', ...CREDIT }]],
  ];

  test.each(LINES)(
    '%s reads %s charges, and gives what a full revision does',
    async (_, reads, lines) => {
      const hospital = await openWithLaboratory(system);
      const { id: patientId } = await hospital.mutate('patientCreate', {
        mrn: 'M1',
        familyName: 'Okafor',
      });
      await hospital.admit({ patientId, admittedAt: '2026-03-01T08:00:00Z' });
      const report = (some) =>
        hospital.report(
          some.map((it) => ({ date: '20260302', ...it })),
          { at: '20260305090000' },
        );
      await report([{ id: 'T1' }, { code: 'UNKNOWN' }]);
      await report([{ id: 'C1', date: '20260303', ...CREDIT }]);

      const loaded = await rowsLoaded('charges', () => report(lines));
      expect(loaded > 0 ? 'all' : 'only the new').toBe(reads);

      const outcome = async () => {
        const [{ findings }] = await system.sql(
          'billing',
          `SELECT line_findings AS findings FROM stays WHERE tenant = '${hospital.tenant}'`,
        );
        return [await hospital.stay('V1', BILL), findings.map((it) => JSON.stringify(it)).sort()];
      };
      const added = await outcome();
      await hospital.configure({ billHoldHours: 1 });
      expect(added).toEqual(await outcome());
    },
  );
});
