import type { Transaction } from '@wardledger/platform/database';
import type { RequestContext } from '@wardledger/platform/graph';
import { type Day, dayIn } from '@wardledger/platform/time';
import { loadSettings, type Settings } from '../settings/entities.js';
import { type Measures, measuresOf } from './measures.js';

/** What every piece of billing has at hand. */
export interface Office {
  tx: Transaction;
  settings: Settings;
  today: Day;
  measures: Measures;
}

export async function openOffice(tx: Transaction, { runtime }: RequestContext): Promise<Office> {
  const settings = await loadSettings(tx);
  return { tx, settings, today: dayIn(tx.now, settings.timeZone), measures: measuresOf(runtime) };
}
