import { describeWithBrowser, rowWith, useConsole } from '../support/browser.js';
import { useDesks } from '../support/desk.js';
import { clp, era, plb, withPayers } from '../support/remittances.js';
import { useSystem } from '../support/system.js';

const STORY_MS = 400_000;

const ADDRESS = { line: '12 Invented Road', city: 'Larkfield', state: 'NY', postalCode: '10001' };

describeWithBrowser('an insurance clerk in the console', () => {
  const system = useSystem();
  const consoleOf = useConsole(system);
  const openDesk = useDesks(system);
  const Reason = 'Agreed by telephone';

  /** A patient whom North Health covers, at a hospital that payers know. */
  async function day() {
    system.setTime('2026-03-01T15:00:00Z');
    const provider = { npi: '1234567893', taxId: '00-1234567', address: ADDRESS };
    const desk = await withPayers(
      await openDesk({ currency: 'USD', organisationName: 'Larkfield General', provider }),
    );
    await desk.mutate('payerSave', { code: 'NORTH', name: 'North Health', filingDays: 10 });
    await desk.call('patientUpdate', {
      id: desk.patientId,
      input: { birthDate: '1970-01-01', address: ADDRESS },
    });
    return {
      desk,
      start: (path: string, role = 'INSURANCE_CLERK') => consoleOf(desk, role, path),
      /** An invoice of 10,000.00 that lacks nothing for its claim. */
      async complete() {
        const { id: invoiceId } = await desk.issue(['SURGERY']);
        const revenueCodes = [{ chargeCode: 'SURGERY', revenueCode: '0360' }];
        await desk.mutate('payerClaimDetailsSet', {
          invoiceId,
          diagnoses: [{ code: 'K35.80' }],
          revenueCodes,
        });
        return invoiceId;
      },
    };
  }

  const heading = (screen, name: string) =>
    screen.page.getByRole('heading', { name, exact: true }).waitFor();

  test(
    'mends and sends claims, posts the answer, and deals with each denial',
    async () => {
      const { desk, start, complete } = await day();
      const ids = [(await desk.issue(['SURGERY'])).id];
      for (let count = 0; count < 3; count++) ids.push(await complete());
      const screen = await start('/payer-claims');
      await screen.hasRows(
        'To claim',
        ids.map(() => rowWith('Okafor', 'North Health', 'Mar 11, 2026', '$10,000.00')),
      );
      await screen.sees('Filing limit near (4)');

      await screen.press('Make the claim');
      await screen.hasRows('What blocks it', [
        rowWith('Missing: the principal diagnosis.'),
        rowWith('Missing: the revenue code of SURGERY.'),
      ]);
      expect(await screen.buttons()).not.toContain('X12');
      expect(await screen.seriousFaults()).toEqual([]);
      await screen.open('Set the details');
      await screen.press('Cancel');
      await screen.act('Set the details', {
        Diagnoses: [{ Code: 'J18.9' }],
        'Revenue codes': [{ 'Revenue code': '0360' }],
      });
      expect((await screen.download('X12')).content).toContain('ABK:J189');

      await screen.follow('Payer claims');
      await screen.act('Make all these claims');
      await screen.sees('Ready to send: 3. To mend: 0.');
      await screen.open('Make a batch');
      await screen.fill({ Payer: 'North' });
      expect(await screen.preview()).toContain('To send 4 PC-2026-0001 · Okafor $10,000.00');
      const batch = await screen.download('Make and download it');
      expect([batch.name, batch.content.match(/CLM\*/g).length]).toEqual(['PCB-2026-0001.837', 4]);
      await screen.follow('Batches');
      expect(await screen.download('Download')).toEqual(batch);
      await screen.follow('Unanswered (4)');

      const denied = [2, 3, 4].map((it) => clp(`PC-2026-000${it}`, 0, 'CO 31 10000'));
      const File = era(
        'EFT-77',
        [clp('PC-2026-0001', 6000, 'CO 45 2500', 'PR 2 1500'), ...denied],
        { date: '20260301' },
      );
      await screen.follow('Remittances');
      await screen.open('Post a file');
      await screen.fill({ File: File.replace('BPR*I*6000', 'BPR*I*6001') });
      await screen.submit();
      await screen.sees('It cannot be posted.');
      await screen.fill({ File });
      expect(await screen.preview()).toContain(
        'To the bank $6,000.00 Answered (1) $6,000.00 Denied (3) $0.00',
      );
      expect((await desk.ledger()).BANK ?? '0.00').toBe('0.00');
      await screen.press('Post it');
      await screen.hasRows('Remittances', [rowWith('EFT-77 North Health', '$6,000.00')]);
      await screen.open('Post a file');
      await screen.fill({ File });
      expect(await screen.preview()).toContain('posted already');
      expect(await screen.dialog.locator('[type=submit]').count()).toBe(0);
      await screen.press('Cancel');

      await screen.follow('Payer claims');
      await screen.follow('Underpaid (1)');
      await screen.hasRows('Underpaid', [
        rowWith('PC-2026-0001', '$10,000.00 $6,000.00 $4,000.00'),
      ]);
      await screen.act('Accept', { Reason });
      await screen.sees('No payer has paid less than was expected.');

      await screen.follow('Denied (3)');
      await screen.follow('PC-2026-0002');
      await screen.act('Correct the member id', { 'Member id': 'MEMBER-2' });
      await screen.act('Replace');
      await heading(screen, 'PC-2026-0005');
      expect((await screen.download('X12')).content).toMatch(/MEMBER-2.*REF\*F8\*THEIRS/s);
      await screen.act('Mark as sent');
      await screen.hasRows(
        'History',
        expect.arrayContaining([
          rowWith('PC-2026-0002 Denied in EFT-77 Contractual (CO 31) $10,000.00'),
          rowWith('PC-2026-0005 Sent'),
        ]),
      );

      await screen.follow('Payer claims');
      await screen.follow('Denied (2)');
      await screen.hasRows('Denied', [rowWith('PC-2026-0003'), rowWith('PC-2026-0004')]);
      expect(await screen.confirm('Pass on', { Reason })).toContain(
        'Due from the patient $0.00 → $10,000.00',
      );
      await screen.hasRows('Denied', [rowWith('PC-2026-0004')]);
      expect(await screen.confirm('Write off', { Reason })).toContain(
        'Written off $0.00 → $10,000.00',
      );
      await screen.sees('No denial is waiting.');

      await screen.go(`/invoices/${ids[0]}`);
      await screen.hasRows('Who pays', [
        'North Health $8,500.00 $6,000.00 $2,500.00 $0.00',
        'Patient $1,500.00 $0.00 $0.00 $1,500.00',
      ]);
      await screen.hasRows('Payer claims', [rowWith('PC-2026-0001 North Health Answered')]);
      expect(await screen.buttons()).toEqual(['PDF', 'Receipt']);
      await screen.follow('North Health');
      await screen.shows('Owes today', '$10,000.00');
      await screen.follow('Days to pay and denials');
      await screen.page.getByLabel('From', { exact: true }).fill('2026-03-01');
      await screen.shows('Claims paid', '1');
      await screen.hasRows('Denials by reason', ['31 Contractual 3 $30,000.00']);
      await screen.follow('Statement');
      await screen.shows('Received in the period', '$6,000.00');
      expect((await screen.download('Download CSV')).content.match(/INV-2026/g)).toHaveLength(3);
      expect(await screen.seriousFaults()).toEqual([]);
      expect(await desk.ledger()).toMatchObject({
        BANK: '6000.00',
        CONTRACTUAL_ALLOWANCES: '2500.00',
        BAD_DEBT: '10000.00',
        RECEIVABLE: '21500.00',
      });
    },
    STORY_MS,
  );

  test(
    'types a remittance from paper, places what matched nothing, and voids a claim',
    async () => {
      const { desk, start, complete } = await day();
      const ids = [await complete(), await complete(), await complete()];
      for (const invoiceId of ids)
        await desk.call('payerClaimMarkSent', { id: (await desk.claim(invoiceId)).id });
      const screen = await start('/remittances');
      await screen.open('Type in a remittance');
      await screen.fill({
        Payer: 'North',
        'Cheque or transfer number': '4471',
        'Paid on': '2026-03-01',
        'Amount received': '8100',
        Claims: [
          {
            'Claim number': 'PC-2062-0001',
            Paid: '7000',
            Adjustments: [{ Type: 'CO · Contractual', 'Reason code': '45', Amount: '3000' }],
          },
          { 'Claim number': 'ELSEWHERE', Paid: '1000' },
        ],
        'Amounts for no claim': [{ Type: 'Added', Reason: 'Interest', Amount: '100' }],
      });
      expect(await screen.preview()).toContain('To the bank $8,100.00 Unmatched (2) $8,000.00');
      await screen.press('Post it');
      await heading(screen, 'Remittance 4471');

      expect(await screen.confirm('Match to a claim', { Claim: 'PC-2026-0001', Reason })).toContain(
        'Paid $0.00 → $7,000.00 Contractual allowance $0.00 → $3,000.00 Due from payers $10,000.00 → $0.00',
      );
      await screen.hasRows('Claims', [
        rowWith('ELSEWHERE', 'Unmatched'),
        rowWith('PC-2026-0001', 'It came as PC-2062-0001', 'Answered'),
      ]);
      expect(await screen.seriousFaults()).toEqual([]);

      await desk.remit(era('T2', [clp('PC-2026-0003', 2000, 'OA 23 8000'), plb('WO:X', 300)]));
      await screen.follow('Payer claims');
      await screen.follow('Unmatched (3)');
      await screen.act('Set against its credit', { Reason });
      await screen.hasRows('Unmatched money', [
        rowWith('ELSEWHERE', '$1,000.00 $700.00'),
        rowWith('Interest'),
      ]);
      expect(
        await screen.confirm('Apply to an invoice', { Invoice: 'INV-2026-0003', Reason }),
      ).toContain('Due from payers $8,000.00 → $7,300.00');
      await screen.hasRows('Unmatched money', [rowWith('Interest')]);
      await screen.act('Take off the list', { Reason });
      await screen.sees('All that payers have sent is on a patient’s account.');
      await screen.follow('Payers');
      await screen.follow('North Health');
      await screen.shows('Credit', '$100.00');
      expect(await screen.page.getByRole('button', { name: 'Refund to the payer' }).count()).toBe(
        0,
      );
      const manager = await start(new URL(screen.page.url()).hash.slice(1), 'BILLING_MANAGER');
      expect(await manager.confirm('Refund to the payer', { Reason })).toContain(
        'Paid back $100.00',
      );
      await manager.shows('Credit', '$0.00');

      await screen.follow('Payer claims');
      await screen.act('Find a claim', { Claim: 'PC-2026-0002' });
      await screen.act('Void the claim');
      await heading(screen, 'PC-2026-0004');
      await screen.hasRows('What blocks it', [rowWith('the payer’s own number for PC-2026-0002')]);
      await screen.follow(/^Enter it on the earlier claim/);
      await screen.act('Enter the payer’s number', { 'Payer’s own number': 'N-502' });
      await screen.follow('PC-2026-0004');
      await screen.press('Make it again');
      expect((await screen.download('X12')).content).toContain('REF*F8*N-502');

      const clerk = await start('/remittances', 'BILLING_CLERK');
      await clerk.open('Post a file');
      await clerk.fill({ File: era('T3', [clp('PC-2026-0002', 10000)]) });
      expect(await clerk.preview()).toContain(
        'An insurance clerk or a billing manager can post it.',
      );
      expect(await clerk.dialog.locator('[type=submit]').count()).toBe(0);
      expect(await desk.ledger()).toMatchObject({
        BANK: '9700.00',
        DEPOSITS: '0.00',
        RECEIVABLE: '17300.00',
      });
    },
    STORY_MS,
  );
});
