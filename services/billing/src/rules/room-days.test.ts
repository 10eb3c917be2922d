import { roomDays } from './room-days.js';

/** Movements as "day hour kind ward [class]", in January 2026. Days come back as "day first[/second]". */
function billed(
  lines: string[],
  { discharged = '', through = '31', billDischargeDay = true } = {},
) {
  const instant = (day, time) => `2026-01-${day}T${time}:00.000Z`;
  const movements = lines.map((line) => {
    const [day, time, kind, ward, type = 'HOSPITALIZATION'] = line.split(' ');
    return {
      kind,
      at: instant(day, time),
      type,
      location: ward === '-' ? null : { ward },
      outsideStay: false,
    };
  });
  const stay = {
    admittedAt: movements[0].at,
    dischargedAt: discharged ? instant(...discharged.split(' ')) : null,
    movements,
  };

  return roomDays(stay, { timeZone: 'UTC', billDischargeDay }, `2026-01-${through}`).map(
    ({ date, firstHalf, secondHalf }) =>
      `${date.slice(8)} ${[...new Set([firstHalf.ward, secondHalf.ward])].join('/')}`,
  );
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
    'days before the first bed earn nothing',
    ['05 09:00 ADMISSION -', '06 10:00 TRANSFER B'],
    { through: '06' },
    ['06 B'],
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
