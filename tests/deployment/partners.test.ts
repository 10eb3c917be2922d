import { Parser } from '@asyncapi/parser';
import { EVENTS, TOPICS } from '@wardledger/schema/events';
import { API_FILE, SUBGRAPHS } from '@wardledger/schema/graph';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { Kafka } from 'cloudevents';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { openWithLaboratory } from '../support/charges.js';
import { openBusyHospital } from '../support/every-record.js';
import { client } from '../support/hospital.js';
import { ROOT, wardledger } from '../support/processes.js';
import {
  atEnd,
  describeWith,
  describeWithKafka,
  eventually,
  KAFKA_BROKERS,
  unique,
} from '../support/servers.js';
import { START, startTestSystem } from '../support/system.js';

const ASYNCAPI = readFileSync(new URL('asyncapi.json', API_FILE), 'utf8');

test('the AsyncAPI document is valid, and has every event on its topic', async () => {
  const { document, diagnostics } = await new Parser().parse(ASYNCAPI);
  const errorsAndWarnings = diagnostics.filter(({ severity }) => severity <= 1);
  expect(errorsAndWarnings).toEqual([]);
  const described = document
    .channels()
    .all()
    .flatMap((channel) =>
      channel
        .messages()
        .all()
        .map((it) => `${channel.address()} ${it.name()}`),
    );
  expect(described.sort()).toEqual(
    Object.entries(EVENTS)
      .map(([type, { topic }]) => `{prefix}.${topic} ${type}`)
      .sort(),
  );
});

/** All that is on the topics, as kcat reads it. Within a partition it is in order. */
async function kcat(prefix: string, topics = TOPICS) {
  const outputs = await Promise.all(
    topics.map((topic) =>
      promisify(execFile)('kcat', [
        '-b',
        KAFKA_BROKERS,
        '-C',
        '-t',
        `${prefix}.${topic}`,
        '-e',
        '-q',
        '-J',
      ]),
    ),
  );
  const lines = outputs.flatMap(({ stdout }) => stdout.split('\n').filter(Boolean));
  return lines
    .map((line) => JSON.parse(line))
    .map((it) => ({ ...it, event: JSON.parse(it.payload) }));
}

