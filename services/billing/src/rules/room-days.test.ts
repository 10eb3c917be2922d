import { roomDays } from './room-days.js';

const instant = (text) => `2026-01-${text.replace(' ', 'T')}:00.000Z`;

/**
 * Movements as "day hour kind ward [class]", in January 2026, where the ward THEATRE is hourly. Days
 * come back as "day beds".
 */
function billed(
  lines,
  { discharged = '', through = '31', at = '01:00', leaves = [], ...terms } = {},
) {
  const movements = lines.map((line) => {
    const [day, time, kind, ward, type = 'HOSPITALIZATION'] = line.split(' ');
    return {
      kind,
      at: instant(`${day} ${time}`),
      type,
      location: ward === '-' ? null : { ward, chargeCode: ward },
      outsideStay: false,
    };
  });
  const stay = {
    admittedAt: movements[0].at,
    dischargedAt: discharged ? instant(discharged) : null,
    movements,
    leaves: leaves.map(([from, until]) => ({
      from: instant(from),
      until: until ? instant(until) : null,
    })),
  };

  return roomDays(
    stay,
    { timeZone: 'UTC', billDischargeDay: true, bedUnits: { THEATRE: 'PER_HOUR' }, ...terms },
    { through: `2026-01-${through}`, until: new Date(instant(`${through} ${at}`)) },
  ).map(({ date, beds, isOnLeave }) => {
    const wards = [...new Set(beds.map(({ ward }) => ward))].join('/') || '-';
    return `${date.slice(8)} ${wards}${isOnLeave ? ' away' : ''}`;
  });
}

const admitted = '05 09:00 ADMISSION A';

test.each([
  [
    'admission and discharge days both count',
    [admitted],
    { discharged: '07 00:00' },
    ['05 A', '06 A', '07 A'],
  ],
  [
    'an open stay goes as far as it is billed through',
    [admitted],
    { through: '06' },
    ['05 A', '06 A'],
  ],
  [
    'the discharge day can be dropped',
    [admitted],
    { discharged: '07 10:00', billDischargeDay: false },
    ['05 A', '06 A'],
  ],
  [
    'but one day is always kept',
    [admitted],
    { discharged: '05 18:00', billDischargeDay: false },
    ['05 A'],
  ],
  [
    'which for a stay of release 0.1.0 is only the day that the visit began',
    ['05 22:00 REGISTRATION A EMERGENCY', '06 02:00 CLASS_CHANGE A'],
    { discharged: '06 18:00', billDischargeDay: false },
    [],
  ],
  [
    '11:59 is morning',
    [admitted, '06 11:59 TRANSFER B'],
    { through: '07' },
    ['05 A', '06 A', '07 B'],
  ],
  [
    '12:00 is afternoon',
    [admitted, '06 12:00 TRANSFER B'],
    { through: '07' },
    ['05 A', '06 A/B', '07 B'],
  ],
  [
    'a bed taken at midnight is held at the start of the day',
    [admitted, '06 00:00 TRANSFER B'],
    { through: '06' },
    ['05 A', '06 B'],
  ],
  [
    'the last afternoon transfer wins',
    [admitted, '05 13:00 TRANSFER B', '05 20:00 TRANSFER C'],
    { through: '05' },
    ['05 A/C'],
  ],
  [
    'there and back is one bed',
    [admitted, '05 13:00 TRANSFER B', '05 20:00 TRANSFER A'],
    { through: '05' },
    ['05 A'],
  ],
  [
    'an evening admission has the first half',
    ['05 20:00 ADMISSION A', '05 22:00 TRANSFER B'],
    { through: '05' },
    ['05 A/B'],
  ],
  [
    'days before the first bed have none',
    ['05 09:00 ADMISSION -', '06 10:00 TRANSFER B'],
    { through: '06' },
    ['05 -', '06 B'],
  ],
  ['an ambulatory visit earns nothing', [`${admitted} AMBULATORY`], {}, []],
  ['nor does one that is only registered', ['05 09:00 REGISTRATION A EMERGENCY'], {}, []],
  [
    'a change of class counts from its own day',
    ['05 09:00 REGISTRATION A AMBULATORY', '06 23:00 CLASS_CHANGE A'],
    { through: '07' },
    ['06 A', '07 A'],
  ],
  [
    'one that keeps the bed is no transfer',
    [admitted, '06 09:00 TRANSFER B', '06 15:00 CLASS_CHANGE B'],
    { through: '06' },
    ['05 A', '06 A'],
  ],
  ['in either direction', [admitted, '06 23:00 CLASS_CHANGE A AMBULATORY'], {}, ['05 A']],
])('%s', (_, movements, options, days) => {
  expect(billed(movements, options)).toEqual(days);
});

const visitToB = [admitted, '06 00:30 TRANSFER B', '06 23:30 TRANSFER A'];

