import { table } from '@wardledger/platform/database';
import type { Day } from '@wardledger/platform/time';
import type { StaySnapshot } from '@wardledger/schema/events';

/** The settings that a stay keeps from the day its bill opened. */
export interface Terms {
  timeZone: string;
  billDischargeDay: boolean;
  openedAt: string;
}

export interface UnpricedDay {
  date: Day;
  chargeCode: string;
}

/** A discharge whose handshake is over. */
export interface Settlement {
  dischargeNumber: number;
  /** Whether its invoice, and whatever follows it, is issued without a person. */
  automatic: boolean;
}

export interface Stay {
  id: string;
  snapshot: StaySnapshot;
  /** Null until the stay has a bill. */
  terms: Terms | null;
  billedThrough: Day | null;
  unpricedDays: UnpricedDay[];
  /** Sources that came due while their optional price was unset. Setting it later leaves them free. */
  freeSources: string[];
  stale: boolean;
  confirmedAt: Date | null;
  /** Discharged while billing was off. */
  closedUnbilled: boolean;
  /** It has a bill, and something reached it while billing was off. */
  behind: boolean;
  /** The last cancellation of the admission that has been carried out on the bill. */
  voidedCancellation: number;
  settlement: Settlement | null;
  /** When to stop waiting for pharmacy. */
  issueDeadline: Date | null;
  /** The issued invoice that later documents are linked to. */
  originalInvoiceId: string | null;
}

export const Stays = table<Stay>('stays', {
  id: 'id',
  snapshot: 'json',
  terms: 'json',
  billedThrough: 'day',
  unpricedDays: 'json',
  freeSources: 'json',
  stale: 'boolean',
  confirmedAt: 'instant',
  closedUnbilled: 'boolean',
  behind: 'boolean',
  voidedCancellation: 'integer',
  settlement: 'json',
  issueDeadline: 'instant',
  originalInvoiceId: 'id',
});

export function newStay(snapshot: StaySnapshot): Stay {
  return {
    id: snapshot.admissionId,
    snapshot,
    terms: null,
    billedThrough: null,
    unpricedDays: [],
    freeSources: [],
    stale: false,
    confirmedAt: null,
    closedUnbilled: false,
    behind: false,
    voidedCancellation: 0,
    settlement: null,
    issueDeadline: null,
    originalInvoiceId: null,
  };
}
