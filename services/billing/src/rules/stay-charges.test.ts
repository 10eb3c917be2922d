import { ALWAYS } from '../pricing/period.js';
import { Pricer } from '../pricing/pricer.js';
import { withPriceList } from './expected-charges.js';
import { expectedForStay, withBedUnits } from './stay-charges.js';

const LIST = { GENERAL: 1500, ICU: 5000, THEATRE: 900 };
const instant = (text) => `2026-01-${text.replace(' ', 'T')}:00.000Z`;

/** Moves as "day hour code", until a discharge. Gives the charges that the stay should have. */
function expected(moves, discharged, { list = LIST, leaves, posted = [], ...options } = {}) {
  const { dailyMealRate = null, leaveRoomPercent = '100', ...terms } = options;
  const codes = Object.entries(list).map(([code, basePrice]) => [
    code,
    [
      {
        ...ALWAYS,
        basePrice,
        departmentPrices: [],
        unit: code === 'THEATRE' ? 'PER_HOUR' : 'PER_DAY',
      },
    ],
  ]);
  const settings = { dailyMealRate, leaveRoomPercent, mealRateSince: null };
  const prices = { settings, codes: new Map(codes), tariffs: [], tariffPrices: new Map() };
  const pricer = new Pricer(prices, { tariffIds: [], financialClass: null });
  const movements = moves.map((move, index) => {
    const [day, time, chargeCode] = move.split(' ');
    return {
      kind: index === 0 ? 'ADMISSION' : 'TRANSFER',
      at: instant(`${day} ${time}`),
      type: 'HOSPITALIZATION',
      location: chargeCode ? { chargeCode, roomPrice: null, department: null } : null,
    };
  });
  const stay = {
    admittedAt: movements[0].at,
    dischargedAt: instant(discharged),
    movements,
    leaves,
  };
  const opened = { timeZone: 'UTC', billDischargeDay: true, roomDayRule: 'HALF_DAYS', ...terms };

  return expectedForStay(
    stay,
    opened.roomDayRule ? withBedUnits(opened, stay, prices) : opened,
    { through: '2026-01-31', until: new Date(stay.dischargedAt) },
    { prices, pricer, postedFor: (day) => posted.filter(({ date }) => date === day) },
  )
    .map((it) => withPriceList(it, prices, null))
    .filter(({ listPrice }) => listPrice !== 'FREE')
    .map((it) => ({ ...it, unitPrice: pricer.price(it)?.unitPrice }));
}

const total = (charges) => charges.reduce((sum, it) => sum + it.quantity * it.unitPrice, 0);
const lines = (charges) =>
  charges.map((it) => `${it.sourceReference.slice(8)} ${it.quantity} x ${it.unitPrice ?? '?'}`);

const visitToIcu = ['05 09:00 GENERAL', '06 00:30 ICU', '06 23:30 GENERAL'];

test.each([
  ['HALF_DAYS', 0, 4500],
  ['MIDNIGHT', 0, 4500],
  ['HIGHEST', 0, 8000],
  ['TWENTY_FOUR_HOURS', 0, 11_500],
  ['TWENTY_FOUR_HOURS', 30, 10_000],
])('a visit to intensive care under %s, with %i minutes of grace', (roomDayRule, grace, sum) => {
  expect(total(expected(visitToIcu, '07 09:20', { roomDayRule, roomGraceMinutes: grace }))).toBe(
    sum,
  );
});

const operation = ['05 08:00 GENERAL', '05 09:00 THEATRE', '05 11:10 GENERAL'];
const away = {
  dailyMealRate: 150,
  leaves: [{ from: instant('05 18:00'), until: instant('07 08:00') }],
};
const of010 = { roomDayRule: undefined, dailyMealRate: 150 };

test.each([
  ['2 h 10 min in theatre', operation, '05 18:00', {}, ['05 1 x 1500', '05/h1 3 x 900']],
  ['six hours in theatre alone', ['05 08:00 THEATRE'], '05 14:00', {}, ['05/h1 6 x 900']],
  ['a spell over midnight', ['05 23:30 THEATRE'], '06 00:20', {}, ['05/h1 1 x 900']],
  [
    'an unlisted bed that may be hourly waits',
    operation,
    '05 18:00',
    { list: { GENERAL: 1500 } },
    ['05 1 x 1500', '05/h1 3 x ?'],
  ],
  [
    'a bed keeps the unit that the stay first met',
    ['05 08:00 THEATRE'],
    '05 14:00',
    { bedUnits: { THEATRE: 'PER_DAY' } },
    ['05 1 x 900'],
  ],
  [
    'a bed with no price may be the dearest',
    visitToIcu,
    '07 09:20',
    { roomDayRule: 'HIGHEST', list: { GENERAL: 1500 } },
    ['05 1 x 1500', '06 1 x ?', '07 1 x 1500'],
  ],
  ['meals with no bed', ['05 08:00'], '05 14:00', { dailyMealRate: 150 }, ['05 1 x 150']],
  ['which release 0.1.0 did not bill', ['05 08:00'], '05 14:00', of010, []],
  ['nor hours', ['05 08:00 THEATRE'], '05 14:00', of010, ['05 1 x 900', '05 1 x 150']],
  [
    'meals follow days of 24 hours',
    ['05 20:00 GENERAL'],
    '06 10:00',
    { roomDayRule: 'TWENTY_FOUR_HOURS', dailyMealRate: 150 },
    ['05 1 x 1500', '05 1 x 150'],
  ],
])('%s', (_, moves, discharged, options, result) => {
  expect(lines(expected(moves, discharged, options))).toEqual(result);
});

test.each([
  ['100', ['06 1 x 1500']],
  ['50', ['06 1 x 750']],
  ['0', []],
])('a day of leave at %s percent has no meals', (leaveRoomPercent, result) => {
  const all = lines(expected(['05 09:00 GENERAL'], '07 10:00', { ...away, leaveRoomPercent }));
  expect(all).toEqual(['05 1 x 1500', '05 1 x 150', ...result, '07 1 x 1500', '07 1 x 150']);
});

test('the dearest bed of a day that is posted stays so when prices are edited', () => {
  const days = (options) =>
    expected(visitToIcu, '07 09:20', { roomDayRule: 'HIGHEST', ...options });
  const list = { GENERAL: 9000, ICU: 5000 };
  expect(days({ list })[1].chargeCode).toBe('GENERAL');
  expect(days({ list, posted: days({}) })[1].chargeCode).toBe('ICU');
});
