import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { useSystem } from '../support/system.js';

describeWithBrowser('billing in the console', () => {
  const system = useSystem();
  const consoleOf = useConsole(system);

  /** Three days at 1,500, from 21:00 on 27 February in New York. */
  async function stay(settings = {}) {
    const hospital = await system.hospital({
      settings: { currency: 'USD', timeZone: 'America/New_York', ...settings },
    });
    system.setTime('2026-03-01T15:00:00Z');
    const id = await hospital.admit({
      admittedAt: '2026-02-28T02:00:00Z',
      location: { ward: 'W1', bed: 'B1' },
    });
    await hospital.call('admissionBillingReplay', { admissionId: id }, 'stale');
    return {
      hospital,
      id,
      as: (role, tab = '') => consoleOf(hospital, role, `/stays/${id}${tab}`),
    };
  }

  test('a charge and an adjustment are validated, posted once, and grouped by day in the balance', async () => {
    const screen = await (await stay()).as('BILLING_MANAGER');
    await screen.shows('Admitted', 'Feb 27, 2026, 21:00');
    await screen.shows('Running bill', '$4,500.00');

    await screen.open('Add a charge');
    await screen.fill({ Quantity: '0', 'Unit price': '1.005' });
    await screen.submit();
    await screen.hasProblems({
      Type: 'This is required.',
      Description: 'This is required.',
      Quantity: 'It must be above zero.',
      'Unit price': 'Enter a number with at most 2 decimals.',
    });
    expect(await screen.seriousFaults()).toEqual([]);
    await screen.fill({
      Type: 'Service',
      Description: 'Physiotherapy',
      Quantity: '1,000',
      'Unit price': '1,500.00',
    });
    await screen.submit();
    await screen.hasProblems({ Quantity: 'Write thousands with no separator.' });
    await screen.fill({ Quantity: '2', 'Unit price': '150' });
    await screen.dialog.locator('[type=submit]').dblclick();
    await screen.shows('Running bill', '$4,800.00');

    await screen.open('Add an adjustment');
    await screen.fill({ Description: 'Goodwill', Amount: '75' });
    await screen.submit();
    await screen.hasProblems({ Amount: 'It must be below zero.', Reason: 'This is required.' });
    await screen.fill({ Amount: '-75,00', Reason: 'Kept waiting' });
    await screen.submit();

    const room = rowWith('Room, general', '1 $1,500.00 $1,500.00');
    await screen.hasRows('Daily balance', [
      'Feb 27, 2026 $1,500.00 $1,500.00',
      room,
      'Feb 28, 2026 $1,500.00 $3,000.00',
      room,
      'Mar 1, 2026 $1,725.00 $4,725.00',
      room,
      'Physiotherapy 2 $150.00 $300.00',
      rowWith('Goodwill', '-$75.00'),
      'Balance $4,725.00',
    ]);

    await screen.follow('Charges');
    await screen.page.getByLabel('Type').selectOption({ label: 'Adjustment' });
    await screen.hasRows('Charges', [
      rowWith('Goodwill', 'Kept waiting', 'Entered by hand Test BILLING_MANAGER'),
    ]);
  });

  test('a charge whose answer is lost is tried again with its key, and posted once', async () => {
    const screen = await (await stay()).as('BILLING_MANAGER');
    await screen.open('Add a charge');
    await screen.fill({ Type: 'Laboratory', Description: 'Culture', 'Unit price': '40' });
    let isLost = false;
    await screen.page.route('**/graphql', async (route) => {
      if (isLost || !route.request().postData().includes('mutation')) return route.continue();
      isLost = true;
      await route.fetch();
      await route.abort();
    });
    await screen.submit();
    await screen.sees('The server cannot be reached.');
    await screen.fill({ 'Unit price': '45' });
    await screen.submit();
    await screen.sees('The first try was recorded.');
    await screen.fill({ 'Unit price': '40' });
    await screen.press('Try again');
    await screen.sees('Done: Add a charge');
    await screen.shows('Running bill', '$4,540.00');
  });

  test('an outpatient is given a discount that a manager approves, billed and checked out', async () => {
    const hospital = await system.hospital({ settings: { currency: 'USD' } });
    await hospital.addCode('XRAY', '400.00', { category: 'RADIOLOGY' });
    const admissionId = await hospital.admit({ type: 'AMBULATORY', location: null });
    await hospital.mutate('admissionLineAdd', { admissionId, chargeCode: 'XRAY' });
    const desk = await consoleOf(hospital, 'RECEPTIONIST', '/outpatients');
    await desk.follow('Draft invoice');
    await desk.act('Apply a discount', { Percentage: '25', Reason: 'Hardship' });
    await desk.sees('waits for a billing manager');
    expect(await desk.buttons()).toEqual(expect.not.arrayContaining(['Approve']));
    expect(await desk.buttons()).not.toContain('Issue');

    const manager = await consoleOf(hospital, 'BILLING_MANAGER', '/notifications');
    await manager.page.getByRole('table').getByRole('link').click();
    await manager.confirm('Approve');
    await manager.shows('Approved by', 'Test BILLING_MANAGER');

    await desk.page.reload();
    await desk.act('Issue');
    await desk.act('Record a payment', { Method: 'Card', 'Card’s last four digits': '4532' });
    await desk.follow('Outpatients');
    await desk.act('Check out');
    await desk.hasRows('Outpatients', [rowWith('INV-2026-0001', 'Paid', 'Checked out', '$0.00')]);
    await desk.follow('Payments');
    await desk.hasRows('Payments', [rowWith('PAY-2026-0001', '4532', 'Cleared $300.00')]);
  });

  test('a nurse reads the balance, and is offered neither charges nor invoices', async () => {
    const { id, as } = await stay();
    const screen = await as('NURSE');
    await screen.sees('Feb 28, 2026');
    expect(await screen.buttons()).toEqual(['Add from the price list']);
    expect(await screen.menu()).toEqual([
      'Ward board',
      'Patients',
      'Stays',
      'Outpatients',
      'Doses due',
      'Notifications',
      'Charge codes',
      'Inventory',
    ]);
    await screen.go('/invoices');
    await screen.sees('Your role does not allow this screen.');
    await screen.follow('Ward board');
    await screen.hasRows('Ward board', [rowWith('B1 Okafor', '$4,500.00 $0.00 $4,500.00')]);
    await screen.page.getByRole('searchbox').fill('nobody');
    await screen.sees('Nothing matches.');
    await screen.go(`/stays/${id}/review`);
    await screen.sees('Your role does not allow this screen.');
  });

  test('a list loads, fails, recovers and pages, in the language of the browser', async () => {
    const rates = Object.fromEntries(Array.from({ length: 21 }, (_, at) => [`C${at}`, '1234.50']));
    const screen = await consoleOf(
      await system.hospital({ rates, settings: { currency: 'EUR' } }),
      'FINANCE',
      '/',
      'fr-FR',
    );
    await screen.sees('Aucun lit n’est encore inscrit');
    const held = [];
    await screen.page.route('**/graphql', (route) => void held.push(route));
    await screen.follow('Codes de prestation');
    await Promise.all([
      screen.page.getByText('Chargement…').waitFor({ state: 'attached' }),
      screen.page.route('**/graphql', (route) => route.abort()),
    ]);
    await Promise.all(held.map((route) => route.abort()));
    await screen.sees('Le serveur est injoignable.');
    await screen.page.unrouteAll();
    await screen.press('Réessayer');
    await screen.press('Suivant');
    await screen.hasRows('Codes de prestation', [rowWith('C0', 'Chambre', '1 234,50 €')]);
    await screen.page.getByLabel('Langue').selectOption('es');
    await screen.hasRows('Códigos de cargo', [rowWith('C0', 'Habitación', '1.234,50 €')]);
  });

  test('an administrator changes a setting, and imports prices once the file is mended', async () => {
    const screen = await consoleOf(await system.hospital({ rates: {} }), 'ADMIN', '/settings');
    await screen.act('Edit', { Currency: 'gbp' });
    await screen.shows('Currency', 'GBP');
    await screen.follow('Charge codes');
    await screen.open('Import a CSV');
    await screen.fill({ File: 'code,name,category,base_price\nCBC,Blood count,LAB,dear\n' });
    await screen.submit();
    await screen.sees(/Line 2 · base_price/);
    await screen.fill({ File: 'code,name,category,base_price\nCBC,Blood count,LAB,25\n' });
    await screen.submit();
    await screen.hasRows('Charge codes', [rowWith('CBC', '£25.00')]);
    await screen.act('Edit', { Price: '30' });
    await screen.hasRows('Charge codes', [rowWith('CBC', '£30.00')]);
  });
});
