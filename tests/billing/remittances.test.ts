import { gzipSync } from 'node:zlib';
import { base64, openDesk, refused, useDesks } from '../support/desk.js';
import { clp, era, plb, withPayers } from '../support/remittances.js';
import { openStay } from '../support/stays.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const newDesk = useDesks(system);
const open = async (codes?, terms?) => withPayers(await newDesk(), codes, terms);

const answer = (number: string) => clp(number, 6000, 'CO 45 2500', 'PR 2 1500');
const reversal = (number: string) => clp(number, -6000, 'CO 45 -2500', 'PR 2 -1500');
const correction = (number: string) => clp(number, 5500, 'CO 45 2500', 'PR 2 2000');
const denial = (number: string) => clp(number, 0, 'CO 50 10000');

const PERIOD = { from: '2020-01-01', until: '2100-01-01' };
const reason = 'Agreed by telephone';

describe('an answer', () => {
  test.each(['OA 23 8500', 'CO 45 8500'])(
    'of a second payer that restates the first as %s leaves the patient 300',
    async (restated) => {
      const desk = await open(['NORTH', 'SOUTH']);
      const { invoiceId, number, id } = await desk.claimed();
      expect(await desk.remit(era('T1', [answer(number)]))).toMatchObject({
        applied: true,
        created: 1,
        warnings: [],
      });
      expect(await desk.dues(invoiceId)).toEqual({
        NORTH: '0.00',
        SOUTH: '1500.00',
        patient: '0.00',
      });
      expect(
        await desk.call(
          'payerClaim',
          { id },
          'status payerNumber remitted { payment { amount status } }',
        ),
      ).toEqual({
        status: 'ANSWERED',
        payerNumber: 'THEIRS',
        remitted: [{ payment: { amount: '6000.00', status: 'CLEARED' } }],
      });

      const second = await desk.claim(invoiceId);
      await desk.remit(era('T1', [clp(second.number, 1200, 'PR 2 300', restated)]));
      expect(await desk.dues(invoiceId)).toEqual({
        NORTH: '0.00',
        SOUTH: '0.00',
        patient: '300.00',
      });
      expect(await desk.ledger()).toMatchObject({
        BANK: '7200.00',
        CONTRACTUAL_ALLOWANCES: '2500.00',
        RECEIVABLE: '300.00',
        DEPOSITS: '0.00',
      });
    },
  );

  test.each<[string, (number: string) => unknown[][]]>([
    ['before its correction', (it) => [[answer(it)], [reversal(it), correction(it)]]],
    ['after its correction', (it) => [[answer(it)], [correction(it), reversal(it)]]],
    ['a remittance after its correction', (it) => [[answer(it)], [correction(it)], [reversal(it)]]],
    ['in the remittance that gave it', (it) => [[answer(it), reversal(it), correction(it)]]],
  ])('that is reversed %s leaves the patient 2,000', async (_, remittances) => {
    const desk = await open();
    const { invoiceId, number } = await desk.claimed();
    for (const [index, claims] of remittances(number).entries())
      expect(await desk.remit(era(`T${index}`, claims))).toMatchObject({
        applied: true,
        warnings: [],
      });
    expect(await desk.dues(invoiceId)).toEqual({ NORTH: '0.00', patient: '2000.00' });
    expect(await desk.ledger()).toMatchObject({
      BANK: '5500.00',
      CONTRACTUAL_ALLOWANCES: '2500.00',
      DEPOSITS: '0.00',
    });
  });

  test('that is only reversed is an estimate again, and frees what the patient paid', async () => {
    const desk = await open();
    const { invoiceId, number, id } = await desk.claimed();
    await desk.remit(era('T1', [answer(number)]));
    await desk.pay(1500, { invoiceId });
    await desk.remit(era('T2', [reversal(number), plb('FB:T2', -6000)]));
    expect(await desk.dues(invoiceId)).toEqual({ NORTH: '10000.00', patient: '0.00' });
    expect(await desk.account()).toMatchObject({ deposit: '1500.00' });
    expect(await desk.ledger()).toMatchObject({ BANK: '6000.00', CONTRACTUAL_ALLOWANCES: '0.00' });
    expect([await desk.credit(), await desk.statusOf(id)]).toEqual(['6000.00', 'SENT']);
  });

  test('stands through a rebill, and is reversed under the old number', async () => {
    const desk = await open();
    const { invoiceId, number } = await desk.claimed();
    await desk.remit(era('T1', [answer(number)]));
    const { id } = await desk.call('invoiceRebill', { id: invoiceId, reason });
    await desk.finalize(id);
    const replacement = await desk.call(
      'payerClaimReplace',
      { id: (await desk.call('payerClaim', { number })).id },
      'number',
    );
    await desk.remit(era('T2', [reversal(number), correction(replacement.number)]));
    expect(await desk.dues(id)).toEqual({ NORTH: '0.00', patient: '2000.00' });
    expect(await desk.credit()).toBe('0.00');
  });

  test.each(['before', 'during'])(
    'whose PR is paid gives a credit %s a rebill to the allowance',
    async (when) => {
      const plain = await newDesk();
      const desk = await withPayers(plain);
      const { invoiceId, number } = await desk.claimed();
      await desk.remit(era('T1', [answer(number)]));
      await desk.pay(1500, { invoiceId });
      if (when === 'before') await plain.credit(invoiceId, { amount: 1000 });
      const { id } = await desk.call('invoiceRebill', { id: invoiceId, reason });
      if (when === 'during') await desk.discount(id, { amount: '1000' });
      await desk.finalize(id);
      expect(await desk.account()).toEqual({ due: '0.00', deposit: '0.00' });
      expect(await desk.ledger()).toMatchObject({ CONTRACTUAL_ALLOWANCES: '1500.00' });
    },
  );

  test("pays its own claim's invoices, and no other of the stay", async () => {
    const desk = await open();
    const stay = await openStay(system, desk, { patientId: desk.patientId });
    const claims = [];
    for (let part = 0; part < 3; part++) {
      await stay.add('SURGERY', { date: '2026-02-10' });
      const { id } = await desk.call('invoiceInterimIssue', { admissionId: stay.id });
      claims.push({ invoiceId: id, ...(await desk.claim(id)) });
    }
    const dues = () => Promise.all(claims.map(({ invoiceId }) => desk.dues(invoiceId)));
    const [first, , last] = await dues();
    await desk.remit(era('T1', [clp(claims[1].number, 10_500, 'OA 94 -500')]));
    expect(await dues()).toEqual([first, { NORTH: '0.00', patient: '0.00' }, last]);
    expect(await desk.credit()).toBe('500.00');
  });

  test('that pays too much, or twice, leaves the rest to the payer', async () => {
    const desk = await open();
    const { invoiceId, number } = await desk.claimed();
    await desk.remit(era('T1', [answer(number)]) + era('T2', [answer(number)]));
    expect(await desk.dues(invoiceId)).toEqual({ NORTH: '0.00', patient: '1500.00' });
    expect([await desk.credit(), (await desk.account()).deposit]).toEqual(['6000.00', '0.00']);

    await desk.remit(era('T3', [reversal(number)]));
    expect(await desk.dues(invoiceId)).toEqual({ NORTH: '0.00', patient: '1500.00' });
    expect(await desk.credit()).toBe('0.00');
  });

  test('that leaves OA with the payer, or pays below the estimate, is listed until it is accepted', async () => {
    const desk = await open(['NORTH'], { coinsurancePercent: 20 });
    const [short, right] = [await desk.claimed(), await desk.claimed()];
    await desk.remit(
      era('T1', [
        clp(short.number, 7000, 'PR 2 2000', 'OA 133 1000'),
        clp(right.number, 8000, 'PR 2 2000'),
      ]),
    );
    const listed = async () =>
      (await desk.call('underpayments', {}, 'nodes { payerClaim { id } estimate shortfall }'))
        .nodes;
    expect(await desk.dues(short.invoiceId)).toEqual({ NORTH: '1000.00', patient: '2000.00' });
    expect(await listed()).toEqual([
      { payerClaim: { id: short.id }, estimate: '8000.00', shortfall: '1000.00' },
    ]);

    await expect(
      desk.call('underpaymentAccept', { payerClaimId: right.id, reason }),
    ).rejects.toMatchObject(refused('CONFLICT', 'NOT_UNDERPAID'));
    await desk.call('underpaymentAccept', { payerClaimId: short.id, reason });
    expect(await listed()).toEqual([]);
  });

  test("has a payment that cannot be voided, and that is in no cashier's takings", async () => {
    const desk = await open();
    await desk.remit(era('T1', [answer((await desk.claimed()).number)]));
    const [{ id }] = (await desk.call('payments', {}, 'nodes { id }')).nodes;
    await expect(desk.voidPayment(id)).rejects.toMatchObject(
      refused('CONFLICT', 'PAYMENT_REMITTED'),
    );
    expect(await desk.call('cashierDay', {}, 'net')).toEqual([]);
  });
});

