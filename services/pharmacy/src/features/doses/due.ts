import { groupBy } from '@wardledger/platform/collections';
import { Any, IsNull, MoreThan, Not, type Transaction } from '@wardledger/platform/database';
import { hasLapsed, longestGapMs, unchartedSlots } from '../../rules/dose-schedule.js';
import { Doses } from '../../tables/doses.js';
import { type Order, Orders } from '../../tables/orders.js';
import { Stays } from '../../tables/stays.js';

export interface DueDose {
  medicalOrder: Order;
  admission: { id: string };
  dueAt: Date;
  overdue: boolean;
  lapsed: boolean;
}

/** The scheduled doses that nobody has charted for the ward's current patients, earliest first. */
export async function dosesDue(
  tx: Transaction,
  ward: string,
  from: Date,
  until: Date,
): Promise<DueDose[]> {
  const admissionId = Any((await tx.findBy(Stays, 'ward', [ward])).map(({ id }) => id));
  const orders = await tx.find(Orders, {
    admissionId,
    category: 'MEDICAMENTOS',
    discontinuedAt: IsNull(),
    schedule: Not(IsNull()),
  });
  const since = new Date(from.getTime() - Math.max(0, ...orders.map(longestGapMs)));
  const entries = await tx.find(Doses, { admissionId, administeredAt: MoreThan(since) });

  const struck = new Set(
    (
      await tx.findBy(
        Doses,
        'strikesId',
        entries.map(({ id }) => id),
      )
    ).map(({ strikesId }) => strikesId),
  );
  const charted = groupBy(
    entries.filter(({ id, strikesId }) => !strikesId && !struck.has(id)),
    ({ orderId }) => orderId,
  );
  return orders
    .flatMap((order) => {
      const times = (charted.get(order.id) ?? []).map(({ administeredAt }) => administeredAt);
      return unchartedSlots(order, times, from, until).map((dueAt) => ({
        medicalOrder: order,
        admission: { id: order.admissionId },
        dueAt,
        overdue: dueAt < tx.now,
        lapsed: hasLapsed(order, dueAt, tx.now),
      }));
    })
    .sort((left, right) => Number(left.dueAt) - Number(right.dueAt));
}
