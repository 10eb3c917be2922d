import { Readable } from 'node:stream';
import { DEFAULT_DIALECT } from '../dialects/dialect.js';
import { readDelivery } from './delivery.js';
import { readFeed } from './feed-file.js';

/** The messages of a file whose rows are CBCs for one patient at one time, but for these columns. */
async function read(headings, rows) {
  const text = [
    `event_type,event_timestamp,mrn,charge_code,${headings}`,
    ...rows.map((row) => `charge,2026-01-05 13:00,M1,CBC,${row}`),
  ].join('\r\n');
  const readings = [];
  for await (const entry of readFeed(() => Readable.from([Buffer.from(text)]), DEFAULT_DIALECT)) {
    const origin = { transport: 'FILE', ...entry.origin };
    readings.push(readDelivery({ ...entry, sourceId: 'lab', origin }, DEFAULT_DIALECT));
  }
  expect(readings.flatMap(({ errors }) => errors)).toEqual([]);
  return readings;
}

test('rows with no event_id are no repeats of each other, however little tells them apart', async () => {
  const rows = ['V1,1,S1', 'V1,1,S2', 'V1,1.0,S2', 'V1,,S2', 'V1,1,S1'];
  const readings = await read('admission_id,quantity,specimen', rows);
  expect(new Set(readings.map(({ fingerprint }) => fingerprint)).size).toBe(rows.length);
});

test('rows under one event_id are one message only while they name one account', async () => {
  const readings = await read('event_id,admission_id,account_number', [
    'E1,,A1',
    'E1,,A1',
    'E1,,A2',
  ]);
  expect(readings.map(({ event }) => [event.accountNumber, event.charges.length])).toEqual([
    ['A1', 2],
    ['A2', 1],
  ]);
});
