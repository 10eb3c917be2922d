import fc from 'fast-check';
import { NO_TERMS } from '../tables/terms.js';
import { baselineOf } from './baseline.js';
import { planFor } from './drafts.js';
import { totalsOf } from './lines.js';
import { netCharges } from './net-charges.js';
import { singleInvoice } from './single-invoice.js';

/** An account in memory. Amounts are whole units here, and cents inside. */
class Desk {
  bill = {
    row: { originalInvoiceId: null, continued: false, baseline: [] },
    terms: NO_TERMS,
    items: [],
    charges: [],
    invoices: [],
    lines: [],
    recalled: new Set(),
    isTaxed: true,
    keepsEmptyDraft: true,
  };

  charge(id, price, { units = 1, taxRate = 0, tariffPercent = 0, type = 'SERVICE' } = {}) {
    const unitPrice = Math.round(price * 100);
    this.bill.charges.push({
      id,
      type,
      unitPrice,
      sourceKind: 'PERSON',
      sourceReference: id,
      date: '2026-03-01',
      quantity: `${units}`,
      total: unitPrice * units,
      taxRate: `${taxRate}`,
      tariffPercent: `${tariffPercent}`,
      reversesId: null,
    });
    return this;
  }

  days(count, price, options?) {
    for (let day = 1; day <= count; day++) this.charge(`day${day}`, price, options);
    return this;
  }

  adjust(id, amount, item = {}) {
    this.bill.items.push({ id, ...item });
    return this.charge(id, -amount, { type: 'ADJUSTMENT' });
  }

  allow = (id, amount, invoiceId = 'I01') => this.adjust(id, amount, { invoiceId });

  reverse(id, units?) {
    const { charge, quantity } = netCharges(this.bill.charges).find((it) => it.charge.id === id);
    const gone = units ?? Number(quantity);
    this.bill.charges.push({
      ...charge,
      id: `not ${id}`,
      reversesId: id,
      quantity: `-${gone}`,
      total: 0 - charge.unitPrice * gone,
    });
    return this;
  }

  discount({ amount = 0, percent = 0 }) {
    const id = this.#nextId('I');
    const discount = {
      amount: amount * 100 || null,
      percent: percent ? `${percent}` : null,
      invoiceId: id,
      since: id,
      forfeits: [],
    };
    this.bill.terms = { ...this.bill.terms, discounts: [...this.bill.terms.discounts, discount] };
    return this;
  }

  recall(id) {
    this.bill.recalled.add(id);
    this.bill.row.baseline = this.bill.row.baseline.filter(({ invoiceId }) => invoiceId !== id);
    return this;
  }

  issue(drafts = planFor(this.bill).drafts) {
    const { invoices, lines, row } = this.bill;
    for (const { lines: own, ...draft } of drafts) {
      const id = this.#nextId(draft.kind === 'CREDIT_NOTE' ? 'C' : 'I');
      invoices.push({
        ...draft,
        ...totalsOf(own),
        id,
        number: id,
        status: 'FINALIZED',
        isTaxed: true,
        reissues: [],
        shares: [],
      });
      lines.push(...own.map((line) => ({ ...line, id: `${id}/${line.chargeId}`, invoiceId: id })));
      if (draft.kind !== 'CREDIT_NOTE') row.originalInvoiceId ??= id;
    }
    this.bill.recalled.clear();
    return this;
  }

  /** Issues a document with the lines that release 0.1.0 gave it, as [charge, units, subtotal, discount, tax]. */
  released(kind, lines, originalId = null) {
    const toLine = ([chargeId, units, ...amounts]) => {
      const [subtotal, discount = 0, tax = 0] = amounts.map((it) => it * 100);
      return {
        chargeId,
        quantity: `${units}`,
        subtotal,
        discount,
        tax,
        total: subtotal - discount + tax,
      };
    };
    return this.issue([{ kind, originalId, lines: lines.map(toLine) }]);
  }

  upgrade(discountTerms = null) {
    this.bill.invoices[0].discountTerms = discountTerms;
    ({ terms: this.bill.terms, baseline: this.bill.row.baseline } = baselineOf(this.bill));
    return this;
  }

  /** Each draft as "what it is: its lines' totals". */
  get drafts() {
    return planFor(this.bill).drafts.map(
      ({ kind, originalId, lines }) =>
        `${kind === 'CREDIT_NOTE' ? `credit ${originalId}` : 'invoice'}: ${lines.map((it) => `${it.chargeId} ${it.total / 100}`).join(', ')}`,
    );
  }

