import type { Transaction } from '@wardledger/platform/database';
import type { RequestContext } from '@wardledger/platform/graph';
import { type Day, dayIn } from '@wardledger/platform/time';
import type { Settings } from '../tables/settings.js';
import { type BillingMetrics, metricsOf } from './metrics.js';
import { loadSettings } from './settings.js';

/** The transaction, and what each billing step in it needs to know about the tenant. */
export interface BillingContext {
  tx: Transaction;
  settings: Settings;
  today: Day;
  metrics: BillingMetrics;
}

export async function loadBillingContext(
  tx: Transaction,
  { runtime }: RequestContext,
): Promise<BillingContext> {
  const settings = await loadSettings(tx);
  return { tx, settings, today: dayIn(tx.now, settings.timeZone), metrics: metricsOf(runtime) };
}
