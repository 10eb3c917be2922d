import fc from 'fast-check';
import { documents } from '../support/hospital.js';
import { eventually, unique } from '../support/servers.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const ICU = 'ICU1^R2^B2^^^^^ICU';
const lab = { type: 'LAB', description: 'Blood count', quantity: 1, unitPrice: 250 };

const generate = (hospital, id) =>
  hospital.graph(
    `mutation { invoiceGenerate(admissionId: "${id}") { number total issuedByName } }`,
  );

describe('discharge', () => {
  test('issues an invoice even when there is nothing on it', async () => {
    const hospital = await system.hospital();
    await hospital.discharge(await hospital.admit({ location: null }));
    expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 0.00']);
  });

  test('racing with doses leaves each of them either refused or on the one invoice', async () => {
    const hospital = await system.hospital();
    const id = await hospital.admit();
    const { give, stock } = await hospital.prescribe(id);
    await give();

    const racing = Array.from({ length: 12 }, (_, turn) =>
      turn === 6 ? hospital.discharge(id) : give(),
    );
    const given = (await Promise.allSettled(racing)).filter(
      ({ status }) => status === 'fulfilled',
    ).length;

    expect(await stock()).toBe(100 - given);
    expect(documents(await hospital.bill())).toEqual([
      `INV-2026-0001 FINALIZED ${1500 + 25 * given}.00`,
    ]);
  });

  test('waits 60 seconds for a dose that is held up; the dose then goes on a supplementary invoice', async () => {
    const hospital = await system.hospital();
    const id = await hospital.admit();
    const { give } = await hospital.prescribe(id);
    await system.sql(
      'billing',
      `ALTER TABLE entries ADD CONSTRAINT fault CHECK (account_id <> '${id}') NOT VALID`,
    );
    await give();
    await hospital.discharge(id);
    await system.settle();

    system.setTime('2026-03-02T09:00:59Z');
    await system.runJobs();
    expect(documents(await hospital.bill())).toEqual(['- DRAFT 1500.00']);
    system.setTime('2026-03-02T09:01:00Z');
    await system.runJobs();
    expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 1500.00']);

    const parked = () => hospital.graph('{ billingParkedEvents { nodes { id topic key } } }');
    const { nodes } = await parked();
    expect(nodes).toMatchObject([{ topic: 'dispense', key: id }]);
    const retry = () =>
      hospital.graph(`mutation { billingParkedEventRetry(id: "${nodes[0].id}") { resolvedAt } }`);
    await expect(retry()).rejects.toMatchObject({ code: 'CONFLICT', reason: 'EVENT_FAILED_AGAIN' });

    await system.sql('billing', 'ALTER TABLE entries DROP CONSTRAINT fault');
    await retry();
    await retry();
    expect(await parked()).toEqual({ nodes: [] });
    expect(documents(await hospital.bill())).toEqual([
      'INV-2026-0001 FINALIZED 1500.00',
      'INV-2026-0002 FINALIZED 25.00',
    ]);
  });

  test('with automatic issue off notifies billing, and a clerk issues it', async () => {
    const hospital = await system.hospital({ settings: { autoFinalizeOnDischarge: false } });
    const clerk = hospital.as('BILLING_CLERK');
    const id = await hospital.admit();
    await expect(generate(clerk, id)).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      reason: 'ADMISSION_NOT_DISCHARGED',
    });

    await hospital.discharge(id);
    expect(documents(await hospital.bill())).toEqual(['- DRAFT 1500.00']);
    const unread = (caller) =>
      caller.graph('{ billingNotifications(read: false) { nodes { id kind } } }');
    const { nodes } = await unread(clerk);
    expect(nodes).toMatchObject([{ kind: 'INVOICE_READY_FOR_REVIEW' }]);
    expect(await unread(hospital.as('NURSE'))).toEqual({ nodes: [] });
    await clerk.graph(`mutation { billingNotificationMarkRead(id: "${nodes[0].id}") { id } }`);
    expect(await unread(clerk)).toEqual({ nodes: [] });

    expect(await generate(clerk, id)).toEqual({
      number: 'INV-2026-0001',
      total: '1500.00',
      issuedByName: 'Test User',
    });
    await expect(generate(clerk, id)).rejects.toMatchObject({
      code: 'CONFLICT',
      reason: 'ALREADY_INVOICED',
    });

    await hospital.mutate('chargeCreate', { admissionId: id, ...lab });
    expect(documents(await hospital.bill())).toEqual([
      'INV-2026-0001 FINALIZED 1500.00',
      '- DRAFT 250.00',
    ]);
    expect(await generate(clerk, id)).toMatchObject({ number: 'INV-2026-0002', total: '250.00' });
  });

  test('with nothing to bill cannot be issued by hand', async () => {
    const hospital = await system.hospital({ settings: { autoFinalizeOnDischarge: false } });
    const id = await hospital.admit({ location: null });
    await hospital.discharge(id);
    await expect(generate(hospital, id)).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      reason: 'NOTHING_TO_INVOICE',
    });
  });
});