  #nextId(prefix) {
    const count = this.bill.invoices.filter(({ id }) => id.startsWith(prefix)).length;
    return prefix + `${count + 1}`.padStart(2, '0');
  }
}

const TAXED = { taxRate: 18 };
const check = (_, steps, expected) => expect(steps(new Desk()).drafts).toEqual(expected);

test.each([
  [
    'a discount is spread by largest remainder',
    (it) => it.days(3, 100).discount({ amount: 10 }),
    ['invoice: day1 96.66, day2 96.67, day3 96.67'],
  ],
  ['what is issued is not billed again', (it) => it.days(2, 1500).issue(), []],
  [
    'a charge and a credit are never netted',
    (it) => it.days(2, 1500).issue().reverse('day2').charge('icu', 5000),
    ['credit I01: day2 -1500', 'invoice: icu 5000'],
  ],
  [
    'a percent reaches a late charge',
    (it) => it.days(1, 3000).discount({ percent: 60 }).issue().charge('late', 1500),
    ['invoice: late 600'],
  ],
  [
    'a later percent holds from its own invoice on',
    (it) =>
      it
        .days(1, 1000)
        .discount({ percent: 10 })
        .issue()
        .charge('late', 100)
        .discount({ percent: 50 }),
    ['invoice: late 50'],
  ],
  [
    'a credit carries its share of a percent',
    (it) =>
      it.charge('tablet', 25, { units: 3 }).discount({ percent: 10 }).issue().reverse('tablet', 2),
    ['credit I01: tablet -45'],
  ],
  [
    'a fixed discount is not given twice',
    (it) => it.days(3, 1500).discount({ amount: 900 }).issue().charge('late', 100),
    ['invoice: late 100'],
  ],
  [
    'fixed discounts add up',
    (it) =>
      it
        .days(3, 1500)
        .discount({ amount: 900 })
        .issue()
        .charge('late', 100)
        .discount({ amount: 30 }),
    ['invoice: late 70'],
  ],
  [
    'a fixed discount stays whole',
    (it) => it.days(3, 1500).discount({ amount: 900 }).issue().reverse('day3'),
    ['credit I01: day3 -1500'],
  ],
  [
    'as far as there is something to discount',
    (it) => it.days(2, 500).discount({ amount: 900 }).issue().reverse('day2'),
    ['credit I01: day2 -100'],
  ],
  [
    'and follows its charges to the next invoice',
    (it) => it.days(1, 1500).discount({ amount: 900 }).issue().reverse('day1').charge('icu', 5000),
    ['credit I01: day1 -600', 'invoice: icu 4100'],
  ],
  [
    'a late charge at another tax rate restates an earlier one',
    (it) => it.days(1, 1000, TAXED).discount({ amount: 100 }).issue().charge('late', 1000),
    ['invoice: late 950, day1 59'],
  ],
  [
    'a recalled invoice returns to a draft',
    (it) => it.days(1, 1000).discount({ percent: 50 }).issue().recall('I01'),
    ['credit I01: day1 -500', 'invoice: day1 500'],
  ],
])('drafts: %s', check);

