import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { client, openHospital } from '../support/hospital.js';
import { serve } from '../support/processes.js';
import {
  atEnd,
  describeWithKafka,
  KAFKA_BROKERS,
  scratchDatabaseUrl,
  scratchFolder,
  unique,
} from '../support/servers.js';

describeWithKafka('with a collector', () => {
  test('a trace follows a message and a mutation across Kafka, and names no patient', async () => {
    const spans = [];
    const collector = createServer(async (request, response) => {
      for (const { resource, scopeSpans } of (await json(request)).resourceSpans) {
        const service = resource.attributes.find(({ key }) => key === 'service.name').value
          .stringValue;
        spans.push(
          ...scopeSpans.flatMap((scope) => scope.spans.map((span) => ({ service, ...span }))),
        );
      }
      response.end('{}');
    }).listen(0, '127.0.0.1');
    await once(collector, 'listening');
    atEnd(() => collector.close());

    const server = await serve(scratchFolder(), [], {
      DATABASE_URL: scratchDatabaseUrl(),
      KAFKA_BROKERS,
      KAFKA_TOPIC_PREFIX: unique('wardledger-'),
      KAFKA_PARTITIONS: '1',
      OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${collector.address().port}`,
    });
    const hospital = await openHospital(server);
    await hospital.feed(['A01', { mrn: 'M-SECRET' }]);
    const { id } = await hospital.stay('V1', 'id');
    await (await hospital.prescribe(id)).give({ administeredAt: '2026-01-05T13:00:00Z' });
    await hospital.feed(['A03', { mrn: 'M-SECRET', at: '20260106120000' }]);
    await hospital.invoiced();
    const [traceId, parentSpanId] = ['ab'.repeat(16), 'cd'.repeat(8)];
    await client(server, hospital.tenant, ['ADMIN'], {
      traceparent: `00-${traceId}-${parentSpanId}-01`,
    }).mutate('patientCreate', { mrn: 'M2', familyName: 'OKAFOR' });
    await server.stop();

    /** From the root down to billing's span for an event. */
    function pathTo(event: string) {
      const path = [];
      let span = spans.find((it) => it.service === 'wardledger-billing' && it.name.endsWith(event));
      for (
        ;
        span;
        span = spans.find((it) => it.traceId === span.traceId && it.spanId === span.parentSpanId)
      )
        path.unshift(`${span.service}: ${span.name}`);
      return path;
    }
    expect(pathTo('stay-closed')).toEqual([
      'wardledger-adt: ADT A03',
      'wardledger-pharmacy: process wardledger.discharge.discharged',
      'wardledger-billing: process wardledger.clinical.stay-closed',
    ]);
    expect(pathTo('dispensed')).toEqual([
      'wardledger-pharmacy: mutation medicationAdminister',
      'wardledger-billing: process wardledger.dispense.dispensed',
    ]);
    expect(spans.find(({ name }) => name === 'mutation patientCreate')).toMatchObject({
      traceId,
      parentSpanId,
    });
    expect(JSON.stringify(spans)).not.toMatch(/M-SECRET|OKAFOR/);
  });
});
