import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { useDesks } from '../support/desk.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

describeWithBrowser('a cashier', () => {
  const signIn = useConsole(system);

  test('takes money, closes the day short, and takes in what comes after the close', async () => {
    // The screen opens on the browser's today.
    system.setTime(new Date().toISOString());
    const desk = await open({ currency: 'USD' });
    const [first, second] = [await desk.issue(['CBC']), await desk.issue(['XRAY'])];
    const screen = await signIn(desk, 'CASHIER', `/invoices/${first.id}`);
    async function take({ id }, Method: string, Amount: string) {
      await screen.go(`/invoices/${id}`);
      await screen.act('Record a payment', { Amount, Method });
    }
    await take(first, 'Cash', '250');
    await take(second, 'Card', '300');

    await screen.follow('Cashier’s day');
    await screen.hasRows('To count', ['Cash $250.00 $250.00', 'Card $300.00 $300.00']);
    expect(await screen.seriousFaults()).toEqual([]);
    expect(await screen.menu()).not.toContain('Cashiers’ closes');

    await screen.open('Close the day');
    await screen.fill({ Float: '50', 'Cash in the drawer': '295', Card: '300' });
    await screen.shows('Cash', '$5.00 short');
    await screen.shows('Card', 'no difference');
    await screen.submit();
    await screen.hasProblems({ Reason: expect.stringContaining('Give a reason') });
    await screen.fill({ Reason: '=Wrong change' });
    await screen.submit();
    await screen.dialog.getByRole('button', { name: 'Confirm the close' }).dblclick();
    await screen.hasRows('Closes', [
      rowWith('$250.00 $245.00 -$5.00', 'Card $300.00, no difference', '=Wrong change'),
    ]);

    await take(second, 'Cash', '100');
    await screen.follow('Cashier’s day');
    await screen.hasRows('To count', [
      'Cash $350.00 $250.00 $100.00',
      'Card $300.00 $300.00 $0.00',
    ]);

    // A payment is voided while the cashier is counting.
    await screen.open('Close the day');
    await screen.fill({ 'Cash in the drawer': '150' });
    await screen.submit();
    const { nodes } = await desk.graph('{ payments(method: CARD) { nodes { id } } }');
    await desk.voidPayment(nodes[0].id);
    await screen.press('Confirm the close');
    await screen.sees(/Look at the till again/);
    await screen.sees(/slips or the terminal\. -\$300\.00 is expected/);
    await screen.press('Try again');
    await screen.dialog.getByRole('button', { name: 'Confirm the close' }).waitFor();
    await screen.press('Cancel');

    const manager = await signIn(desk, 'BILLING_MANAGER', '/notifications');
    await manager.sees('was closed with a cash difference of -$5.00.');
    await manager.page.locator('main a[href*=cashier-closes]').click();
    await manager.hasRows('Tills not closed', [
      rowWith('Test CASHIER', 'Changed since its close', '-$200.00'),
    ]);
    expect((await manager.download('Download CSV')).content).toMatch(
      /,Test CASHIER,.*,250\.00,245\.00,-5\.00,"Card \$300\.00, no difference",'=Wrong change\r\n$/,
    );
    await manager.page.getByRole('table', { name: 'Tills not closed' }).getByRole('link').click();
    await manager.open('Close the day');
    await manager.fill({ 'Cash in the drawer': '150' });
    await manager.submit();
    await manager.press('Confirm the close');
    await manager.hasRows('Closes', [
      rowWith('-$5.00'),
      rowWith('by Test BILLING_MANAGER', '$100.00 $100.00 $0.00', 'Card -$300.00, not checked'),
    ]);

    expect(await desk.ledger()).toMatchObject({
      CASH: '345.00',
      CASH_OVER_AND_SHORT: '5.00',
      RECEIVABLE: '300.00',
    });
  }, 240_000);
});
