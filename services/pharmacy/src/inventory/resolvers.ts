import { findPage, newId } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { formatMoney } from '@wardledger/platform/money';
import { z } from 'zod';
import type { Resolvers } from '../generated/resolvers.js';
import { lockActiveStay, refreshNamedStay } from '../stays/copy.js';
import { Items, StockMovements } from './entities.js';
import { dispense, lockItem, MAX_STOCK, moveStock } from './stock.js';

const itemInput = withInput({
  name: input.text(200),
  price: input.price,
  stock: input.count(0, MAX_STOCK).nullish(),
  chargeCode: input.optionalText(50),
});

const movementInput = withInput({
  inventoryItemId: input.id,
  type: z.enum(['ENTRY', 'EXIT']),
  quantity: input.count(1, 1_000_000),
  admissionId: input.id.nullish(),
  notes: input.optionalText(1000),
});

export const inventoryResolvers: Resolvers = {
  Query: {
    inventoryItem: allow('inventory:read', (_, { id }, { one }) => one(Items, 'id', id)),
    inventoryItems: allow('inventory:read', (_, page, { read }) =>
      read((tx) => findPage(tx, Items, {}, page)),
    ),
  },

  Mutation: {
    inventoryItemCreate: mutation({
      permission: 'inventory:write',
      args: itemInput,
      returns: Items,
      run(tx, { input: { stock, ...fields } }) {
        const item = tx.save(Items, { id: newId(), ...fields, stock: 0 });
        if (stock) moveStock(tx, item, { type: 'ENTRY', quantity: stock, notes: 'Opening stock' });
        tx.audit('item-created', item.id, { ...fields, price: formatMoney(item.price) });
        return { ...item, stock: stock ?? 0 };
      },
    }),

    inventoryMovementCreate: mutation({
      permission: 'inventory:write',
      args: movementInput,
      returns: StockMovements,
      before: refreshNamedStay,
      async run(tx, { input: { inventoryItemId, admissionId, type, quantity, notes } }) {
        if (admissionId == null)
          return moveStock(tx, await lockItem(tx, inventoryItemId), { type, quantity, notes });
        if (type === 'ENTRY')
          throw badInput(
            'ENTRY_FOR_ADMISSION',
            'Only an exit can name an admission.',
            'admissionId',
          );

        const stay = await lockActiveStay(tx, admissionId, 'dispense');
        const item = await lockItem(tx, inventoryItemId);
        return dispense(tx, stay, item, {
          quantity,
          notes,
          occurredAt: tx.now,
          administrationId: null,
        });
      },
    }),
  },

  InventoryMovement: {
    item: ({ itemId }, _, { linked }) => linked(Items, itemId),
    admission: ({ admissionId }) => (admissionId === null ? null : { id: admissionId }),
  },
};