test.each([
  [
    'tax falls with it',
    (it) => it.days(2, 1000, TAXED).adjust('adj', 1000),
    ['invoice: day1 1180, day2 1180, adj -1180'],
  ],
  [
    'after issue too',
    (it) => it.days(2, 1000, TAXED).issue().adjust('adj', 1000),
    ['credit I01: adj -1180'],
  ],
  [
    'and so does a percent discount',
    (it) => it.days(1, 1000).discount({ percent: 50 }).issue().adjust('adj', 400),
    ['credit I01: adj -200'],
  ],
  [
    'an allowance comes off after the discount',
    (it) => it.days(1, 1000).discount({ percent: 50 }).issue().allow('all', 400),
    ['credit I01: all -400'],
  ],
  [
    "a tariff's percent spares it",
    (it) => it.days(1, 1000, { tariffPercent: 20 }).adjust('adj', 100),
    ['invoice: day1 800, adj -100'],
  ],
  [
    'it takes the rates of the lines in proportion',
    (it) => it.charge('a', 1000, TAXED).charge('b', 1000).issue().adjust('adj', 200),
    ['credit I01: adj -218'],
  ],
  [
    'or of the charge that it names',
    (it) =>
      it
        .charge('a', 1000, TAXED)
        .charge('b', 1000)
        .issue()
        .adjust('adj', 200, { adjustsChargeId: 'a' }),
    ['credit I01: adj -236'],
  ],
  [
    'it is used as far as it goes',
    (it) => it.charge('a', 100).adjust('adj', 5000),
    ['invoice: a 100, adj -100'],
  ],
  [
    'and the rest waits for later charges',
    (it) => it.charge('a', 100).adjust('adj', 5000).issue().charge('late', 250),
    ['invoice: late 250, adj -250'],
  ],
  [
    'it goes to the first invoice that is large enough',
    (it) => it.charge('a', 100).issue().charge('b', 900).issue().adjust('adj', 500),
    ['credit I02: adj -500'],
  ],
  [
    'else over several',
    (it) => it.charge('a', 100).issue().charge('b', 900).issue().adjust('adj', 950),
    ['credit I01: adj -100', 'credit I02: adj -850'],
  ],
  [
    'an allowance goes to its own invoice',
    (it) => it.charge('a', 900).issue().charge('b', 100).issue().allow('all', 50, 'I02'),
    ['credit I02: all -50'],
  ],
  [
    'no invoice is credited more than its total',
    (it) => it.days(4, 1500).issue().allow('all', 4000).issue().reverse('day1').reverse('day2'),
    ['credit I01: day1 -1500, day2 -1500, all 1000'],
  ],
  [
    'it follows its charges to the next invoice',
    (it) => it.days(1, 1500).adjust('adj', 200).issue().reverse('day1').charge('icu', 5000),
    ['credit I01: day1 -1500, adj 200', 'invoice: icu 5000, adj -200'],
  ],
  [
    'an allowance is still one after a recall',
    (it) => it.days(1, 1000, TAXED).issue().allow('all', 100).issue().recall('I01'),
    ['credit I01: day1 -1180, all 118', 'invoice: day1 1180, all -118'],
  ],
  [
    'one that is withdrawn is billed back',
    (it) => it.days(1, 1000, TAXED).adjust('adj', 100).issue().reverse('adj'),
    ['invoice: adj 118'],
  ],
])('where an adjustment goes: %s', check);

describe('on what release 0.1.0 billed wrongly', () => {
  const lostPercent = (it) =>
    it
      .charge('a', 1000)
      .charge('b', 500)
      .released('STAY', [['a', 1, 1000, 600]])
      .released('SUPPLEMENTARY', [['b', 1, 500]], 'I01')
      .upgrade({ percent: '60', amount: null });
  const lostShare = (it) =>
    it
      .days(3, 1500)
      .reverse('day3')
      .released(
        'STAY',
        [1, 2, 3].map((day) => [`day${day}`, 1, 1500, 300]),
      )
      .released('CREDIT_NOTE', [['day3', -1, -1500, -300]], 'I01')
      .upgrade({ percent: null, amount: 90_000 });
  const untaxedAdjustment = (it) =>
    it
      .days(2, 1000, TAXED)
      .adjust('adj', 1000)
      .released('STAY', [
        ['day1', 1, 1000, 0, 180],
        ['day2', 1, 1000, 0, 180],
        ['adj', 1, -1000],
      ])
      .upgrade();
  const belowZero = (it) =>
    it
      .charge('a', 100)
      .adjust('adj', 5000)
      .released('STAY', [
        ['a', 1, 100],
        ['adj', 1, -5000],
      ])
      .upgrade();

  test('a draft that it held for a manager goes on waiting', () => {
    const { bill } = new Desk()
      .charge('a', 4500)
      .released('STAY', [['a', 1, 4500]])
      .charge('late', 200)
      .upgrade();
    Object.assign(bill.charges[1], { priceSource: 'MANUAL', regularPrice: 40_000 });
    bill.terms.isReviewed = false;
    expect(planFor(bill).drafts).toMatchObject([{ awaitingApproval: true }]);
  });

  test('a high percent that no manager saw, on an empty invoice, reaches no late charge', () => {
    const desk = new Desk().released('STAY', []);
    desk.bill.invoices[0].approvedByName = null;
    desk.upgrade({ percent: '100', amount: null }).charge('late', 400);
    expect(desk.drafts).toEqual(['invoice: late 400']);
  });

  test.each([lostPercent, lostShare, untaxedAdjustment, belowZero])(
    '%p, the upgrade issues nothing',
    (steps) => check('', steps, []),
  );

  test.each([
    [
      'a late charge has its own discount, and mends nothing',
      (it) => lostPercent(it).charge('late', 100),
      ['invoice: late 40'],
    ],
    [
      'a line is credited as it was billed',
      (it) => lostPercent(it).reverse('b'),
      ['credit I02: b -500'],
    ],
    [
      'a rebill mends it',
      (it) => lostPercent(it).recall('I02'),
      ['credit I02: b -500', 'invoice: b 200'],
    ],
    [
      'what is left of a fixed discount stays whole',
      (it) => lostShare(it).reverse('day2'),
      ['credit I01: day2 -1500'],
    ],
    [
      'a new adjustment takes its own tax',
      (it) => untaxedAdjustment(it).adjust('new', 100),
      ['credit I01: new -118'],
    ],
    [
      'an adjustment that was used in full does not wait too',
      (it) => belowZero(it).charge('late', 250),
      ['invoice: late 250'],
    ],
    [
      'a rebill brings an invoice back to zero',
      (it) => belowZero(it).recall('I01'),
      ['credit I01: a -100, adj 5000', 'invoice: a 100, adj -100'],
    ],
  ])('%s', check);
});

