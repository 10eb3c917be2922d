import { indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { conflict } from '@wardledger/platform/errors';
import { type DoseWarning, doseWarnings, tooCloseMs, USUAL_OF } from '../../rules/dose-warnings.js';
import { type Dose, type DoseWarningKind, Doses } from '../../tables/doses.js';
import type { Order } from '../../tables/orders.js';

// Under any order of the stay for the same item: an order that is rewritten does not start afresh.
const LATEST_GIVEN = `SELECT asked.id AS "askedId", dose.id FROM orders asked, LATERAL (
    SELECT given.id, given.administered_at FROM orders same, LATERAL (
      SELECT id, administered_at FROM doses it
      WHERE order_id = same.id AND status = 'GIVEN' AND administered_at < coalesce($3::timestamptz, 'infinity')
        AND (SELECT id FROM doses WHERE strikes_id = it.id) IS NULL
      ORDER BY administered_at DESC, id DESC LIMIT $2) AS given
    WHERE same.admission_id = asked.admission_id AND same.item_id = asked.item_id
    ORDER BY given.administered_at DESC, given.id DESC LIMIT $2) AS dose
  WHERE asked.id = ANY ($1) ORDER BY dose.administered_at DESC, dose.id DESC`;

/** For each order, the latest doses of its item that were given and not struck, newest first. */
export async function latestGiven(
  tx: Transaction,
  orderIds: readonly string[],
  most: number,
  before: Date | null = null,
): Promise<Dose[][]> {
  const found = await tx.sql<{ askedId: string; id: string }>(LATEST_GIVEN, [
    orderIds,
    most,
    before,
  ]);
  const ids = found.map(({ id }) => id);
  const doses = indexBy(await tx.findBy(Doses, 'id', ids), ({ id }) => id);
  return orderIds.map((orderId) =>
    found.flatMap(({ askedId, id }) => (askedId === orderId && doses.get(id)) || []),
  );
}

export async function warningsOf(
  tx: Transaction,
  order: Order,
  dose: Pick<Dose, 'quantity' | 'administeredAt'>,
): Promise<DoseWarning[]> {
  const before = new Date(Number(dose.administeredAt) + tooCloseMs(order));
  const [others = []] = await latestGiven(tx, [order.id], USUAL_OF, before);
  return doseWarnings(order, dose, others);
}

const IN_WORDS = { EARLY: 'close to another of the same item', LARGE: 'unusually large' };

/** Gives the kinds that apply, all of which the nurse must have confirmed. */
export function requireConfirmed(
  warnings: readonly DoseWarning[],
  confirmed: readonly DoseWarningKind[],
): DoseWarningKind[] {
  const kinds = warnings.map(({ kind }) => kind);
  const open = kinds.filter((kind) => !confirmed.includes(kind));
  if (open.length === 0) return kinds;
  throw conflict(
    'DOSE_NOT_CONFIRMED',
    `The dose is ${open.map((kind) => IN_WORDS[kind]).join(', and ')}. Check it, and confirm it.`,
    'confirmedWarnings',
  );
}