describe('a denial', () => {
  test.each<[string, (desk, claim) => Promise<unknown>]>([
    ['resubmitted', (desk, { id }) => desk.call('payerClaimReplace', { id })],
    [
      'passed on',
      (desk, { invoiceId }) =>
        desk.mutate('invoiceSharePassOn', { invoiceId, payerCode: 'NORTH', reason }),
    ],
    [
      'written off',
      (desk, { invoiceId }) =>
        desk.mutate('invoiceWriteOff', { invoiceId, payerCode: 'NORTH', reason }),
    ],
  ])('posts nothing, and waits with its reasons until it is %s', async (_, act) => {
    const desk = await open();
    const claim = await desk.claimed();
    const before = await desk.ledger();
    await desk.remit(era('T1', [denial(claim.number)]));
    const listed = async () =>
      (
        await desk.call(
          'denials',
          {},
          'nodes { due reasons { group reason } payerClaim { status } }',
        )
      ).nodes;
    expect(await desk.ledger()).toEqual(before);
    expect(await desk.dues(claim.invoiceId)).toEqual({ NORTH: '10000.00', patient: '0.00' });
    expect(await listed()).toEqual([
      {
        due: '10000.00',
        reasons: [{ group: 'CO', reason: '50' }],
        payerClaim: { status: 'DENIED' },
      },
    ]);
    await act(desk, claim);
    expect(await listed()).toEqual([]);
  });

  test.each([
    ['is written off', 8000],
    ['was nothing', 0],
  ])("of a share that %s can be passed on, for the next payer's claim", async (_, limit) => {
    const desk = await open(['NORTH', 'SOUTH']);
    await desk.mutate('payerSave', { code: 'NORTH', name: 'North', terms: { limit } });
    const { invoiceId, number } = await desk.claimed();
    await desk.remit(era('T1', [denial(number)]));
    const north = { invoiceId, payerCode: 'NORTH', reason };
    if (limit > 0) await desk.mutate('invoiceWriteOff', north);
    const before = [await desk.dues(invoiceId), await desk.ledger()];

    await desk.mutate('invoiceSharePassOn', north);
    expect([await desk.dues(invoiceId), await desk.ledger()]).toEqual(before);
    expect(await desk.call('payerClaimCreate', { invoiceId }, 'payer { code }')).toEqual({
      payer: { code: 'SOUTH' },
    });
    expect(await desk.call('denials', {}, 'totalCount')).toEqual({ totalCount: 0 });
    await expect(desk.mutate('invoiceSharePassOn', north)).rejects.toMatchObject(
      refused('CONFLICT', 'NOTHING_DUE'),
    );
  });

  test('of a duplicate leaves the answer standing', async () => {
    const desk = await open();
    const { invoiceId, number, id } = await desk.claimed();
    await desk.remit(era('T1', [answer(number)]) + era('T2', [clp(number, 0, 'OA 18 10000')]));
    expect(await desk.dues(invoiceId)).toEqual({ NORTH: '0.00', patient: '1500.00' });
    expect(await desk.statusOf(id)).toBe('ANSWERED');
  });
});

