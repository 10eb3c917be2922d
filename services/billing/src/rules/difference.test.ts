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

function steps(expected, charges, { tariff = null, reprice = [], issued = [], ...terms } = {}) {
  const { usable = [] } = terms;
  const { reverse, post, unpriced, freeSources } = difference(expected, charges, {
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
  ['a source with no price waits', [due('A', { listPrice: null })], [], ['unpriced A']],
  ['a free one is never billed', [due('A', { listPrice: 'FREE' })], [], ['free DOSE/A']],
])('%s', (_, expected, charges, result) => {
  expect(steps(expected, charges)).toEqual(result);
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
