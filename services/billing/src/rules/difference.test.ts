import fc from 'fast-check';
import { ALWAYS } from '../pricing/period.js';
import { Pricer } from '../pricing/pricer.js';
import { difference } from './difference.js';

const STAFF = { id: 'staff', percentOff: '20', financialClasses: [], ...ALWAYS };
const PRICES = { tariffs: [STAFF], tariffPrices: new Map() };
const THREE_TABLETS = {
  id: 'package',
  saleId: 'sale',
  from: '2026-03-01',
  until: '2026-03-09',
  items: [{ chargeCode: 'TABLET', quantity: '3' }],
};

const due = (sourceReference, fields = {}) => ({
  sourceKind: 'DOSE',
  sourceReference,
  basis: '',
  rate: '',
  place: '',
  chargeCode: 'TABLET',
  date: '2026-03-01',
  quantity: '3',
  listPrice: 25,
  manualPrice: null,
  ...fields,
});

const posted = (id, fields = {}) => ({
  ...due(id),
  id,
  unitPrice: 25,
  regularPrice: 25,
  total: 75,
  priceSource: 'BASE',
  tariffId: null,
  tariffPercent: '0',
  packageId: null,
  reversesId: null,
  postedAt: new Date('2026-03-09'),
  ...fields,
});

const covered = (id, fields = {}) => posted(id, { packageId: 'package', unitPrice: 0, ...fields });
const reversed = (id, fields = {}) => [
  posted(id, fields),
  posted(id, { id: `not ${id}`, reversesId: id, quantity: '-3' }),
];

function differenceOf(
  expected,
  charges,
  { tariff = null, reprice = [], issued = [], ...terms } = {},
) {
  const { usable = [] } = terms;
  return difference(expected, charges, {
    pricer: new Pricer(PRICES, { tariffIds: [tariff], financialClass: null }),
    freeSources: [],
    reprice: new Set(reprice),
    issued: new Set(issued),
    packages: {
      usable,
      codesToCover: new Set(),
      saleOf: ({ packageId }) => usable.find(({ id }) => id === packageId),
      isGift: () => false,
      turnOf: ({ sourceReference }) => sourceReference,
      demandsElsewhere: () => [],
      ...terms,
    },
  });
}

function steps(expected, charges, options = {}) {
  const { reverse, post, unpriced, freeSources } = differenceOf(expected, charges, options);
  return [
    ...reverse.map(({ net, quantity }) => `reverse ${net.charge.id} ${quantity}`),
    ...post.map((it) => `post ${it.sourceReference} ${it.quantity} x ${it.regularPrice}`),
    ...unpriced.map((it) => `unpriced ${it.sourceReference}`),
    ...freeSources.map((key) => `free ${key}`),
  ];
}

test.each([
  ['a new source is posted', [due('A')], [], ['post A 3 x 25']],
  ['one that is posted is left alone', [due('A')], [posted('A')], []],
  ['even at another list price', [due('A', { listPrice: 40 })], [posted('A')], []],
  ['one that is gone is reversed', [], [posted('A')], ['reverse A 3']],
  ['a return reverses its units', [due('A', { quantity: '1' })], [posted('A')], ['reverse A 2']],
  [
    'more units keep the first price',
    [due('A', { quantity: '5', listPrice: 40 })],
    [posted('A')],
    ['post A 2 x 25'],
  ],
  ['so does one that comes back', [due('A', { listPrice: 40 })], reversed('A'), ['post A 3 x 25']],
  [
    'unless a mistyped date had brought it forward',
    [due('A', { listPrice: 40 })],
    reversed('A', { postedAt: new Date('2026-02-01') }),
    ['post A 3 x 40'],
  ],
  [
    'other facts reverse it and post it again',
    [due('A', { basis: 'ICU', rate: 'ICU', listPrice: 90 })],
    [posted('A')],
    ['reverse A 3', 'post A 3 x 90'],
  ],
  [
    'a manual price that is taken away sets no price',
    [due('A')],
    [posted('A', { basis: 'manual', priceSource: 'MANUAL', unitPrice: 9, regularPrice: 9 })],
    ['reverse A 3', 'post A 3 x 25'],
  ],
  ['a source with no price waits', [due('A', { listPrice: null })], [], ['unpriced A']],
  ['a free one is never billed', [due('A', { listPrice: 'FREE' })], [], ['free DOSE/A']],
])('%s', (_, expected, charges, result) => {
  expect(steps(expected, charges)).toEqual(result);
});

test.each([
  ['one line on a draft', [], ['reverse S 1', 'post 2026-03-01/h1 3 x 25']],
  ['two once its first hour is invoiced', ['S'], ['post 2026-03-01/h1 2 x 25']],
])('an hourly spell that grows is %s', (_, issued, result) => {
  const spell = { sourceKind: 'ROOM_DAY', sourceReference: '2026-03-01/h1' };
  const firstHour = posted('S', { ...spell, quantity: '1' });
  expect(steps([due('S', spell)], [firstHour], { issued })).toEqual(result);
});

describe('under a tariff of 20%', () => {
  const [reprice, issued] = [['A'], ['A']];
  const underAnother = posted('A', { tariffId: 'other', tariffPercent: '20', regularPrice: 20 });
  const atTen = { tariffId: 'staff', tariffPercent: '10', regularPrice: 22 };
  const anew = ['reverse A 3', 'post A 3 x 20'];

  test.each([
    ['a charge that is not named stays', [posted('A')], {}, []],
    ['one that is named is repriced', [posted('A')], { reprice }, anew],
    ['after issue too', [posted('A')], { reprice, issued }, anew],
    ['a draft takes the name of the new tariff', [underAnother], { reprice }, anew],
    ['an issued line that costs the same stays', [underAnother], { reprice, issued }, []],
    ['one that comes back has the percent it had', reversed('A', atTen), {}, ['post A 3 x 22']],
    ['unless that was of another tariff', reversed('A'), {}, ['post A 3 x 20']],
  ])('%s', (_, charges, options, result) => {
    expect(steps([due('A')], charges, { tariff: 'staff', ...options })).toEqual(result);
  });
});

