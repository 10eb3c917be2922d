import { groupBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { Refusal } from '@wardledger/platform/errors';
import type { StaySnapshot } from '@wardledger/schema/events';
import { type Account, StayAccount } from '../account/account.js';
import { waiversOfLostPackages } from '../account/packages.js';
import { BUILT_IN_CODES, type Prices } from '../pricing/prices.js';
import { ChargeCodes } from '../tables/charge-codes.js';
import { Packages } from '../tables/packages.js';
import { CodeMappings } from '../tables/reported-charges.js';
import type { Settings } from '../tables/settings.js';
import { TariffPrices, Tariffs } from '../tables/tariffs.js';

/** Of a price list that may run to thousands of codes, loads the built-in ones and those named. */
export async function loadPrices(
  tx: Transaction,
  settings: Settings,
  namedCodes: readonly string[],
  packageCodes: readonly string[] = [],
): Promise<Prices> {
  const wanted = [...BUILT_IN_CODES, settings.consultationChargeCode, ...namedCodes];
  const { tariffsEnabled } = settings;
  return {
    settings,
    codes: groupBy(await tx.findBy(ChargeCodes, 'code', wanted), ({ code }) => code),
    tariffs: tariffsEnabled ? await tx.find(Tariffs) : [],
    tariffPrices: groupBy(
      await tx.findBy(TariffPrices, 'chargeCode', tariffsEnabled ? wanted : []),
      (it) => it.chargeCode,
    ),
    packages: await tx.findBy(Packages, 'code', packageCodes),
  };
}

/** Guards against a mistyped code. The built-in ones can be named whether or not they are listed. */
export async function requireListed(
  tx: Transaction,
  codes: readonly string[],
  field: string,
): Promise<void> {
  const listed = (await tx.findBy(ChargeCodes, 'code', codes)).map(({ code }) => code);
  const unknown = codes.filter((code) => !listed.includes(code) && !BUILT_IN_CODES.includes(code));
  if (unknown.length > 0)
    throw new Refusal(
      'NOT_FOUND',
      'CHARGE_CODE_NOT_FOUND',
      `The price list has no ${unknown.join(', ')}.`,
      [field],
    );
}

/** The prices of every code that the accounts or their news name, and of these. */
export async function pricesFor(
  tx: Transaction,
  settings: Settings,
  accounts: readonly Account[],
  news: ReadonlyMap<string, StaySnapshot>,
  codes: readonly string[],
): Promise<Prices> {
  const all = accounts.flatMap((it) => [it, ...it.otherAccounts]);
  const snapshots = [
    ...news.values(),
    ...all.flatMap((it) => (it instanceof StayAccount ? it.stay.snapshot : [])),
  ];
  const lost = all.flatMap(waiversOfLostPackages).map(({ chargeCode }) => chargeCode);
  const reportedCodes = all
    .flatMap((it) => (it instanceof StayAccount ? it.reports : []))
    .flatMap(({ lines }) => lines.map(({ code }) => code));
  const mappings = await tx.findBy(CodeMappings, 'code', [...codes, ...reportedCodes]);
  const prices = await loadPrices(
    tx,
    settings,
    [
      ...codes,
      ...lost,
      ...reportedCodes,
      ...mappings.flatMap(({ chargeCode }) => chargeCode ?? []),
      ...snapshots.flatMap(({ movements }) =>
        movements.flatMap(({ location }) => location?.chargeCode ?? []),
      ),
      ...all.flatMap(({ items, row, charges }) => [
        ...charges.flatMap((it) => (it.sourceKind === 'REPORTED' ? it.chargeCode : [])),
        ...items.flatMap((it) => it.chargeCode ?? []),
        ...[...row.packages, ...row.waivedPackages].map((it) => it.code),
      ]),
    ],
    lost,
  );
  return { ...prices, codeMappings: groupBy(mappings, ({ code }) => code) };
}
