// A partner system that follows one tenant's invoices and payments. It needs only kafkajs.
//
//   KAFKA_BROKERS=127.0.0.1:9092 node examples/consumer.js TENANT
import kafkajs from 'kafkajs';
import { readFileSync } from 'node:fs';

const { env } = process;
const [tenant = 'demo'] = process.argv.slice(2);
const prefix = env.KAFKA_TOPIC_PREFIX ?? 'wardledger';

/** Any other type is skipped, those of later releases included. Amounts are decimal strings. */
const HANDLERS = {
  'wardledger.invoice.finalized': ({ number, total, currency }) =>
    console.log(`invoice ${number} ${total} ${currency}`),
  'wardledger.invoice.credit-note-issued': ({ number, total, currency }) =>
    console.log(`credit note ${number} ${total} ${currency}`),
  'wardledger.payment.received': ({ number, amount, currency }) =>
    console.log(`payment ${number} ${amount} ${currency}`),
};

// Delivery is at least once. A real system stores each id in the transaction that acts on the event.
const seen = new Set();

async function take({ message }) {
  const event = JSON.parse(message.value);
  if (event.tenant !== tenant || seen.has(event.id)) return;
  await HANDLERS[event.type]?.(event.data);
  seen.add(event.id);
}

const consumer = new kafkajs.Kafka({
  brokers: (env.KAFKA_BROKERS ?? '127.0.0.1:9092').split(','),
  ssl: env.KAFKA_TLS_CA ? { ca: readFileSync(env.KAFKA_TLS_CA) } : env.KAFKA_TLS === 'true',
  sasl: env.KAFKA_SASL_MECHANISM && {
    mechanism: env.KAFKA_SASL_MECHANISM.toLowerCase(),
    username: env.KAFKA_SASL_USERNAME,
    password: env.KAFKA_SASL_PASSWORD,
  },
  logLevel: kafkajs.logLevel.ERROR,
}).consumer({ groupId: `example-partner.${prefix}.${tenant}`, maxWaitTimeInMs: 500 });

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => consumer.disconnect());

await consumer.connect();
await consumer.subscribe({
  topics: [`${prefix}.invoice`, `${prefix}.payment`],
  fromBeginning: true,
});
await consumer.run({ eachMessage: take });
