import { execFileSync } from 'node:child_process';
import { refused, useDesks } from '../support/desk.js';
import { billReclamation } from '../support/every-record.js';
import { describeWith } from '../support/servers.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

const MARCH = { from: '2026-03-01', until: '2026-03-31' };
const APRIL = { from: '2026-04-01', until: '2026-04-30' };

const rows = async (answer) => (await answer).map(Object.values);
const revenue = (desk, period, by) =>
  rows(desk.call('revenueByDepartment', { ...period, by }, 'department net earlierPeriods'));
const uninvoiced = (desk, on) =>
  rows(desk.call('uninvoicedCare', { on }, 'department amount earlierPeriods toCredit'));
const cashiers = (desk, date) =>
  rows(desk.call('cashierDay', { date }, 'method received failed earlierPeriods'));
const exported = (desk, { from, until }, format) =>
  desk.graph(`{ journalExport(from: "${from}", until: "${until}", format: ${format}) }`);

describe('closing a period', () => {
  test('takes a past day, and only moves forward', async () => {
    const desk = await open();
    await expect(desk.close('2026-03-02')).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'DATE_NOT_PAST', ['through']),
    );
    for (const through of ['2026-02-28', '2026-02-28', '2026-03-01'])
      expect(await desk.close(through)).toEqual({ closedThrough: through });
    await expect(desk.close('2026-02-28')).rejects.toMatchObject(
      refused('CONFLICT', 'PERIOD_CLOSED', ['through']),
    );
  });

  test('binds the database too', async () => {
    const desk = await open();
    await desk.pay(1);
    await desk.close('2026-03-01');
    const run = (statement) => system.sql('billing', statement, [desk.tenant]);
    await expect(
      run(`INSERT INTO journal SELECT tenant, gen_random_uuid(), entry_id, kind, subject_id, date - 1,
           account, department, currency, amount FROM journal WHERE tenant = $1`),
    ).rejects.toThrow('closed period');
    await expect(
      run('UPDATE settings SET closed_through = NULL WHERE tenant = $1'),
    ).rejects.toThrow();
  });

  test('leaves its reports as they were, and shows what is learned later in the open one', async () => {
    system.setTime('2026-03-30T12:00:00Z');
    const desk = await open();
    await desk.feed(['A01', { at: '20260330100000' }]);
    system.setTime('2026-03-31T22:00:00Z');
    await system.runJobs();
    const invoice = await desk.issue(['CBC', 'XRAY']);
    const card = await desk.pay(650, { invoiceId: invoice.id, method: 'CARD' });
    system.setTime('2026-04-02T09:00:00Z');
    await desk.close(MARCH.until);

    const march = async () => ({
      ledger: await desk.ledger(MARCH.until),
      byIssue: await revenue(desk, MARCH, 'ISSUE'),
      byService: await revenue(desk, MARCH, 'SERVICE'),
      uninvoiced: await uninvoiced(desk, MARCH.until),
      cashiers: await cashiers(desk, MARCH.until),
      file: await exported(desk, MARCH, 'HLEDGER'),
    });
    const closed = await march();
    expect(closed).toMatchObject({
      uninvoiced: [[null, '3000.00', '0.00', '0.00']],
      cashiers: [['CARD', '650.00', '0.00', '0.00']],
    });

    // The stay began a day earlier, the card is charged back, and the X-ray was never taken.
    const { id } = await desk.stay('V1', 'id');
    await desk.call('admissionCorrect', { id, input: { admittedAt: '2026-03-29T10:00:00Z' } });
    await system.settle();
    await desk.voidPayment(card.id);
    await desk.credit(invoice.id, { lines: [{ chargeId: invoice.lines[1].charge.id }] });
    expect(await uninvoiced(desk, '2026-04-01')).toMatchObject([
      ['RADIOLOGY', '0.00', '0.00', '400.00'],
      [null, '4500.00', '1500.00', '0.00'],
    ]);
    await desk.feed(['A03', { at: '20260402080000' }]);
    await desk.configure({ timeZone: 'Asia/Tokyo' });

    expect(await march()).toEqual(closed);
    expect(await cashiers(desk, '2026-04-02')).toEqual([['CARD', '0.00', '0.00', '650.00']]);
    expect(await uninvoiced(desk, '2026-04-02')).toEqual([]);
    for (const by of ['ISSUE', 'SERVICE']) {
      expect(await revenue(desk, APRIL, by)).toEqual([
        ['RADIOLOGY', '-400.00', '-400.00'],
        [null, '7500.00', '4500.00'],
      ]);
    }
  });

  test('holds when a change of zone turns the calendar back into it', async () => {
    const desk = await open();
    await desk.close('2026-03-01');
    await desk.configure({ timeZone: 'Pacific/Pago_Pago' });
    await desk.pay(250, { invoiceId: (await desk.issue(['CBC'])).id });
    expect(await desk.graph('{ trialBalances(until: "2026-03-01") { debit } }')).toEqual([]);
    expect(await revenue(desk, { from: '2026-03-01', until: '2026-03-01' }, 'SERVICE')).toEqual([]);
    expect(await cashiers(desk)).toEqual([['CASH', '250.00', '0.00', '0.00']]);
  });

  test('moves a facture of a closed day to today', async () => {
    // It is 2 March in Paris, and already the 3rd where the books are kept.
    system.setTime('2026-03-02T12:00:00Z');
    const desk = await open({ timeZone: 'Pacific/Auckland' });
    await desk.close('2026-03-02');
    await billReclamation(desk);
    await system.settle();
    const { nodes } = await desk.graph(
      '{ journal(account: REVENUE) { nodes { date lateFor credit } } }',
    );
    expect(nodes).toMatchObject([{ date: '2026-03-03', lateFor: '2026-03-02' }]);
    expect(await revenue(desk, MARCH, 'SERVICE')).toEqual([
      ['Réclamations', nodes[0].credit, nodes[0].credit],
    ]);
  });
});

