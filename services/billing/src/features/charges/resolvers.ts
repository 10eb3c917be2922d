import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { type ChargeType, chargeType } from '@wardledger/schema/events';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { authorityOf } from '../../rules/authority.js';
import { doubledRoomDays, doubledRoomWarning } from '../../rules/charge-warnings.js';
import { dailyBalance } from '../../rules/net-charges.js';
import { isByPerson } from '../../rules/sources.js';
import { balancesOf } from '../../store/balances.js';
import { AccountRows } from '../../tables/accounts.js';
import { type Charge, Charges } from '../../tables/charges.js';
import { Invoices } from '../../tables/invoices.js';
import { Packages } from '../../tables/packages.js';
import { Tariffs } from '../../tables/tariffs.js';
import { basketLine } from '../arguments.js';
import { refresh } from '../stays/subscription.js';
import { requireInventoryItem } from './inventory.js';
import { addLineToInvoice, addLineToStay, createCharge } from './manual.js';
import { removeCharge } from './remove.js';

const description = input.text(500);
const performedBy = input.optionalText(200);

const chargeInput = withInput({
  admissionId: input.id,
  type: chargeType.exclude(['ADJUSTMENT'], 'must not be ADJUSTMENT: use adjustmentCreate'),
  description,
  quantity: input.quantity,
  unitPrice: input.price,
  chargeCode: input.optionalText(50),
  inventoryItemId: input.orNull(input.id),
  performedBy,
});

const catalogueLine = basketLine
  .extend({
    unitPrice: input.price.nullish(),
    reason: input.optionalText(500),
    date: input.day.nullish(),
    performedBy,
  })
  .refine(({ unitPrice, reason }) => unitPrice == null || reason !== null, {
    path: ['reason'],
    error: 'must be given with a unitPrice',
  });

function ofType(wanted: ChargeType | null | undefined, charges: Charge[]): Charge[] {
  return wanted ? charges.filter(({ type }) => type === wanted) : charges;
}

export const chargeResolvers: Resolvers = {
  Mutation: {
    chargeCreate: mutation({
      permission: 'billing:create',
      args: chargeInput,
      returns: Charges,
      async before({ input: { admissionId, inventoryItemId } }, context) {
        await refresh(admissionId, context);
        if (inventoryItemId !== null) await requireInventoryItem(inventoryItemId, context);
      },
      run: (tx, { input: { admissionId, ...charge } }) => createCharge(tx, admissionId, charge),
    }),
    invoiceLineAdd: mutation({
      permission: 'charge:add',
      args: z.object({ input: catalogueLine.safeExtend({ invoiceId: input.id }) }),
      returns: Invoices,
      run: (tx, { input: line }, { caller }) =>
        addLineToInvoice(tx, line.invoiceId, line, authorityOf(caller)),
    }),
    admissionLineAdd: mutation({
      permission: 'charge:add',
      args: z.object({ input: catalogueLine.safeExtend({ admissionId: input.id }) }),
      returns: Charges,
      before: ({ input: { admissionId } }, context) => refresh(admissionId, context),
      run: (tx, { input: line }, { caller }) =>
        addLineToStay(tx, line.admissionId, line, authorityOf(caller)),
    }),
    chargeRemove: mutation({
      permission: 'charge:add',
      args: withInput({
        chargeId: input.id,
        reason: input.reason,
        quantity: input.quantity.nullish(),
      }),
      returns: Charges,
      run: (tx, args, { caller }) => removeCharge(tx, args.input, authorityOf(caller)),
    }),
  },

  Admission: {
    balance: allow('billing:read', async ({ id }, { type }, { one, all, batch }) => {
      if (!type) return batch('balances', id, balancesOf);
      const [row, charges] = await Promise.all([
        one(AccountRows, 'id', id),
        all(Charges, 'accountId', id),
      ]);
      return dailyBalance(ofType(type, charges), row?.unusedReductions);
    }),
    chargeHistory: allow('billing:read', async ({ id }, { type }, { all }) =>
      ofType(type, await all(Charges, 'accountId', id)),
    ),
  },

  Charge: {
    reverses: ({ reversesId }, _, { one }) => one(Charges, 'id', reversesId),
    tariff: ({ tariffId }, _, { one }) => one(Tariffs, 'id', tariffId),
    package: ({ packageId }, _, { one }) => one(Packages, 'id', packageId),
    async warnings(charge, _, { all }) {
      if (charge.type !== 'ROOM' || !isByPerson(charge)) return [];
      const doubled = doubledRoomDays(await all(Charges, 'accountId', charge.accountId));
      return doubled.filter(({ id }) => id === charge.id).map(doubledRoomWarning);
    },
  },
};
