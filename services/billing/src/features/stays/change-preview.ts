// ADT rehearses a change to a stay, and billing then rehearses hearing of it.
import type { Transaction } from '@wardledger/platform/database';
import { dataOf, rehearse, type RequestContext } from '@wardledger/platform/graph';
import { type Cents, sumOf } from '@wardledger/platform/money';
import { staySnapshot } from '@wardledger/schema/events';
import { isStanding } from '../../rules/invoice.js';
import { lockAccounts } from '../../store/locks.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';
import { applySnapshot, refresh } from './subscription.js';

const QUERY = 'query ($id: ID!, $change: JSON!) { stayRehearsal(id: $id, change: $change) }';

export interface ChangePreview {
  totalBefore: Cents;
  totalAfter: Cents;
  difference: Cents;
  isInvoiced: boolean;
}

export async function previewChange(
  id: string,
  change: object,
  context: RequestContext,
): Promise<ChangePreview> {
  const { authorization, correlationId } = context.credentials;
  await refresh(id, context);
  const { stayRehearsal } = dataOf<{ stayRehearsal: unknown }>(
    await context.runtime
      .subgraph('adt')
      .call({ query: QUERY, variables: { id, change } }, { authorization, correlationId }),
  );
  const documents = (tx: Transaction): Promise<Invoice[]> => tx.findBy(Invoices, 'accountId', [id]);

  return rehearse(context, async (tx) => {
    await lockAccounts(tx, [id]);
    const before = await documents(tx);
    await applySnapshot(tx, staySnapshot.parse(stayRehearsal));
    const totalBefore = sumOf(before, ({ total }) => total);
    const totalAfter = sumOf(await documents(tx), ({ total }) => total);
    const difference = totalAfter - totalBefore;
    return { totalBefore, totalAfter, difference, isInvoiced: before.some(isStanding) };
  });
}
