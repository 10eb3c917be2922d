import { LocalTransport } from '@wardledger/platform/events';
import { connectKafka } from '@wardledger/platform/kafka';
import { createLog } from '@wardledger/platform/telemetry';
import { atEnd, describeWithKafka, eventually, KAFKA_BROKERS, unique } from '../support/servers.js';

function behavesAsATransport(open, { holdsMessages }) {
  async function given() {
    const transport = await open();
    atEnd(() => transport.close());
    const outbox = [];
    const sendBacklog = async () => {
      const batch = [...outbox];
      await producer.publish(batch);
      outbox.splice(0, batch.length);
    };
    const producer = transport.producer(sendBacklog);
    atEnd(() => producer.close());

    return {
      /** As the relay does it: again and again until the transport has accepted. */
      relay(...messages) {
        outbox.push(...messages);
        return eventually(sendBacklog);
      },
      async subscribe(group, topics, beforeTaking = async () => {}) {
        const taken = [];
        const consumer = await transport.subscribe(group, topics, async (messages) => {
          await beforeTaking();
          taken.push(...messages);
        });
        atEnd(() => consumer.stop());
        await eventually(() => expect(consumer.isWorking()).toBe(true));
        return { consumer, taken, values: () => taken.map(({ value }) => value) };
      },
    };
  }
  const dose = (value: string, key = 'stay-1') => ({ topic: 'dispense', key, value });

  test('gives each group the messages of its topics, those of one key in order', async () => {
    const { relay, subscribe } = await given();
    const billing = await subscribe('billing', ['dispense', 'discharge']);
    const pharmacy = await subscribe('pharmacy', ['discharge']);
    const doses = Array.from({ length: 600 }, (_, index) =>
      dose(`é${index}`.padEnd(3000), `stay-${index % 5}`),
    );
    const discharge = { topic: 'discharge', key: 'stay-1', value: 'left' };
    await relay(...doses, discharge);

    await eventually(() =>
      expect([billing.taken.length, pharmacy.taken]).toEqual([601, [discharge]]),
    );
    const ofOneStay = (messages) =>
      messages.filter(({ topic, key }) => topic === 'dispense' && key === 'stay-3');
    expect(ofOneStay(billing.taken)).toEqual(ofOneStay(doses));
  });

  test('delivers again after a failure, even a TypeError', async () => {
    const { relay, subscribe } = await given();
    let failures = 2;
    const billing = await subscribe('billing', ['dispense'], async () => {
      if (failures-- > 0) throw new TypeError('a fault');
    });
    await relay(dose('1'), dose('2'));
    await eventually(() => expect(billing.values()).toEqual(['1', '2']));
  });

  test('keeps for a stopped group what it has missed, and no more', async () => {
    const { relay, subscribe } = await given();
    const before = await subscribe('billing', ['dispense']);
    await relay(dose('1'));
    expect(await before.consumer.catchUp(30_000)).toBe(true);
    await before.consumer.stop();
    expect(before.consumer.isWorking()).toBe(false);

    const relaying = relay(dose('2'));
    const after = await subscribe('billing', ['dispense']);
    await relaying;
    await eventually(() => expect([before.values(), after.values()]).toEqual([['1'], ['2']]));
  });

  test('has not caught up while a message is still being taken', async () => {
    const { relay, subscribe } = await given();
    let release,
      isTaking = false;
    const gate = new Promise((resolve) => (release = resolve));
    const billing = await subscribe('billing', ['dispense'], () => ((isTaking = true), gate));
    const relaying = relay(dose('1'));
    await eventually(() => expect(isTaking).toBe(true));

    expect(await billing.consumer.catchUp(300)).toBe(false);
    expect(await billing.consumer.lag()).toBe(holdsMessages ? 1 : 0);
    release();
    await relaying;
    expect(await billing.consumer.catchUp(30_000)).toBe(true);
    expect(await billing.consumer.lag()).toBe(0);
    expect(billing.values()).toContain('1');
  });
}

describe('the local transport', () =>
  behavesAsATransport(() => new LocalTransport(), { holdsMessages: false }));

describeWithKafka('the Kafka transport', () =>
  behavesAsATransport(
    () =>
      connectKafka(
        { brokers: KAFKA_BROKERS!.split(','), prefix: unique('t'), partitions: 2 },
        createLog('silent'),
      ),
    { holdsMessages: true },
  ),
);
