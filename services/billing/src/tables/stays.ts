import { table } from '@wardledger/platform/database';
import type { Decimal } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { StaySnapshot } from '@wardledger/schema/events';
import type { LineFinding } from './reported-charges.js';
import type { RoomDayRule } from './settings.js';

/** The settings that a stay keeps from the day its bill opened. */
export interface StayTerms {
  timeZone: string;
  billDischargeDay: boolean;
  /** Absent on a stay that release 0.1.0 opened, which goes by `HALF_DAYS`. */
  roomDayRule?: RoomDayRule;
  roomGraceMinutes?: number;
  /** How each bed's code is billed, as the price list said when the stay first met it. */
  bedUnits?: Record<string, 'PER_DAY' | 'PER_HOUR'>;
  /** As it was set when the stay's first day of leave was billed. */
  leaveRoomPercent?: Decimal;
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

/** Whether the patient is cleared to leave. */
export interface Checkout {
  clearedAt?: string;
  clearedByName?: string;
  overrideRequestedByName?: string;
  overrideReason?: string;
  overridden?: boolean;
}

export interface Stay {
  id: string;
  snapshot: StaySnapshot;
  /** Null until the stay has a bill. */
  terms: StayTerms | null;
  billedThrough: Day | null;
  /** The time within that day, for what is billed by the hour or by 24 hours. */
  billedUntil: Date | null;
  unpricedDays: UnpricedDay[];
  lineFindings: LineFinding[];
  /** The keys of the findings that a manager has dismissed. */
  dismissedFindings: string[];
  stale: boolean;
  confirmedAt: Date | null;
  /** Discharged while billing was off. */
  closedUnbilled: boolean;
  /** It has a bill, and something reached it while billing was off. */
  behind: boolean;
  /** The last cancellation of the admission that has been carried out on the bill. */
  voidedCancellation: number;
  settlement: Settlement | null;
  /** When to stop waiting for pharmacy, and for reported charges. */
  issueDeadline: Date | null;
  /** When the hold on its automatic invoice ends by itself. */
  heldUntil: Date | null;
  /** The messages of the doubts that billing staff have been told of since the discharge. */
  notifiedDoubts: string[];
  checkout: Checkout;
}

export const Stays = table<Stay>('stays', {
  id: 'id',
  snapshot: 'json',
  terms: 'json',
  billedThrough: 'day',
  billedUntil: 'instant',
  unpricedDays: 'json',
  lineFindings: 'json',
  dismissedFindings: 'json',
  stale: 'boolean',
  confirmedAt: 'instant',
  closedUnbilled: 'boolean',
  behind: 'boolean',
  voidedCancellation: 'integer',
  settlement: 'json',
  issueDeadline: 'instant',
  heldUntil: 'instant',
  notifiedDoubts: 'json',
  checkout: 'json',
});

export function newStay(snapshot: StaySnapshot): Stay {
  return {
    id: snapshot.admissionId,
    snapshot,
    terms: null,
    billedThrough: null,
    billedUntil: null,
    unpricedDays: [],
    lineFindings: [],
    dismissedFindings: [],
    stale: false,
    confirmedAt: null,
    closedUnbilled: false,
    behind: false,
    voidedCancellation: 0,
    settlement: null,
    issueDeadline: null,
    heldUntil: null,
    notifiedDoubts: [],
    checkout: {},
  };
}

/** Pharmacy's word that it has closed a stay, and how many events it sent. Its id is the stay's. */
export interface Closure {
  id: string;
  dischargeNumber: number;
  eventCount: number;
}

export const Closures = table<Closure>('closures', {
  id: 'id',
  dischargeNumber: 'integer',
  eventCount: 'integer',
});
