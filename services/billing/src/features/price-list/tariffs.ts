import { newId, readable, type Transaction } from '@wardledger/platform/database';
import { conflict, notFound } from '@wardledger/platform/errors';
import { ALWAYS, checkPeriod, makeRoomFor, overlaps } from '../../pricing/period.js';
import { requireOn } from '../../rules/toggles.js';
import { lockTenant } from '../../store/locks.js';
import { postWhatWasUnpriced } from '../../store/revise.js';
import { loadSettings } from '../../store/settings.js';
import { type Tariff, type TariffPrice, TariffPrices, Tariffs } from '../../tables/tariffs.js';

const DEFAULTS = {
  ...ALWAYS,
  description: null,
  type: 'GENERAL',
  percentOff: '0',
  isDefault: false,
  financialClasses: [],
} satisfies Partial<Tariff>;

async function begin(tx: Transaction): Promise<void> {
  await lockTenant(tx, 'exclusive');
  requireOn(await loadSettings(tx), 'tariffsEnabled');
}

export async function requireTariff(tx: Transaction, id: string): Promise<Tariff> {
  const tariff = await tx.get(Tariffs, id);
  if (!tariff) throw notFound('tariff', 'tariffId');
  return tariff;
}

/** Creates or changes the tariff of this name. A new default takes the place of the old. */
export async function saveTariff(
  tx: Transaction,
  fields: Pick<Tariff, 'name'> & Partial<Tariff>,
): Promise<Tariff> {
  await begin(tx);
  const all = await tx.find(Tariffs);
  const tariff = {
    id: newId(),
    ...DEFAULTS,
    ...all.find(({ name }) => name === fields.name),
    ...fields,
  };
  checkPeriod(tariff);

  for (const other of all.filter(({ id }) => id !== tariff.id)) {
    const shared = other.financialClasses.find((it) => tariff.financialClasses.includes(it));
    if (shared && overlaps(tariff, other)) {
      throw conflict(
        'FINANCIAL_CLASS_TAKEN',
        `The financial class ${shared} already has the tariff ${other.name}.`,
        'financialClasses',
      );
    }
    if (tariff.isDefault && other.isDefault) tx.save(Tariffs, { ...other, isDefault: false });
  }
  tx.audit('tariff-saved', tariff.id, tariff);
  tx.save(Tariffs, tariff);
  await postWhatWasUnpriced(tx);
  return tariff;
}

/** Creates or replaces a tariff's entry for a code, from a day on. */
export async function saveTariffPrice(
  tx: Transaction,
  fields: Omit<TariffPrice, 'id'>,
): Promise<TariffPrice> {
  await begin(tx);
  await requireTariff(tx, fields.tariffId);
  const versions = await tx.find(TariffPrices, {
    tariffId: fields.tariffId,
    chargeCode: fields.chargeCode,
  });
  const entry = {
    id: versions.find(({ effectiveFrom }) => effectiveFrom === fields.effectiveFrom)?.id ?? newId(),
    ...fields,
  };
  checkPeriod(entry);

  const room = makeRoomFor(entry, versions);
  if (!room)
    throw conflict(
      'PERIOD_TAKEN',
      `The tariff already has a price for ${entry.chargeCode} on some of those days.`,
      'effectiveFrom',
    );
  for (const version of [...room, entry])
    tx.audit(
      'tariff-price-saved',
      entry.tariffId,
      readable(TariffPrices, tx.save(TariffPrices, version)),
    );
  await postWhatWasUnpriced(tx);
  return entry;
}