describeWithKafka('a hospital that has run without Kafka', () => {
  describeWith('kcat', '-V')('and republishes its log', () => {
    const prefix = unique('wardledger-');
    const kafka = { KAFKA_BROKERS, KAFKA_TOPIC_PREFIX: prefix, KAFKA_PARTITIONS: '1' };
    let embedded, hospital, DATABASE_URL, records;

    const republish = (flags: string[], environment = {}) =>
      wardledger(['events', 'republish', ...flags], { DATABASE_URL, ...kafka, ...environment });

    beforeAll(async () => {
      embedded = await startTestSystem();
      DATABASE_URL = embedded.urlOf('adt').replace(/_adt$/, '');
      hospital = await openBusyHospital(embedded);
      embedded.setTime('2026-03-04T09:00:00Z');
      const other = await openWithLaboratory(embedded);
      await other.feed(['A01']);
      await other.report([{}]);
      expect(await republish([])).toMatchObject({ status: 0, stderr: '' });
      records = await kcat(prefix);
    });

    test('has every public event on Kafka, in the order of the log, and no audit entry', async () => {
      const logged = [];
      for (const service of SUBGRAPHS)
        logged.push(
          ...(await embedded.sql(service, 'SELECT id, topic FROM events ORDER BY position')),
        );
      const expected = TOPICS.flatMap((topic) => logged.filter((it) => it.topic === topic));
      expect(new Set(expected.map(({ topic }) => topic))).toEqual(new Set(TOPICS));
      expect(logged.length).toBeGreaterThan(expected.length);
      expect(records.map(({ event }) => event.id)).toEqual(expected.map(({ id }) => id));
    });

    test('each a CloudEvent to its SDK, and what the AsyncAPI document says', () => {
      const ajv = addFormats(new Ajv({ strict: false })).addSchema(JSON.parse(ASYNCAPI), 'api');
      for (const { key, headers, payload, event } of records) {
        const read = Kafka.toEvent({ key, headers: { [headers[0]]: headers[1] }, value: payload });
        expect(read.validate()).toBe(true);
        expect(read).toMatchObject({
          id: event.id,
          subject: key,
          tenant: event.tenant,
          data: event.data,
        });

        const fits = ajv.getSchema(`api#/components/messages/${event.type}/payload`);
        expect([event.type, fits(event), fits.errors]).toEqual([event.type, true, null]);
        expect(fits({ ...event, data: {} })).toBe(false);
      }
    });

    test('can send just a range, to topics of its own', async () => {
      const own = unique('partner-');
      const range = ['--from', '2026-03-03', '--topic', 'admission', '--topic', 'discharge'];
      expect((await republish(range, { KAFKA_TOPIC_PREFIX: own })).stdout).toMatch(
        /^adt: 1 sent\npharmacy: 0/,
      );
      expect(await kcat(own, ['admission'])).toMatchObject([
        { event: { time: '2026-03-04T09:00:00.000Z' } },
      ]);

      const counting = ['--tenant', hospital.tenant, '--topic', 'admission', '--dry-run'];
      expect((await republish(counting, { KAFKA_BROKERS: '' })).stdout).toMatch(/^adt: 2 to send/);
      expect((await republish([...counting, '--until', START])).stdout).toMatch(/^adt: 0 to send/);
    });

    test('can then move to Kafka and bill nothing twice; a partner hears of each thing once', async () => {
      const BOOKS = '{ journal { totalCount } invoices { nodes { number total } } }';
      const before = await hospital.raw(BOOKS);
      for (const name of SUBGRAPHS) await embedded.service(name).stop();
      const moved = await startTestSystem({ environment: { DATABASE_URL, ...kafka } });
      const admin = client(moved, hospital.tenant, ['ADMIN']);
      const metrics = async () => (await fetch(`${moved.url}/metrics`)).text();
      const doses = records.filter(({ event }) => event.type.includes('.dispense.')).length;
      await eventually(async () => {
        const [, repeated] = /service="billing",outcome="repeated"} (\d+)/.exec(await metrics());
        expect(Number(repeated)).toBeGreaterThan(doses);
      });
      expect((await moved.service('billing').verify()).get(hospital.tenant)).toEqual([]);
      expect(await metrics()).not.toMatch(/outcome="(handled|parked)"} [1-9]/);
      expect(await admin.raw(BOOKS)).toEqual(before);

      // This one goes by the relay, and the command's copy of it must be the same.
      const { id: patientId } = await admin.call('patient', { mrn: 'MRN-67890' });
      await admin.mutate('paymentRecord', { patientId, amount: 1, method: 'CASH' });
      await eventually(async () => expect(await kcat(prefix, ['payment'])).toHaveLength(3));
      expect(await republish(['--topic', 'invoice', '--topic', 'payment'])).toMatchObject({
        status: 0,
      });
      const payments = (await kcat(prefix, ['payment'])).map(({ key, headers, event }) => ({
        key,
        headers,
        event,
      }));
      expect(payments.slice(3)).toEqual(payments.slice(0, 3));

      const partner = spawn(process.execPath, [`${ROOT}examples/consumer.js`, hospital.tenant], {
        env: kafka,
      });
      atEnd(() => partner.kill('SIGKILL'));
      let printed = '';
      partner.stdout.on('data', (text) => (printed += text));
      const lines = [
        '',
        'invoice INV-2026-0001 9575.00 INR',
        'payment PAY-2026-0001 4000.00 INR',
        'payment PAY-2026-0002 1.00 INR',
      ];
      await eventually(() => expect(printed.split('\n').sort()).toEqual(lines));
      partner.kill();
      expect(await once(partner, 'close')).toEqual([0, null]);
      expect(printed.split('\n').sort()).toEqual(lines);
    });
  });
});
