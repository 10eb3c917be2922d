import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { useSystem } from '../support/system.js';

describeWithBrowser('a billing manager in the console', () => {
  const system = useSystem();
  const consoleOf = useConsole(system);

  test('registers and edits a payer', async () => {
    const hospital = await system.hospital({ settings: { currency: 'USD' } });
    const screen = await consoleOf(hospital, 'BILLING_MANAGER', '/payers');
    await screen.sees('No payer yet.');
    await screen.act('Register a payer', { Code: 'NORTH', Name: 'North Health', Copay: '100' });
    await screen.act('Edit', { Coinsurance: '20' });
    await screen.hasRows('Payers', [rowWith('North Health', 'Copay $100.00 · Coinsurance 20%')]);
  });
});
