import type { RequestContext } from '@wardledger/platform/graph';
import { packageWarnings, roomWarnings } from '../rules/charge-warnings.js';
import { type AccountRow, AccountRows } from '../tables/accounts.js';
import { type Charge, Charges } from '../tables/charges.js';

/** The charges that an account's packages could cover: its own, and those of later visits. */
export async function chargesNear(row: AccountRow, { all }: RequestContext): Promise<Charge[]> {
  const rows = row.sharesPackages ? await all(AccountRows, 'patientId', row.patientId) : [row];
  return (await Promise.all(rows.map(({ id }) => all(Charges, 'accountId', id)))).flat();
}

/** What the bill review says of an account's charges. */
export async function chargeWarnings(
  accountId: string,
  context: RequestContext,
): Promise<string[]> {
  const row = await context.one(AccountRows, 'id', accountId);
  if (!row) return [];
  return [
    ...roomWarnings(await context.all(Charges, 'accountId', accountId)),
    ...packageWarnings(row, await chargesNear(row, context)),
  ];
}
