import { MAX_HISTORY } from '../limits.js';
import { doubtsAbout } from './doubts.js';
import { leavesOf } from './leaves.js';
import { overlapOf } from './overlaps.js';
import { rankOf } from './ranks.js';
import { Registers } from './registers.js';
import { entryOf, openStay, withStatement } from './stay.js';
import { timeline } from './timeline.js';

const NOW = new Date('2026-02-01T00:00Z');
const registers = new Registers({ wards: [], rooms: [], beds: [], doctors: [] });

/** "10" is all of 10 January, and "10.09" is 09:00 on it. */
function time(text: string) {
  const [day, hour] = text.split('.');
  const at = new Date(`2026-01-${day}T${hour ?? '00'}:00Z`);
  return { at, until: new Date(at.getTime() + (hour ? 60_000 : 86_400_000)) };
}
const span = (text?: string) =>
  text && { from: time(text).at.toISOString(), until: time(text).until.toISOString() };
const short = (at) => new Date(at).toISOString().replace(/.{8}(..)T(..).*/, '$1.$2');

/**
 * "A02 11.09 ward=ICU" is recorded when it happens. `on` is another EVN-2, or none; `sent` is MSH-7;
 * `in` and `out` are an A08's PV1-44 and PV1-45; `by` says where the time was read.
 */
function statement(line: string) {
  const [trigger, when, ...pairs] = line.split(' ');
  const said = Object.fromEntries(pairs.map((it) => it.split('=')));
  const {
    on = when,
    sent = on === 'none' ? when : on,
    ward = trigger === 'A01' && 'GENERAL',
  } = said;
  const event = {
    trigger,
    ...time(when),
    timeSource: said.by ?? (['A01', 'A03', 'A04'].includes(trigger) ? 'OWN' : 'EVENT'),
    occurredAt: time(when).at,
    recordedAt: on === 'none' ? undefined : time(on).at,
    sentAt: time(sent).at,
    patientClass: said.class,
    admission: span(said.in),
    discharge: span(said.out),
  };
  const bed = ward ? registers.bedAt({ ward, room: null, bed: null, bedType: null }) : undefined;
  const entry = entryOf(event, {
    rank: rankOf(event, NOW),
    bed,
    timeZone: 'UTC',
    updatesCorrectTimes: true,
  });
  return { entry, details: {}, arrival: 'FRESH' };
}

/** Each stay is stored and read back between messages, as it is in the database. */
function play(story: string) {
  const [first, ...later] = story.split(', ').map(statement);
  const stored = (stay) => ({
    ...stay,
    ...JSON.parse(JSON.stringify({ history: stay.history, remarks: stay.remarks })),
  });
  return later.reduce(
    (stay, it) => withStatement(stored(stay), it),
    openStay({ patientId: 'P', visitNumber: 'V' }, first),
  );
}

function summary(stay) {
  const beds = timeline(stay).flatMap(({ location, outsideStay }) =>
    outsideStay ? [] : (location?.ward ?? []),
  );
  const leaves = leavesOf(stay).map(
    ({ from, until }) => `away ${short(from)}-${until ? short(until) : ''}`,
  );
  const doubts = doubtsAbout(stay, { registers, settings: { financialClasses: [] } }, NOW).map(
    ({ kind }) => kind,
  );
  const end = stay.cancelledAt ? 'cancelled' : stay.dischargedAt ? short(stay.dischargedAt) : '';
  return [`${short(stay.admittedAt)}-${end}`, ...beds, ...leaves, ...doubts].join(' ');
}

