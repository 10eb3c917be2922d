import type { Runtime } from '@wardledger/platform/service';
import { Counter, Histogram, type Registry } from '@wardledger/platform/telemetry';

export interface BillingMetrics {
  factures: Counter<'origin'>;
  commissions: Counter<'origin'>;
  failures: Counter<'cause'>;
  discrepancies: Counter;
  duration: Histogram;
}

export const originOf = (document: { isAutomaticallyGenerated: boolean }): { origin: string } => ({
  origin: document.isAutomaticallyGenerated ? 'automatic' : 'manual',
});

const known = new WeakMap<Runtime, BillingMetrics>();

export function metricsOf(runtime: Runtime): BillingMetrics {
  const metrics = known.get(runtime) ?? register([runtime.metrics.registry]);
  known.set(runtime, metrics);
  return metrics;
}

function register(registers: Registry[]): BillingMetrics {
  function counter<Label extends string>(
    name: string,
    help: string,
    label: Label,
    values: string[],
  ): Counter<Label> {
    const made = new Counter({ name, help, labelNames: [label], registers });
    for (const value of values) made.labels(value).inc(0);
    return made;
  }
  const origins = ['automatic', 'manual'];
  return {
    factures: counter('reclamation_factures_total', 'Factures made.', 'origin', origins),
    commissions: counter(
      'reclamation_commissions_total',
      'Partner factures made.',
      'origin',
      origins,
    ),
    failures: counter(
      'reclamation_billing_failures_total',
      'Transitions to FACTURATION that failed.',
      'cause',
      ['prerequisites', 'fault'],
    ),
    discrepancies: new Counter({
      name: 'reclamation_discrepancies_total',
      help: 'Factures that were flagged.',
      registers,
    }),
    duration: new Histogram({
      name: 'reclamation_billing_duration_seconds',
      help: 'Time that a transition to FACTURATION took, up to its commit.',
      buckets: [0.01, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 5],
      registers,
    }),
  };
}
