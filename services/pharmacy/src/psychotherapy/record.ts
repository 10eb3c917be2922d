import { newId, readable, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import { formatMoney } from '@wardledger/platform/money';
import { countBillableEvent, lockActiveStay, requireWithinStay } from '../stays/copy.js';
import { Activities, type Activity, Categories, type Category } from './entities.js';

type Report = Pick<Activity, 'admissionId' | 'categoryId' | 'notes'> & { occurredAt: Date | null };

/** Billing hears the category's name and price. The notes never leave this service. */
export async function recordActivity(tx: Transaction, report: Report): Promise<Activity> {
  const stay = await lockActiveStay(tx, report.admissionId, 'record an activity');
  const category = await tx.get(Categories, report.categoryId);
  if (!category) throw notFound('psychotherapy category', 'categoryId');
  if (!category.active)
    throw badInput('CATEGORY_INACTIVE', `${category.name} is not active.`, 'categoryId');
  if (report.occurredAt)
    requireWithinStay(stay, report.occurredAt, tx.now, 'An activity', 'occurredAt');

  const { price, name, chargeCode } = category;
  const { userId: recordedBy, name: recordedByName } = tx.cause.actor;
  const activity = tx.save(Activities, {
    id: newId(),
    ...report,
    occurredAt: report.occurredAt ?? tx.now,
    price,
    recordedBy,
    recordedByName,
  });
  if (!price) return activity;

  countBillableEvent(tx, stay);
  tx.emit('wardledger.clinical.activity-billable', stay.id, {
    admissionId: stay.id,
    activityId: activity.id,
    categoryName: name,
    chargeCode,
    unitPrice: formatMoney(price),
    occurredAt: activity.occurredAt.toISOString(),
  });
  return activity;
}

/** Without an id, it makes a new one. */
export async function saveCategory(
  tx: Transaction,
  id: string | null,
  fields: Partial<Category>,
): Promise<Category> {
  await tx.lock(['psychotherapy-categories']);
  const all = await tx.find(Categories);
  const blank = {
    id: newId(),
    name: '',
    description: null,
    displayOrder: 0,
    active: true,
    price: null,
    cost: null,
    chargeCode: null,
  };
  const before = id === null ? blank : all.find((it) => it.id === id);
  if (!before) throw notFound('psychotherapy category', 'id');

  const category = { ...before, ...fields };
  if (all.some((it) => it.id !== category.id && it.name === category.name)) {
    throw conflict(
      'CATEGORY_NAME_TAKEN',
      `There is already a category called ${category.name}.`,
      'name',
    );
  }
  tx.audit('psychotherapy-category-saved', category.id, readable(Categories, category));
  return tx.save(Categories, category);
}