describe.each(
  Object.entries({
    'an A08': [
      ['A01 10.09, A03 15.09, A08 16.09 in=11.09 out=13.09', '11.09-13.09 GENERAL'],
      ['A01 10.09, A03 12.09, A08 16.09 in=13.09 out=15.09', '13.09-15.09 GENERAL'],
      ['A01 10.09, A03 15.09, A08 16.09 in=10 out=15', '10.09-15.09 GENERAL'],
      ['A01 10.09, A08 13.09 in=12.09, A08 12.12 in=11.09', '12.09- GENERAL'],
      ['A01 10.09, A08 09.09 in=08.09', '10.09- GENERAL'],
      ['A01 10.09, A03 15.09, A08 14.09 out=13.09', '10.09-15.09 GENERAL'],
      ['A01 10.09, A03 12.09, A08 16.09 in=13.09', '10.09-12.09 GENERAL UPDATE_DISAGREES'],
      ['A01 10.09, A03 12.09, A08 16.09 in=13.09, A08 17.09 in=10.09', '10.09-12.09 GENERAL'],
      ['A01 10.09, A02 11.09 ward=ICU, A08 13.09 in=12.09', '12.09- ICU'],
      [
        'A01 10.09, A02 11.09 ward=ICU, A08 13.09 in=12.09, A08 14.09 in=10.09',
        '10.09- GENERAL ICU',
      ],
      ['A01 10.09, A08 12.09 out=11.09', '10.09- GENERAL UPDATE_DISAGREES'],
      ['A01 10.09, A08 12.09 out=11.09, A03 11.09', '10.09-11.09 GENERAL'],
      ['A01 10.09, A08 12.09 out=11.09, A08 13.09', '10.09- GENERAL'],
      ['A01 10.09, A08 12.09 ward=ICU, A03 13.09', '10.09-13.09 GENERAL UPDATE_DISAGREES'],
      ['A01 10.09, A08 12.09 ward=ICU, A02 11.09 ward=ICU', '10.09- GENERAL ICU'],
      ['A01 10.09, A02 12.09 ward=ICU, A08 11.09 ward=GENERAL', '10.09- GENERAL ICU'],
      ['A01 10.09, A08 12.09 ward=XRAY', '10.09- GENERAL'],
    ],
    'a visit that was registered first': [
      ['A04 09.22, A01 10.02, A08 11.09 in=09.22', '10.02- GENERAL'],
      ['A01 10.02, A08 11.09 in=09.22, A04 09.22', '10.02- GENERAL'],
      ['A04 09.22, A06 10.02 ward=ICU, A08 11.09 in=10.05', '09.22- ICU'],
      ['A04 09.22, A01 10.02, A08 11.09 in=07.09', '10.02- GENERAL UPDATE_DISAGREES'],
      ['A04 09.20, A02 09.22 ward=ER, A01 10.02', '10.02- GENERAL'],
      ['A04 10.09 class=I', '10.09- INPATIENT_NOT_ADMITTED'],
      ['A04 10.09 class=I, A01 10.10', '10.10- GENERAL'],
      ['A04 10.09 class=I, A08 10.10 class=O', '10.09-'],
      ['A04 10.09 class=R, A04 17.09 class=R', '10.09-'],
      ['A04 10.09 class=O, A04 11.09 class=O', '11.09-'],
      ['A04 10.09, A04 17.09, A03 11.09', '10.09-11.09 MESSAGE_NOT_APPLIED'],
    ],
    'a discharge': [
      ['A01 10.09, A03 15.09, A03 13.09 on=16.09', '10.09-13.09 GENERAL'],
      ['A01 10.09, A03 13.09 on=16.09, A03 15.09', '10.09-13.09 GENERAL'],
      ['A01 10.09, A03 15.09, A03 15 on=16.09', '10.09-15.09 GENERAL'],
      ['A01 10.09, A03 15.09, A03 16.09 by=MESSAGE', '10.09-15.09 GENERAL'],
      [
        'A01 10.09, A03 15.09, A03 14.09 on=16.09 by=EVENT',
        '10.09-15.09 GENERAL MESSAGE_NOT_APPLIED',
      ],
      ['A01 10.09, A03 14.09, A13 13.09', '10.09-14.09 GENERAL MESSAGE_OUT_OF_DATE'],
      ['A01 10.09, A03 14.09, A13 13.09, A03 12.09', '10.09-14.09 GENERAL'],
      ['A01 10.09, A03 14.09, A13 15.09, A03 12.09', '10.09- GENERAL'],
      ['A01 10.09 on=20.09, A03 12.09, A13 13.09', '10.09- GENERAL'],
    ],
    'a cancelled admission': [
      ['A01 10.09, A02 11.09 ward=ICU, A01 13.09, A11 12.09', '13.09- GENERAL'],
      ['A01 10.09, A11 12.09, A01 11.09', '11.09-cancelled GENERAL'],
      ['A01 13.09, A11 12.09', '13.09- GENERAL MESSAGE_OUT_OF_DATE'],
    ],
    'a sender with no EVN-2': [
      ['A01 10.09 on=none, A01 09.09 on=none sent=11.09', '09.09- GENERAL'],
      ['A01 10.09 on=10.10, A11 10.09 on=none sent=11.09', '10.09-cancelled GENERAL'],
      ['A01 10.09, A03 14.09, A13 15.09, A03 12.09 on=none sent=16.09', '10.09-12.09 GENERAL'],
      [
        'A01 10.09, A02 11.09 ward=ICU, A12 11.12 on=none, A02 11.10 ward=NICU on=none sent=11.13',
        '10.09- GENERAL NICU',
      ],
    ],
    transfers: [
      [
        'A01 10.09, A02 11.09 ward=ICU, A02 11.09 ward=NICU',
        '10.09- GENERAL ICU NICU CONFLICTING_TRANSFERS',
      ],
      ['A01 10.09, A02 09.09 ward=ICU on=11.09', '10.09- GENERAL MOVEMENT_OUTSIDE_STAY'],
      [
        'A01 10.09, A02 11.09 ward=ICU, A12 12.09 on=13.09',
        '10.09- GENERAL CANCELLED_TRANSFER_ASSUMED',
      ],
      [
        'A01 10.09, A02 11.09 ward=ICU, A12 12.09 on=13.09, A02 12.09 ward=NICU',
        '10.09- GENERAL ICU',
      ],
      ['A01 10.09 ward=W1', '10.09- W1'],
      ['A01 10.09 ward=MICU', '10.09- MICU BED_TYPE_GUESSED'],
    ],
    leave: [
      ['A01 10.09, A22 13.09, A21 11.09', '10.09- GENERAL away 11.09-13.09'],
      ['A01 10.09, A21 11.09, A22 13.09, A21 13.09', '10.09- GENERAL away 11.09-13.09 away 13.09-'],
      ['A01 10.09, A21 11.09, A22 13.09, A53 14.09', '10.09- GENERAL away 11.09-'],
      ['A01 10.09, A21 11.09, A22 13.09, A52 11.09 on=14.09', '10.09- GENERAL'],
      [
        'A01 10.09, A21 11.09, A22 12.09, A21 13.09, A52 14.09, A52 14.09',
        '10.09- GENERAL away 11.09-12.09',
      ],
      ['A01 10.09, A22 13.09', '10.09- GENERAL LEAVE_UNCLEAR'],
      ['A01 10.09, A21 11.09, A21 13.09', '10.09- GENERAL away 11.09- LEAVE_UNCLEAR'],
      ['A01 10.09, A03 11.09, A21 12.09', '10.09-11.09 GENERAL LEAVE_UNCLEAR'],
      ['A01 10.09, A52 12.09', '10.09- GENERAL MESSAGE_NOT_APPLIED'],
    ],
  }),
)('%s', (_, cases) => {
  test.each(cases)('%s gives %s', (story, expected) => {
    expect(summary(play(story))).toBe(expected);
  });
});

