// From a charge to the fact behind it, and back.
import { groupBy } from '@wardledger/platform/collections';
import { allow, reference, type RequestContext } from '@wardledger/platform/graph';
import { Heads } from '../accounts/entities.js';
import type { Resolvers } from '../generated/resolvers.js';
import { dailyBalance } from './balance.js';
import { type Charge, Charges, Entries, type SourceKind } from './entities.js';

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
  const entry = await one(Entries, 'id', id);
  const charges = entry ? await all(Charges, 'accountId', entry.accountId) : [];
  return charges.filter(({ sourceReference }) => sourceReference === (entry?.returnsId ?? id));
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
      const { admissionId } = await linked(Heads, accountId);
      return admissionId === null ? null : { id: admissionId };
    },
    async day({ accountId, date }, _, { batch }) {
      const { days } = await batch('balances', accountId, async (tx, ids) => {
        const charges = groupBy(await tx.findBy(Charges, 'accountId', ids), (it) => it.accountId);
        const balances = new Map([...charges].map(([id, own]) => [id, dailyBalance(own)]));
        return ids.map((id) => balances.get(id) ?? dailyBalance([]));
      });
      return days.find((day) => day.date === date) ?? null;
    },
  },
};