describe('a remittance', () => {
  test('is posted once, however it comes again', async () => {
    const desk = await open();
    const { number } = await desk.claimed();
    const file = era('T1', [answer(number)]);
    const results = await Promise.all([desk.remit(file), desk.remit(gzipSync(file + file))]);
    expect(results[0].created + results[1].created).toBe(1);
    expect(
      await desk.remit(`trace,claim,paid,co,pr\nt1,${number.toLowerCase()},6000,2500,1500\n`),
    ).toMatchObject({
      created: 0,
      unchanged: 1,
      warnings: [expect.stringMatching(/posted already/)],
    });
    expect(await desk.remit(era('T1', [correction(number)]))).toMatchObject({
      applied: false,
      problems: [{ column: 'trace_number' }],
    });
    expect(await desk.ledger()).toMatchObject({ BANK: '6000.00' });
    const announced = `SELECT type, data ->> 'payerCode' AS payer FROM events WHERE tenant = $1 AND topic = 'remittance' ORDER BY position`;
    expect(await system.sql('billing', announced, [desk.tenant])).toEqual([
      { type: 'wardledger.remittance.claim-answered', payer: 'NORTH' },
      { type: 'wardledger.remittance.posted', payer: 'NORTH' },
    ]);
  });

  test.each<[string, (file: string) => string, RegExp]>([
    ['is cut short', (file) => file.slice(0, -20), /^Segment \d+ \(CAS\): .* cut short/],
    ['does not add up', (file) => file.replace('BPR*I*5', 'BPR*I*6'), /^Segment 2 \(BPR\)/],
    [
      'is of no known payer',
      () => era('T2', [clp('OTHER', 5)]),
      /no payer has the name or id SOMEBODY/,
    ],
    ['is in another currency', () => era('T2', [clp('OTHER', 5)], { currency: 'CHF' }), /in CHF/],
  ])('posts nothing of a file in which another %s', async (_, spoil, message) => {
    const desk = await open();
    const { number } = await desk.claimed();
    const before = await desk.ledger();
    expect(
      await desk.remit(era('T1', [answer(number)]) + spoil(era('T2', [correction(number)]))),
    ).toMatchObject({
      applied: false,
      problems: [{ message: expect.stringMatching(message) }],
    });
    expect(await desk.ledger()).toEqual(before);
  });

  test('is previewed by a clerk, and posted only by a manager', async () => {
    const desk = await open();
    const [paid, denied] = [await desk.claimed(), await desk.claimed()];
    const file = era('T1', [answer(paid.number), denial(denied.number), clp('OTHER', 5)]);
    expect(await desk.remit(file, { dryRun: true }, 'BILLING_CLERK')).toMatchObject({
      applied: false,
      created: 3,
      problems: [],
      warnings: [
        expect.stringMatching(/^Segment 11 \(CLP\): claim OTHER is not one that was made to NORTH/),
      ],
    });
    expect(
      await desk
        .as('BILLING_CLERK')
        .call(
          'remittancePreview',
          { file: { contentBase64: base64(file) } },
          'remittances { payer { code } amount claims { outcome } }',
        ),
    ).toEqual({
      remittances: [
        {
          payer: { code: 'NORTH' },
          amount: '6005.00',
          claims: [{ outcome: 'ANSWERED' }, { outcome: 'DENIED' }, { outcome: 'UNMATCHED' }],
        },
      ],
    });
    await expect(desk.remit(file, {}, 'BILLING_CLERK')).rejects.toMatchObject(refused('FORBIDDEN'));
    expect(await desk.ledger()).not.toHaveProperty('BANK');
    expect(await desk.statusOf(denied.id)).toBe('UNSENT');
  });

  test('may be typed in', async () => {
    const desk = await open(['NORTH', 'SOUTH']);
    const { invoiceId, number } = await desk.claimed();
    const adjustments = [
      { group: 'CO', reason: '45', amount: 2500 },
      { group: 'PR', reason: '2', amount: 1500 },
    ];
    const typed = {
      payerCode: 'NORTH',
      traceNumber: '77',
      amount: 6000,
      claims: [{ number, paid: 6000, adjustments }],
    };
    const record = (fields = {}) =>
      desk.mutate(
        'remittanceRecord',
        { ...typed, ...fields },
        'id amount claims { nodes { outcome charged } }',
      );

    for (const [fields, field] of [
      [{ amount: 600 }, 'amount'],
      [{ payerCode: 'SOUTH' }, 'claims.0.number'],
      [{ paidOn: '2100-01-01' }, 'paidOn'],
    ])
      await expect(record(fields)).rejects.toMatchObject(
        refused('BAD_USER_INPUT', 'REMITTANCE_REFUSED', [field]),
      );
    const first = await record();
    expect(first.claims.nodes).toEqual([{ outcome: 'ANSWERED', charged: '10000.00' }]);
    expect(await record()).toEqual(first);
    expect(await desk.dues(invoiceId)).toMatchObject({ NORTH: '0.00', SOUTH: '1500.00' });
  });

  test('of a closed day is posted today, and warns of a cheque that was keyed before it', async () => {
    const desk = await open();
    const { number } = await desk.claimed();
    await desk.pay(6000, { method: 'CHEQUE', payerCode: 'NORTH', transactionId: 'T1' });
    await desk.close('2025-12-31');
    expect(await desk.remit(era('T1', [answer(number)], { date: '20251230' }))).toMatchObject({
      applied: true,
      warnings: [expect.stringMatching(/^PAY-\S+ was recorded by hand/)],
    });
    expect(
      (await desk.call('journal', { account: 'BANK' }, 'nodes { kind debit lateFor }')).nodes,
    ).toEqual([{ kind: 'REMITTANCE', debit: '6000.00', lateFor: '2025-12-30' }]);
  });
});

