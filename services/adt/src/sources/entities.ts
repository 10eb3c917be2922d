import { table } from '@wardledger/platform/database';
import { DEFAULT_CHARACTER_SET } from '../hl7/character-sets.js';
import type { Profile } from '../hl7/field-maps.js';

/** How one sender's messages are to be read. */
export interface Dialect {
  timeZone: string;
  profile: Profile;
  characterSet: string;
}

export const DEFAULT_DIALECT: Dialect = {
  timeZone: 'UTC',
  profile: 'standard',
  characterSet: DEFAULT_CHARACTER_SET,
};

export interface Source extends Dialect {
  id: string;
  application: string;
  facility: string;
}

export const Sources = table<Source>('sources', {
  id: 'id',
  application: 'text',
  facility: 'text',
  timeZone: 'text',
  profile: 'text',
  characterSet: 'text',
});
