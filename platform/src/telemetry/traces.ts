// OpenTelemetry. Work is done in batches, so a span's parent is never ambient: it travels with
// each message as a W3C `traceparent`, through the event log and across Kafka.
import type { Attributes, SpanContext } from '@opentelemetry/api';

export interface Span {
  traceparent: string;
  /** A span that is never ended is never sent. */
  end(): void;
}

/** Attributes must hold no patient data. */
export type StartSpan = (name: string, parent: string | undefined, attributes?: Attributes) => Span;

export interface Tracing {
  spansOf(service: string): StartSpan;
  /** Sends what is left. */
  stop(): Promise<void>;
}

function contextOf(traceparent: string | undefined): SpanContext | undefined {
  const [, traceId, spanId, flags] =
    /^00-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})$/.exec(traceparent ?? '') ?? [];
  if (!traceId || !spanId || !flags) return undefined;
  return { traceId, spanId, traceFlags: parseInt(flags, 16) & 1, isRemote: true };
}

/** Sends OTLP over HTTP. The SDK reads the other standard settings, such as `OTEL_TRACES_SAMPLER`. */
export async function startTracing(endpoint: string): Promise<Tracing> {
  const { ROOT_CONTEXT, SpanKind, trace } = await import('@opentelemetry/api');
  const { BasicTracerProvider, BatchSpanProcessor } = await import('@opentelemetry/sdk-trace-base');
  const { OTLPTraceExporter } = await import('@opentelemetry/exporter-trace-otlp-http');
  const { resourceFromAttributes } = await import('@opentelemetry/resources');
  const url = `${endpoint.replace(/\/$/, '')}/v1/traces`;
  const processor = new BatchSpanProcessor(new OTLPTraceExporter({ url }));

  return {
    spansOf(service) {
      const resource = resourceFromAttributes({ 'service.name': `wardledger-${service}` });
      const tracer = new BasicTracerProvider({ resource, spanProcessors: [processor] }).getTracer(
        'wardledger',
      );
      return (name, parent, attributes = {}) => {
        const above = contextOf(parent);
        const kind = 'messaging.message.id' in attributes ? SpanKind.CONSUMER : SpanKind.SERVER;
        const span = tracer.startSpan(
          name,
          { kind, attributes },
          above ? trace.setSpanContext(ROOT_CONTEXT, above) : ROOT_CONTEXT,
        );
        const { traceId, spanId, traceFlags } = span.spanContext();
        return { traceparent: `00-${traceId}-${spanId}-0${traceFlags}`, end: () => span.end() };
      };
    },
    // A collector that is down must not spoil a clean stop.
    stop: () => processor.shutdown().catch(() => undefined),
  };
}
