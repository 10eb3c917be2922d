import type { Transaction } from '@wardledger/platform/database';
import { type Day, dayIn } from '@wardledger/platform/time';
import { requireClosable } from '../../rules/periods.js';
import { lockTenant } from '../../store/locks.js';
import { loadSettings } from '../../store/settings.js';
import { type Settings, SettingsTable } from '../../tables/settings.js';

/** Takes the whole tenant, so that nothing is being posted while the day moves. */
export async function closePeriod(tx: Transaction, through: Day): Promise<Settings> {
  await lockTenant(tx, 'exclusive');
  const settings = await loadSettings(tx);
  if (through === settings.closedThrough) return settings;
  requireClosable(through, dayIn(tx.now, settings.timeZone), settings.closedThrough);
  tx.emit('wardledger.period.closed', settings.id, { through });
  return tx.save(SettingsTable, { ...settings, closedThrough: through });
}
