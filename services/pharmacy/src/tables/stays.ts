import { table } from '@wardledger/platform/database';
import type { StaySnapshot } from '@wardledger/schema/events';

export interface Stay {
  id: string;
  snapshot: StaySnapshot;
  /** How many events that make a charge have been published for the stay. */
  billableEventCount: number;
  /** The number of the last discharge for which `stay-closed` was published, or 0. */
  closedDischarge: number;
  /** Where the patient is, while the stay is active. */
  ward: string | null;
}

export const Stays = table<Stay>('stays', {
  id: 'id',
  snapshot: 'json',
  billableEventCount: 'integer',
  closedDischarge: 'integer',
  ward: 'text',
});
