import { groupBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { Refusal } from '@wardledger/platform/errors';
import type { Day } from '@wardledger/platform/time';
import {
  type Bed,
  type BedType,
  bedType,
  type ChargeType,
  chargeType,
} from '@wardledger/schema/events';
import { type ChargeCode, ChargeCodes } from '../catalogue/entities.js';
import type { Settings } from '../settings/entities.js';
import { type Tariff, type TariffPrice, TariffPrices, Tariffs } from '../tariffs/entities.js';
import { isInForce } from './period.js';

/** What things cost in a tenant, by code. */
export interface Prices {
  settings: Settings;
  codes: ReadonlyMap<string, ChargeCode[]>;
  tariffs: readonly Tariff[];
  tariffPrices: ReadonlyMap<string, TariffPrice[]>;
}

/** The code of a charge that names none. Listing it is how a tenant taxes that type of charge. */
export function defaultCode(type: ChargeType): string {
  return `DEFAULT-${type}`;
}

function codeForBedType(type: BedType): string {
  return `ROOM-${type.replace('_', '-')}`;
}

export function roomCode(bed: Bed): string {
  return bed.chargeCode ?? codeForBedType(bed.bedType ?? 'GENERAL');
}

export function codeOn(
  { codes }: Pick<Prices, 'codes'>,
  code: string,
  day: Day,
): ChargeCode | undefined {
  return codes.get(code)?.find((version) => isInForce(version, day));
}

const BUILT_IN_CODES = [
  ...bedType.options.map(codeForBedType),
  ...chargeType.options.map(defaultCode),
];

/** Of a price list that may run to thousands of codes, loads the built-in ones and those named. */
export async function loadPrices(
  tx: Transaction,
  settings: Settings,
  namedCodes: readonly string[],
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
