import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { useSystem } from '../support/system.js';

describeWithBrowser('a nurse’s day', () => {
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

  test('a refused dose costs nothing, a given one takes stock and is charged, and one too many is refused', async () => {
    const { hospital, id, as, balance } = await stay();
    const { stock } = await hospital.prescribe(id, { stock: 1 });
    const nurse = await as('NURSE', '/orders');
    await nurse.sees('No dose has been recorded.');
    expect(await nurse.buttons()).toEqual(['Administer']);

    await nurse.open('Administer');
    await nurse.fill({ Notes: 'x'.repeat(1001) });
    await nurse.submit();
    await nurse.hasProblems({ Status: 'This is required.', Notes: 'Use at most 1000 characters.' });
    await nurse.fill({ Status: 'Refused', Notes: 'Nausea' });
    const time = nurse.dialog.getByLabel('Time');
    await time.pressSequentially('03');
    await nurse.submit();
    await nurse.hasProblems({ Time: 'Enter a whole date.' });
    await time.fill('2026-03-02T09:00');
    await nurse.submit();
    const refused = rowWith('Refused 1 Test NURSE Nausea');
    await nurse.hasRows('Administration history', [refused]);
    expect([await stock(), await balance()]).toEqual([1, '0.00']);

    await nurse.act('Administer', { Status: 'Given' });
    await nurse.hasRows('Administration history', [rowWith('Given', 'Billable'), refused]);
    await nurse.sees('0 in stock');
    await nurse.shows('Running bill', '$25.00');

    await nurse.open('Administer');
    await nurse.fill({ Status: 'Given' });
    expect(await nurse.preview()).toContain('close to another dose');
    await nurse.submit();
    await nurse.sees('Insufficient stock for Amoxicillin 500mg');
    expect([await stock(), await balance()]).toEqual([0, '25.00']);
  });

  test('a dose can be given with the keyboard alone, and the focus comes back', async () => {
    const { hospital, id, as } = await stay();
    await hospital.prescribe(id);
    const nurse = await as('NURSE', '/orders');
    const { keyboard } = nurse.page;
    const focused = nurse.page.locator('button:focus', { hasText: 'Administer' });
    await nurse.sees('No dose has been recorded.');

    for (let presses = 0; presses < 25 && (await focused.count()) === 0; presses++)
      await keyboard.press('Tab');
    await keyboard.press('Enter');
    await nurse.dialog.locator('select:focus').waitFor();
    for (const key of ['G', 'Tab', 'Enter']) await keyboard.press(key);

    await nurse.hasRows('Administration history', [rowWith('Given')]);
    await nurse.page.locator('main button:focus', { hasText: 'Administer' }).waitFor();
  });

  test('the round is done on a phone, and a dose that is early or large is confirmed or put right', async () => {
    const hospital = await system.hospital({
      settings: { currency: 'USD' },
      rates: { 'ROOM-GENERAL': 0 },
    });
    const person = { mrn: 'M7', familyName: 'Côté', givenName: 'Hélène', birthDate: '1958-03-04' };
    const admissionId = await hospital.admit({
      patientId: (await hospital.mutate('patientCreate', person)).id,
      location: { ward: 'W1', bed: 'B2' },
      admittedAt: '2026-03-01T08:00:00Z',
    });
    const { itemId, stock, give } = await hospital.prescribe(admissionId);
    await give({ administeredAt: '2026-03-02T08:30:00Z' });
    await hospital.mutate('medicalOrderCreate', {
      admissionId,
      category: 'MEDICAMENTOS',
      inventoryItemId: itemId,
      dosage: '500 mg',
      route: 'ORAL',
      startsAt: '2026-03-02T01:00:00Z',
      schedule: { everyHours: 8 },
    });

    const nurse = await consoleOf(hospital, 'NURSE', '/doses');
    const { page } = nurse;
    await page.setViewportSize({ width: 390, height: 844 });
    await nurse.sees('W1 / B2 · Born Mar 4, 1958 · M7');
    await nurse.sees('Last dose · 1 × on Mar 2, 2026, 08:30, by Test User');
    const isOnScreen = async (locator) => {
      const { x, y, width, height } = await locator.first().boundingBox();
      return x >= 0 && x + width <= 390 && y + height <= 844;
    };
    expect(await isOnScreen(page.getByText('Amoxicillin 500mg'))).toBe(true);
    expect(await isOnScreen(page.getByRole('button', { name: 'Give', exact: true }))).toBe(true);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
    expect(await nurse.seriousFaults()).toEqual([]);

    expect(await page.getByText('A dose given now counts as a later one.').count()).toBe(1);
    await nurse.act('Not given', { Status: 'Missed' });
    await page.getByText('Mar 2, 2026, 01:00').waitFor({ state: 'detached' });

    await nurse.open('Give');
    await nurse.shows('Date of birth', 'Mar 4, 1958');
    await nurse.fill({ Quantity: '50' });
    expect(await isOnScreen(nurse.dialog.locator('[type=submit]'))).toBe(true);
    expect(await nurse.preview()).toContain(
      '50 × Amoxicillin 500mg is far more than this patient’s usual 1.',
    );
    expect(await stock()).toBe(99);
    await nurse.press('Back');
    await nurse.fill({ Quantity: '2' });
    const warning = await nurse.preview();
    expect(warning).toContain('close to another dose: 1 × on Mar 2, 2026, 08:30');
    expect(warning).not.toContain('far more');
    await nurse.press('I have checked: give it');
    await nurse.sees('No dose is due on this ward.');

    await nurse.go(`/stays/${admissionId}/orders`);
    await nurse.sees('Early, confirmed');
    await nurse.shows('Running bill', '$75.00');
    expect(await nurse.buttons()).not.toContain('Return to stock');

    const pharmacist = await consoleOf(hospital, 'PHARMACIST', `/stays/${admissionId}/orders`);
    await pharmacist.act('Return to stock', { Quantity: '1' });
    await pharmacist.sees('Returned: 1');
    expect([await stock(), (await hospital.bill()).balance.total]).toEqual([98, '50.00']);
  });
});
