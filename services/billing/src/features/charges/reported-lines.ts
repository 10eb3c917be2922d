// From a charge to the message that reported it, and back.
import { groupBy, indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import type { RequestContext } from '@wardledger/platform/graph';
import { StayAccount } from '../../account/account.js';
import { linesOf } from '../../account/reported-charges.js';
import { type Copy, messageIdOf } from '../../rules/reported-line.js';
import { loadAccounts } from '../../store/load.js';
import { loadSettings } from '../../store/settings.js';
import { type Charge, Charges } from '../../tables/charges.js';
import { ChargeReports } from '../../tables/reported-charges.js';

/** For each account, the copy that counts of each line, by the reference of any of its copies. */
async function latestCopies(tx: Transaction, ids: readonly string[]): Promise<Map<string, Copy>[]> {
  const accounts = indexBy(await loadAccounts(tx, await loadSettings(tx), ids), (it) => it.row.id);
  const byAccount = new Map(
    [...accounts].map(([id, account]) => {
      const lines = account instanceof StayAccount ? linesOf(account) : [];
      const pairs = lines.flatMap(({ copies, latest }) =>
        copies.map(({ reference }) => [reference, latest] as const),
      );
      return [id, new Map(pairs)];
    }),
  );
  return ids.map((id) => byAccount.get(id) ?? new Map<string, Copy>());
}

export async function copyBehind(charge: Charge, { batch }: RequestContext): Promise<Copy | null> {
  if (charge.sourceKind !== 'REPORTED') return null;
  const copies = await batch('reported-lines', charge.accountId, latestCopies);
  return copies.get(charge.sourceReference) ?? null;
}

export async function chargesOfMessage(id: string, { all }: RequestContext): Promise<Charge[]> {
  const byStay = groupBy(await all(ChargeReports, 'messageId', id), ({ accountId }) => accountId);
  const charges = await Promise.all([...byStay.keys()].map((it) => all(Charges, 'accountId', it)));
  return charges
    .flat()
    .filter((it) => it.sourceKind === 'REPORTED' && messageIdOf(it.sourceReference) === id);
}
