import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { useDesks } from '../support/desk.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

const ODD = '=Thérapie; "x", y';

/** March has two invoices and a stay that goes on into April. It is now 2 April. */
async function twoMonths() {
  const desk = await open({ currency: 'USD' });
  await desk.addCode('ODD', 10, { department: ODD });
  const discounted = await desk.draft(['CBC', 'ODD']);
  await desk.discount(discounted, { percent: 10 });
  await desk.pay(100, { invoiceId: (await desk.finalize(discounted)).id });
  system.setTime('2026-03-31T12:00:00Z');
  const { id: invoiceId } = await desk.issue(['XRAY']);
  await desk.mutate('invoiceCoverageSet', { invoiceId, insurer: 'Acme', amount: 300 });
  await desk.feed(['A01', { at: '20260330100000' }]);
  system.setTime('2026-04-02T09:00:00Z');
  await desk.feed(['A03', { at: '20260402080000' }]);
  return { ...desk, invoiceId };
}

describeWithBrowser('finance', () => {
  const signIn = useConsole(system);

  async function choose(screen, from: string, until: string) {
    await screen.page.getByLabel('From', { exact: true }).fill(from);
    await screen.page.getByLabel('To', { exact: true }).fill(until);
  }
  const csv = async (screen, button = 'Download CSV', delimiter = ',') => {
    await screen.loaded();
    const { content } = await screen.download(button);
    expect(content[0]).toBe('\uFEFF');
    return parse(content, { bom: true, delimiter });
  };

  test('reads each report, follows a figure to what is behind it, and saves it', async () => {
    const desk = await twoMonths();
    const screen = await signIn(desk, 'FINANCE', '/revenue');
    const select = (name, label) => screen.page.getByLabel(name).selectOption({ label });

    await choose(screen, '2026-03-01', '2026-04-30');
    await screen.hasRows('Revenue', [
      'March 2026 $660.00 $26.00 $634.00 $0.00',
      'April 2026 $6,000.00 $0.00 $6,000.00 $0.00',
    ]);
    await screen.shows('Net', '$6,634.00');
    expect(await screen.seriousFaults()).toEqual([]);
    await screen.follow('March 2026');
    await screen.hasRows('Revenue', [
      rowWith('Mar 2, 2026', '$234.00'),
      rowWith('Mar 31, 2026', '$400.00'),
    ]);
    await select('Counted on', 'Day of care');
    await select('Group by', 'Category');
    await screen.shows('Net', '$3,634.00');
    await screen.follow('Radiology');
    await screen.hasRows('Revenue', [rowWith('XRAY · Chest X-ray', '$400.00')]);
    await screen.press('Show all');
    await select('Counted on', 'Day of invoice');
    await select('Group by', 'Department');
    await screen.shows('Net', '$634.00');
    expect(await csv(screen)).toEqual([
      ['Department', 'Gross', 'Discounts', 'Net', 'Of which for closed periods', 'Currency'],
      ['RADIOLOGY', '400.00', '0.00', '400.00', '0.00', 'USD'],
      ['LAB', '250.00', '25.00', '225.00', '0.00', 'USD'],
      [`'${ODD}`, '10.00', '1.00', '9.00', '0.00', 'USD'],
    ]);
    await screen.follow('$25.00');
    await screen.hasRows('Journal', [rowWith('Invoice INV-2026-0001 Discounts LAB $25.00')]);
    expect(await screen.seriousFaults()).toEqual([]);
    await screen.follow('INV-2026-0001');
    await screen.sees('Blood count');

    await screen.follow('Care not invoiced');
    await screen.page.getByLabel('At the end of').fill('2026-03-31');
    await screen.hasRows('By patient', [rowWith('V1', '$3,000.00')]);
    expect((await csv(screen))[1]).toEqual(['No department', '3000.00', '0.00', '0.00']);

    await screen.follow('Ageing');
    await screen.hasRows('By who owes it', [
      'Acme $300.00 $0.00 $0.00 $0.00 $300.00 $0.00',
      'Patients $6,100.00 $134.00 $0.00 $0.00 $6,234.00 $0.00',
    ]);
    expect((await csv(screen)).map((row) => row[5])).toEqual(['Total', '300.00', '6234.00']);

    await screen.follow('Trial balance');
    await choose(screen, '2026-04-01', '2026-04-30');
    await screen.shows('Credits', '$6,000.00');
    const closing = Object.fromEntries((await csv(screen)).map((row) => [row[0], row.slice(1, 5)]));
    const ledger = await desk.ledger();
    expect(closing.Receivables).toEqual(['534.00', '6000.00', '0.00', ledger.RECEIVABLE]);
    expect(closing.Revenue).toEqual(['-660.00', '0.00', '6000.00', ledger.REVENUE]);
    await screen.follow('Receivables');
    await screen.hasRows('Journal', [rowWith('Apr 2, 2026', 'INV-2026-0003', '$6,000.00')]);
  }, 240_000);

  test('gets every page of the journal, as a French spreadsheet reads it', async () => {
    const desk = await open();
    for (let count = 0; count < 101; count++) await desk.pay('1.50');
    const screen = await signIn(
      desk,
      'FINANCE',
      '/journal?from=2026-03-01&until=2026-03-31',
      'fr-FR',
    );
    const [header, ...rows] = await csv(screen, 'Télécharger en CSV', ';');
    expect(header).toContain('Crédit');
    expect(new Set(rows.map(String)).size).toBe(202);
    expect(rows.at(-1)).toEqual([
      '2026-03-02',
      'Encaissement',
      'PAY-2026-0001',
      'Caisse',
      '',
      '1,50',
      '',
      'INR',
    ]);
  }, 240_000);

  test('sees what is wrong before closing the month, closes it, and exports it', async () => {
    const desk = await twoMonths();
    const setPaid = (paid) =>
      system.sql('billing', 'UPDATE invoices SET paid = $2 WHERE id = $1', [desk.invoiceId, paid]);
    const screen = await signIn(desk, 'FINANCE', '/month-end');
    await screen.shows('Care not invoiced', '$3,000.00');
    await screen.hasRows('Tills not closed', [rowWith('Mar 2, 2026', 'To close', '$100.00')]);

    await screen.page.getByLabel('Last day').fill('2026-04-02');
    await screen.sees('Only a day that is over can be closed.');
    expect(await screen.buttons()).toEqual(['Export to the ledger', 'Check now']);
    await screen.page.getByLabel('Last day').fill('2026-03-31');

    await setPaid(1);
    await screen.press('Close through Mar 31, 2026');
    await screen.dialog
      .getByText('What is paid is 1.00, but its allocations add up to 0.')
      .waitFor();
    expect(await screen.seriousFaults()).toEqual([]);
    await screen.press('Cancel');
    await setPaid(0);
    await screen.press('Close through Mar 31, 2026');
    await screen.shows('Checks of the books', 'The books add up.');
    await screen.sees('Cashiers’ days that are not closed: 1');
    await screen.press('Close anyway');
    await screen.page
      .getByRole('main')
      .getByText('The books are closed through Mar 31, 2026.')
      .waitFor();

    await screen.open('Export to the ledger');
    const [file] = await Promise.all([screen.page.waitForEvent('download'), screen.submit()]);
    expect(file.suggestedFilename()).toBe('ledger-2026-03-01-2026-03-31.csv');
    const postings = parse(readFileSync(await file.path()), { bom: true, columns: true });
    const revenue = postings.filter(({ account }) => account === 'REVENUE');
    expect(revenue.reduce((sum, { credit }) => sum - credit, 0).toFixed(2)).toBe(
      (await desk.ledger('2026-03-31')).REVENUE,
    );
    await expect(desk.pay(1, { receivedOn: '2026-03-31' })).rejects.toMatchObject({
      reason: 'PERIOD_CLOSED',
    });
  }, 240_000);
});
