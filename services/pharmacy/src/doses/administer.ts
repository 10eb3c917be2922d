import { newId, type Transaction } from '@wardledger/platform/database';
import { badInput, forbidden, notFound } from '@wardledger/platform/errors';
import { MINUTE_MS } from '@wardledger/platform/time';
import { dispense, lockItem } from '../inventory/stock.js';
import { type Order, Orders } from '../orders/entities.js';
import { lockActiveStay } from '../stays/copy.js';
import type { Stay } from '../stays/entities.js';
import { type Dose, Doses } from './entities.js';

/** A ward's tablet may be a little ahead of the server. */
const CLOCK_SKEW_MS = 5 * MINUTE_MS;

export interface DoseReport extends Pick<
  Dose,
  'admissionId' | 'orderId' | 'status' | 'quantity' | 'notes'
> {
  administeredAt: Date | null;
}

/** The record, the stock movement and the event that charges for it commit together, or not at all. */
export async function administer(tx: Transaction, report: DoseReport): Promise<Dose> {
  const order = await medicationOrder(tx, report);
  const stay = await lockActiveStay(tx, report.admissionId, 'administer medication');
  if (report.administeredAt) checkTime(report.administeredAt, stay, tx.now);

  const id = newId();
  const administeredAt = report.administeredAt ?? tx.now;
  const use = {
    quantity: report.quantity,
    notes: null,
    occurredAt: administeredAt,
    administrationId: id,
  };
  const movement =
    report.status === 'GIVEN' ? dispense(tx, stay, await lockItem(tx, itemOf(order)), use) : null;

  return tx.save(Doses, {
    ...report,
    id,
    movementId: movement?.id ?? null,
    administeredAt,
    administeredBy: tx.cause.actor.userId,
    administeredByName: tx.cause.actor.name,
    recordedAt: tx.now,
  });
}

async function medicationOrder(
  tx: Transaction,
  { orderId, admissionId }: DoseReport,
): Promise<Order> {
  const order = await tx.get(Orders, orderId);
  if (!order) throw notFound('medical order', 'medicalOrderId');
  if (order.admissionId !== admissionId)
    throw forbidden('ORDER_OF_ANOTHER_ADMISSION', 'Access denied');
  if (order.category !== 'MEDICAMENTOS') {
    throw badInput(
      'NOT_A_MEDICATION_ORDER',
      'Only a MEDICAMENTOS order can be administered',
      'medicalOrderId',
    );
  }
  return order;
}

function itemOf({ itemId }: Order): string {
  if (itemId !== null) return itemId;
  throw badInput(
    'ORDER_NOT_LINKED',
    'Medical order must be linked to an inventory item before medication can be administered',
    'medicalOrderId',
  );
}

function checkTime(at: Date, { snapshot }: Stay, now: Date): void {
  if (at >= new Date(snapshot.admittedAt) && at.getTime() <= now.getTime() + CLOCK_SKEW_MS) return;
  throw badInput(
    'DOSE_OUTSIDE_STAY',
    'A dose must be dated between the admission and now.',
    'administeredAt',
  );
}