describe("a payer's credit", () => {
  test('takes what matches no claim and what is withheld, and may be negative', async () => {
    const desk = await open();
    const { invoiceId, number } = await desk.claimed();
    await desk.remit(era('T1', [answer(number), clp('OTHER', 100), plb('WO:OLD-1', 400)]));
    expect(await desk.ledger()).toMatchObject({ BANK: '5700.00', DEPOSITS: '300.00' });
    expect(await desk.dues(invoiceId)).toEqual({ NORTH: '0.00', patient: '1500.00' });
    expect(await desk.credit()).toBe('-300.00');
    const [found, withheld] = await desk.unmatched();
    expect([found, withheld]).toMatchObject([
      { kind: 'CLAIM', reference: 'OTHER', remaining: '100.00' },
      { kind: 'PROVIDER_ADJUSTMENT', reason: 'WO', reference: 'OLD-1', remaining: '-400.00' },
    ]);
    await expect(desk.mutate('payerRefund', { payerCode: 'NORTH', reason })).rejects.toMatchObject(
      refused('CONFLICT', 'NO_CREDIT'),
    );

    await desk.call('unmatchedMoneyOffset', { id: withheld.id, reason });
    expect(await desk.unmatched()).toMatchObject([{ id: withheld.id, remaining: '-300.00' }]);
    await desk.call('unmatchedMoneyDismiss', { id: withheld.id, reason });
    expect([await desk.unmatched(), await desk.credit()]).toEqual([[], '-300.00']);
  });

  test('pays another invoice only when a person says so, and the rest can be refunded', async () => {
    const desk = await open();
    const { number } = await desk.claimed();
    await desk.remit(era('T1', [clp(number, 10120, 'OA 94 -120')]));
    await desk.remit(era('T2', [clp('OTHER', 200)], { payer: 'NORTH HEALTH INC' }));
    const { id: invoiceId } = await desk.issue(['CBC']);
    expect(await desk.dues(invoiceId)).toEqual({ NORTH: '250.00', patient: '0.00' });

    const apply = (amount?) =>
      desk.mutate('payerCreditApply', { payerCode: 'NORTH', invoiceId, amount, reason }, 'amount');
    await expect(apply(251)).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'ALLOCATION_TOO_LARGE'),
    );
    expect(await apply()).toEqual({ amount: '250.00' });
    expect(await desk.invoice(invoiceId, 'status')).toEqual({ status: 'PAID' });
    expect([await desk.unmatched(), await desk.credit()]).toEqual([[], '70.00']);

    const refund = (amount?) =>
      desk.mutate('payerRefund', { payerCode: 'NORTH', amount, reason }, 'amount');
    await expect(refund(71)).rejects.toMatchObject(refused('BAD_USER_INPUT', 'CREDIT_TOO_SMALL'));
    expect(await refund()).toEqual({ amount: '70.00' });
    expect(await desk.ledger()).toMatchObject({ BANK: '10250.00', DEPOSITS: '0.00' });

    // The payer takes back all that it paid, of which 120.00 has been used.
    await desk.remit(era('T3', [clp(number, -10120, 'OA 94 120')]));
    expect(await desk.unmatched()).toMatchObject([
      { kind: 'REVERSAL_DIFFERENCE', remaining: '-120.00' },
    ]);
  });
});

