import { holdOn } from './holds.js';

const at = (hour) => new Date(Date.UTC(2026, 2, 2, hour));
const doubt = (holdsInvoice, until?) => ({
  holdsInvoice,
  until: until ? at(until).toISOString() : null,
});

// The discharge was at 08:00, and it is 10:00.
test.each([
  ['nothing holds it by default', [], undefined, 0, undefined],
  ['it waits from the discharge', [], undefined, 6, { until: at(14) }],
  ['until that time has come', [], undefined, 2, undefined],
  ['a supplementary invoice waits from its first charge', [], at(9), 6, { until: at(15) }],
  ['a doubt holds it for as long as it is open', [doubt(true)], undefined, 0, { until: null }],
  ['not every doubt does', [doubt(false)], undefined, 0, undefined],
  [
    'one that time clears holds it until then',
    [doubt(true, 20), doubt(true, 12)],
    undefined,
    6,
    { until: at(20) },
  ],
  ['and no longer', [doubt(true, 10)], undefined, 0, undefined],
])('%s', (_, doubts, firstLateChargeAt, hours, expected) => {
  const snapshot = { dischargedAt: at(8).toISOString(), doubts };
  expect(holdOn(snapshot, firstLateChargeAt, hours, at(10))).toEqual(expected);
});
