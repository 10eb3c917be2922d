import { Any, isId, IsNull, Not, type Transaction } from '@wardledger/platform/database';
import { loggedEvents } from '@wardledger/platform/events';
import type { CareRecord } from '@wardledger/schema/events';
import { Orders } from '../../tables/orders.js';

/**
 * What billing's missed-charge audit compares with the bill: the billable events of these stays,
 * and their billable orders that have no item. The event log is complete, because each event
 * commits with its dose, order or activity.
 */
export async function careRecord(
  tx: Transaction,
  admissionIds: readonly string[],
): Promise<CareRecord> {
  const ids = admissionIds.filter(isId);
  const unlinked = await tx.find(Orders, {
    admissionId: Any(ids),
    category: Not('MEDICAMENTOS'),
    itemId: IsNull(),
    discontinuedAt: IsNull(),
  });
  return {
    events: await loggedEvents(tx, ids, ['dispense', 'clinical']),
    unlinkedOrders: unlinked.map(({ id, admissionId, category, orderedAt }) => ({
      id,
      admissionId,
      category,
      orderedAt: orderedAt.toISOString(),
    })),
  };
}