test('the reports show who owes, what was denied and how long payers take', async () => {
  const desk = await open();
  const [paid, denied] = [await desk.claimed(), await desk.claimed()];
  await system.sql(
    'billing',
    `UPDATE payer_claims SET sent_at = made_at - interval '12 days' WHERE id = $1`,
    [paid.id],
  );
  await desk.remit(era('T1', [answer(paid.number), denial(denied.number), plb('L6', -8)]));
  const finance = desk.as('FINANCE');

  const ageing = await finance.call(
    'ageingByPayer',
    {},
    'payer { code } due credit bands { total }',
  );
  expect(ageing).toMatchObject([
    { payer: { code: 'NORTH' }, due: '10000.00', credit: '8.00' },
    { payer: null, due: '1500.00', credit: '0.00' },
  ]);
  expect(ageing[0].bands.map(({ total }) => total)).toEqual(['10000.00', '0.00', '0.00', '0.00']);
  expect(await finance.call('denialsByReason', PERIOD, 'group reason count amount')).toEqual([
    { group: 'CO', reason: '50', count: 1, amount: '10000.00' },
  ]);
  expect(await finance.call('daysToPay', PERIOD, 'claimCount average median longest')).toEqual([
    { claimCount: 1, average: 12, median: 12, longest: 12 },
  ]);
  expect(
    await finance.call(
      'payerStatement',
      { payerCode: 'north' },
      'balance remittances { nodes { amount } } invoices(onlyDue: false) { nodes { amount paid allowed due } }',
    ),
  ).toEqual({
    balance: '9992.00',
    remittances: { nodes: [{ amount: '6008.00' }] },
    invoices: {
      nodes: [
        { amount: '8500.00', paid: '6000.00', allowed: '2500.00', due: '0.00' },
        { amount: '10000.00', paid: '0.00', allowed: '0.00', due: '10000.00' },
      ],
    },
  });
});