test.each([
  ['A01 10.09, A03 13.09', 'A01 12.09, A03 15.09', false],
  ['A01 10.09, A03 13.10', 'A01 12.09, A03 15.09', true],
  ['A01 10.09', 'A01 12.09, A03 15.09', true],
  ['A01 10.09, A21 12.08, A22 15.10', 'A01 12.09, A03 15.09', false],
  ['A01 10.09, A07 12.12', 'A01 12.09, A03 15.09', false],
  ['A01 10.09', 'A04 12.09, A03 15.09', false],
  ['A01 10.09', 'A01 12.09, A11 15.09', false],
  ['A01 10.09', 'A01 31.09', false],
  ['A01 10.09', 'A01 30.09', true],
])('%s overlaps %s by too much: %s', (left, right, isTooLong) => {
  expect(overlapOf(play(left), play(right), NOW).isTooLong).toBe(isTooLong);
});

test('the history has a bound, and still takes a late message', () => {
  const updates = Array.from(
    { length: 2 * MAX_HISTORY },
    (_, index) => `A08 20.09 in=10.0${index % 2}`,
  );
  const stay = play(
    ['A01 10.09', 'A02 11.09 ward=ICU', ...updates, 'A02 12.09 ward=NICU'].join(', '),
  );
  expect(stay.history.entries.length).toBeLessThanOrEqual(MAX_HISTORY);
  expect(summary(stay)).toBe('10.01- GENERAL ICU NICU');
});
