// Random days at a billing desk, against a model that shares no code with the product.
import fc from 'fast-check';
import { openDesk } from '../support/desk.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

const CODES = { CBC: [25000, 0], DRESSING: [10000, 0], TABLET: [2500, 5] };
const text = (cents: number) => (cents / 100).toFixed(2);
const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);
const pick = (items, index) => items[index % items.length];

class Model {
  invoices = [];
  payments = [];
  /** Oldest first. */
  allocations = [];

  paid = (invoice) => sum(this.allocations, (it) => (it.invoice === invoice ? it.amount : 0));
  due = (invoice) => invoice.total - invoice.credited - this.paid(invoice);
  spare = (payment) =>
    payment.failed
      ? 0
      : payment.amount -
        payment.refunded -
        sum(this.allocations, (it) => (it.payment === payment ? it.amount : 0));
  isCancelled = (invoice) => invoice.credited === invoice.total;

  put(payment, invoice) {
    this.allocations.push({
      payment,
      invoice,
      amount: Math.min(this.spare(payment), this.due(invoice)),
    });
  }

  takeBack(matches, amount) {
    for (const allocation of this.allocations.filter(matches).reverse()) {
      const part = Math.max(0, Math.min(amount, allocation.amount));
      allocation.amount -= part;
      amount -= part;
    }
  }

  issue(items, percent) {
    const lines = items.map(([code, quantity]) => ({
      quantity,
      subtotal: CODES[code][0] * quantity,
      rate: CODES[code][1],
    }));
    const whole = sum(lines, (it) => it.subtotal);
    const discount = Math.round((whole * percent) / 100);
    for (const line of lines) line.discount = Math.floor((discount * line.subtotal) / whole);
    const byRemainder = lines.toSorted(
      (a, b) => ((discount * b.subtotal) % whole) - ((discount * a.subtotal) % whole),
    );
    for (const line of byRemainder.slice(0, discount - sum(lines, (it) => it.discount)))
      line.discount++;
    for (const line of lines) {
      line.tax = Math.round(((line.subtotal - line.discount) * line.rate) / 100);
      line.left = { ...line };
    }
    const invoice = {
      lines,
      total: sum(lines, (it) => it.subtotal - it.discount + it.tax),
      credited: 0,
    };
    this.invoices.push(invoice);
    for (const payment of this.payments) this.put(payment, invoice);
    return invoice;
  }

  credit(invoice, line, quantity) {
    const share = (part) =>
      quantity === line.left.quantity
        ? line.left[part]
        : Math.round((line[part] * quantity) / line.quantity);
    const parts = {
      subtotal: share('subtotal'),
      discount: share('discount'),
      tax: share('tax'),
      quantity,
    };
    for (const [part, amount] of Object.entries(parts)) line.left[part] -= amount;
    invoice.credited += parts.subtotal - parts.discount + parts.tax;
    this.takeBack((it) => it.invoice === invoice, -this.due(invoice));
  }

  statusOf(invoice) {
    if (this.isCancelled(invoice)) return 'CANCELLED';
    return this.paid(invoice) === 0
      ? 'FINALIZED'
      : this.due(invoice) > 0
        ? 'PARTIALLY_PAID'
        : 'PAID';
  }
}

