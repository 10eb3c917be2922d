import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { useSystem } from '../support/system.js';

describeWithBrowser('care in the console', () => {
  const system = useSystem();
  const consoleOf = useConsole(system);

  /** In no bed, so that the only charges are those that a test makes. */
  async function stay() {
    const hospital = await system.hospital({ settings: { currency: 'USD' } });
    const id = await hospital.admit({ location: null });
    return {
      hospital,
      id,
      as: (role, tab = '') => consoleOf(hospital, role, `/stays/${id}${tab}`),
      balance: async () => (await hospital.bill()).balance.total,
    };
  }

  test('an administrator prices psychotherapy, and only a psychologist records it', async () => {
    const { hospital, id, as } = await stay();
    const admin = await consoleOf(hospital, 'ADMIN', '/psychotherapy-prices');
    await admin.act('Add a category', { Name: 'Art therapy', Price: '80' });
    await admin.hasRows('Psychotherapy prices', [rowWith('Art therapy', '$80.00')]);

    const psychologist = await as('PSYCHOLOGIST', '/psychotherapy');
    await psychologist.act('Record an activity', { Category: 'Art therapy · $80.00' });
    await psychologist.hasRows('Psychotherapy activities', [rowWith('Art therapy', 'Billable')]);

    await system.settle();
    await admin.go(`/stays/${id}/psychotherapy`);
    await admin.sees('Test PSYCHOLOGIST');
    await admin.shows('Running bill', '$80.00');
    expect(await admin.buttons()).not.toContain('Record an activity');
    await expect(
      hospital.mutate('psychotherapyActivityCreate', { admissionId: id, categoryId: id }),
    ).rejects.toMatchObject({ code: 'FORBIDDEN' });
  });

  test('a doctor’s lab order is charged, and the discharge issues the invoice by itself', async () => {
    const { hospital, as } = await stay();
    await hospital.mutate('inventoryItemCreate', {
      name: 'Blood panel',
      price: '64.00',
      isService: true,
    });
    const doctor = await as('DOCTOR', '/orders');
    await doctor.act('Write an order', { Category: 'Laboratory', 'Inventory item': 'Blood panel' });
    await doctor.follow('Charges');
    await doctor.hasRows('Charges', [rowWith('Blood panel', 'Laboratory Order', '$64.00')]);
    await doctor.act('Discharge');

    await hospital.invoiced();
    const clerk = await as('BILLING_CLERK', '/review');
    await clerk.hasRows('Invoices', [rowWith('INV-2026-0001', 'Issued $64.00')]);
  });

  test('a dead letter is retried and resolved, and a parked event is resolved and then retried', async () => {
    const { hospital, id, balance } = await stay();
    await hospital.send(hospital.message('A01', { visit: '' }));
    const { give } = await hospital.prescribe(id);
    await system.sql('billing', 'ALTER TABLE entries ADD CONSTRAINT fault CHECK (false) NOT VALID');
    await give();
    await system.settle();
    await system.sql('billing', 'ALTER TABLE entries DROP CONSTRAINT fault');

    const admin = await consoleOf(hospital, 'ADMIN', '/dead-letters');
    await admin.press('Retry');
    await admin.dialog.getByText('There is no visit number').waitFor();
    await admin.press('Cancel');
    await admin.act('Resolve', { Notes: 'Sent again by the lab' });
    await admin.sees('No refused message to show.');

    await admin.follow('Parked events');
    await admin.sees('· dispense ·');
    await admin.act('Resolve', { Notes: 'Asked the vendor' });
    await admin.page.getByText('Show those resolved').click();
    await admin.sees('Mar 2, 2026, 09:00 · Test ADMIN · Asked the vendor');
    await admin.sees(/^Never handled/);
    expect([await admin.buttons(), await balance()]).toEqual([['Retry'], '0.00']);
    await admin.press('Retry');
    await admin.page.getByText('Never handled', { exact: true }).waitFor({ state: 'detached' });
    expect(await balance()).toBe('25.00');
  });
});
