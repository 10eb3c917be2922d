import { describeWithBrowser, rowWith, useBrowser } from '../support/browser.js';
import { standInIssuer } from '../support/issuer.js';
import { openHospital } from '../support/hospital.js';
import { eventually } from '../support/servers.js';
import { startTestSystem, useSystem } from '../support/system.js';

describeWithBrowser('anyone in the console', () => {
  const system = useSystem();
  const visit = useBrowser();

  const tokenOf = ({ tenant }, role: string, userId = role) =>
    system.key.sign({ userId, name: `Test ${userId}`, tenant, roles: [role] });

  async function paste(screen, token: string) {
    await screen.page.locator('[type=password]').fill(token);
    await screen.page.keyboard.press('Enter');
    await screen.page.getByRole('search').waitFor();
  }

  async function signIn(hospital, role: string, path = '/', locale = 'en-US') {
    const screen = await visit(system.url, { path, locale });
    await paste(screen, await tokenOf(hospital, role));
    return screen;
  }

  const isAt = ({ page }, path: string | RegExp) =>
    eventually(() =>
      expect(new URL(page.url()).hash.slice(1)).toEqual(
        typeof path === 'string' ? path : expect.stringMatching(path),
      ),
    );

  const stored = ({ page }) =>
    page.evaluate(() =>
      JSON.stringify([{ ...sessionStorage }, { ...localStorage }, document.cookie, history.state]),
    );

  /** Élise Côté has been discharged with a bill of 1,500, and has paid 400 of it. */
  async function withPatient(settings = {}) {
    const hospital = await system.hospital({ settings: { currency: 'USD', ...settings } });
    const patient = await hospital.mutate('patientCreate', {
      mrn: 'M77',
      familyName: 'CÔTÉ',
      givenName: 'Élise',
    });
    const id = await hospital.admit({ patientId: patient.id, admittedAt: '2026-03-01T08:00:00Z' });
    await hospital.discharge(id, '2026-03-01T20:00:00Z');
    await system.settle();
    return { ...hospital, id, patientId: patient.id };
  }

  test('one box finds a patient, a stay, an invoice or a payment, as far as the role may read', async () => {
    const hospital = await withPatient();
    const [invoice] = (await hospital.invoiced()).invoices;
    const { patientId } = hospital;
    await hospital.mutate('paymentRecord', {
      patientId,
      invoiceId: invoice.id,
      amount: 400,
      method: 'CASH',
    });
    const screen = await signIn(hospital, 'BILLING_CLERK', '/notifications');
    const { keyboard } = screen.page;
    const offers = ({ page }, expected) =>
      eventually(async () =>
        expect(
          (await page.getByRole('listbox').getByRole('option').allInnerTexts()).map((it) =>
            it.replace(/\s+/g, ' '),
          ),
        ).toEqual(expected),
      );
    const everything = [
      rowWith('CÔTÉ, Élise M77'),
      rowWith('V1 · CÔTÉ'),
      rowWith('INV-2026-0001', '$1,500.00'),
      rowWith('PAY-2026-0001', '$400.00'),
    ];

    await keyboard.press('/');
    await keyboard.type('cote');
    await offers(screen, everything);
    expect(await screen.seriousFaults()).toEqual([]);
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await isAt(screen, `/stays/${hospital.id}`);

    // As a scanner would: the number and Enter at once.
    await keyboard.press('Control+k');
    await keyboard.type('INV-2026-0001\n');
    await isAt(screen, `/invoices/${invoice.id}`);
    await keyboard.press('/');
    await keyboard.type('400');
    await screen.page.getByRole('option', { name: /PAY-/ }).click();
    await screen.hasRows('Payments', [rowWith('PAY-2026-0001')]);
    expect(await screen.page.getByRole('searchbox').first().inputValue()).toBe('PAY-2026-0001');

    await screen.page.route('**/graphql', (route) =>
      route.request().postData().includes('AnythingInvoices') ? route.abort() : route.continue(),
    );
    await keyboard.press('/');
    await keyboard.type('élise');
    await offers(screen, everything.toSpliced(2, 1));
    await screen.sees('Invoices – The server cannot be reached.');
    await keyboard.press('Enter');
    await isAt(screen, `/patients/${patientId}`);
    await screen.page.getByRole('heading', { name: 'CÔTÉ, Élise' }).waitFor();

    const nurse = await signIn(hospital, 'NURSE');
    await nurse.page.setViewportSize({ width: 390, height: 800 });
    await nurse.page.getByRole('combobox', { name: 'Find anything' }).fill('m77');
    await offers(nurse, everything.slice(0, 2));
    expect(await nurse.page.getByRole('search').locator('.problem').count()).toBe(0);
  });

  test('each role lands on its own work, unless it came by a link, and /#/ is still the ward board', async () => {
    const hospital = await system.hospital();
    const screen = await visit(system.url);
    await screen.sees('An administrator makes one on the server, with “wardledger token”.');
    for (const [role, path] of Object.entries({
      NURSE: '/doses',
      RECEPTIONIST: '/outpatients',
      CASHIER: '/cashier',
      BILLING_MANAGER: '/held-bills',
      INSURANCE_CLERK: '/payer-claims',
      FINANCE: '/revenue',
      INTERFACE_ENGINEER: '/senders',
      ADMIN: '/',
      DOCTOR: '/',
    })) {
      await paste(screen, await tokenOf(hospital, role));
      await screen.loaded();
      await isAt(screen, path);
      await screen.press('Sign out');
      await isAt(screen, '/');
    }
    await paste(screen, await tokenOf({ tenant: 'brand-new' }, 'ADMIN'));
    await isAt(screen, '/setup');
    await screen.press('Sign out');
    await isAt(screen, '/');
    await screen.go('/stays');
    await paste(screen, await tokenOf(hospital, 'NURSE'));
    await screen.loaded();
    await isAt(screen, '/stays');
    await (await screen.newTab('/#/')).page.getByRole('heading', { name: 'Ward board' }).waitFor();
    await isAt(await screen.newTab('/'), '/doses');
  });

  test('a new tab needs no sign-in, signing out ends every tab, and no token outlives the browser', async () => {
    const hospital = await withPatient();
    const screen = await signIn(hospital, 'BILLING_CLERK', '/stays');
    const token = await screen.page.evaluate(() => sessionStorage.getItem('wardledger.token'));
    const second = await screen.newTab(`/#/stays/${hospital.id}`);
    await second.shows('Running bill', '$1,500.00');
    expect(JSON.stringify(await screen.page.context().storageState())).not.toContain(
      token.split('.')[2],
    );

    // This one is elsewhere, and so does not hear of the signing out.
    const away = await screen.newTab('/#/stays');
    await away.sees('CÔTÉ');
    await away.page.goto(`${system.url}/console/sign-in`);
    await second.press('Sign out');
    await screen.sees('Access token');
    await away.page.goBack();
    await away.sees('Access token');
    for (const tab of [screen, second, away]) expect(await stored(tab)).not.toContain(token);

    await paste(screen, await tokenOf(hospital, 'NURSE'));
    await second.sees('Test NURSE');
    // A browser that is closed drops its session cookies, and may bring its tabs back.
    const cookies = await screen.page.context().cookies();
    expect(cookies.map(({ expires }) => expires)).toEqual([-1]);
    await screen.page.context().clearCookies();
    await screen.page.reload();
    await screen.sees('Access token');
    expect(await screen.page.evaluate(() => sessionStorage.length)).toBe(0);
  });

  test('a list keeps its search and its page on Back, out of the address, and is cards on a phone', async () => {
    const hospital = await system.hospital();
    await hospital.feed(
      ...Array.from({ length: 23 }, (_, at) => [
        'A01',
        {
          visit: `V${at}`,
          mrn: `M${at}`,
          at: '20260302080000',
          name: at < 22 ? 'LUND^ADA' : 'OTHER^ONE',
        },
      ]),
    );
    const screen = await signIn(hospital, 'BILLING_CLERK', '/stays');
    await screen.page.getByRole('searchbox').fill('lund');
    await screen.sees('22 in all');
    await screen.press('Next');
    const lastTwo = [rowWith('M1 V1'), rowWith('M0 V0')];
    await screen.hasRows('Stays', lastTwo);
    await screen.page.getByRole('table').getByRole('link').first().click();
    await screen.follow('Charges');
    await screen.page.evaluate(() => history.go(-2));
    await screen.hasRows('Stays', lastTwo);
    expect(await screen.page.getByRole('searchbox').inputValue()).toBe('lund');
    expect(screen.page.url() + (await stored(screen))).not.toContain('lund');

    await screen.page.setViewportSize({ width: 390, height: 800 });
    const overflow = (it) => it.scrollWidth - it.clientWidth;
    expect([
      await screen.page.locator('html').evaluate(overflow),
      await screen.page.locator('.sheet').evaluate(overflow),
    ]).toEqual([0, 0]);
    expect(await screen.menu()).toEqual([]);
    await screen.press('Menu');
    expect(await screen.seriousFaults()).toEqual([]);
    await screen.follow('Invoices');
    await screen.press('Menu');
    await screen.follow('Stays');
    await screen.sees('23 in all');
  });

  test('in French, a notification names the patient, leads to the work and closes, and a refusal is whole', async () => {
    const hospital = await withPatient({ autoFinalizeOnDischarge: false, currency: 'EUR' });
    const [draft] = (await hospital.bill()).invoices;
    await system.sql(
      'billing',
      `INSERT INTO notifications (tenant, id, kind, roles, message, subject_id, created_at)
       VALUES ($1, '00000000-0000-7000-8000-000000000001', 'SUPPLEMENTARY_INVOICE_ISSUED', '["BILLING_MANAGER"]', 'As 0.1.0 said it.', $2, now())`,
      [hospital.tenant, draft.id],
    );
    const screen = await signIn(hospital, 'BILLING_MANAGER', '/notifications', 'fr-FR');
    const old = rowWith('CÔTÉ, Élise', 'As 0.1.0 said it.');
    await screen.hasRows('Facturation', [rowWith('CÔTÉ, Élise M77', 'Le patient est sorti.'), old]);
    await screen.follow(/^Le patient est sorti/);
    await isAt(screen, `/stays/${hospital.id}/review`);

    await screen.go(`/invoices/${draft.id}`);
    await screen.open('Accorder une remise');
    await screen.fill({ Montant: '2000', Motif: 'Geste' });
    await screen.submit();
    await screen.sees(/^La remise ne peut pas dépasser les 1\s500,00\s€ de la facture\.$/);
    await screen.press('Annuler');

    await hospital.call('invoiceGenerate', { admissionId: hospital.id });
    await screen.follow(/^Notifications/);
    await screen.hasRows('Facturation', [old]);
    await screen.press('Écarter');
    await screen.sees('Rien ne vous attend.');
  });

  /** The next mutation gets through, but its answer says that the token has run out. Gives the keys that are sent. */
  async function expireOnSending({ page }) {
    const keys = [];
    await page.route('**/graphql', async (route) => {
      const key = route.request().headers()['idempotency-key'];
      if (!key || keys.push(key) > 1) return route.continue();
      await route.fetch();
      const extensions = { code: 'UNAUTHENTICATED', reason: 'TOKEN_EXPIRED' };
      return route.fulfill({
        status: 401,
        json: { errors: [{ message: 'The token has expired.', extensions }] },
      });
    });
    return keys;
  }

  async function interruptedCharge(screen) {
    const keys = await expireOnSending(screen);
    await screen.open('Add a charge');
    await screen.fill({
      Type: 'Service',
      Description: 'Physiotherapy',
      Quantity: '1',
      'Unit price': '150',
    });
    await screen.submit();
    await screen.sees('What you were entering is kept');
    expect((await screen.page.content()) + (await stored(screen))).not.toMatch(
      /Physiotherapy|Okafor/,
    );
    return keys;
  }

  async function finishCharge(screen, keys, hospital) {
    await eventually(async () =>
      expect(await screen.dialog.getByLabel('Description').inputValue()).toBe('Physiotherapy'),
    );
    await screen.submit();
    await screen.sees('Done: Add a charge');
    expect(keys).toEqual([keys[0], keys[0]]);
    expect((await hospital.stay()).balance.total).toBe('1650.00');
  }

  test('a dialog survives signing in again, with its key, and only for the same person', async () => {
    const hospital = await system.hospital();
    const id = await hospital.admit();
    await system.settle();
    const screen = await signIn(hospital, 'BILLING_MANAGER', `/stays/${id}`);
    const keys = await interruptedCharge(screen);
    await paste(screen, await tokenOf(hospital, 'BILLING_MANAGER'));
    await finishCharge(screen, keys, hospital);

    await screen.page.unrouteAll();
    await interruptedCharge(screen);
    await paste(screen, await tokenOf(hospital, 'BILLING_MANAGER', 'colleague'));
    await screen.sees('Running bill');
    expect(await screen.dialog.count()).toBe(0);
  });

  test('by OIDC, tabs share one renewal, and a dialog survives while the issuer is asked in a window of its own', async () => {
    const issuer = await standInIssuer({
      sub: 'u1',
      name: 'Ada Quill',
      tenant: 'by-oidc',
      roles: ['BILLING_MANAGER'],
    });
    const environment = { OIDC_ISSUER: issuer.url, OIDC_CLIENT_ID: 'console' };
    const server = await startTestSystem({ environment });
    const key = { sign: (claims) => issuer.sign({ sub: claims.userId, ...claims }) };
    const hospital = await openHospital({ url: server.url, key }, { tenant: 'by-oidc' });
    const id = await hospital.admit();
    await server.settle();

    const heard = issuer.behave({ refresh: 'honoured' });
    const screen = await visit(server.url, { path: `/stays/${id}` });
    await screen.press('Sign in with your hospital account');
    await screen.sees('Running bill');
    const second = await screen.newTab('/#/stays');
    await second.sees('Ada Quill');

    // Both wake at once, with a token that is about to run out. The issuer takes a refresh token once.
    await screen.page.clock.setSystemTime(Date.now() + 3590_000);
    await Promise.all([screen, second].map(({ page }) => page.reload()));
    await Promise.all([screen.sees('Running bill'), second.sees('Okafor')]);
    expect(heard).toEqual(['authorization_code', 'refresh_token']);

    const keys = await interruptedCharge(screen);
    await screen.press('Sign in with your hospital account');
    await finishCharge(screen, keys, hospital);

    await screen.press('Sign out');
    await second.sees('Access token');
    expect(await second.page.evaluate(() => sessionStorage.length)).toBe(0);
  });
});