test('while March is open, a stay invoiced in April earns its March days in March', async () => {
  system.setTime('2026-04-02T09:00:00Z');
  const desk = await open();
  await desk.feed(['A01', { at: '20260330100000' }], ['A03', { at: '20260402080000' }]);
  expect(await revenue(desk, MARCH, 'ISSUE')).toEqual([]);
  expect(await revenue(desk, MARCH, 'SERVICE')).toEqual([[null, '3000.00', '0.00']]);
  expect(await uninvoiced(desk, MARCH.until)).toEqual([[null, '3000.00', '0.00', '0.00']]);
});

test('revenue adds up to the same by department, category, code, month and day', async () => {
  system.setTime('2026-03-31T12:00:00Z');
  const desk = await open();
  const discounted = await desk.draft(['CBC', 'XRAY']);
  await desk.discount(discounted, { percent: 10 });
  await desk.finalize(discounted);
  system.setTime('2026-04-02T09:00:00Z');
  await desk.feed(['A01', { at: '20260331100000' }], ['A03', { at: '20260401080000' }]);
  const net = (groupBy, more = {}) =>
    rows(
      desk.call('revenue', { from: MARCH.from, until: APRIL.until, groupBy, ...more }, 'key net'),
    );

  expect(await net('DEPARTMENT')).toEqual([
    ['LAB', '225.00'],
    ['RADIOLOGY', '360.00'],
    [null, '3000.00'],
  ]);
  expect(await net('CATEGORY')).toEqual([
    ['LAB', '225.00'],
    ['RADIOLOGY', '360.00'],
    ['ROOM', '3000.00'],
  ]);
  expect(await net('MONTH')).toEqual([
    ['2026-03', '585.00'],
    ['2026-04', '3000.00'],
  ]);
  expect(await net('DAY', { by: 'SERVICE' })).toEqual([
    ['2026-03-31', '2085.00'],
    ['2026-04-01', '1500.00'],
  ]);
  expect(await net('CHARGE_CODE', { department: 'LAB' })).toEqual([['CBC', '225.00']]);
  expect(await net('DAY', { category: 'ROOM' })).toEqual([['2026-04-02', '3000.00']]);
  await expect(desk.call('journal', { department: 'LAB' }, 'totalCount')).rejects.toMatchObject({
    fields: ['from'],
  });
});

