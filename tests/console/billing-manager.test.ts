import { freePort } from '@wardledger/platform/lifecycle';
import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { useDesks } from '../support/desk.js';
import { useSystem } from '../support/system.js';

// Nothing listens there. A mail is queued, and never gets as far as sending.
const mail = { SMTP_URL: `smtp://127.0.0.1:${await freePort()}`, MAIL_FROM: 'ward@example.org' };

const STORY_MS = 400_000;

describeWithBrowser('a billing manager in the console', () => {
  const system = useSystem({ environment: mail });
  const consoleOf = useConsole(system);
  const openDesk = useDesks(system);
  const Reason = 'Agreed by telephone';

  async function day(settings = {}) {
    system.setTime('2026-03-01T15:00:00Z');
    const desk = await openDesk({ currency: 'USD', timeZone: 'America/New_York', ...settings });
    return {
      desk,
      start: (path: string) => consoleOf(desk, 'BILLING_MANAGER', path),
      /** Three days at 1,500, from 21:00 on 27 February in New York. */
      async admit(fields = {}) {
        const admissionId = await desk.admit({ admittedAt: '2026-02-28T02:00:00Z', ...fields });
        await desk.call('admissionBillingReplay', { admissionId }, 'stale');
        return admissionId;
      },
    };
  }

  const heading = (screen, name: string) =>
    screen.page.getByRole('heading', { name, exact: true }).waitFor();

  test(
    'keeps a tariff and a package, and a patient is quoted and billed by them',
    async () => {
      const { desk, start } = await day({ tariffsEnabled: true, packagesEnabled: true });
      const screen = await start('/tariffs');
      await screen.sees('Everyone pays the price list’s prices.');
      await screen.act('Add a tariff', { Name: 'Staff', 'Percentage off': '20' });
      await screen.act('Add a price', { 'Charge code': 'XRAY', Price: '300' });
      await screen.act('Add a price', {
        'Charge code': 'XRAY',
        Price: '350',
        'First day': '2026-04-01',
      });
      await screen.hasRows('Prices', [
        rowWith('Chest X-ray', 'From Apr 1, 2026 $350.00'),
        rowWith('Chest X-ray', 'Until Mar 31, 2026 $300.00'),
      ]);
      expect(await screen.confirm('Set a patient’s tariff', { Patient: 'Okafor' })).toContain(
        'Tariff until now None Tariff from now on Staff',
      );

      await screen.follow('Tariffs and packages');
      await screen.open('Add a tariff');
      await screen.fill({ Name: 'Staff' });
      await screen.submit();
      await screen.hasProblems({ Name: 'A tariff already has this name.' });
      await screen.press('Cancel');
      await screen.act('Add a package', {
        Code: 'CHECK',
        Name: 'Check-up',
        Price: '600',
        Covers: [{ 'Charge code': 'CONS-GP' }, { 'Charge code': 'CBC', Quantity: '2' }],
      });
      await screen.page.getByRole('table', { name: 'Packages' }).getByRole('button').click();
      await screen.fill({ Price: '550' });
      await screen.submit();
      await screen.hasRows('Packages', [rowWith('Check-up', '1 × CONS-GP · 2 × CBC', '$550.00')]);

      await screen.follow('Payers');
      await screen.act('Register a payer', {
        Code: 'NORTH',
        Name: 'North Health',
        Tariff: 'Staff',
        'Not covered': ['Supplies'],
      });
      await screen.act('Edit', { Coinsurance: '20' });
      await screen.hasRows('Payers', [
        rowWith('North Health', 'Coinsurance 20% · Excludes Supplies Staff'),
      ]);

      await screen.follow('Invoices');
      await screen.act('Open a walk-in’s bill', { Patient: 'Okafor' });
      for (const code of ['XRAY', 'CBC']) await screen.act('Add a line', { 'Charge code': code });
      await screen.shows('Total', '$500.00');
      await screen.act('Apply a package', { Package: 'Check-up' });
      await screen.hasRows('Packages', [rowWith('Check-up', 'CONS-GP 0/1 · CBC 1/2', '$550.00')]);
      expect(await screen.confirm('Remove the package')).toMatch(/Whole bill \$\S+ → \$500\.00/);
      await screen.act('Write notes', { Notes: 'Payable at the desk' });
      await screen.act('Issue');
      await screen.shows('Notes', 'Payable at the desk');

      await screen.follow('Okafor');
      await screen.open('Estimate');
      await screen.fill({
        Services: [{ 'Charge code': 'XRAY' }, { 'Charge code': 'CBC', Quantity: '2' }],
        Date: '2026-04-02',
      });
      expect(await screen.preview()).toBe(
        '1. Chest X-ray × 1 $350.00 2. Blood count × 2 $400.00 Total $750.00',
      );
      expect(await screen.download('Download the PDF')).toEqual({
        name: 'Estimate.pdf',
        content: expect.stringMatching(/^%PDF/),
      });
      await screen.open('Statement of account');
      await screen.fill({ 'First day': '2026-01-01', 'Last day': '2026-03-01' });
      const [statement] = await Promise.all([
        screen.page.waitForEvent('download'),
        screen.submit(),
      ]);
      expect(statement.suggestedFilename()).toBe('Statement of account 2026-03-01.pdf');
      expect(await desk.ledger()).toMatchObject({ RECEIVABLE: '500.00', DISCOUNTS: '50.00' });
    },
    STORY_MS,
  );

  test(
    'sees each amount before approving it, and works the held bills',
    async () => {
      const { desk, start, admit } = await day({
        approveDeskTerms: true,
        autoFinalizeOnDischarge: false,
      });
      const clerk = desk.as('BILLING_CLERK');
      const named = async (familyName: string) => ({
        patientId: await desk.newPatient({ familyName }),
      });
      const stay = await admit();
      await desk.discharge(stay);
      await desk.discount(await desk.runningDraft(), { percent: 25 }, 'BILLING_CLERK');
      const lowered = await desk.draft(['CBC'], (await named('Lindgren')).patientId);
      await clerk.mutate('invoiceLineAdd', {
        invoiceId: lowered,
        chargeCode: 'XRAY',
        unitPrice: 100,
        reason: Reason,
      });
      const covered = await desk.draft(['CONS-GP'], (await named('Mbeki')).patientId);
      await clerk.mutate('invoiceCoverageSet', {
        invoiceId: covered,
        insurer: 'Acme',
        amount: 400,
      });
      await admit({
        ...(await named('Novak')),
        visitNumber: 'V2',
        location: { ward: 'W2', bedType: 'PRIVATE' },
      });
      await desk.call(
        'admissionCheckoutOverrideRequest',
        { admissionId: stay, reason: 'Transfer' },
        'stale',
      );

      const screen = await start('/held-bills');
      await screen.hasRows('Held bills', [
        rowWith('Okafor', '$4,500.00', 'waits for approval', 'Open the draft'),
        rowWith('Okafor', 'waits for a person to review'),
        rowWith('Novak', 'The price list lacks ROOM-PRIVATE', 'Add the price'),
      ]);
      await screen.follow('Open the draft');
      await screen.shows('It takes off', '$1,125.00');
      await screen.shows('Discount', '$0.00 $1,125.00 if approved');
      await screen.shows('Total', '$4,500.00 $3,375.00 if approved');
      expect(await screen.seriousFaults()).toEqual([]);

      await screen.follow('Approvals');
      await screen.hasRows('Approvals', [
        rowWith('Okafor', 'Leaving before paying · Transfer', '$4,500.00 $4,500.00'),
        rowWith('Okafor', 'A discount of 25% · Goodwill', '$1,125.00 $3,375.00 $3,375.00'),
        rowWith('Lindgren', 'Prices lowered by $300.00', '$300.00 $350.00 $350.00'),
        rowWith('Mbeki', 'Cover by Acme, up to $400.00', '$0.00 $500.00 $100.00'),
      ]);
      expect(await screen.confirm('Approve')).toContain(
        'It takes off $1,125.00 Whole bill $4,500.00 → $3,375.00',
      );
      await screen.hasRows(
        'Approvals',
        ['Leaving', 'Lindgren', 'Mbeki'].map((it) => rowWith(it)),
      );
      expect(await screen.confirm('Reject', { Reason })).toContain('Whole bill $650.00');
      await screen.hasRows(
        'Approvals',
        ['Leaving', 'Mbeki'].map((it) => rowWith(it)),
      );
      expect(await screen.confirm('Approve')).toContain('Due from the patient $500.00 → $100.00');
      await screen.act('Let them leave');
      await screen.sees('Nothing waits for approval.');

      const { patientId } = await named('Sato');
      await desk.draft(['XRAY'], patientId);
      await clerk.mutate('policySave', {
        patientId,
        payerCode: 'Acme',
        memberId: 'M1',
        terms: { copay: 50 },
      });
      await screen.page.reload();
      await screen.hasRows('Approvals', [
        rowWith('Sato', 'A policy with Acme · Copay $50.00', '$400.00 $50.00'),
      ]);
      expect(await screen.confirm('Approve')).toContain('Due from the patient $400.00 → $50.00');

      await screen.follow('Held bills');
      await screen.follow('Add the price');
      await screen.act('Add a code', {
        Code: 'ROOM-PRIVATE',
        Name: 'Private room',
        Category: 'Room',
        Price: '3000',
      });
      await screen.follow('Held bills');
      await screen.hasRows('Held bills', [rowWith('Okafor', '$3,375.00', 'waits for a person')]);
      await screen.act('Generate the invoice');
      await heading(screen, 'INV-2026-0001');
      await screen.follow('Held bills');
      await screen.sees('No bill is held.');
      expect(await desk.ledger()).toMatchObject({ RECEIVABLE: '3375.00', DISCOUNTS: '1125.00' });
      expect([(await desk.invoice(lowered)).total, (await desk.bill('V2')).balance.total]).toEqual([
        '650.00',
        '9000.00',
      ]);
    },
    STORY_MS,
  );

  test(
    'issues an interim invoice, and credits, rebills and takes back what was given away',
    async () => {
      const { desk, start, admit } = await day();
      const admissionId = await admit();
      await desk.mutate('medicalOrderCreate', { admissionId, category: 'LABORATORIOS' });
      await desk.mutate('adjustmentCreate', {
        admissionId,
        description: 'Goodwill',
        amount: -500,
        reason: Reason,
      });
      const screen = await start(`/stays/${admissionId}/review`);
      await screen.hasRows('Missed charges', [rowWith('Order has no item')]);
      expect(await screen.buttons()).not.toContain('Generate the invoice');
      expect(await screen.confirm('Withdraw', { Reason })).toContain(
        'Whole bill $4,000.00 → $4,500.00',
      );
      expect(await screen.confirm('Issue an interim invoice')).toContain(
        'On issued invoices $0.00 → $4,500.00',
      );
      await heading(screen, 'INV-2026-0001');
      await screen.hasRows('Charges by type', ['Room 3 $4,500.00']);
      expect(await screen.download('PDF')).toEqual({
        name: 'INV-2026-0001.pdf',
        content: expect.stringMatching(/^%PDF/),
      });

      await desk.pay(1000, { admissionId });
      await screen.open('Rebill');
      await screen.fill({ Reason });
      expect(await screen.preview()).toContain(
        'On drafts $0.00 → $4,500.00 Paid $1,000.00 → $0.00',
      );
      await screen.dialog.locator('[type=submit]').dblclick();
      await screen.shows('Takes the place of', 'INV-2026-0001');
      await screen.act('Apply a discount', { Percentage: '10', Reason });
      await screen.act('Issue');
      await heading(screen, 'INV-2026-0002');
      await screen.shows('Balance', '$3,050.00');

      expect(await screen.confirm('Credit', { Reason })).toContain(
        'Whole bill $4,050.00 → $2,700.00',
      );
      await heading(screen, 'CN-2026-0002');
      await screen.go(`/stays/${admissionId}/review`);
      expect(await screen.confirm('Bill it after all', { Reason })).toContain(
        'Whole bill $2,700.00 → $4,050.00',
      );

      await screen.follow('Invoices');
      await desk.newPatient({ familyName: 'Lindgren' });
      await screen.act('Open a walk-in’s bill', { Patient: 'Lindgren' });
      await screen.act('Add a line', { 'Charge code': 'XRAY' });
      expect(await screen.confirm('Void the draft', { Reason })).toContain(
        'Whole bill $400.00 → $0.00',
      );

      const { id } = await desk.issue(['CBC']);
      await screen.go(`/invoices/${id}`);
      await heading(screen, 'INV-2026-0003');
      expect(await screen.confirm('Issue a credit note', { Reason })).toContain(
        'Whole bill $250.00 → $0.00',
      );
      await heading(screen, 'CN-2026-0003');
      await screen.follow('INV-2026-0003');
      expect(await screen.confirm('Bill what was credited', { Reason })).toContain(
        'Whole bill $0.00 → $250.00',
      );
      await screen.act('Issue');
      await heading(screen, 'INV-2026-0004');
      expect(await desk.ledger()).toMatchObject({ CASH: '1000.00', RECEIVABLE: '1950.00' });
    },
    STORY_MS,
  );

  test(
    'voids, unallocates and refunds payments, writes off, mails, and exchanges files',
    async () => {
      const { desk, start } = await day();
      const { id: invoiceId } = await desk.issue(['CONS-GP', 'XRAY']);
      await desk.pay(600, { invoiceId });
      await desk.pay(100, { invoiceId });
      const screen = await start('/payments');
      await screen.page.getByRole('main').getByRole('searchbox').fill('100.00');
      await screen.hasRows('Payments', [rowWith('PAY-2026-0002')]);
      await screen.follow('PAY-2026-0002');
      expect(await screen.confirm('Void the payment', { Reason })).toContain(
        'Due from the patient $200.00 → $300.00',
      );
      await screen.sees('Voided');

      await screen.follow('INV-2026-0001');
      await screen.follow('PAY-2026-0001');
      expect(await screen.confirm('Take it off the invoice', { Amount: '250' })).toContain(
        'Patient’s deposit $0.00 → $250.00',
      );
      await screen.page.getByLabel('Language').selectOption('es');
      await screen.open('Reembolsar');
      await screen.fill({ Importe: '1.200,01', Motivo: 'Error' });
      await screen.submit();
      await screen.sees(/^De PAY-2026-0001 solo quedan .* por reembolsar\./);
      await screen.press('Cancelar');
      await screen.page.getByLabel('Idioma').selectOption('en');
      expect(await screen.confirm('Refund', { Amount: '50', Reason })).toContain(
        'Patient’s deposit $250.00 → $200.00',
      );
      await screen.act('Send by email', { 'Email address': 'okafor@example.org' });
      await screen.hasRows('Emails', [rowWith('okafor@example.org', 'Next try')]);
      expect(await screen.seriousFaults()).toEqual([]);
      await screen.follow('Okafor');
      await screen.act('Use a deposit', { Deposit: 'PAY-2026-0001' });
      await screen.shows('Due', '$350.00');

      await screen.follow('INV-2026-0001');
      await screen.open('Write off');
      await screen.fill({ Amount: '351', Reason });
      await screen.submit();
      await screen.hasProblems({ Amount: expect.stringContaining('350') });
      await screen.press('Cancel');
      expect(await screen.confirm('Write off', { Reason })).toContain(
        'Written off $0.00 → $350.00',
      );
      expect(await screen.confirm('Withdraw the write-off', { Amount: '150', Reason })).toContain(
        'Due from the patient $0.00 → $150.00',
      );
      await screen.hasRows('Write-offs', [
        rowWith('Given up', '$350.00'),
        rowWith('Withdrawn', '-$150.00'),
      ]);
      await screen.act('Send by email', { 'Email address': 'son@example.org' });
      await screen.hasRows('Emails', [rowWith('son@example.org')]);

      await screen.follow('Invoice exports');
      await screen.act('Export the new invoices', { Format: 'CSV' });
      expect((await screen.download('Download')).content).toContain('INV-2026-0001');
      await screen.act('Import a payment status file', {
        File: 'invoice_number,reference,amount\nINV-2026-0001,R1,150\n',
      });
      expect(await desk.ledger()).toMatchObject({
        CASH: '550.00',
        BAD_DEBT: '200.00',
        HELD_BY_HOSPITAL_SYSTEM: '150.00',
        RECEIVABLE: '0.00',
      });
    },
    STORY_MS,
  );
});
