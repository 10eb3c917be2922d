// From a charge to the fact behind it and to its invoice, and back.
import { indexBy } from '@wardledger/platform/collections';
import { allow, reference, type RequestContext } from '@wardledger/platform/graph';
import type { Account } from '../../account/account.js';
import type { Resolvers } from '../../generated/resolvers.js';
import { invoiceIdsByCharge, ownersOf, unbilled } from '../../rules/bill.js';
import { isRunningDraft } from '../../rules/invoice.js';
import { required } from '../../rules/records.js';
import { balancesOf } from '../../store/balances.js';
import { loadAccounts } from '../../store/load.js';
import { loadSettings } from '../../store/settings.js';
import { AccountRows } from '../../tables/accounts.js';
import {
  type BillableItem,
  BillableItems,
  type Charge,
  Charges,
  type SourceKind,
} from '../../tables/charges.js';
import { Invoices } from '../../tables/invoices.js';
import { copyBehind } from './reported-lines.js';

type Reference = { id: string };

const sourceIf =
  (kind: SourceKind) =>
  ({ sourceKind, sourceReference }: Charge): Reference | null =>
    sourceKind === kind ? { id: sourceReference } : null;

/** A return gives the charges of what it returns. */
async function chargesOf(
  { id }: Reference,
  _: unknown,
  { one, all }: RequestContext,
): Promise<Charge[]> {
  const item = await one(BillableItems, 'id', id);
  const charges = item ? await all(Charges, 'accountId', item.accountId) : [];
  return charges.filter(({ sourceReference }) => sourceReference === (item?.returnsId ?? id));
}

function itemOf(charge: Charge, { one }: RequestContext): Promise<BillableItem | null> {
  return one(BillableItems, 'id', charge.sourceReference);
}

/** Where an account's charges are, by their ids. */
interface Whereabouts {
  invoiced: Set<string>;
  invoiceIds: Map<string, string | undefined>;
}

function whereaboutsIn(account: Account): Whereabouts {
  const { bill, invoices, lines } = account;
  const owners = ownersOf(bill);
  const issued = invoiceIdsByCharge(bill);
  const draft = invoices.find(isRunningDraft);
  return {
    invoiced: new Set(issued.keys()),
    invoiceIds: new Map([
      ...lines.map(({ chargeId, invoiceId }) => [chargeId, owners.get(invoiceId)] as const),
      ...issued,
      ...unbilled(bill).map(({ charge }) => [charge.id, draft?.id] as const),
    ]),
  };
}

function whereaboutsOf({ accountId }: Charge, { batch }: RequestContext): Promise<Whereabouts> {
  return batch('whereabouts', accountId, async (tx, ids) => {
    const accounts = await loadAccounts(tx, await loadSettings(tx), ids);
    const byId = indexBy(accounts, ({ row }) => row.id);
    return ids.map((id) => whereaboutsIn(required(byId.get(id))));
  });
}

const charged = {
  __resolveReference: reference('stay:read', (id) => ({ id })),
  charges: allow('billing:read', chargesOf),
};

export const linkResolvers: Resolvers = {
  MedicationAdministration: charged,
  InventoryMovement: charged,
  MedicalOrder: charged,
  PsychotherapyActivity: charged,
  InventoryItem: { __resolveReference: reference('billing:read', (id) => ({ id })) },

  Charge: {
    administration: sourceIf('DOSE'),
    movement: sourceIf('STOCK_EXIT'),
    order: sourceIf('ORDER'),
    activity: sourceIf('ACTIVITY'),
    performedBy: async (charge, _, context) =>
      (await itemOf(charge, context))?.performedBy ??
      (await copyBehind(charge, context))?.line.performer ??
      null,
    async inventoryItem(charge, _, context) {
      const id = (await itemOf(charge, context))?.inventoryItemId;
      return id ? { id } : null;
    },
    invoiced: async (charge, _, context) =>
      (await whereaboutsOf(charge, context)).invoiced.has(charge.id),
    invoice: allow('invoice:read', async (charge, _, context) => {
      const { invoiceIds } = await whereaboutsOf(charge, context);
      return context.one(Invoices, 'id', invoiceIds.get(charge.id) ?? null);
    }),
    async admission({ accountId }, _, { linked }) {
      const { admissionId } = await linked(AccountRows, accountId);
      return admissionId === null ? null : { id: admissionId };
    },
    async day({ accountId, date }, _, { batch }) {
      const { days } = await batch('balances', accountId, balancesOf);
      return days.find((day) => day.date === date) ?? null;
    },
  },
};
