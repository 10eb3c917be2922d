import { Any, IsNull, isId, Not, type Transaction } from '@wardledger/platform/database';
import { loggedEvents } from '@wardledger/platform/events';
import type { CareRecord } from '@wardledger/schema/events';
import { Orders } from '../orders/entities.js';

/** What billing's audit asks for. Each event committed with the dose, order or activity that it tells of. */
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
