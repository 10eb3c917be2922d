import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

/** The platform's own measures. One set serves every service in a process, told apart by label. */
export class Metrics {
  readonly registry = new Registry();

  readonly requestSeconds = new Histogram({
    name: 'wardledger_http_request_duration_seconds',
    help: 'Time to answer an HTTP request.',
    labelNames: ['route', 'status'],
    registers: [this.registry],
  });

  readonly eventsPublished = new Counter({
    name: 'wardledger_events_published_total',
    help: 'Events that the relay has handed to the transport.',
    labelNames: ['service'],
    registers: [this.registry],
  });

  readonly relayLagSeconds = new Gauge({
    name: 'wardledger_relay_lag_seconds',
    help: 'Age of the oldest unsent event when the relay last looked.',
    labelNames: ['service'],
    registers: [this.registry],
  });

  readonly eventsConsumed = new Counter({
    name: 'wardledger_events_consumed_total',
    help: 'Events that reached an inbox, by outcome: handled, repeated or parked.',
    labelNames: ['service', 'outcome'],
    registers: [this.registry],
  });

  readonly jobRuns = new Counter({
    name: 'wardledger_job_runs_total',
    help: 'Turns that a background job has taken, by outcome: done or failed.',
    labelNames: ['service', 'job', 'outcome'],
    registers: [this.registry],
  });

  /** Adds memory, CPU and event-loop figures. Once for a process. */
  watchProcess(): this {
    collectDefaultMetrics({ register: this.registry });
    return this;
  }
}
