// The audit is a replay that is not saved: billing takes what it lacks, one thing at a time, and
// whatever each would post is what was missed, at the price that it would really have had.
import { groupBy } from '@wardledger/platform/collections';
import { sumOf } from '@wardledger/platform/money';
import { type Day, dayIn } from '@wardledger/platform/time';
import type { StayAccount } from '../../account/account.js';
import { reconcileCharges } from '../../account/reconcile.js';
import { takeReport } from '../../account/reported-charges.js';
import { billThroughToday } from '../../account/stay-days.js';
import type { Prices } from '../../pricing/prices.js';
import { openDoubts } from '../../rules/holds.js';
import { causeOf, describeFinding, openFindings } from '../../rules/line-findings.js';
import type { Missed, MissedCause } from '../../rules/missed-charge.js';
import { sourceKey } from '../../rules/sources.js';
import type { Charge } from '../../tables/charges.js';
import type { Evidence } from './evidence.js';

export interface Circumstances {
  isBillingOn: boolean;
  /** Billing had never heard of the stay, and the account was made from the evidence. */
  isUnknown: boolean;
  /** Why billing lacks an event of pharmacy's or a report, or with no id, the stay's latest. */
  whyMissing(event: { eventId?: string; isSent: boolean }): MissedCause;
}

/** The account's writes must go nowhere, and its settings must have billing on. */
export function compare(
  account: StayAccount,
  prices: Prices,
  evidence: Evidence,
  circumstances: Circumstances,
): Missed[] {
  const { id: admissionId, closedUnbilled, unpricedDays, lineFindings } = account.stay;
  const isOff = !circumstances.isBillingOn || closedUnbilled;
  const dayOf = (instant: Date | string): Day => dayIn(instant, account.timeZone);

  const postedAfter = (change: () => void): Charge[] => {
    const count = account.charges.length;
    change();
    reconcileCharges(account, prices);
    return account.charges.slice(count);
  };
  const netOf = (charges: Charge[], whyOf: (charge: Charge) => MissedCause): Missed[] =>
    [...groupBy(charges, sourceKey).values()].flatMap((own) =>
      own.slice(-1).map((last) => {
        const { sourceKind, sourceReference, description, date } = last;
        return {
          admissionId,
          cause: whyOf(last),
          sourceKind,
          sourceReference,
          description,
          date,
          amount: sumOf(own, ({ total }) => total),
        };
      }),
    );

  const wasUnpriced = (charge: Charge): boolean =>
    unpricedDays.some(
      ({ date, chargeCode }) => date === charge.date && chargeCode === charge.chargeCode,
    ) ||
    lineFindings.some((it) => it.kind === 'UNPRICED' && it.reference === charge.sourceReference);
  const missed = circumstances.isUnknown
    ? []
    : netOf(
        postedAfter(() => account.update({ closedUnbilled: false })),
        (charge) => (isOff ? 'BILLING_OFF' : wasUnpriced(charge) ? 'UNPRICED' : 'LOST'),
      );

  const { snapshot } = evidence;
  if (circumstances.isUnknown || snapshot.version > account.stay.snapshot.version) {
    const cause = circumstances.whyMissing(evidence);
    const changes = netOf(
      postedAfter(() => account.update({ snapshot })),
      () => cause,
    );
    const news = {
      admissionId,
      cause,
      sourceKind: null,
      sourceReference: null,
      description: 'News of the stay',
      date: dayOf(snapshot.dischargedAt ?? snapshot.admittedAt),
      amount: 0,
    };
    missed.push(...(changes.length > 0 ? changes : [news]));
  }

  const held = new Set(account.items.map(({ id }) => id));
  for (const { item, ...event } of evidence.care.filter((it) => !held.has(it.item.id))) {
    const { sourceKind, returnsId, description } = item;
    missed.push({
      admissionId,
      cause: circumstances.whyMissing(event),
      sourceKind,
      sourceReference: returnsId ?? item.id,
      description: returnsId ? `${description}, returned` : description,
      date: dayOf(item.occurredAt),
      amount: sumOf(
        postedAfter(() => account.saveItem(item)),
        ({ total }) => total,
      ),
    });
  }

  const heldReports = new Set(account.reports.map(({ reportId }) => reportId));
  for (const { report, ...event } of evidence.reports) {
    if (heldReports.has(report.reportId)) continue;
    const cause = circumstances.whyMissing(event);
    const changes = netOf(
      postedAfter(() => takeReport(account, report)),
      () => cause,
    );
    const [{ position, date } = { position: 1, date: dayOf(report.datedAt) }] = report.lines;
    const unchanged: Missed = {
      admissionId,
      cause,
      sourceKind: 'REPORTED',
      sourceReference: `${report.messageId}/${position}`,
      description: `A message from ${report.sender} that changes no charge`,
      date,
      amount: 0,
    };
    missed.push(...(changes.length > 0 ? changes : [unchanged]));
  }

  missed.push(
    ...netOf(
      postedAfter(() => billThroughToday(account)),
      () => (isOff ? 'BILLING_OFF' : 'AWAITING_NIGHTLY_JOB'),
    ),
  );
  for (const { date, chargeCode } of account.stay.unpricedDays) {
    missed.push({
      admissionId,
      cause: 'UNPRICED',
      sourceKind: 'ROOM_DAY',
      sourceReference: date,
      description: `Room, with no price for ${chargeCode}`,
      date,
      amount: null,
    });
  }
  for (const finding of openFindings(account.stay)) {
    missed.push({
      admissionId,
      cause: causeOf(finding),
      sourceKind: 'REPORTED',
      sourceReference: finding.reference,
      description: describeFinding(finding),
      date: finding.date,
      amount: null,
    });
  }
  for (const { id, category, orderedAt } of snapshot.status === 'CANCELLED'
    ? []
    : evidence.unlinkedOrders) {
    missed.push({
      admissionId,
      cause: 'ORDER_NOT_LINKED',
      sourceKind: 'ORDER',
      sourceReference: id,
      description: `${category} order with no item`,
      date: dayOf(orderedAt),
      amount: null,
    });
  }
  for (const { message } of openDoubts(snapshot, account.writes.now)) {
    const date = dayOf(snapshot.dischargedAt ?? snapshot.admittedAt);
    missed.push({
      admissionId,
      cause: 'DOUBT',
      sourceKind: null,
      sourceReference: null,
      description: message,
      date,
      amount: null,
    });
  }
  return missed;
}