const STEPS = {
  async issue(desk, model, { items, percent }) {
    const id = await desk.draft(items);
    if (percent !== '0') await desk.discount(id, { percent });
    const { lines } = await desk.finalize(id);
    Object.assign(model.issue(items, Number(percent)), {
      id,
      chargeIds: lines.map(({ charge }) => charge.id),
    });
  },

  async pay(desk, model, { which, amount, method }) {
    const invoice = pick(
      [undefined, ...model.invoices.filter((it) => !model.isCancelled(it))],
      which,
    );
    const { id } = await desk.pay(text(amount), { method, invoiceId: invoice?.id });
    const payment = { id, amount, refunded: 0, pending: method === 'CHEQUE' };
    model.payments.push(payment);
    if (invoice) model.put(payment, invoice);
  },

  async conclude(desk, model, { which, fails }) {
    const payment = pick(
      model.payments.filter(({ pending }) => pending),
      which,
    );
    if (!payment) return;
    await (fails
      ? desk.call('paymentFail', { id: payment.id, reason: 'x' })
      : desk.call('paymentClear', { id: payment.id }));
    if (fails) model.takeBack((it) => it.payment === payment, Infinity);
    Object.assign(payment, { pending: false, failed: fails });
  },

  async refund(desk, model, { which, amount }) {
    const payment = pick(model.payments, which);
    if (!payment) return;
    const isAllowed =
      !payment.pending && !payment.failed && amount <= payment.amount - payment.refunded;
    expect(
      await desk.refund(payment.id, text(amount)).then(
        () => true,
        () => false,
      ),
    ).toBe(isAllowed);
    if (!isAllowed) return;
    model.takeBack((it) => it.payment === payment, amount - model.spare(payment));
    payment.refunded += amount;
  },

  async credit(desk, model, { which, line: index, quantity }) {
    const invoice = pick(model.invoices, which);
    if (!invoice) return;
    const line = pick(invoice.lines, index);
    const lines = [{ chargeId: pick(invoice.chargeIds, index), quantity }];
    const isAllowed = quantity <= line.left.quantity;
    expect(
      await desk.credit(invoice.id, { lines }).then(
        () => true,
        () => false,
      ),
    ).toBe(isAllowed);
    if (isAllowed) model.credit(invoice, line, quantity);
  },
};

const which = fc.nat(20);
const step = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
const item = fc.tuple(fc.constantFrom(...Object.keys(CODES)), fc.integer({ min: 1, max: 7 }));
const anyStep = fc.oneof(
  step('issue', {
    items: fc.array(item, { minLength: 1, maxLength: 3 }),
    percent: fc.constantFrom('0', '7.125', '12.5', '33.375'),
  }),
  step('pay', {
    which,
    amount: fc.integer({ min: 1, max: 150_000 }),
    method: fc.constantFrom('CASH', 'CARD', 'CHEQUE'),
  }),
  step('conclude', { which, fails: fc.boolean() }),
  step('refund', { which, amount: fc.integer({ min: 1, max: 60_000 }) }),
  step('credit', { which, line: which, quantity: fc.integer({ min: 1, max: 3 }) }),
);

test('invoices, payments and balances are what the model says, and the books add up', async () => {
  const property = fc.asyncProperty(
    fc.array(anyStep, { minLength: 25, maxLength: 25 }),
    async (steps) => {
      const [desk, model] = [await openDesk(system, { taxEnabled: true }), new Model()];
      for (const { kind, ...fields } of steps) await STEPS[kind](desk, model, fields);

      for (const invoice of model.invoices) {
        const expected = {
          total: text(invoice.total),
          paid: text(model.paid(invoice)),
          balance: text(model.due(invoice)),
          status: model.statusOf(invoice),
        };
        expect(await desk.invoice(invoice.id, 'total paid balance status')).toEqual(expected);
      }
      for (const payment of model.payments) {
        expect(await desk.payment(payment.id, 'unallocated refunded')).toEqual({
          unallocated: text(model.spare(payment)),
          refunded: text(payment.refunded),
        });
      }
      expect(await desk.account()).toEqual({
        due: text(sum(model.invoices, model.due)),
        deposit: text(sum(model.payments, model.spare)),
      });
      expect((await system.service('billing').verify()).get(desk.tenant)).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 2026, numRuns: 8, endOnFailure: true });
});

/** The same desk, where debts are also written off. */
class CorrectedModel extends Model {
  due = (invoice) =>
    invoice.total - invoice.credited - this.paid(invoice) - (invoice.writtenOff ?? 0);

  /** What is open is used up first, so only what goes beyond it reaches the write-off. */
  recover(invoice) {
    invoice.writtenOff = Math.max(0, (invoice.writtenOff ?? 0) + Math.min(0, this.due(invoice)));
  }

  put(payment, invoice) {
    const amount = Math.min(this.spare(payment), this.due(invoice) + (invoice.writtenOff ?? 0));
    this.allocations.push({ payment, invoice, amount });
    this.recover(invoice);
  }

  credit(invoice, line, quantity) {
    const { writtenOff = 0 } = invoice;
    invoice.writtenOff = 0;
    super.credit(invoice, line, quantity);
    invoice.writtenOff = Math.min(writtenOff, this.due(invoice));
  }
}