test('care is uninvoiced on every day from its own until its invoice, or until its late reversal', async () => {
  const desk = await open();
  const [slow, dropped] = [await desk.draft(['CBC']), await desk.draft(['XRAY'])];
  system.setTime('2026-03-05T09:00:00Z');
  await desk.close('2026-03-04');
  await desk.call('invoiceCancel', { id: dropped, reason: 'Never done' }, 'id');
  system.setTime('2026-05-05T09:00:00Z');
  await desk.finalize(slow);

  const departments = async (on) => (await uninvoiced(desk, on)).map(([name]) => name);
  for (const [on, expected] of [
    ['2026-03-01', []],
    ['2026-03-02', ['LAB', 'RADIOLOGY']],
    ['2026-03-04', ['LAB', 'RADIOLOGY']],
    ['2026-03-05', ['LAB']],
    ['2026-05-04', ['LAB']],
    ['2026-05-05', []],
  ])
    expect([on, await departments(on)]).toEqual([on, expected]);
  expect(
    await desk.call(
      'uninvoicedBills',
      { on: '2026-03-02', department: 'LAB' },
      'nodes { patient { id } admission { id } amount }',
    ),
  ).toEqual({ nodes: [{ patient: { id: desk.patientId }, admission: null, amount: '250.00' }] });

  const setFirstDay = (day) =>
    system.sql(
      'billing',
      `SET session_replication_role = replica; UPDATE issue_days SET care_from = '${day}' WHERE id = '${slow}'`,
    );
  await setFirstDay('2026-03-03');
  expect(await desk.discrepancies()).toMatchObject([{ check: 'uninvoiced-care' }]);
  await setFirstDay('2026-03-02');
});

test('the stored balances follow a payment that is dated back, and the book check proves them', async () => {
  const desk = await open();
  const run = (statement) => system.sql('billing', statement, [desk.tenant]);
  const storedDays = async () =>
    (
      await run('SELECT DISTINCT through::text FROM daily_balances WHERE tenant = $1 ORDER BY 1')
    ).flatMap(Object.values);
  const cash = async (from, until) =>
    Object.values(
      (
        await desk.call(
          'trialBalances',
          { from, until },
          'accounts { opening debit credit balance }',
        )
      )[0].accounts[0],
    );
  const { id } = await desk.pay(100);
  system.setTime('2026-03-04T09:00:00Z');
  await desk.refund(id, 30);
  system.setTime('2026-03-05T09:00:00Z');
  await desk.pay(1);
  await system.runJobs();
  expect(await storedDays()).toEqual(['2026-03-02', '2026-03-04']);

  await desk.pay(20, { receivedOn: '2026-03-03' });
  for (const days of [['2026-03-02'], ['2026-03-02', '2026-03-03', '2026-03-04']]) {
    expect(await storedDays()).toEqual(days);
    expect(await cash()).toEqual(['0.00', '121.00', '30.00', '91.00']);
    expect(await cash('2026-03-03', '2026-03-04')).toEqual(['100.00', '20.00', '30.00', '90.00']);
    await system.runJobs();
  }

  await run(
    `UPDATE daily_balances SET debit = 1 WHERE tenant = $1 AND through = '2026-03-02' AND account = 'CASH'`,
  );
  await run(
    `DELETE FROM daily_balances WHERE tenant = $1 AND through = '2026-03-03' AND account = 'DEPOSITS'`,
  );
  expect(await desk.discrepancies()).toMatchObject([
    { check: 'stored-balances', subject: 'CASH INR 2026-03-02' },
    { check: 'stored-balances', subject: 'DEPOSITS INR 2026-03-03' },
  ]);
  await run('DELETE FROM daily_balances WHERE tenant = $1');
});

