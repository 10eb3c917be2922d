// Charges that are probably wrong, for a person to look at before the invoice is issued.
import type { AccountRow } from '../tables/accounts.js';
import type { Charge } from '../tables/charges.js';
import { netCharges } from './net-charges.js';
import { usedOf } from './package-use.js';
import { isByPerson, isHourly } from './sources.js';

/** The room charges that a person added for a day that the stay already bills by itself. */
export function doubledRoomDays(charges: readonly Charge[]): Charge[] {
  const rooms = netCharges(charges.filter(({ type }) => type === 'ROOM')).map((it) => it.charge);
  const automatic = rooms.filter(({ sourceKind }) => sourceKind === 'ROOM_DAY');
  return rooms.filter(
    (added) =>
      isByPerson(added) &&
      automatic.some(
        (it) => it.date === added.date && (!isHourly(it) || it.chargeCode === added.chargeCode),
      ),
  );
}

export function doubledRoomWarning({ date }: Pick<Charge, 'date'>): string {
  return `A room charge was added by hand for ${date}, beside the automatic one for that day.`;
}

export function roomWarnings(charges: readonly Charge[]): string[] {
  return [...new Set(doubledRoomDays(charges).map(doubledRoomWarning))];
}

/** The charges are those of the account, and of the patient's others if it shares a package. */
export function packageWarnings(row: AccountRow, charges: readonly Charge[]): string[] {
  return row.packages.flatMap((sale) =>
    sale.items
      .filter((item) => item.mandatory && usedOf(sale, item.chargeCode, charges, row) === '0')
      .map(
        ({ chargeCode }) =>
          `The package ${sale.code} must include ${chargeCode}, which has not been given.`,
      ),
  );
}
