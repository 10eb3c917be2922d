import { Pricer } from '../pricing/pricer.js';
import { difference } from './difference.js';

const NO_TARIFFS = { tariffs: [], tariffPrices: new Map() };
const PLAIN_TERMS = { tariffIds: [], financialClass: null, packages: [] };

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
  total: 75,
  packageId: null,
  reversesId: null,
  waived: false,
  ...fields,
});

const waiver = (id, quantity) =>
  posted(id, { id: `not ${id}`, reversesId: id, quantity, total: 25 * quantity, waived: true });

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
  [
    'other facts reverse it and post it again',
    [due('A', { basis: 'ICU', rate: 'ICU', listPrice: 90 })],
    [posted('A')],
    ['reverse A 3', 'post A 3 x 90'],
  ],
  ['what was waived is not posted again', [due('A')], [posted('A'), waiver('A', '-3')], []],
  ['nor is a waived part', [due('A')], [posted('A'), waiver('A', '-1')], []],
  ['a source with no price waits', [due('A', { listPrice: null })], [], ['unpriced A']],
  ['a free one is never billed', [due('A', { listPrice: 'FREE' })], [], ['free DOSE/A']],
])('%s', (_, expected, charges, steps) => {
  const { reverse, post, unpriced, freeSources } = difference(expected, charges, {
    pricer: new Pricer(NO_TARIFFS, PLAIN_TERMS),
    freeSources: [],
    reprice: new Set(),
    issued: new Set(),
  });
  expect([
    ...reverse.map(({ net, quantity }) => `reverse ${net.charge.id} ${quantity}`),
    ...post.map((it) => `post ${it.sourceReference} ${it.quantity} x ${it.unitPrice}`),
    ...unpriced.map((it) => `unpriced ${it.sourceReference}`),
    ...freeSources.map((key) => `free ${key}`),
  ]).toEqual(steps);
});
