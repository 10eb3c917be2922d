// The only file that knows kafkajs, which is no longer maintained and may have to be replaced.
import { type Topic, TOPICS } from '@wardledger/schema/events';
import kafkajs, { type Admin, type EachBatchPayload, type Kafka, type SASLOptions } from 'kafkajs';
import { createRequire } from 'node:module';
import { chunks, groupBy } from '../collections/index.js';
import { errorMessage, SetupError, unavailable } from '../errors/index.js';
import type { Consumer, Deliver, Message, Producer, Transport } from '../events/index.js';
import { backoffMs, poll, sleep, startLoop, within } from '../lifecycle/index.js';
import type { Log } from '../telemetry/index.js';

export interface KafkaSettings {
  brokers: string[];
  /** Topics are named `PREFIX.admission` and consumer groups `PREFIX.billing`. */
  prefix: string;
  partitions: number;
  /** PEM text. With no `ca`, the broker's certificate must be one that Node trusts. */
  tls?: { ca?: string; cert?: string; key?: string };
  sasl?: {
    mechanism: 'plain' | 'scram-sha-256' | 'scram-sha-512';
    username: string;
    password: string;
  };
}

/** The range of offsets in each `topic/partition`. */
type OffsetRanges = Map<string, { low: number; high: number }>;

const SESSION_TIMEOUT_MS = 10_000;
const DELIVERY_SIZE = 200;
const CONSUMER_CHECK_MS = 1000;

/** Half of what a broker takes in one batch by default. */
const SEND_BYTES = 512 * 1024;

const HEADERS = { 'content-type': 'application/cloudevents+json; charset=UTF-8' };

/** Connects, and creates the topics that are missing. */
export async function connectKafka(settings: KafkaSettings, log: Log): Promise<Transport> {
  stopIdleTimer();
  const kafka = new kafkajs.Kafka({
    clientId: 'wardledger',
    brokers: settings.brokers,
    ssl: settings.tls,
    sasl: settings.sasl as SASLOptions | undefined,
    connectionTimeout: 3000,
    retry: { retries: 4, initialRetryTime: 200 },
    logLevel: kafkajs.logLevel.WARN,
    // Whatever fails for good reaches us as an error, and is logged once, there.
    logCreator: () => (entry) => log.debug({ from: entry.namespace }, entry.log.message),
  });

  const transport = new KafkaTransport(kafka, settings, log);
  try {
    await transport.createTopics();
  } catch (error) {
    await transport.close();
    throw new SetupError(
      `Cannot use Kafka at ${settings.brokers.join()} (${errorMessage(error)}). Check that it is running and that KAFKA_BROKERS is right, with the KAFKA_TLS and KAFKA_SASL settings that it asks for.`,
    );
  }
  return transport;
}

class KafkaTransport implements Transport {
  #admin: Admin;
  #isClosed = false;

  constructor(
    private readonly kafka: Kafka,
    private readonly settings: KafkaSettings,
    private readonly log: Log,
  ) {
    this.#admin = kafka.admin();
  }

