import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { useDesks } from '../support/desk.js';
import { takeDown } from '../support/servers.js';
import { useSystem } from '../support/system.js';

describeWithBrowser('a ward clerk’s day', () => {
  const system = useSystem();
  const consoleOf = useConsole(system);
  const openDesk = useDesks(system);
  const ICU_A = 'Critical care / 30 / A · Intensive care';
  const GENERAL_1 = 'Medicine / 1 · General';

  async function register({ mutate }) {
    await mutate('wardSave', { code: 'W3', name: 'Critical care', bedType: 'ICU' });
    await mutate('roomSave', { wardCode: 'W3', code: '30' });
    await mutate('bedSave', { wardCode: 'W3', roomCode: '30', code: 'A' });
    await mutate('wardSave', { code: 'MED', name: 'Medicine', bedType: 'GENERAL' });
    for (const code of ['1', '2']) await mutate('bedSave', { wardCode: 'MED', code });
  }

  /** Opens a correction, expects what it says of the bill, and confirms it. */
  async function correct(clerk, button: string, values, effect: string) {
    await clerk.open(button);
    await clerk.fill(values);
    expect(await clerk.preview()).toContain(effect);
    await clerk.submit();
    await clerk.dialog.waitFor({ state: 'hidden' });
  }

  async function total(hospital, visit: string) {
    await system.settle();
    return (await hospital.stay(visit, 'runningBill { total }')).runningBill.total;
  }

  test('a patient is admitted to a free bed at its price, and each mistake is taken back at a price that is shown first', async () => {
    const hospital = await openDesk({ currency: 'USD', leaveRoomPercent: 0 });
    await register(hospital);
    await hospital.admit({ location: { ward: 'MED', bed: '2' } });
    await hospital.newPatient({ familyName: 'Tremblay', mrn: 'M8' });
    const clerk = await consoleOf(hospital, 'WARD_CLERK', '/stays');

    await clerk.open('Admit');
    await clerk.dialog.getByText('A new patient').click();
    await clerk.fill({ 'Family name': 'Roy', Time: '2026-02-26T08:00' });
    await clerk.submit();
    await clerk.hasProblems({ Bed: 'This is required.' });
    const beds = clerk.dialog.getByLabel('Bed', { exact: true }).locator('option');
    expect(await beds.allInnerTexts()).toEqual(['Choose…', GENERAL_1, ICU_A]);
    // Roy is registered by the try that is refused, and is no duplicate of himself at the next.
    await clerk.fill({ Bed: ICU_A, Time: '1026-02-26T08:00' });
    await clerk.submit();
    await clerk.hasProblems({ Time: expect.any(String) });
    expect(await hospital.call('patient', { mrn: 'MRN-0001' }, 'mrn')).not.toBeNull();
    await clerk.fill({ Time: '2026-02-26T08:00' });
    await clerk.submit();
    await clerk.shows('Bed', 'W3 / 30 / A');
    await clerk.shows('MRN', 'MRN-0001');
    await clerk.shows('Running bill', '$5,000.00');

    // Three and a half days in intensive care, and half of 1 March in a general bed.
    await clerk.act('Transfer', { Bed: GENERAL_1, Time: '2026-03-01T14:00' });
    await clerk.shows('Running bill', '$18,250.00');
    await clerk.follow('Corrections');
    await correct(clerk, 'Cancel the last transfer', {}, 'Bill afterwards $20,000.00');
    await correct(clerk, 'Send on leave', { Time: '2026-02-26T20:00' }, 'Difference -$15,000.00');
    await clerk.sees('On leave');
    await correct(
      clerk,
      'Back from leave',
      { Time: '2026-02-28T08:00' },
      'Bill afterwards $15,000.00',
    );
    expect(await clerk.seriousFaults()).toEqual([]);
    await correct(clerk, 'Cancel the return', {}, 'Bill afterwards $5,000.00');
    await correct(clerk, 'Cancel the last leave', {}, 'Bill afterwards $20,000.00');
    await correct(
      clerk,
      'Correct the admission',
      { Admitted: '2026-02-27T08:00' },
      'Difference -$5,000.00',
    );
    await correct(
      clerk,
      'Change the class',
      { Type: 'Outpatient', Time: '2026-02-28T08:00' },
      'Bill now $15,000.00',
    );
    await clerk.shows('Type', 'Outpatient');
    await clerk.act('Change the visit number', { Visit: 'V9' });
    await correct(
      clerk,
      'Move to another patient',
      { Patient: 'Tremblay', Reason: 'Wrong chart' },
      'To Tremblay · M8',
    );
    await clerk.shows('MRN', 'M8');
    expect(await total(hospital, 'V9')).toBe('5000.00');

    await correct(clerk, 'Cancel the admission', { Reason: 'Never came' }, 'Bill afterwards $0.00');
    await clerk.sees('there is nothing to correct');
    expect(await total(hospital, 'V9')).toBe('0.00');
  });

  test('with no register a ward is typed, after a warning; its doubt is shown in words, and the register mends the bill', async () => {
    const hospital = await openDesk({ currency: 'USD' });
    const clerk = await consoleOf(hospital, 'WARD_CLERK', `/patients/${hospital.patientId}`);
    await clerk.open('Admit');
    await clerk.sees('No wards are registered');
    await clerk.fill({ Ward: 'MICU', Bed: '4' });
    await clerk.submit();
    await clerk.sees('The bed has no known type, so it is billed as general.');
    await clerk.shows('Running bill', '$1,500.00');
    await clerk.act('Discharge');
    await hospital.invoiced('ADM-2026-0001');

    await hospital.mutate('wardSave', { code: 'MICU', name: 'Medical ICU', bedType: 'ICU' });
    await clerk.follow('Stays');
    await clerk.follow('In doubt');
    await clerk.hasRows('In doubt', [rowWith('Okafor', 'billed as general')]);
    expect(await clerk.seriousFaults()).toEqual([]);
    await correct(
      clerk,
      'Apply the register',
      {},
      'goes on a further invoice. Bill now $1,500.00 Bill afterwards $5,000.00',
    );
    await clerk.sees('No stay is in doubt.');
    expect(await total(hospital, 'ADM-2026-0001')).toBe('5000.00');
  });

  test('a stay is cancelled while billing is down, and its bill follows when billing is back', async () => {
    const hospital = await openDesk();
    const id = await hospital.admit();
    expect(await total(hospital, 'V1')).toBe('1500.00');
    const clerk = await consoleOf(hospital, 'WARD_CLERK', `/stays/${id}/corrections`);
    await clerk.loaded();
    const bringBack = await takeDown(system.urlOf('billing'));
    try {
      await correct(
        clerk,
        'Cancel the admission',
        { Reason: 'Never came' },
        'Billing cannot be asked',
      );
    } finally {
      await bringBack();
    }
    expect(await total(hospital, 'V1')).toBe('0.00');
  });

  test('a doubt that holds an invoice is dismissed, in French, and the invoice is issued', async () => {
    const hospital = await openDesk({ currency: 'USD' });
    const admittedAt = '2026-02-27T08:00:00Z';
    const id = await hospital.admit({ admittedAt });
    await hospital.admit({ admittedAt, visitNumber: 'V2' });
    await hospital.discharge(id);
    expect((await hospital.bill()).invoices).toMatchObject([{ status: 'DRAFT' }]);

    const clerk = await consoleOf(hospital, 'WARD_CLERK', `/stays/${id}`, 'fr-FR');
    await clerk.sees('Le patient a deux séjours à la fois');
    await clerk.sees('Bloque la facture');
    await clerk.act('Écarter', { Motif: 'V2 sera annulé' });
    expect((await hospital.invoiced()).invoices).toMatchObject([{ total: '6000.00' }]);
  });
});
