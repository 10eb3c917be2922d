import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { useDesks } from '../support/desk.js';
import { documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

describeWithBrowser('a receptionist’s day', () => {
  const system = useSystem();
  const consoleOf = useConsole(system);
  const openDesk = useDesks(system);
  const HELENE = { familyName: 'Côté', givenName: 'Hélène', birthDate: '1958-03-04' };

  test('a known patient is not registered twice, and pays for two lines by card and cash', async () => {
    const hospital = await openDesk({ currency: 'USD' });
    const patientId = await hospital.newPatient({ ...HELENE, mrn: 'M7' });
    const desk = await consoleOf(hospital, 'RECEPTIONIST', '/outpatients');
    await desk.sees('No open visit without a bed.');

    await desk.open('Register a visit');
    await desk.dialog.getByText('A new patient').click();
    await desk.fill({ 'Family name': 'HELENE', 'Given name': 'Cotte' });
    await desk.preview();
    await desk.hasRows('Likely duplicates', [rowWith('Côté, Hélène M7 Mar 4, 1958 Names swapped')]);
    expect(await desk.seriousFaults()).toEqual([]);
    await desk.press('Use this record');
    await desk.hasRows('Outpatients', [rowWith('Côté, Hélène M7')]);

    await desk.open('Bill and take payment');
    await desk.fill({
      'Lines to add': [
        { 'Charge code': 'Consultation' },
        { 'Charge code': 'Dressing', Quantity: 'x' },
      ],
      Payments: [
        { Method: 'Card', Amount: '900', 'Last 4 digits': '4532' },
        { Method: 'Cash', Amount: '500' },
      ],
    });
    await desk.submit();
    await desk.hasProblems({ Quantity: 'Enter a number with at most 4 decimals.' });
    await desk.fill({ 'Lines to add': [{}, { Quantity: '3' }] });
    await desk.submit();
    await desk.hasProblems({
      Amount: 'Only 800.00 is left to pay, and change is given only for cash.',
    });
    await desk.fill({ Payments: [{ Amount: '400' }] });
    await desk.shows('The patient pays', '$800.00');
    await desk.shows('Change due', '$100.00');
    expect(await desk.seriousFaults()).toEqual([]);
    await desk.dialog.locator('[type=submit]').dblclick();

    const receipt = await desk.download('Receipt: Cash · $400.00 · PAY-2026-0002');
    expect([receipt.name, receipt.content.slice(0, 5)]).toEqual(['PAY-2026-0002.pdf', '%PDF-']);
    await desk.shows('Change due', '$100.00');
    await desk.press('Close');
    await desk.open('Check out');
    expect(await desk.preview()).toBe('The patient is cleared to leave.');
    await desk.submit();
    await desk.hasRows('Outpatients', [rowWith('INV-2026-0001', 'Paid', 'Checked out', '$0.00')]);

    await desk.follow('Côté, Hélène');
    await desk.follow('M7');
    await desk.follow('Account');
    await desk.hasRows('Payments', [
      rowWith('Cash', '$400.00'),
      rowWith('Card', '4532', '$400.00'),
    ]);
    expect(await hospital.account(patientId)).toEqual({ due: '0.00', deposit: '0.00' });
    expect(await hospital.ledger()).toMatchObject({ CASH: '400.00', RECEIVABLE: '0.00' });
    expect(await hospital.graph('{ patients { totalCount } }')).toEqual({ totalCount: 2 });
  });

  test('a twin gets an MRN, details and a policy that a manager approves, and owes only the copay', async () => {
    const hospital = await openDesk({ currency: 'USD', approveDeskTerms: true });
    await hospital.newPatient({ ...HELENE, mrn: 'MRN-0001' });
    await hospital.mutate('payerSave', { code: 'ACME', name: 'Acme Health' });
    const desk = await consoleOf(hospital, 'RECEPTIONIST', '/patients');
    await desk.page.getByLabel('Name or MRN', { exact: true }).fill('cote');
    await desk.hasRows('Patients', [rowWith('Côté, Hélène Mar 4, 1958 MRN-0001')]);

    await desk.open('Register a patient');
    await desk.fill({
      'Family name': 'Côté',
      'Given name': '<b>Marc</b>',
      'Date of birth': '1958-03-04',
    });
    await desk.shows('Next free MRN', 'MRN-0002');
    // The second click must not confirm what the first has only just shown.
    await desk.dialog.locator('[type=submit]').dblclick();
    await desk.hasRows('Likely duplicates', [rowWith('Same family name', 'Same date of birth')]);
    await desk.press('Register as a new patient');
    await desk.shows('MRN', 'MRN-0002');
    expect(await desk.page.locator('main b').count()).toBe(0);
    expect(await desk.buttons()).toEqual(['Register a visit', 'Edit details']);

    await desk.act('Edit details', { Sex: 'Male', 'Preferred language': 'fr', City: 'Laval' });
    await desk.shows('Preferred language', 'French');
    await desk.shows('Address', 'Laval');

    await desk.follow('Policies');
    await desk.open('Add a policy');
    await desk.dialog.getByText('It has terms of its own').click();
    await desk.fill({
      Payer: 'Acme',
      'Member number': 'A1',
      Copay: '50',
      'Not covered': ['Supplies'],
    });
    await desk.submit();
    await desk.hasRows('Policies', [
      rowWith('Acme Health', 'Awaiting approval', 'Copay $50.00 · Excludes Supplies'),
    ]);
    expect(await desk.buttons()).not.toContain('Approve');
    expect(await desk.seriousFaults()).toEqual([]);

    const { id } = await hospital.call('patient', { mrn: 'MRN-0002' });
    const manager = await consoleOf(hospital, 'BILLING_MANAGER', '/approvals');
    await manager.hasRows('Approvals', [rowWith('Côté', 'Acme Health', 'Copay $50.00')]);
    await manager.confirm('Approve');

    await desk.go(`/patients/${id}`);
    await desk.act('Register a visit');
    await desk.follow('ADM-2026-0001');
    await desk.follow('Charges');
    await desk.act('Add from the price list', { 'Charge code': 'Chest X-ray' });
    await desk.shows('To collect', '$50.00');
    await desk.open('Check out');
    expect(await desk.preview()).toContain('$400.00 is still on a draft that has not been issued.');
    await desk.press('Cancel');
    await desk.open('Bill and take payment');
    await desk.fill({ Payments: [{ Method: 'Card' }] });
    await desk.shows('Handed over', '$50.00');
    await desk.submit();
    await desk.press('Close');
    expect(documents(await hospital.bill('ADM-2026-0001'))).toEqual([
      'INV-2026-0001 PARTIALLY_PAID 400.00',
    ]);

    await desk.go(`/patients/${id}?tab=policies`);
    await desk.act('Remove', { Reason: 'It is his sister’s' });
    await desk.act('Apply today’s policies');
    await desk.go(`/patients/${id}`);
    await desk.hasRows('Stays', [rowWith('$400.00 $350.00')]);
    expect(await hospital.account(id)).toEqual({ due: '350.00', deposit: '0.00' });
  });

  test('the figures follow a bill that changes, and each invoice that is paid has its receipt', async () => {
    const hospital = await openDesk({ currency: 'USD' });
    const admissionId = await hospital.admit({ type: 'AMBULATORY', location: null });
    await hospital.mutate('admissionSettle', { admissionId, lines: [{ chargeCode: 'CBC' }] });
    const cashier = await consoleOf(hospital, 'CASHIER', '/outpatients');
    await cashier.sees('Okafor');
    expect(await cashier.buttons()).toEqual(['Check out']);

    const desk = await consoleOf(hospital, 'RECEPTIONIST', '/outpatients');
    await desk.open('Bill and take payment');
    await desk.fill({ Payments: [{ Method: 'Card', Amount: '250' }, { Method: 'Cash' }] });
    await desk.sees('Nothing is left for this tender to pay.');
    await hospital.mutate('admissionLineAdd', { admissionId, chargeCode: 'XRAY' });
    expect(await desk.preview()).toContain('The patient pays $650.00');
    await desk.press('Back');
    await desk.sees('$650.00');
    await desk.submit();
    await desk.sees('Receipt: Card · $250.00');
    await desk.sees('Receipt: Cash · $400.00');
    await desk.sees('Invoice INV-2026-0001');
    expect(await hospital.account()).toEqual({ due: '0.00', deposit: '0.00' });
  });

  test('an administrator merges a duplicate, and its debt moves with it', async () => {
    const hospital = await openDesk({ currency: 'USD' });
    const kept = await hospital.newPatient({ ...HELENE, mrn: 'M1' });
    await hospital.issue(['CBC'], await hospital.newPatient({ familyName: 'Cote', mrn: 'X2' }));
    const admin = await consoleOf(hospital, 'ADMIN', `/patients/${kept}`);
    await admin.open('Merge a duplicate');
    await admin.fill({ 'Duplicate record': 'X2' });
    expect(await admin.preview()).toMatch(/Cote · X2.*Balance that moves \$250\.00/);
    await admin.submit();
    await admin.shows('Former MRNs', 'X2');
    await system.settle();
    expect(await hospital.account(kept)).toEqual({ due: '250.00', deposit: '0.00' });
  });
});