describe('with a package of three', () => {
  const later = { date: '2026-03-02' };
  const two = { ...later, quantity: '2' };
  const issued = ['A', 'B'];
  const elsewhere = (date) => ({
    demandsElsewhere: () => [{ date, turn: '', quantity: '2', packages: [THREE_TABLETS] }],
  });

  test.each([
    [
      'a line that crosses the limit is split',
      [due('A', { quantity: '5' })],
      [],
      {},
      ['post A 3 x 0', 'post A 2 x 25'],
    ],
    [
      'nothing is covered after it ends',
      [due('A', { date: '2026-03-10' })],
      [],
      {},
      ['post A 3 x 25'],
    ],
    [
      'nor is a manual price',
      [due('A', { manualPrice: 9, listPrice: null })],
      [],
      {},
      ['post A 3 x 9'],
    ],
    [
      'an earlier day that comes late takes the units',
      [due('A'), due('B', later)],
      [covered('B', later)],
      {},
      ['reverse B 3', 'post A 3 x 0', 'post B 3 x 25'],
    ],
    [
      'but not from an issued invoice, if that costs the same',
      [due('A'), due('B', later)],
      [covered('B', later)],
      { issued },
      ['post A 3 x 25'],
    ],
    [
      'and from it, if not',
      [due('A', { listPrice: 40 }), due('B', later)],
      [covered('B', later)],
      { issued },
      ['reverse B 3', 'post A 3 x 0', 'post B 3 x 25'],
    ],
    [
      'a return frees units for an issued line',
      [due('A', { quantity: '1' }), due('B', two)],
      [covered('A'), posted('B', two)],
      { issued },
      ['reverse A 2', 'reverse B 2', 'post B 2 x 0'],
    ],
    [
      'which loses no more than was freed',
      [due('A', { quantity: '2' }), due('B', two)],
      [covered('A'), posted('B', two)],
      { issued },
      ['reverse A 1', 'reverse B 1', 'post B 1 x 0'],
    ],
    [
      'units that were never passed on stay so while their code is still',
      [due('B', two), due('C', { chargeCode: 'SYRUP' })],
      [posted('B', two)],
      { issued },
      ['post C 3 x 25'],
    ],
    [
      'an earlier day on another account goes first',
      [due('B', later)],
      [],
      elsewhere('2026-03-01'),
      ['post B 1 x 0', 'post B 2 x 25'],
    ],
    ['and a later one after', [due('B', later)], [], elsewhere('2026-03-03'), ['post B 3 x 0']],
    [
      'what it covered is charged when it ends',
      [due('A')],
      [covered('A')],
      { usable: [] },
      ['reverse A 3', 'post A 3 x 25'],
    ],
    ['unless that was a gift', [due('A')], [covered('A')], { usable: [], isGift: () => true }, []],
  ])('%s', (_, expected, charges, options, result) => {
    expect(steps(expected, charges, { usable: [THREE_TABLETS], ...options })).toEqual(result);
  });
});

test('exits and returns cost the same in any order, whenever invoices are issued', () => {
  const exit = fc.record({
    day: fc.integer({ min: 1, max: 4 }),
    listPrice: fc.constantFrom(25, 40),
    units: fc.integer({ min: 1, max: 3 }),
    returned: fc.integer({ min: 0, max: 3 }),
    isIssued: fc.boolean(),
  });

  /** Takes in each list of what is due, and gives what the account then costs. */
  function costAfter(states) {
    const charges = [];
    const issued = [];
    const add = (fields) => charges.push(posted(String(charges.length), fields));
    for (const { expected, isIssued } of states) {
      const options = { usable: [THREE_TABLETS], issued };
      const { reverse, post } = differenceOf(expected, charges, options);
      for (const { net, quantity } of reverse) {
        const { id, ...terms } = net.charge;
        add({ ...terms, reversesId: id, quantity: `-${quantity}` });
      }
      post.forEach(add);
      if (isIssued) issued.push(...charges.map(({ id }) => id));
      const codesToCover = new Set(['TABLET']);
      expect(steps(expected, charges, { ...options, codesToCover })).toEqual([]);
    }
    return charges.reduce((sum, { quantity, unitPrice }) => sum + quantity * unitPrice, 0);
  }

  fc.assert(
    fc.property(fc.array(exit, { minLength: 1, maxLength: 5 }), (exits) => {
      const dueAfter = (exitCount, returnCount) =>
        exits.slice(0, exitCount).map(({ day, listPrice, units, returned }, index) =>
          due(`E${index}`, {
            date: `2026-03-0${day}`,
            listPrice,
            quantity: String(Math.max(0, units - (index < returnCount ? returned : 0))),
          }),
        );
      const states = [
        ...exits.map(({ isIssued }, index) => ({ expected: dueAfter(index + 1, 0), isIssued })),
        ...exits.map(({ isIssued }, index) => ({ expected: dueAfter(9, index + 1), isIssued })),
      ];
      expect(costAfter(states)).toBe(costAfter(states.slice(-1)));
    }),
    { seed: 1, numRuns: 300 },
  );
});
