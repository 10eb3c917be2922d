import { spellBasis } from './sources.js';
import { lessWaivers } from './waivers.js';

const at = (time) => `2026-01-05T${time}:00.000Z`;

const day = (sourceReference, quantity, rate = 'GENERAL') => ({
  sourceKind: 'ROOM_DAY',
  sourceReference,
  quantity,
  rate,
  date: '2026-01-05',
});

const spell = (rank, from, quantity, { rate = 'THEATRE', until = '17:00' } = {}) => ({
  ...day(`05/h${rank}`, quantity, rate),
  basis: spellBasis(at(from), rate),
  endedAt: at(until),
});

const posted = (item) => ({ ...item, id: item.sourceReference, reversesId: null });

/** The item as it was posted, and its waiver at 18:00. */
const waived = (item, quantity = item.quantity) => [
  posted(item),
  {
    ...item,
    id: 'waiver',
    reversesId: item.sourceReference,
    quantity: `-${quantity}`,
    waived: true,
    postedAt: new Date(at('18:00')),
  },
];

const whole = day('05', '1');
const theatre = spell(1, '10:00', '3');
const recovery = (from, hours) => spell(2, from, hours, { rate: 'RECOVERY' });

test.each([
  ['a waived day is not due', waived(whole), [whole, day('06', '1')], ['0', '1'], false],
  ['nor is a waived part', waived(whole, '0.25'), [whole], ['0.75'], false],
  ['at another rate too', waived(whole), [day('05', '1', 'ICU')], ['0'], true],
  ['or split', waived(whole), [day('05', '0.5'), day('05/pm', '0.5', 'ICU')], ['0', '0'], true],
  [
    'a half that is joined stays a half',
    waived(day('05/pm', '0.5', 'ICU')),
    [whole],
    ['0.5'],
    true,
  ],
  [
    'a waiver of a day that is gone outlives nothing',
    waived(whole),
    [day('06', '1')],
    ['1'],
    false,
  ],
  ['a day does not waive its hours', waived(whole), [theatre], ['3'], false],
  ['a waived spell is not due', waived(theatre), [theatre, whole], ['0', '1'], false],
  ['nor when its start is corrected', waived(theatre), [spell(1, '10:20', '3')], ['0'], true],
  ['or its bed', waived(theatre), [spell(1, '10:00', '3', { rate: 'LASER' })], ['0'], true],
  ['or it turns out longer', waived(theatre), [spell(1, '10:00', '5')], ['0'], true],
  [
    'but hours after the waiver are due',
    waived(theatre),
    [spell(1, '10:00', '9', { until: '19:00' })],
    ['6'],
    false,
  ],
  ['and a waived hour is one hour', waived(theatre, '1'), [spell(1, '10:00', '5')], ['4'], false],
  [
    'an earlier spell that comes late is due',
    waived(theatre),
    [spell(1, '07:00', '2'), spell(2, '10:00', '3')],
    ['2', '0'],
    false,
  ],
  [
    'a spell that is cut in two is still waived',
    waived(theatre),
    [spell(1, '10:00', '1'), recovery('11:00', '2')],
    ['0', '0'],
    true,
  ],
  [
    'one that was billed beside it stays due when it is gone',
    [posted(recovery('13:00', '2')), ...waived(theatre)],
    [recovery('13:00', '2')],
    ['2'],
    false,
  ],
])('%s', (_, charges, expected, quantities, isOutlived) => {
  const { due, outlived } = lessWaivers(expected, { charges, row: { liftedWaivers: [] } });
  expect(due.map(({ quantity }) => quantity)).toEqual(quantities);
  expect(outlived).toEqual(isOutlived ? ['waiver'] : []);
});

test('a lifted waiver no longer counts', () => {
  const due = [day('05', '1', 'ICU')];
  expect(lessWaivers(due, { charges: waived(whole), row: { liftedWaivers: ['waiver'] } })).toEqual({
    due,
    outlived: [],
  });
});