test('after any steps, the documents add up to the single invoice, and each is within its bounds', () => {
  const pick = (items, index) => items[index % items.length];
  const price = fc.oneof(
    fc.integer({ min: 0, max: 30 }).map((it) => it * 100),
    fc.integer({ min: 1, max: 99_999 }).map((it) => it / 100),
  );
  const step = fc.record({
    kind: fc.constantFrom(
      'charge',
      'charge',
      'charge',
      'reverse',
      'reverse',
      'adjust',
      'allow',
      'fixed',
      'percent',
      'recall',
      'issue',
      'issue',
      'issueOne',
    ),
    price,
    which: fc.nat(50),
    units: fc.integer({ min: 1, max: 4 }),
    taxRate: fc.constantFrom(0, 5, 18),
    tariffPercent: fc.constantFrom(0, 0, 15),
  });

  function take(desk, { kind, price, which, ...options }, id) {
    const net = pick(netCharges(desk.bill.charges), which);
    const invoice = pick(
      desk.bill.invoices.filter((it) => it.kind !== 'CREDIT_NOTE'),
      which,
    );
    if (kind === 'charge') desk.charge(id, price, options);
    if (kind === 'reverse' && net)
      desk.reverse(net.charge.id, Math.min(options.units, net.quantity));
    if (kind === 'adjust')
      desk.adjust(id, price + 1, { adjustsChargeId: which % 2 ? net?.charge.id : null });
    if (kind === 'allow' && invoice) desk.allow(id, price + 1, invoice.id);
    if (kind === 'fixed') desk.discount({ amount: Math.ceil(price) + 1 });
    if (kind === 'percent') desk.discount({ percent: pick([7.125, 50, 100], which) });
    if (kind === 'recall' && invoice) desk.recall(invoice.id).issue();
    if (kind === 'issue') desk.issue();
    if (kind === 'issueOne') desk.issue([pick(planFor(desk.bill).drafts, which) ?? []].flat());
  }

  const property = fc.property(fc.array(step, { minLength: 8, maxLength: 25 }), (steps) => {
    const desk = new Desk();
    steps.forEach((it, index) => take(desk, it, `${it.kind}${index}`));
    const { invoices } = desk.issue().bill;

    expect(desk.drafts).toEqual([]);
    const [issued, single] = [totalsOf(invoices), singleInvoice(desk.bill)];
    expect(issued.subtotal).toBe(single.subtotal);
    expect(Math.abs(issued.total - single.total)).toBeLessThan(invoices.length);
    for (const { id, kind, total } of invoices) {
      const left = totalsOf(
        invoices.filter(
          (it) => it.id === id || (it.kind === 'CREDIT_NOTE' && it.originalId === id),
        ),
      );
      if (kind === 'CREDIT_NOTE') expect(total).toBeLessThanOrEqual(0);
      else expect(Math.min(total, left.total, left.subtotal, left.tax)).toBeGreaterThanOrEqual(0);
    }
  });
  fc.assert(property, { seed: 2026, numRuns: 200 });
});