test.each([
  ['HALF_DAYS', visitToB, {}, ['05 A', '06 A', '07 A']],
  ['MIDNIGHT', visitToB, {}, ['05 A', '06 A', '07 A']],
  ['HIGHEST', visitToB, {}, ['05 A', '06 A/B', '07 A']],
  ['TWENTY_FOUR_HOURS', visitToB, {}, ['05 A/B', '06 B/A', '07 A']],
  ['TWENTY_FOUR_HOURS', visitToB, { roomGraceMinutes: 30 }, ['05 A/B', '06 B/A']],
  ['TWENTY_FOUR_HOURS', [admitted], { roomGraceMinutes: 20 }, ['05 A', '06 A', '07 A']],
  ['TWENTY_FOUR_HOURS', [admitted], { discharged: '07 09:00' }, ['05 A', '06 A']],
  ['TWENTY_FOUR_HOURS', [admitted], { discharged: '05 09:05', roomGraceMinutes: 30 }, ['05 A']],
  ['TWENTY_FOUR_HOURS', [admitted], { billDischargeDay: false }, ['05 A', '06 A', '07 A']],
  ['TWENTY_FOUR_HOURS', [admitted], { discharged: '', through: '07' }, ['05 A', '06 A']],
  ['TWENTY_FOUR_HOURS', [admitted, '06 09:00 TRANSFER B'], {}, ['05 A', '06 B', '07 B']],
  [
    'HALF_DAYS',
    ['05 09:00 REGISTRATION C AMBULATORY', '05 10:00 ADMISSION A'],
    {},
    ['05 A', '06 A', '07 A'],
  ],
  [
    'TWENTY_FOUR_HOURS',
    ['05 09:00 REGISTRATION C AMBULATORY', '06 10:00 CLASS_CHANGE A'],
    {},
    ['06 A'],
  ],
  [
    'MIDNIGHT',
    [admitted, '05 23:59 TRANSFER B', '07 00:00 TRANSFER C'],
    {},
    ['05 B', '06 B', '07 C'],
  ],
  ['MIDNIGHT', [admitted, '06 20:00 TRANSFER -'], {}, ['05 A', '06 A', '07 -']],
  ['HIGHEST', [admitted, '06 00:00 TRANSFER B'], {}, ['05 A', '06 B', '07 B']],
  [
    'HIGHEST',
    [admitted, '06 10:00 TRANSFER B', '06 10:00 TRANSFER A'],
    {},
    ['05 A', '06 A', '07 A'],
  ],
])('under %s, %j with %j', (roomDayRule, movements, options, days) => {
  expect(billed(movements, { roomDayRule, discharged: '07 09:20', ...options })).toEqual(days);
});

describe.each(['HALF_DAYS', 'MIDNIGHT', 'HIGHEST', 'TWENTY_FOUR_HOURS'])(
  'under %s',
  (roomDayRule) => {
    const days = (...movements) => billed(movements, { roomDayRule, discharged: '07 10:00' });

    test.each([
      ['05 22:00 REGISTRATION A EMERGENCY', '06 02:00 CLASS_CHANGE A'],
      ['05 22:00 ADMISSION -', '06 02:00 TRANSFER A'],
      ['05 22:00 ADMISSION THEATRE', '06 02:00 TRANSFER A'],
    ])('%s, %s keeps one room day though the discharge day is dropped', (first, second) => {
      const terms = { roomDayRule, billDischargeDay: false, discharged: '06 18:00' };
      const withBed = billed([first, second], terms).filter((day) => day.endsWith('A'));
      expect(withBed).toHaveLength(1);
    });

    test('an hourly bed is passed over', () => {
      const moved = '06 08:00 TRANSFER B';
      const theatre = ['06 13:00 TRANSFER THEATRE', '06 15:00 TRANSFER B'];
      expect(days(admitted, moved, ...theatre)).toEqual(days(admitted, moved));
      expect(days(admitted, '05 23:00 TRANSFER THEATRE')).toEqual(['05 A', '06 A', '07 A']);
      expect(days('05 09:00 ADMISSION THEATRE')).toEqual(['05 -', '06 -', '07 -']);
    });
  },
);

test.each([
  [[['05 18:00', '07 08:00']], ['06']],
  [[['06 00:00', '07 00:00']], ['06']],
  [[['06 00:01', '07 23:59']], []],
  [
    [
      ['05 18:00', '06 12:00'],
      ['06 12:00', '07 08:00'],
    ],
    ['06'],
  ],
  [
    [
      ['05 18:00', '06 12:00'],
      ['06 13:00', '07 08:00'],
    ],
    [],
  ],
  [[['06 18:00']], ['07', '08']],
  [[['06 18:00', '08 10:00']], ['07', '08']],
  [[['06 18:00', '08 09:00']], ['07']],
])('of leaves %j, the days wholly away are %j', (leaves, away) => {
  const days = billed([admitted], { discharged: '08 10:00', leaves });
  expect(days.filter((day) => day.endsWith('away'))).toEqual(away.map((day) => `${day} A away`));
});

test.each([
  ['2026-10-31T04:30:00Z', ['10-31 10-31', '11-01 11-01', '11-02 11-01']],
  ['2026-03-07T04:30:00Z', ['03-06 03-06', '03-07 03-07', '03-08 03-09']],
])('24 hours from %s keep their own names when the clocks change', (at, days) => {
  const movements = [{ kind: 'ADMISSION', at, type: 'HOSPITALIZATION', location: null }];
  const found = roomDays(
    { admittedAt: at, dischargedAt: null, movements },
    { timeZone: 'America/New_York', roomDayRule: 'TWENTY_FOUR_HOURS' },
    { until: new Date(Date.parse(at) + 49 * 3_600_000) },
  );
  expect(found.map(({ reference, date }) => `${reference.slice(5)} ${date.slice(5)}`)).toEqual(
    days,
  );
});
