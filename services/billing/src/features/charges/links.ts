// From a charge to the fact behind it, and back.
import { allow, reference, type RequestContext } from '@wardledger/platform/graph';
import type { Resolvers } from '../../generated/resolvers.js';
import { balancesOf } from '../../store/balances.js';
import { AccountRows } from '../../tables/accounts.js';
import { BillableItems, type Charge, Charges, type SourceKind } from '../../tables/charges.js';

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

const charged = {
  __resolveReference: reference('stay:read', (id) => ({ id })),
  charges: allow('billing:read', chargesOf),
};

export const linkResolvers: Resolvers = {
  MedicationAdministration: charged,
  InventoryMovement: charged,
  MedicalOrder: charged,
  PsychotherapyActivity: charged,

  Charge: {
    administration: sourceIf('DOSE'),
    movement: sourceIf('STOCK_EXIT'),
    order: sourceIf('ORDER'),
    activity: sourceIf('ACTIVITY'),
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