describe('after issue', () => {
  test('a late transfer makes a credit note and a supplementary invoice, never netted', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01'], ['A03', { at: '20260108160000' }]);
    await hospital.feed(['A02', { at: '20260107100000', location: ICU }]);

    const { balance, invoices } = await hospital.bill();
    const original = { number: 'INV-2026-0001' };
    expect(balance.total).toBe('9500.00');
    expect(invoices).toMatchObject([
      {
        ...original,
        kind: 'STAY',
        status: 'FINALIZED',
        total: '6000.00',
        credited: '1500.00',
        balance: '4500.00',
      },
      { number: 'CN-2026-0001', kind: 'CREDIT_NOTE', total: '-1500.00', balance: '0.00', original },
      { number: 'INV-2026-0002', kind: 'SUPPLEMENTARY', total: '5000.00', original },
    ]);
  });

  test('an adjustment is a credit note, and an invoice credited in full is cancelled', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01'], ['A03']);
    const adjustment = {
      admissionId: (await hospital.bill()).id,
      description: 'Goodwill',
      reason: 'Complaint',
    };
    await hospital.mutate('adjustmentCreate', { ...adjustment, amount: -500 });
    await hospital.mutate('adjustmentCreate', { ...adjustment, amount: -1000 });

    expect(documents(await hospital.bill())).toEqual([
      'INV-2026-0001 CANCELLED 1500.00',
      'CN-2026-0001 FINALIZED -500.00',
      'CN-2026-0002 FINALIZED -1000.00',
    ]);
  });

  test.each([
    'UPDATE charges SET description = 1',
    'DELETE FROM charges',
    'UPDATE invoice_lines SET quantity = 2',
    'UPDATE invoices SET subtotal = 1, total = 1 WHERE number IS NOT NULL',
    "UPDATE invoices SET status = 'DRAFT'",
    'DELETE FROM invoices',
    'TRUNCATE events',
  ])('the database refuses even its owner: %s', async (statement) => {
    await (await system.hospital()).feed(['A01'], ['A03']);
    await expect(system.sql('billing', statement)).rejects.toThrow('its rows are permanent');
  });
});

describe('numbers', () => {
  test('run from 1 with no gap when two cashiers issue at once and one attempt fails', async () => {
    const hospital = await system.hospital({ settings: { autoFinalizeOnDischarge: false } });
    const visits = Array.from({ length: 41 }, (_, index) => `V${index}`);
    await hospital.feed(
      ...visits.flatMap((visit) => [
        ['A01', { visit }],
        ['A03', { visit }],
      ]),
    );
    const [doomed, ...ids] = (
      await hospital.graph('{ admissions(first: 50) { nodes { id } } }')
    ).nodes.map(({ id }) => id);
    await system.sql(
      'billing',
      `ALTER TABLE invoices ADD CONSTRAINT doomed CHECK (admission_id <> '${doomed}') NOT VALID`,
    );

    const cashier = async (own) => {
      const numbers = [];
      for (const id of own)
        numbers.push(
          await generate(hospital, id).then(
            ({ number }) => number,
            () => 'failed',
          ),
        );
      return numbers;
    };
    const numbers = await Promise.all([
      cashier(ids.slice(0, 20).toSpliced(10, 0, doomed)),
      cashier(ids.slice(20)),
    ]);

    const expected = ids.map((_, index) => `INV-2026-${String(index + 1).padStart(4, '0')}`);
    expect(numbers.flat().sort()).toEqual([...expected, 'failed']);
  });

  test("start again with the new year in the tenant's zone", async () => {
    const hospital = await system.hospital({ settings: { timeZone: 'Asia/Tokyo' } });
    await hospital.feed(['A01'], ['A03']);
    system.setTime('2026-12-31T15:00:00Z');
    await hospital.feed(['A01', { visit: 'V2' }], ['A03', { visit: 'V2' }]);
    expect(
      await hospital.graph(
        '{ invoice(number: "INV-2027-0001") { admission { visitNumber } patient { mrn } } }',
      ),
    ).toEqual({
      admission: { visitNumber: 'V2' },
      patient: { mrn: 'M1' },
    });
  });
});

test('admit, transfers and discharge give one balance in any order and with any repeats, and the documents add up to it', async () => {
  const hospital = await system.hospital({ settings: { dailyMealRate: 150 } });
  const time = fc
    .tuple(fc.integer({ min: 4, max: 9 }), fc.constantFrom('00', '09', '12', '15'))
    .map(([day, hour]) => `2026010${day}${hour}0000`);
  const transfer = fc.record({ at: time, location: fc.constantFrom(ICU, 'W1^R1^B1', 'W2^R9^B9') });
  const stays = fc.array(transfer, { maxLength: 4 }).chain((transfers) => {
    const events = [
      ['A01', {}],
      ...transfers.map((it) => ['A02', it]),
      ['A03', { at: '20260108120000' }],
    ];
    const places = [...events.keys(), ...events.keys()];
    return fc.tuple(fc.constant(events), fc.shuffledSubarray(places, { minLength: places.length }));
  });

  await fc.assert(
    fc.asyncProperty(stays, async ([events, order]) => {
      const [tidy, jumbled] = [unique('V'), unique('V')];
      const messages = (visit) =>
        events.map(([trigger, fields], index) =>
          hospital.message(trigger, { ...fields, visit, mrn: visit, controlId: `${index}` }),
        );
      await hospital.send(...messages(tidy));
      for (const place of order) {
        await hospital.send(messages(jumbled)[place]);
        if (events[place][0] === 'A03') await system.settle();
      }

      const expected = await hospital.bill(tidy);
      await eventually(async () => {
        const { balance, invoices } = await hospital.bill(jumbled);
        expect(balance.days.map(({ total }) => total)).toEqual(
          expected.balance.days.map(({ total }) => total),
        );
        expect(invoices.filter(({ status }) => status === 'DRAFT')).toEqual([]);
        expect(invoices.reduce((sum, { subtotal }) => sum + Number(subtotal), 0)).toBe(
          Number(balance.total),
        );
      }, 0);
    }),
    { seed: 20260105, numRuns: 20 },
  );
});
