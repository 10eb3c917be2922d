import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { openCabinet } from '../support/cabinet.js';
import { exportOf, nam } from '../support/ramq.js';
import { useSystem } from '../support/system.js';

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
    const pass = screen.page.locator('details');
    expect(await pass.innerText()).toMatch(/Validation réussie.* en 2025$/);
    await pass.locator('summary').click();
    expect(await pass.innerText()).toMatch(/Billing details[^]*\$49\.15[^]*Jan 10, 2025/);
    expect((await screen.download('Export as CSV')).content).toContain('payé 2 fois');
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
