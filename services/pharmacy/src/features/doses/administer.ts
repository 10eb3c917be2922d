import { newId, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict, forbidden, notFound } from '@wardledger/platform/errors';
import { requireWithinStay, stayNotActive } from '../../rules/care-during-stay.js';
import { requireInEffect } from '../../rules/order-in-effect.js';
import { returnableUnits } from '../../rules/returnable-units.js';
import { idForCare } from '../../store/lost-care.js';
import { returnToStock } from '../../store/returns.js';
import { lockStay } from '../../store/stays.js';
import { dispense, lockUsableItem } from '../../store/stock.js';
import { type Dose, type DoseWarningKind, Doses } from '../../tables/doses.js';
import { StockMovements } from '../../tables/inventory.js';
import { type Order, Orders } from '../../tables/orders.js';
import { requireConfirmed, warningsOf } from './warnings.js';

export interface DoseReport extends Pick<
  Dose,
  'admissionId' | 'orderId' | 'status' | 'quantity' | 'notes'
> {
  administeredAt: Date | null;
  /** Given for a dose that is charted after its stay or its order has ended. */
  reason?: string;
  /** Left out, the dose is not checked. */
  confirmedWarnings?: DoseWarningKind[] | null;
}

/** The dose, its stock movement and the event that charges for it commit together. */
export async function recordDose(
  tx: Transaction,
  { reason, confirmedWarnings: confirmed, ...report }: DoseReport,
): Promise<Dose> {
  const isLate = reason !== undefined;
  const stay = await lockStay(tx, report.admissionId);
  const order = await medicationOrder(tx, report);
  const { status } = stay.snapshot;
  if (status === 'CANCELLED' || (status === 'DISCHARGED' && !isLate))
    throw stayNotActive(stay, 'administer medication');

  const administeredAt = report.administeredAt ?? tx.now;
  if (report.administeredAt)
    requireWithinStay(stay, administeredAt, tx.now, 'A dose', 'administeredAt');
  requireInEffect(order, administeredAt, isLate);

  const item =
    report.status === 'GIVEN'
      ? await lockUsableItem(tx, itemOf(order), isLate ? administeredAt : undefined)
      : null;
  const { quantity } = report;
  const confirmedWarnings =
    item && confirmed
      ? requireConfirmed(await warningsOf(tx, order, { quantity, administeredAt }), confirmed)
      : null;
  const id = item
    ? await idForCare(tx, stay.id, { kind: 'DOSE', name: item.name, quantity, at: administeredAt })
    : newId();
  const use = { quantity, notes: null, occurredAt: administeredAt, doseId: id };
  const movement = item && dispense(tx, stay, item, use);
  return saveEntry(tx, {
    ...report,
    id,
    movementId: movement?.id ?? null,
    administeredAt,
    confirmedWarnings,
    isLate,
    reason: reason ?? null,
    strikesId: null,
  });
}

/**
 * Adds a `STRIKE` entry that marks a dose as an error. The dose's units go back to stock and off
 * the bill.
 */
export async function strikeDose(tx: Transaction, id: string, reason: string): Promise<Dose> {
  const dose = await tx.get(Doses, id);
  if (!dose) throw notFound('medication administration', 'id');
  if (dose.strikesId)
    throw badInput('IS_A_STRIKE', 'A strike cannot be struck. Record the dose again.', 'id');
  await lockStay(tx, dose.admissionId);
  if ((await tx.findBy(Doses, 'strikesId', [id])).length > 0)
    throw conflict('ALREADY_STRUCK', 'The entry is already struck.', 'id');

  const exit = await tx.get(StockMovements, dose.movementId ?? '');
  const quantity = exit
    ? returnableUnits(exit, await tx.findBy(StockMovements, 'returnsId', [exit.id]))
    : 0;
  if (exit && quantity > 0)
    await returnToStock(tx, exit.id, { quantity, notes: 'The dose was struck' });
  return saveEntry(tx, {
    ...dose,
    id: newId(),
    status: 'STRIKE',
    movementId: null,
    notes: null,
    confirmedWarnings: null,
    administeredAt: tx.now,
    isLate: false,
    reason,
    strikesId: id,
  });
}

function saveEntry(
  tx: Transaction,
  entry: Omit<Dose, 'administeredBy' | 'administeredByName' | 'recordedAt'>,
): Dose {
  const { userId, name } = tx.cause.actor;
  return tx.save(Doses, {
    ...entry,
    administeredBy: userId,
    administeredByName: name,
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
  if (order.category !== 'MEDICAMENTOS')
    throw badInput(
      'NOT_A_MEDICATION_ORDER',
      'Only a MEDICAMENTOS order can be administered',
      'medicalOrderId',
    );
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
