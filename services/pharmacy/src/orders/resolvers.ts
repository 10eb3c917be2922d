import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { billableCategory } from '@wardledger/schema/events';
import { z } from 'zod';
import type { Resolvers } from '../generated/resolvers.js';
import { Items } from '../inventory/entities.js';
import { refreshNamedStay } from '../stays/copy.js';
import { Orders } from './entities.js';
import { writeOrder } from './write-order.js';

const orderInput = withInput({
  admissionId: input.id,
  category: z.enum(['MEDICAMENTOS', ...billableCategory.options]),
  inventoryItemId: input.id.nullish(),
  medication: input.optionalText(200),
  dosage: input.optionalText(200),
});

export const orderResolvers: Resolvers = {
  Mutation: {
    medicalOrderCreate: mutation({
      permission: 'order:write',
      args: orderInput,
      returns: Orders,
      before: refreshNamedStay,
      run: (tx, { input: { inventoryItemId, ...fields } }) =>
        writeOrder(tx, { ...fields, itemId: inventoryItemId ?? null }),
    }),
  },

  Admission: {
    medicalOrders: allow('order:read', ({ id }, _, { all }) => all(Orders, 'admissionId', id)),
  },

  MedicalOrder: {
    admission: ({ admissionId }) => ({ id: admissionId }),
    inventoryItem: ({ itemId }, _, { one }) => one(Items, 'id', itemId),
  },
};
