import type { DateOrder } from '@wardledger/platform/tables';
import type { FieldMap, Profile } from './field-maps.js';

export const DEFAULT_CHARACTER_SET = 'UTF-8';

/** How one sender's messages are to be read. */
export interface Dialect {
  timeZone: string;
  profile: Profile;
  /** Where it departs from its profile. */
  fieldMap: Partial<FieldMap>;
  characterSet: string;
  /** Null leaves it to each file's own dates. */
  dateOrder: DateOrder | null;
  /** The prices on its charges are their base prices, and so have to be readable. */
  trustsPrices: boolean;
}

export const DEFAULT_DIALECT: Dialect = {
  timeZone: 'UTC',
  profile: 'standard',
  fieldMap: {},
  characterSet: DEFAULT_CHARACTER_SET,
  dateOrder: null,
  trustsPrices: false,
};