test.each([
  [
    'parties',
    'RECEIVABLE',
    `UPDATE invoices SET shares = jsonb_set(shares, '{0, payerId}', to_jsonb(gen_random_uuid()))`,
  ],
  ['parties', 'DEPOSITS', 'UPDATE unmatched_money SET remaining = 1'],
  ['remittances', 'T1', `UPDATE journal SET kind = 'PAYMENT'`],
  ['remittances', 'T1', 'UPDATE remitted_claims SET paid = paid + 1'],
  ['remittances', 'T1', 'UPDATE remitted_claims SET payment_id = NULL'],
])('the check of %s fails for %s after: %s', async (check, subject, statement) => {
  const desk = await withPayers(await openDesk(system));
  const { number } = await desk.claimed();
  await desk.remit(era('T1', [clp(number, 6000, 'OA 133 4000'), plb('L6', -8)]));
  expect(await desk.discrepancies()).toEqual([]);
  await system.sql(
    'billing',
    `SET session_replication_role = replica; ${statement} WHERE tenant = '${desk.tenant}'`,
  );
  expect(await desk.discrepancies()).toContainEqual({
    check,
    subject,
    message: expect.any(String),
  });
});

describe('a claim that came under a wrong number', () => {
  const match = (desk, { id: unmatchedMoneyId }, payerClaimId: string) =>
    desk
      .as('INSURANCE_CLERK')
      .mutate('unmatchedMoneyMatch', { unmatchedMoneyId, payerClaimId, reason });

  test('is matched by hand once, with its own adjustments, and so is its reversal', async () => {
    const desk = await open();
    const [first, second] = [await desk.claimed(), await desk.claimed()];
    await desk.remit(
      era('T1', [clp('TYPO', 6000, 'CO 45 4000'), answer('TYPO')], { payer: 'NORTH' }),
    );
    const [one, other] = await desk.unmatched();
    await match(desk, other, first.id);
    expect(await desk.dues(first.invoiceId)).toEqual({ NORTH: '0.00', patient: '1500.00' });
    expect([await desk.credit(), await desk.statusOf(first.id)]).toEqual(['6000.00', 'ANSWERED']);
    await expect(match(desk, other, second.id)).rejects.toMatchObject(
      refused('CONFLICT', 'ALREADY_USED'),
    );
    expect(
      (await desk.call('remittances', {}, 'nodes { claims { nodes { outcome matchedByHand } } }'))
        .nodes[0].claims.nodes,
    ).toEqual([
      { outcome: 'UNMATCHED', matchedByHand: false },
      { outcome: 'ANSWERED', matchedByHand: true },
    ]);

    await desk.remit(era('T2', [reversal('TYPO'), plb('FB:T2', -6000)], { payer: 'NORTH' }));
    const [, taken, forwarded] = await desk.unmatched();
    await expect(match(desk, taken, second.id)).rejects.toMatchObject(
      refused('CONFLICT', 'STILL_UNMATCHED'),
    );
    await expect(match(desk, forwarded, first.id)).rejects.toMatchObject(
      refused('CONFLICT', 'NOT_FOR_A_CLAIM'),
    );
    await match(desk, taken, first.id);
    expect(await desk.dues(first.invoiceId)).toEqual({ NORTH: '10000.00', patient: '0.00' });

    await desk.mutate('payerRefund', {
      payerCode: 'NORTH',
      unmatchedMoneyId: one.id,
      amount: 1,
      reason,
    });
    await expect(match(desk, one, second.id)).rejects.toMatchObject(
      refused('CONFLICT', 'ALREADY_USED'),
    );
  });

  test("is not matched to another payer's claim", async () => {
    const desk = await open(['NORTH', 'SOUTH']);
    const { id } = await desk.claimed();
    await desk.remit(era('T1', [answer('TYPO')], { payer: 'SOUTH' }));
    await expect(match(desk, (await desk.unmatched())[0], id)).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'WRONG_PAYER', ['payerClaimId']),
    );
  });
});

