import { newId, type Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import { Items } from '../inventory/entities.js';
import { itemUsed } from '../inventory/stock.js';
import { countBillableEvent, lockActiveStay } from '../stays/copy.js';
import { type Order, Orders } from './entities.js';

type NewOrder = Pick<Order, 'admissionId' | 'category' | 'itemId' | 'medication' | 'dosage'>;

/** Medication is charged dose by dose. Any other order with an item is charged once, now. */
export async function writeOrder(tx: Transaction, fields: NewOrder): Promise<Order> {
  const stay = await lockActiveStay(tx, fields.admissionId, 'write an order');
  const item = fields.itemId === null ? null : await tx.get(Items, fields.itemId);
  if (item === undefined) throw notFound('inventory item', 'inventoryItemId');

  const { userId, name } = tx.cause.actor;
  const order = tx.save(Orders, {
    id: newId(),
    ...fields,
    orderedAt: tx.now,
    orderedBy: userId,
    orderedByName: name,
  });

  if (item && order.category !== 'MEDICAMENTOS') {
    countBillableEvent(tx, stay);
    tx.emit('wardledger.clinical.order-billable', stay.id, {
      ...itemUsed(stay, item, 1, tx.now),
      orderId: order.id,
      category: order.category,
    });
  }
  return order;
}
