// Public sample messages, beside each one's raw fields as python-hl7 read them. They are other
// people's files, so they stay outside the repository: HL7_CORPUS names their folder.
import { DEFAULT_DIALECT, inspect, openFeedFile } from '@wardledger/adt/formats';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sendAll } from '../support/hl7.js';
import { openHospital } from '../support/hospital.js';
import { startTestSystem } from '../support/system.js';

const path = (file: string) => join(process.env.HL7_CORPUS!, file);
const expected = readFileSync(path('expected.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const value = (text?: string) => (text?.trim() && text !== '""' ? text.trim() : null);

function instant(text: string, sentAt: string) {
  const [, digits, fraction = '', own] = /^(\d+)(\.\d+)?([+-]\d{4})?$/.exec(text)!;
  const iso = digits.padEnd(14, '0').replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6');
  if (digits.length === 8) return new Date(`${iso}Z`).toISOString();
  return new Date(iso + fraction + (own ?? /[+-]\d{4}$/.exec(sentAt)?.[0] ?? 'Z')).toISOString();
}

function asItShouldBeRead(raw) {
  const identifiers = raw.pid_3.filter(({ id }) => id);
  const typed = (...types) => identifiers.find(({ type }) => types.includes(type));
  const [ward, room, bed] = [0, 1, 2].map((index) => value(raw.pv1_3[index]));
  const admitted =
    raw.pv1_44 || (['A01', 'A04'].includes(raw.trigger) && (raw.evn_6 || raw.evn_2 || raw.msh_7));
  return {
    trigger: raw.trigger,
    controlId: value(raw.control_id),
    mrn: (typed('MR', 'MRN') ?? typed('PI', 'PT') ?? identifiers[0])?.id ?? null,
    familyName: value(raw.family),
    givenName: value(raw.given),
    visitNumber: value(raw.pv1_19) ?? value(raw.pid_18),
    admittedAt: admitted ? instant(admitted, raw.msh_7) : null,
    location: ward || room || bed ? { ward, room, bed } : null,
  };
}

test('inspect agrees with python-hl7 on every message', async () => {
  const read = [];
  for (const file of new Set(expected.map(({ file }) => file))) {
    for await (const message of inspect(await openFeedFile(path(file)), DEFAULT_DIALECT))
      if (message) read.push(message);
  }
  expect(expected.length).toBeGreaterThan(0);
  expect(read).toMatchObject(expected.map(asItShouldBeRead));
});

test('over MLLP each gets a well-formed acknowledgement, and every simhospital admission opens a bill with no doubt', async () => {
  const system = await startTestSystem({ mllp: { openTenant: 'others' } });
  const simhospital = await openHospital(system, {
    source: { application: 'SIMHOSP', facility: 'SFAC' },
  });
  const messages = expected.map(({ file, byte_offset, byte_length }) =>
    readFileSync(path(file)).subarray(byte_offset, byte_offset + byte_length),
  );
  const acks = await sendAll(system.mllpPort, messages);

  expect(acks).toMatchObject(
    expected.map(({ trigger, control_id, file }) => ({
      raw: expect.stringMatching(
        new RegExp(
          `^\vMSH\\|\\^~\\\\&(\\|[^|\r]*){6}\\|ACK\\^${trigger}\\^ACK\\|\\w+\\|[PT]\\|2\\.[^\r]*\rMSA\\|[^\n]*\r$`,
        ),
      ),
      controlId: control_id,
      code: expect.stringMatching(file.includes('simhospital') ? /^CA$/ : /^[AC][AE]$/),
    })),
  );
  expect(
    acks.filter(({ code, error }) => code.endsWith('E') && (!error || error.includes('our side'))),
  ).toEqual([]);

  await system.settle();
  const admissions = expected.filter(
    ({ file, trigger }) => file.includes('simhospital') && trigger === 'A01',
  );
  expect(await simhospital.graph('{ invoices(status: DRAFT) { totalCount } }')).toEqual({
    totalCount: admissions.length,
  });
  expect(
    await system.sql('billing', 'SELECT DISTINCT total FROM invoices WHERE tenant = $1', [
      simhospital.tenant,
    ]),
  ).toEqual([{ total: '1500.00' }]);
  expect(
    await simhospital.graph('{ adtReviewFlags(isDoubt: true) { nodes { message } } }'),
  ).toEqual({ nodes: [] });
  expect(await simhospital.notifications('adt')).toEqual([]);
});
