// The AsyncAPI document that partners read, made from the zod schemas that the services parse with.
import { z } from 'zod';
import * as events from './events/index.js';

const { envelope, EVENTS, TOPICS } = events;

const DESCRIPTION = `Every event is a CloudEvent 1.0 in structured JSON. Delivery is at least once, so \
drop an \`id\` that you have seen. Events with one key on one topic come in order. All tenants share \
the topics. Event types and optional fields may be added: skip those that you do not know.`;

function jsonSchemaOf(schema: z.ZodType): object {
  const converted = z.toJSONSchema(schema, {
    target: 'draft-07',
    // The input form of a schema allows unknown properties, so later releases can add fields.
    io: 'input',
    override({ jsonSchema }) {
      // The pattern only spells the format out, at great length.
      if (jsonSchema.format) delete jsonSchema.pattern;
    },
  });
  delete converted.$schema;
  return converted;
}

/** Several events carry one kind of data, which goes by the name that it is exported under. */
function nameOf(data: z.ZodType): string {
  const name = Object.entries(events).find(([, exported]) => exported === data)?.[0];
  if (!name) throw new Error("An event's data schema is not exported from events/index.ts");
  return name;
}

const ref = (path: string): object => ({ $ref: `#/${path}` });

function byKey<Item>(items: readonly Item[], entry: (item: Item) => [string, object]): object {
  return Object.fromEntries(items.map(entry));
}

function messageOf(type: string, data: z.ZodType): object {
  const own = {
    type: 'object',
    properties: { type: { const: type }, data: ref(`components/schemas/${nameOf(data)}`) },
    required: ['data'],
  };
  return {
    name: type,
    payload: { allOf: [ref('components/schemas/envelope'), own] },
    correlationId: { location: '$message.payload#/correlationid' },
    bindings: {
      kafka: {
        key: { type: 'string', description: 'The id of the stay, or else of the aggregate.' },
      },
    },
  };
}

export function asyncApiDocument(version: string): object {
  const catalogue = Object.entries(EVENTS).map(([type, event]) => ({ type, ...event }));
  return {
    asyncapi: '3.0.0',
    info: { title: 'Wardledger events', version, description: DESCRIPTION },
    defaultContentType: 'application/cloudevents+json',
    servers: {
      broker: {
        host: '{broker}',
        protocol: 'kafka',
        variables: { broker: { default: '127.0.0.1:9092', description: 'From KAFKA_BROKERS.' } },
      },
    },
    channels: byKey(TOPICS, (topic) => [
      topic,
      {
        address: `{prefix}.${topic}`,
        parameters: { prefix: { default: 'wardledger', description: 'KAFKA_TOPIC_PREFIX.' } },
        messages: byKey(
          catalogue.filter((event) => event.topic === topic),
          ({ type }) => [type, ref(`components/messages/${type}`)],
        ),
      },
    ]),
    operations: byKey(TOPICS, (topic) => [
      `send-${topic}`,
      { action: 'send', channel: ref(`channels/${topic}`) },
    ]),
    components: {
      messages: byKey(catalogue, ({ type, data }) => [type, messageOf(type, data)]),
      schemas: byKey([envelope, ...catalogue.map(({ data }) => data)], (schema) => [
        nameOf(schema),
        jsonSchemaOf(schema),
      ]),
    },
  };
}
