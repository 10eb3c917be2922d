import type { Transaction } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import { type Day, dayIn } from '@wardledger/platform/time';
import type { PaymentMethod } from '@wardledger/schema/events';
import { postingDay } from '../../rules/periods.js';
import { loadSettings } from '../../store/settings.js';
import type { DayAmount } from '../../tables/cashier-closes.js';
import { cents } from '../reports/cents.js';

export interface Takings {
  userId: string;
  name: string;
  method: PaymentMethod;
  count: number;
  received: Cents;
  refunded: Cents;
  net: Cents;
  failed: Cents;
  earlierPeriods: Cents;
}

export interface TillTakings extends DayAmount {
  userId: string;
  name: string;
}

/** The bank returned it after a close had counted it. Ids sort by when they were made. */
const BOUNCED_AFTER_CLOSE = `voiding IS NULL AND EXISTS (
  SELECT FROM journal j, cashier_closes c
  WHERE j.subject_id = p.id AND j.kind = 'FAILURE' AND c.user_id = p.received_by AND c.id > p.id AND c.id < j.id
    AND c.covers @> jsonb_build_array(jsonb_build_object('date', p.booked_on, 'method', p.method)))`;

const AT_A_TILL = 'imported_for IS NULL AND NOT is_remitted';

/**
 * What `$3`, or everyone, handled on the days `$1` to `$2`. A payment that failed after its period was
 * closed stays in its day's takings, and shows on the day that it failed. `in_till` is what a close
 * should find: a void takes money out of that, and a cheque that bounces once it is counted does not.
 */
const HANDLED = `(SELECT * FROM (
  SELECT received_by AS user_id, received_by_name AS name, method, booked_on AS date, amount,
         CASE WHEN status = 'FAILED' AND late_failure_on IS NULL THEN 'failed' ELSE 'received' END AS part,
         CASE WHEN status <> 'FAILED' OR late_failure_on IS NOT NULL THEN amount
              WHEN ${BOUNCED_AFTER_CLOSE} THEN amount ELSE 0 END AS in_till
  FROM payments p WHERE ${AT_A_TILL}
  UNION ALL SELECT received_by, received_by_name, method, late_failure_on, amount, 'earlier',
         CASE WHEN voiding IS NULL THEN 0 ELSE -amount END
  FROM payments WHERE ${AT_A_TILL}
  UNION ALL SELECT refunded_by, refunded_by_name, coalesce(r.method, p.method), r.booked_on, r.amount, 'refunded', -r.amount
  FROM refunds r JOIN payments p ON p.id = r.payment_id
  WHERE NOT is_offset AND (imported_for IS NULL OR r.method IS NOT NULL)
) AS everything WHERE date BETWEEN $1 AND $2 AND ($3::text IS NULL OR user_id = $3)) AS handled`;

const sumOfPart = (part: string): string => cents(`sum(amount) FILTER (WHERE part = '${part}')`);

/** What passed through each cashier's hands. */
export async function cashierDay(
  tx: Transaction,
  date: Day | null,
  userId: string | null,
): Promise<Takings[]> {
  const { timeZone, closedThrough } = await loadSettings(tx);
  const today = dayIn(tx.now, timeZone);
  const day = date ?? postingDay(today, today, closedThrough);
  return tx.sql(
    `SELECT user_id AS "userId", max(name) AS name, method, count(*) FILTER (WHERE part = 'received')::int AS count,
            ${sumOfPart('received')} AS received, ${sumOfPart('refunded')} AS refunded,
            ${sumOfPart('received')} - ${sumOfPart('refunded')} AS net,
            ${sumOfPart('failed')} AS failed, ${sumOfPart('earlier')} AS "earlierPeriods"
     FROM ${HANDLED} GROUP BY user_id, method ORDER BY 1, 3`,
    [day, day, userId],
  );
}

/** Oldest first. */
export function tillTakings(
  tx: Transaction,
  from: Day,
  until: Day,
  userId: string | null,
): Promise<TillTakings[]> {
  return tx.sql(
    `SELECT user_id AS "userId", max(name) AS name, date, method, ${cents('sum(in_till)')} AS amount
     FROM ${HANDLED} GROUP BY user_id, date, method ORDER BY date, user_id, method`,
    [from, until, userId],
  );
}