  async createTopics(): Promise<void> {
    await this.#admin.connect();
    const wanted = TOPICS.map((topic) => this.#named(topic));
    const existing = await this.#admin.listTopics();
    const topics = wanted
      .filter((topic) => !existing.includes(topic))
      .map((topic) => ({ topic, numPartitions: this.settings.partitions }));
    if (topics.length > 0) await this.#admin.createTopics({ topics, waitForLeaders: false });

    // A new topic takes a moment to get its leaders, and another service may be the one making it.
    // A leader is named before it answers, and a batch that one topic refuses is sent again whole.
    const ask = async (): Promise<true> => {
      await this.#admin.fetchTopicMetadata({ topics: wanted });
      for (const { topic } of topics) await this.#admin.fetchTopicOffsets(topic);
      return true;
    };
    if (!(await poll(() => ask().catch(() => null), { timeoutMs: 10_000 }))) await ask();
  }

  producer(): Producer {
    let current: kafkajs.Producer | undefined;
    const close = async (): Promise<void> => {
      const closing = current;
      current = undefined;
      await closing?.disconnect().catch(() => undefined);
    };

    const publish = async (messages: Message[]): Promise<void> => {
      try {
        if (!current) {
          current = this.kafka.producer({
            allowAutoTopicCreation: false,
            createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
            retry: { retries: 1 },
          });
          await current.connect();
        }
        for (const part of bySize(messages)) {
          const topicMessages = [...groupBy(part, ({ topic }) => topic)].map(([topic, own]) => ({
            topic: this.#named(topic),
            messages: own.map(({ key, value }) => ({ key, value, headers: HEADERS })),
          }));
          await current.sendBatch({ acks: -1, topicMessages });
        }
      } catch (error) {
        // A producer that has failed may hold stale leaders for good. The next try gets a new one.
        await close();
        throw unavailable('BROKER_UNAVAILABLE', 'Kafka is not answering.', error);
      }
    };
    return { publish, close };
  }

  subscribe(group: string, topics: readonly Topic[], deliver: Deliver): Promise<Consumer> {
    const groupId = this.#named(group);
    const names = topics.map((topic) => this.#named(topic));
    let current: kafkajs.Consumer | undefined;
    let state: 'down' | 'joining' | 'working' = 'down';

    const keepRunning = async (stopping: AbortSignal): Promise<void> => {
      if (state !== 'down') return;
      await current?.disconnect().catch(() => undefined);
      const consumer = this.kafka.consumer({
        groupId,
        allowAutoTopicCreation: false,
        sessionTimeout: SESSION_TIMEOUT_MS,
        heartbeatInterval: 1000,
        maxWaitTimeInMs: 500,
        // kafkajs restarts itself after some failures only. This loop does it after all of them.
        retry: { retries: 4, restartOnFailure: () => Promise.resolve(false) },
      });
      current = consumer;
      consumer.on(consumer.events.GROUP_JOIN, () => (state = 'working'));
      consumer.on(consumer.events.CRASH, ({ payload }) => {
        if (consumer !== current) return;
        state = 'down';
        this.log.warn(
          { error: payload.error, group },
          'the Kafka consumer stopped and will restart',
        );
      });
      await consumer.connect();
      await consumer.subscribe({ topics: names, fromBeginning: true });
      state = 'joining';
      await consumer.run({
        eachBatchAutoResolve: false,
        eachBatch: (payload) => this.#take(payload, deliver, stopping),
      });
    };

    const loop = startLoop(`the ${group} consumer`, CONSUMER_CHECK_MS, this.log, keepRunning);
    return Promise.resolve({
      ...this.watch(group, topics),
      isWorking: () => state === 'working',
      async stop() {
        await loop.stop();
        state = 'down';
        await current?.disconnect();
      },
    });
  }

  watch(group: string, topics: readonly Topic[]): Consumer {
    const names = topics.map((topic) => this.#named(topic));
    return {
      isWorking: () => true,
      lag: () => this.#lag(this.#named(group), names),
      catchUp: (timeoutMs) => this.#catchUp(this.#named(group), names, timeoutMs),
      stop: () => Promise.resolve(),
    };
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#admin.disconnect();
  }

  #named(name: string): string {
    return `${this.settings.prefix}.${name}`;
  }

  /** An offset is resolved only after its messages are stored. An outage is waited out in place. */
  async #take(payload: EachBatchPayload, deliver: Deliver, stopping: AbortSignal): Promise<void> {
    const topic = payload.batch.topic.slice(this.settings.prefix.length + 1) as Topic;
    for (const records of chunks(payload.batch.messages, DELIVERY_SIZE)) {
      const messages = records.map(({ key, value }) => ({
        topic,
        key: key?.toString() ?? '',
        value: value?.toString() ?? '',
      }));
      for (let failures = 1; ; failures++) {
        if (stopping.aborted || !payload.isRunning() || payload.isStale()) return;
        try {
          await deliver(messages);
          break;
        } catch (error) {
          if (failures === 1) this.log.warn({ error, topic }, 'cannot take events yet; waiting');
          await sleep(backoffMs(failures), stopping);
          await payload.heartbeat();
        }
      }
      for (const { offset } of records.slice(-1)) payload.resolveOffset(offset);
      await payload.heartbeat();
    }
  }

  /** Waits for the group's commits to reach the ends that the topics have now. */
  async #catchUp(groupId: string, topics: string[], timeoutMs: number): Promise<boolean> {
    let ranges: OffsetRanges | undefined;
    const hasReached = async (): Promise<boolean> => {
      ranges ??= await this.#offsetRanges(topics);
      return (await this.#unconsumed(groupId, topics, ranges)) === 0;
    };
    const ask = async (): Promise<boolean | 'closed'> =>
      this.#isClosed ? 'closed' : hasReached().catch(() => this.#replaceAdmin());
    return (await within(timeoutMs, poll(ask, { timeoutMs }))) === true;
  }

  async #lag(groupId: string, topics: string[]): Promise<number> {
    try {
      return await this.#unconsumed(groupId, topics, await this.#offsetRanges(topics));
    } catch (error) {
      await this.#replaceAdmin();
      throw error;
    }
  }

  async #unconsumed(groupId: string, topics: string[], ranges: OffsetRanges): Promise<number> {
    let count = 0;
    for (const { topic, partitions } of await this.#admin.fetchOffsets({ groupId, topics })) {
      for (const { partition, offset } of partitions) {
        const { low = 0, high = 0 } = ranges.get(`${topic}/${partition}`) ?? {};
        count += Math.max(0, high - Math.max(low, Number(offset)));
      }
    }
    return count;
  }

  /**
   * Replaces the admin client after a failure, since the old one would keep asking stale partition
   * leaders for minutes.
   */
  async #replaceAdmin(): Promise<false> {
    const failed = this.#admin;
    this.#admin = this.kafka.admin();
    await failed.disconnect().catch(() => undefined);
    if (!this.#isClosed) await this.#admin.connect().catch(() => undefined);
    return false;
  }

  async #offsetRanges(topics: string[]): Promise<OffsetRanges> {
    const ranges: OffsetRanges = new Map();
    for (const topic of topics) {
      for (const { partition, low, high } of await this.#admin.fetchTopicOffsets(topic)) {
        ranges.set(`${topic}/${partition}`, { low: Number(low), high: Number(high) });
      }
    }
    return ranges;
  }
}

function* bySize(messages: Message[]): Generator<Message[]> {
  let part: Message[] = [];
  let bytes = 0;
  for (const message of messages) {
    const size = Buffer.byteLength(message.value);
    if (part.length > 0 && bytes + size > SEND_BYTES) {
      yield part;
      [part, bytes] = [[], 0];
    }
    part.push(message);
    bytes += size;
  }
  if (part.length > 0) yield part;
}

interface RequestQueue {
  pending: unknown[];
  scheduleCheckPendingRequests: (this: RequestQueue) => void;
}

let idleTimerStopped = false;

/** kafkajs 2.2.4 checks an empty request queue every millisecond, which costs 5% of a core. */
function stopIdleTimer(): void {
  if (idleTimerStopped) return;
  idleTimerStopped = true;
  const load = createRequire(import.meta.url);
  const { prototype } = load('kafkajs/src/network/requestQueue') as { prototype: RequestQueue };
  const schedule = prototype.scheduleCheckPendingRequests;
  prototype.scheduleCheckPendingRequests = function () {
    if (this.pending.length > 0) schedule.call(this);
  };
}
