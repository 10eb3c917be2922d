import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { openCabinet } from '../support/cabinet.js';
import { exportOf, HEADER, nam, row } from '../support/ramq.js';
import { useSystem } from '../support/system.js';
import { workbook } from '../support/workbooks.js';

describeWithBrowser('claims and réclamations in the console', () => {
  const system = useSystem();
  const consoleOf = useConsole(system);

  test('a dropped export is judged by the uploaded codes and leaves, with passes shut and errors open', async () => {
    const screen = await consoleOf(await system.hospital(), 'BILLING_MANAGER', '/claim-rules');
    await screen.act('Upload the code table', {
      File: 'billing_code,tariff_value,leaf\n15815,49.15,Bilan annuel\n',
    });
    await screen.hasRows('Code table', [rowWith('15815', 'Bilan annuel', '$49.15')]);
    await screen.act('Edit', { 'Leaf patterns': 'Bilan annuel' });
    await screen.sees('Leaf patterns: Bilan annuel');

    await screen.follow('Claim checks');
    const dataTransfer = await screen.page.evaluateHandle(
      (content) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], 'export.csv'));
        return transfer;
      },
      exportOf([{}, { date: '2025-06-15' }, { patient: nam(2) }]),
    );
    await screen.page.getByText('Drop a RAMQ export here').dispatchEvent('drop', { dataTransfer });

    await screen.hasRows(
      'Totals by code',
      expect.arrayContaining([rowWith('15815', 'Error 1'), rowWith('15815', 'Pass 1')]),
    );
    const error = screen.page.getByRole('article');
    expect(await error.locator('mark').innerText()).toMatch(
      /^Veuillez vérifier si les deux visites/,
    );
    await screen.shows('Total paid', '$98.30');
    const pass = screen.page.locator('main details');
    expect(await pass.innerText()).toMatch(/Validation réussie.* en 2025$/);
    await pass.locator('summary').click();
    expect(await pass.innerText()).toMatch(/Billing details[^]*\$49\.15[^]*Jan 10, 2025/);
    expect((await screen.download('Export as CSV')).content).toContain('payé 2 fois');
  });

  test('a file is read in the sheet and the encoding that are named, and its result says which rules were off', async () => {
    const hospital = await system.hospital();
    const rules = await hospital.call('claimRules', {}, 'name enabled');
    await hospital.mutate(
      'claimCodesImport',
      {
        contentBase64: btoa(
          'billing_code,tariff_value,leaf\n15815,49.15,Visite de prise en charge\n',
        ),
      },
      'applied',
    );
    const screen = await consoleOf(hospital, 'BILLING_MANAGER', '/claims');
    const upload = (name: string, buffer: Buffer) =>
      screen.page
        .locator('[type=file]')
        .setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
    const cells = (...lines: string[]) => [HEADER, ...lines].map((line) => line.split(';'));

    await screen.page.getByLabel('Sheet').fill('June');
    await upload(
      'year.xlsx',
      await workbook({
        January: cells(row(1)),
        June: cells(
          row(2, { date: '2025-06-15', patient: nam(2) }),
          row(3, { date: '2025-06-16', patient: nam(2) }),
        ),
      }),
    );
    await screen.shows('Rows', '2');
    await hospital.mutate(
      'claimRuleUpdate',
      { ruleId: 'DUPLICATE_LINE', enabled: true },
      'enabled',
    );
    await screen.page.reload();
    const off = rules.filter((it) => !it.enabled).map(({ name }) => name);
    await screen.shows('Not checked: rules that were off', off.join(', '));

    await screen.act('Withdraw');
    expect(
      await system.sql('claims', 'SELECT FROM claims WHERE tenant = $1', [hospital.tenant]),
    ).toHaveLength(1);

    // On a Mac of old, É is 0x83 and é is 0x8E.
    const mac = exportOf([
      { facture: 'FÉ1', patient: nam(3) },
      { date: '2025-06-15', patient: nam(3) },
    ])
      .replaceAll('É', '\x83')
      .replaceAll('é', '\x8e')
      .replaceAll('ô', '\x99');
    await screen.follow('Claim checks');
    await screen.page.getByLabel('Encoding').selectOption('Mac Roman');
    await upload('mac.csv', Buffer.from(mac, 'latin1'));
    await screen.sees('FÉ1');
  });

  test('finance bills what is accepted, edits a fee and its commissions, and reconciles them', async () => {
    const cabinet = await openCabinet(system);
    await cabinet.accepted({ reference: 'TF-1' });
    await cabinet.accepted({ reference: 'TF-2' });
    const screen = await consoleOf(cabinet, 'FINANCE', '/reclamations');
    await screen.press('Bill those accepted');
    await screen.shows('TF-2 · Scierie Valombré', '€943.20');
    await screen.submit();
    await screen.sees('Billed: 2. Failed: 0.');

    await screen.follow('Factures');
    await screen.follow(/^FACT_.*1$/);
    await screen.act('Edit', { 'Before VAT': '700' });
    await screen.shows('Before VAT', '€700.00');
    await screen.act('Add a commission', { Partner: 'Tilleux', 'Fixed amount, before VAT': '20' });
    await screen.open('Cancel it');
    await screen.sees('Cabinet Orvane will no longer be owed €70.00.');
    await screen.fill({ Reason: 'Not their client' });
    await screen.submit();
    await screen.sees('Done: Cancel it');

    await screen.follow('Factures');
    await screen.follow('Commissions');
    await screen.act('Edit', { 'Fixed amount, before VAT': '25' });
    await screen.page.getByLabel('Status').selectOption('A_REGLER');
    await screen.hasRows(
      'Commissions',
      ['25.00', '39.30', '78.60', '35.00'].map((it) => rowWith(`€${it}`)),
    );
    await screen.follow('Reconciliation');
    await screen.page.getByText('Only discrepancies').click();
    await screen.hasRows('Reconciliation', [rowWith('TF-1', '€786.00 €700.00 €60.00')]);
    expect(await screen.seriousFaults()).toEqual([]);

    await screen.follow('Clients and sites');
    await screen.page.getByRole('searchbox').fill('Orvane');
    await screen.hasRows('Partners', [rowWith('Cabinet Orvane', 'No')]);
    await screen.act('Edit', { Name: 'Cabinet Orvane et fils' });
    await screen.hasRows('Partners', [rowWith('Cabinet Orvane et fils')]);
  });

  test('a réclamation is opened, approved in part, billed, and taken off the review queue', async () => {
    const screen = await consoleOf(await openCabinet(system), 'FINANCE', '/reclamations');
    await screen.act('Open a réclamation', {
      Client: 'Scierie',
      Type: 'Taxe foncière',
      'Expected amount': '2500',
      Dégrèvement: '2023: 1 000\n2024: 1500,00',
    });
    await screen.act('Edit', { 'Intérêts moratoires': '120' });
    await screen.act('File');
    await screen.shows('With VAT', '€943.20');
    await screen.act('Approve', { 'Amount approved': '2000' });
    await screen.act('Bill');
    await screen.hasRows('Factures', [rowWith('FACT_', 'Flagged €628.80 €754.56')]);
    await screen.shows('Commission of Cabinet Orvane at 10%', '€62.88');

    await screen.follow('Factures');
    await screen.hasRows('Review queue', [rowWith('Scierie Valombré', 'Flagged')]);
    await screen.act('Accept as it is', { Reason: 'Agreed with the client' });
    await screen.sees('No facture waits for a review.');
    await screen.follow(/^FACT_/);
    await screen.act('Mark as sent');
    await screen.act('Mark as paid');
    await screen.shows('Left to pay', '€0.00');
  });

  test('a site’s partners are changed one at a time, without undoing what a colleague did', async () => {
    const cabinet = await openCabinet(system);
    const screen = await consoleOf(cabinet, 'FINANCE', `/clients/${cabinet.clientId}`);
    await screen.open('Edit');
    const apporteurs = cabinet.partners.map((id) => ({
      apporteurAffaireId: id,
      tauxCommission: 7,
    }));
    await cabinet.call('siteUpdate', { id: cabinet.siteId, input: { apporteurs } });
    await screen.fill({ 'Commission (%)': '12,5' });
    await screen.submit();
    await screen.hasRows('Dépôt Nord', [rowWith('Orvane 12.5%'), rowWith('Tilleux 7%')]);

    await screen.act('Remove');
    await screen.hasRows('Dépôt Nord', [rowWith('Tilleux 7%')]);
    await screen.act('Give a partner a commission', { Partner: 'Orvane', 'Commission (%)': '3' });
    await screen.act('Rename', { Name: 'Dépôt Sud' });
    await screen.hasRows('Dépôt Sud', [rowWith('Tilleux 7%'), rowWith('Orvane 3%')]);
  });
});