describe('the journal export', () => {
  const AWKWARD = '=A; date:2020-01-01 [2020-01-01]\n2026-04-01 x\n  CASH  1 INR';

  /** March has an invoice and a payment. April has a write-off, and an invoice of an awkward department. */
  async function twoMonths() {
    const desk = await open({
      accountNumbers: [
        { account: 'RECEIVABLE', number: '1200' },
        { account: 'BAD_DEBT', number: '@6, type: A' },
      ],
    });
    const { id: invoiceId } = await desk.issue(['CBC']);
    await desk.pay(100, { invoiceId });
    system.setTime('2026-04-02T09:00:00Z');
    await desk.writeOff(invoiceId);
    await desk.addCode('ODD', 10, { department: AWKWARD });
    await desk.issue(['ODD']);
    return desk;
  }

  test("as CSV goes by the hospital's own account numbers, and keeps text as text", async () => {
    const desk = await twoMonths();
    expect(
      (await exported(desk, APRIL, 'CSV')).replace(/[\da-f-]{36}/g, 'ID').split('\r\n'),
    ).toEqual([
      'date,entry_id,kind,reference,account_number,account,department,currency,debit,credit,late_for',
      `2026-04-02,ID,WRITE_OFF,INV-2026-0001,"'@6, type: A",BAD_DEBT,,INR,150.00,0.00,`,
      '2026-04-02,ID,WRITE_OFF,INV-2026-0001,1200,RECEIVABLE,,INR,0.00,150.00,',
      '2026-04-02,ID,INVOICE,INV-2026-0002,1200,RECEIVABLE,,INR,10.00,0.00,',
      `2026-04-02,ID,INVOICE,INV-2026-0002,REVENUE,REVENUE,"'${AWKWARD}",INR,0.00,10.00,`,
      '',
    ]);
    await expect(
      exported(desk, { from: APRIL.until, until: APRIL.from }, 'CSV'),
    ).rejects.toMatchObject({ fields: ['until'] });
    const twice = ['1', '2'].map((number) => ({ account: 'CASH', number }));
    await expect(desk.configure({ accountNumbers: twice })).rejects.toMatchObject({
      fields: ['accountNumbers'],
    });
  });

  describeWith('hledger', '--version')('for hledger', () => {
    const hledger = (input: string, ...command) =>
      execFileSync('hledger', ['-f', '-', '--strict', ...command], {
        input,
        stdio: 'pipe',
        env: { ...process.env, LC_ALL: 'C' },
      }).toString();

    test('has the balances of the trial balance, and asserts them', async () => {
      const desk = await twoMonths();
      await billReclamation(desk);
      await system.settle();

      for (const period of [MARCH, APRIL, { from: '2026-05-01', until: '2026-05-31' }]) {
        const file = await exported(desk, period, 'HLEDGER');
        const trial = await desk.call(
          'trialBalances',
          { until: period.until },
          'currency accounts { account balance }',
        );
        for (const { currency, accounts } of trial) {
          const read = hledger(
            file,
            'balance',
            `cur:${currency}`,
            '-b',
            period.from,
            '-N',
            '--format',
            '%(account) %(total)',
          );
          const expected = accounts
            .filter(({ balance }) => balance !== '0.00')
            .map((it) => `${it.account} ${it.balance} ${currency}`);
          expect(read.trim().split('\n').sort()).toEqual(expected.sort());
        }
        expect(file.match(/ = -?\d/g)).toHaveLength(
          trial.flatMap(({ accounts }) => accounts).length,
        );
      }

      const withoutWriteOff = (await exported(desk, APRIL, 'HLEDGER')).replace(
        /^\S+ WRITE_OFF[^]*?\n\n/m,
        '',
      );
      expect(() => hledger(withoutWriteOff, 'check')).toThrow(/balance assertion/i);
      expect(
        hledger(
          await exported(desk, { from: '2020-01-01', until: '2020-01-31' }, 'HLEDGER'),
          'print',
        ),
      ).toBe('');
    });
  });
});
