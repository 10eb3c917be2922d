import { groupBy, indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { type Balance, dailyBalance } from '../rules/net-charges.js';
import { AccountRows } from '../tables/accounts.js';
import { Charges } from '../tables/charges.js';

/** The running bill of each of these accounts. One that billing does not know has a balance of zero. */
export async function balancesOf(tx: Transaction, ids: readonly string[]): Promise<Balance[]> {
  const [rows, charges] = await Promise.all([
    tx.findBy(AccountRows, 'id', ids).then((found) => indexBy(found, ({ id }) => id)),
    tx
      .findBy(Charges, 'accountId', ids)
      .then((found) => groupBy(found, ({ accountId }) => accountId)),
  ]);
  return ids.map((id) => dailyBalance(charges.get(id) ?? [], rows.get(id)?.unusedReductions));
}
