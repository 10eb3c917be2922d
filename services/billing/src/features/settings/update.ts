import { readable, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { lockTenant } from '../../store/locks.js';
import { reviseAll } from '../../store/revise.js';
import { loadSettings } from '../../store/settings.js';
import { Charges } from '../../tables/charges.js';
import { NO_PROVIDER } from '../../tables/payer-claim-contents.js';
import { Payments } from '../../tables/payments.js';
import { type Settings, SettingsTable } from '../../tables/settings.js';

const OPEN_BILLS = `SELECT id FROM stays WHERE status = 'ACTIVE' OR behind
  UNION SELECT account_id FROM invoices WHERE status = 'DRAFT' ORDER BY 1`;

export async function updateSettings(
  tx: Transaction,
  changes: Partial<Settings>,
): Promise<Settings> {
  await lockTenant(tx, 'exclusive');
  const before = await loadSettings(tx);
  const startsMeals = !before.dailyMealRate && changes.dailyMealRate;
  // A key is never sent to an address other than the one that it was given for.
  const movesApi =
    'hisApiEndpoint' in changes &&
    originOf(changes.hisApiEndpoint) !== originOf(before.hisApiEndpoint);
  const after = {
    ...before,
    ...(movesApi && { hisApiKey: null }),
    ...changes,
    ...(changes.provider && {
      provider: { ...NO_PROVIDER, ...before.provider, ...changes.provider },
    }),
    ...(startsMeals && { mealRateSince: tx.now }),
  };

  const changesCurrency = after.currency !== before.currency;
  if (changesCurrency && (await hasAmounts(tx))) {
    throw conflict(
      'CURRENCY_IN_USE',
      `Amounts have been posted in ${before.currency}, so the currency cannot change.`,
      'currency',
    );
  }
  if (after.exportToHis && after.hisExportFormat === 'JSON' && after.hisApiEndpoint === null) {
    throw badInput(
      'ENDPOINT_NEEDED',
      'Exporting as JSON needs the address to send it to.',
      'hisApiEndpoint',
    );
  }

  tx.save(SettingsTable, after);
  tx.audit(
    'settings-updated',
    after.id,
    readable(SettingsTable, { ...changes, hisApiKey: changes.hisApiKey && '(secret)' }),
  );
  const isTurnedOn = (name: 'enabled' | 'invoicingEnabled'): boolean =>
    after[name] && !before[name];
  if (
    isTurnedOn('enabled') ||
    isTurnedOn('invoicingEnabled') ||
    after.taxEnabled !== before.taxEnabled ||
    after.billHoldHours !== before.billHoldHours ||
    changesCurrency
  ) {
    await reviseAll(tx, OPEN_BILLS);
  }
  return after;
}

function originOf(address: string | null | undefined): string | undefined {
  return URL.parse(address ?? '')?.origin;
}

async function hasAmounts(tx: Transaction): Promise<boolean> {
  return (
    [...(await tx.find(Charges, {}, { take: 1 })), ...(await tx.find(Payments, {}, { take: 1 }))]
      .length > 0
  );
}
