// Why a bill has not gone out, or would go out short.
import type { Doubt } from '@wardledger/schema/events';
import type { Invoice } from '../tables/invoices.js';
import type { Settings } from '../tables/settings.js';
import type { Stay } from '../tables/stays.js';
import { openDoubts } from './holds.js';
import { openFindings } from './line-findings.js';

export interface BillHold {
  reason:
    | 'DOUBT'
    | 'APPROVAL'
    | 'POLICY'
    | 'NO_PRICE'
    | 'STALE'
    | 'BILLING_WAS_OFF'
    | 'INVOICING_OFF'
    | 'LAST_CHARGES'
    | 'LATE_CHARGES'
    | 'REBILLED'
    | 'REVIEW';
  until: Date | null;
  doubt: Doubt | null;
  codes: string[];
}

type Draft = Pick<Invoice, 'awaitingApproval' | 'waitsForPerson'>;

const hold = (reason: BillHold['reason'], more: Partial<BillHold> = {}): BillHold => ({
  reason,
  until: null,
  doubt: null,
  codes: [],
  ...more,
});

/** `stay` is null for a walk-in's bill. */
export function holdsOn(
  stay: Stay | null,
  drafts: readonly Draft[],
  { invoicingEnabled }: Pick<Settings, 'invoicingEnabled'>,
  now: Date,
  awaitsPolicy = false,
): BillHold[] {
  const isDue = stay?.snapshot.status === 'DISCHARGED' && drafts.length > 0;
  const isRebilled = drafts.some((it) => it.waitsForPerson);
  const codes = stay ? unpricedCodes(stay) : [];
  return [
    ...(isDue ? automaticHolds(stay, now) : []),
    drafts.some((it) => it.awaitingApproval) && hold('APPROVAL'),
    awaitsPolicy && drafts.length > 0 && hold('POLICY'),
    codes.length > 0 && hold('NO_PRICE', { codes }),
    stay?.stale && stay.snapshot.status === 'ACTIVE' && hold('STALE'),
    stay?.closedUnbilled && hold('BILLING_WAS_OFF'),
    (isDue || isRebilled) && !invoicingEnabled && hold('INVOICING_OFF'),
    isRebilled && hold('REBILLED'),
    isDue && !isRebilled && stay.settlement?.automatic === false && hold('REVIEW'),
  ].filter((it) => typeof it === 'object');
}

function automaticHolds({ snapshot, issueDeadline, heldUntil }: Stay, now: Date): BillHold[] {
  const doubts = openDoubts(snapshot, now)
    .filter(({ holdsInvoice }) => holdsInvoice)
    .map((doubt) => hold('DOUBT', { doubt, until: doubt.until ? new Date(doubt.until) : null }));
  // `heldUntil` is also set by a doubt that time clears.
  const outlastsDoubts = heldUntil && doubts.every(({ until }) => until && until < heldUntil);
  return [
    ...doubts,
    ...(issueDeadline ? [hold('LAST_CHARGES', { until: issueDeadline })] : []),
    ...(outlastsDoubts ? [hold('LATE_CHARGES', { until: heldUntil })] : []),
  ];
}

function unpricedCodes(stay: Stay): string[] {
  const lines = openFindings(stay).filter(({ kind }) => kind === 'UNPRICED');
  return [
    ...new Set([...stay.unpricedDays.map((it) => it.chargeCode), ...lines.map((it) => it.code)]),
  ];
}

/** A line of a worklist. The rest of it is read by this id, which is that of whatever is listed. */
export interface Listed {
  id: string;
}