test("an insurance clerk settles a payer's share, and not the patient's", async () => {
  const desk = await open(['NORTH'], { limit: 8000 });
  const { invoiceId } = await desk.claimed();
  const writeOff = (fields) =>
    desk.as('INSURANCE_CLERK').mutate('invoiceWriteOff', { invoiceId, reason, ...fields });
  await expect(writeOff({})).rejects.toMatchObject(refused('FORBIDDEN'));
  await writeOff({ payerCode: 'NORTH' });
  expect(await desk.dues(invoiceId)).toEqual({ NORTH: '0.00', patient: '2000.00' });
});

test("a payer's statement for a period has the invoices and remittances of the hospital's days", async () => {
  const desk = await withPayers(await newDesk({ timeZone: 'America/New_York' }));
  system.setTime('2027-02-01T03:00:00Z');
  const { number } = await desk.claimed();
  system.setTime('2027-02-10T15:00:00Z');
  await desk.claimed(['XRAY']);
  await desk.remit(era('T1', [answer(number)]));

  const statement = (from, until) =>
    desk.call(
      'payerStatement',
      { payerCode: 'NORTH', from, until },
      'due totals { amount paid due remitted } invoices(onlyDue: false) { totalCount } remittances { totalCount }',
    );
  expect(await statement('2027-01-01', '2027-01-31')).toEqual({
    due: '400.00',
    totals: { amount: '8500.00', paid: '6000.00', due: '0.00', remitted: '0.00' },
    invoices: { totalCount: 1 },
    remittances: { totalCount: 0 },
  });
  expect(await statement('2027-02-01', null)).toEqual({
    due: '400.00',
    totals: { amount: '400.00', paid: '0.00', due: '400.00', remitted: '6000.00' },
    invoices: { totalCount: 1 },
    remittances: { totalCount: 1 },
  });
  await expect(statement('2027-02-02', '2027-02-01')).rejects.toMatchObject({ fields: ['until'] });
});
