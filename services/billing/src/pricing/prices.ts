import { badInput, notFound } from '@wardledger/platform/errors';
import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import {
  type Bed,
  type BedType,
  bedType,
  type ChargeType,
  chargeType,
} from '@wardledger/schema/events';
import type { ChargeCategory, ChargeCode } from '../tables/charge-codes.js';
import type { Package } from '../tables/packages.js';
import type { CodeMapping } from '../tables/reported-charges.js';
import type { Settings } from '../tables/settings.js';
import type { Tariff, TariffPrice } from '../tables/tariffs.js';
import { isInForce } from './period.js';

/** What things cost in a tenant, by code. */
export interface Prices {
  settings: Settings;
  codes: ReadonlyMap<string, ChargeCode[]>;
  /** By the code that a source sends. */
  codeMappings?: ReadonlyMap<string, CodeMapping[]>;
  tariffs: readonly Tariff[];
  tariffPrices: ReadonlyMap<string, TariffPrice[]>;
  /** Only those that were asked for by their codes. */
  packages: readonly Package[];
}

/** The code of a charge that names none. Listing it is how a tenant taxes that type of charge. */
export function defaultCode(type: ChargeType): string {
  return `DEFAULT-${type}`;
}

const TYPES: Partial<Record<ChargeCategory, ChargeType>> = {
  PROCEDURE: 'PROCEDURE',
  LAB: 'LAB',
  PHARMACY: 'MEDICATION',
  ROOM: 'ROOM',
};

export function chargeTypeOf(category: ChargeCategory): ChargeType {
  return TYPES[category] ?? 'SERVICE';
}

function codeForBedType(type: BedType): string {
  return `ROOM-${type.replace('_', '-')}`;
}

/** For a code that the price list lacks, and so gives no category. */
export function isRoomCode(code: string): boolean {
  return code === 'ROOM' || bedType.options.some((type) => codeForBedType(type) === code);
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

/** A code's price for a patient who is in this department. */
export function priceIn(code: ChargeCode, department: string | null): Cents {
  return code.departmentPrices.find((it) => it.department === department)?.price ?? code.basePrice;
}

export const BUILT_IN_CODES = [
  ...bedType.options.map(codeForBedType),
  ...chargeType.options.map(defaultCode),
];

export function requireCode(
  prices: Pick<Prices, 'codes'>,
  chargeCode: string,
  date: Day,
  field = 'chargeCode',
): ChargeCode {
  const code = codeOn(prices, chargeCode, date);
  if (code) return code;
  if (!prices.codes.has(chargeCode)) throw notFound('charge code', field);
  throw badInput('CHARGE_CODE_NOT_IN_FORCE', `${chargeCode} is not in force on ${date}.`, field);
}
