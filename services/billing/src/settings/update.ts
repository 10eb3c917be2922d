import type { Transaction } from '@wardledger/platform/database';
import { conflict } from '@wardledger/platform/errors';
import { formatMoney } from '@wardledger/platform/money';
import { Charges } from '../charges/entities.js';
import { lockPrices, reviseWhere } from '../stays/revise.js';
import { loadSettings, type Settings, SettingsTable } from './entities.js';

const OPEN_BILLS = `status = 'ACTIVE' OR behind OR id IN (SELECT admission_id FROM invoices WHERE status = 'DRAFT')`;

export async function updateSettings(
  tx: Transaction,
  changes: Partial<Settings>,
): Promise<Settings> {
  await lockPrices(tx);
  const before = await loadSettings(tx);
  const startsMeals = !before.dailyMealRate && changes.dailyMealRate;
  const after = { ...before, ...changes, ...(startsMeals && { mealRateSince: tx.now }) };

  const changesCurrency = after.currency !== before.currency;
  if (changesCurrency && (await tx.find(Charges, {}, { take: 1 })).length > 0) {
    throw conflict(
      'CURRENCY_IN_USE',
      `Charges have been posted in ${before.currency}, so the currency cannot change.`,
      'currency',
    );
  }

  tx.save(SettingsTable, after);
  tx.audit('settings-updated', after.id, readable(changes));
  if (
    (after.enabled && !before.enabled) ||
    after.taxEnabled !== before.taxEnabled ||
    changesCurrency
  ) {
    await reviseWhere(tx, OPEN_BILLS);
  }
  return after;
}

function readable(changes: Partial<Settings>): object {
  const isMoney = (name: string): boolean =>
    SettingsTable.kinds[name as keyof Settings] === 'money';
  return Object.fromEntries(
    Object.entries(changes).map(([name, value]) => [
      name,
      isMoney(name) && typeof value === 'number' ? formatMoney(value) : value,
    ]),
  );
}
