import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { within } from '../lifecycle/index.js';

/** Well inside the ten seconds that Prometheus gives a scrape. */
const MEASURING_TIMEOUT_MS = 3000;

/** The platform's own measures. One set serves every service in a process, told apart by label. */
export class Metrics {
  readonly registry = new Registry();
  readonly #measurers = new Set<() => Promise<unknown>>();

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
    help: 'Age of the oldest unsent event.',
    labelNames: ['service'],
    registers: [this.registry],
  });

  readonly oversizedEvents = new Gauge({
    name: 'wardledger_oversized_events',
    help: 'Events that wait in the outbox because Kafka refuses them for their size.',
    labelNames: ['service'],
    registers: [this.registry],
  });

  readonly databaseRefusals = new Counter({
    name: 'wardledger_database_refusals_total',
    help: 'Transactions that the database could not run, by cause: disk_full, read_only, too_many_connections or unavailable.',
    labelNames: ['service', 'cause'],
    registers: [this.registry],
  });

  readonly consumerLagEvents = new Gauge({
    name: 'wardledger_consumer_lag_events',
    help: "Events on Kafka that the service's consumer group has yet to take.",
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

  readonly parkedEvents = new Gauge({
    name: 'wardledger_parked_events',
    help: 'Events that are parked and wait to be retried or resolved, of all tenants.',
    labelNames: ['service'],
    registers: [this.registry],
  });

  readonly unreadNotifications = new Gauge({
    name: 'wardledger_unread_notifications',
    help: 'Notifications that nobody has marked as read and whose work is not done, of all tenants.',
    labelNames: ['service', 'kind'],
    registers: [this.registry],
  });

  readonly bookDiscrepancies = new Gauge({
    name: 'wardledger_book_discrepancies',
    help: "Discrepancies in each tenant's latest check of the books, added up.",
    labelNames: ['service'],
    registers: [this.registry],
  });

  readonly documentsLackingFonts = new Counter({
    name: 'wardledger_documents_lacking_fonts_total',
    help: 'PDFs that were printed with characters that no font has, by their script.',
    labelNames: ['script'],
    registers: [this.registry],
  });

  readonly checksPassing = new Gauge({
    name: 'wardledger_readiness_check_passing',
    help: 'Each thing that /readyz checks: 1 if it works, else 0.',
    labelNames: ['check'],
    registers: [this.registry],
  });

  /**
   * Runs `measure` before each scrape, for gauges that are read from the database. Gives the
   * function that unregisters it.
   */
  beforeScrape(measure: () => Promise<unknown>): () => void {
    this.#measurers.add(measure);
    return () => void this.#measurers.delete(measure);
  }

  /** In an outage the other metrics matter most, so one that cannot be looked up keeps its value. */
  async scrape(): Promise<string> {
    const measuring = Promise.allSettled([...this.#measurers].map((measure) => measure()));
    await within(MEASURING_TIMEOUT_MS, measuring);
    return this.registry.metrics();
  }

  /** Adds memory, CPU and event-loop figures. Once for a process. */
  watchProcess(): this {
    collectDefaultMetrics({ register: this.registry });
    return this;
  }
}
