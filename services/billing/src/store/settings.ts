import { newId, type Transaction } from '@wardledger/platform/database';
import type { RequestContext } from '@wardledger/platform/graph';
import type { TenantSchedule } from '@wardledger/platform/jobs';
import { DEFAULT_SETTINGS, type Settings, SettingsTable } from '../tables/settings.js';

/** A tenant needs no creation step: until it changes a setting, it has the defaults. */
export async function loadSettings(tx: Transaction): Promise<Settings> {
  const [stored] = await tx.find(SettingsTable);
  return stored ?? { id: newId(), ...DEFAULT_SETTINGS, createdAt: tx.now };
}

export function billingTenants(acrossTenants: Transaction): Promise<TenantSchedule[]> {
  return acrossTenants.sql(
    'SELECT tenant, time_zone AS "timeZone", created_at AS since FROM settings WHERE enabled',
  );
}

export function settingsOf({ batch }: RequestContext): Promise<Settings> {
  return batch('settings', '', async (tx, keys) =>
    Array<Settings>(keys.length).fill(await loadSettings(tx)),
  );
}