const succeeds = (request) =>
  request.then(
    () => true,
    () => false,
  );

const CORRECTIONS = {
  async void(desk, model, { which }) {
    const payment = pick(model.payments, which);
    if (!payment) return;
    const isAllowed = !payment.failed && payment.refunded === 0;
    expect(await succeeds(desk.voidPayment(payment.id))).toBe(isAllowed);
    if (!isAllowed) return;
    model.takeBack((it) => it.payment === payment, Infinity);
    Object.assign(payment, { pending: false, failed: true });
  },

  async move(desk, model, { which, to, amount }) {
    const { payment, invoice } =
      pick(
        model.allocations.filter((it) => it.amount > 0),
        which,
      ) ?? {};
    if (!payment) return;
    const isOurs = (it) => it.payment === payment && it.invoice === invoice;
    const part = Math.min(
      amount,
      sum(model.allocations.filter(isOurs), (it) => it.amount),
    );
    await desk.mutate('paymentUnallocate', {
      paymentId: payment.id,
      invoiceId: invoice.id,
      amount: text(part),
    });
    model.takeBack(isOurs, part);

    const next = pick(
      model.invoices.filter((it) => !model.isCancelled(it)),
      to,
    );
    await desk.mutate('paymentAllocate', { paymentId: payment.id, invoiceId: next.id });
    model.put(payment, next);
  },

  async writeOff(desk, model, { which, amount }) {
    const invoice = pick(model.invoices, which);
    if (!invoice) return;
    const part = amount ?? model.due(invoice);
    const isAllowed = part > 0 && part <= model.due(invoice);
    expect(await succeeds(desk.writeOff(invoice.id, amount && text(amount)))).toBe(isAllowed);
    if (isAllowed) invoice.writtenOff = (invoice.writtenOff ?? 0) + part;
  },

  async withdraw(desk, model, { which, amount }) {
    const invoice = pick(
      model.invoices.filter(({ writtenOff }) => writtenOff > 0),
      which,
    );
    if (!invoice) return;
    const isAllowed = amount <= invoice.writtenOff;
    expect(await succeeds(desk.writeOff(invoice.id, text(amount), 'invoiceWriteOffWithdraw'))).toBe(
      isAllowed,
    );
    if (isAllowed) invoice.writtenOff -= amount;
  },
};

const someCents = fc.integer({ min: 1, max: 30_000 });
const anyStepOrCorrection = fc.oneof(
  { arbitrary: anyStep, weight: 10 },
  { arbitrary: step('void', { which }), weight: 1 },
  { arbitrary: step('move', { which, to: which, amount: someCents }), weight: 2 },
  { arbitrary: step('writeOff', { which, amount: fc.option(someCents, { freq: 2 }) }), weight: 3 },
  { arbitrary: step('withdraw', { which, amount: someCents }), weight: 1 },
);

test('so are they with voids, moved payments and write-offs', async () => {
  const property = fc.asyncProperty(
    fc.array(anyStepOrCorrection, { minLength: 45, maxLength: 45 }),
    async (steps) => {
      const [desk, model] = [await openDesk(system, { taxEnabled: true }), new CorrectedModel()];
      for (const { kind, ...fields } of steps)
        await (STEPS[kind] ?? CORRECTIONS[kind])(desk, model, fields);

      for (const invoice of model.invoices) {
        expect(await desk.invoice(invoice.id, 'paid writtenOff balance status')).toEqual({
          paid: text(model.paid(invoice)),
          writtenOff: text(invoice.writtenOff ?? 0),
          balance: text(model.due(invoice)),
          status: model.statusOf(invoice),
        });
      }
      expect({ BAD_DEBT: '0.00', DEPOSITS: '0.00', ...(await desk.ledger()) }).toMatchObject({
        RECEIVABLE: text(sum(model.invoices, model.due)),
        BAD_DEBT: text(sum(model.invoices, (it) => it.writtenOff ?? 0)),
        DEPOSITS: text(0 - sum(model.payments, model.spare)),
      });
      expect(await desk.discrepancies()).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 2027, numRuns: 5, endOnFailure: true });
});
