import { indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import {
  type Bed,
  type BedType,
  bedType,
  type ChargeType,
  chargeType,
} from '@wardledger/schema/events';
import { loadSettings, type Settings } from '../settings/entities.js';
import { type ChargeCode, ChargeCodes } from './entities.js';

/** What things cost in a tenant right now. */
export interface Prices {
  settings: Settings;
  codes: ReadonlyMap<string, ChargeCode>;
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

const BUILT_IN_CODES = [
  ...bedType.options.map(codeForBedType),
  ...chargeType.options.map(defaultCode),
];

/** Of a price list that may run to thousands of codes, loads the built-in ones and those named. */
export async function loadPrices(tx: Transaction, namedCodes: readonly string[]): Promise<Prices> {
  const settings = await loadSettings(tx);
  const codes = await tx.findBy(ChargeCodes, 'code', [...BUILT_IN_CODES, ...namedCodes]);
  return { settings, codes: indexBy(codes, ({ code }) => code) };
}
