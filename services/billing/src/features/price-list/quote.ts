import type { Transaction } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import { type Decimal, formatMoney, MAX_CENTS, times } from '@wardledger/platform/money';
import { type Day, dayIn } from '@wardledger/platform/time';
import { Pricer, type PriceTerms } from '../../pricing/pricer.js';
import { codeOn, requireCode } from '../../pricing/prices.js';
import { plainAmounts, totalsOf } from '../../rules/lines.js';
import { netCharges } from '../../rules/net-charges.js';
import { requireOn } from '../../rules/toggles.js';
import { loadAccounts } from '../../store/load.js';
import { loadPrices } from '../../store/prices.js';
import { loadSettings } from '../../store/settings.js';
import type { Pricing } from '../../tables/charges.js';
import type { Amounts } from '../../tables/invoices.js';
import { Patients } from '../../tables/patients.js';
import { appliedFrom, requirePackage } from './packages.js';
import { requireTariff } from './tariffs.js';

export interface Basket {
  lines: { chargeCode: string; quantity: Decimal }[];
  patientId?: string | null;
  admissionId?: string | null;
  tariffId?: string | null;
  packageCode?: string | null;
  date?: Day | null;
}

export interface Quote extends Amounts {
  currency: string;
  lines: (Amounts & Pricing & { chargeCode: string; description: string; quantity: Decimal })[];
}

/** Prices a basket as a bill would, and posts nothing. */
export async function quote(tx: Transaction, basket: Basket): Promise<Quote> {
  const settings = await loadSettings(tx);
  if (basket.tariffId) requireOn(settings, 'tariffsEnabled');
  if (basket.packageCode) requireOn(settings, 'packagesEnabled');
  const [account] = basket.admissionId
    ? await loadAccounts(tx, settings, [basket.admissionId])
    : [];
  const patient = basket.patientId ? await tx.get(Patients, basket.patientId) : undefined;
  const date = basket.date ?? dayIn(tx.now, account?.timeZone ?? settings.timeZone);

  const usual: PriceTerms = account?.priceTerms ?? {
    tariffIds: [patient?.tariffId ?? null],
    financialClass: null,
    packages: [],
  };
  const tariffIds = basket.tariffId
    ? [(await requireTariff(tx, basket.tariffId)).id, ...usual.tariffIds]
    : usual.tariffIds;
  const isNew =
    basket.packageCode && !usual.packages.some(({ code }) => code === basket.packageCode);
  const added = isNew
    ? [appliedFrom(await requirePackage(tx, basket.packageCode ?? ''), date)]
    : [];

  const prices = await loadPrices(tx, settings, [
    ...added.map(({ code }) => code),
    ...basket.lines.map(({ chargeCode }) => chargeCode),
  ]);
  const pricer = new Pricer(prices, {
    ...usual,
    tariffIds,
    packages: [...usual.packages, ...added],
  });
  for (const { charge, quantity } of netCharges(account?.charges ?? [])) {
    if (charge.packageId) pricer.use(charge.packageId, charge.chargeCode, quantity);
  }

  const wanted = [
    ...added.map(({ code, name, price }) => ({
      code,
      name,
      basePrice: price,
      taxRate: codeOn(prices, code, date)?.taxRate ?? '0',
      quantity: '1',
    })),
    ...basket.lines.map(({ chargeCode, quantity }, index) => ({
      ...requireCode(prices, chargeCode, date, `lines.${index}.chargeCode`),
      quantity,
    })),
  ];
  const lines = wanted.flatMap(
    ({ code: chargeCode, name: description, basePrice, taxRate, quantity }) =>
      pricer
        .price({ chargeCode, date, listPrice: basePrice, manualPrice: null }, quantity)
        .map((part) => {
          const total = times(part.unitPrice, part.quantity);
          if (total > MAX_CENTS)
            throw badInput(
              'AMOUNT_TOO_LARGE',
              `A charge cannot pass ${formatMoney(MAX_CENTS)}.`,
              'lines',
            );
          const amounts = plainAmounts(
            total,
            part.tariffPercent,
            settings.taxEnabled ? taxRate : '0',
          );
          return { ...part, ...amounts, chargeCode, description };
        }),
  );
  return { currency: settings.currency, lines, ...totalsOf(lines) };
}
