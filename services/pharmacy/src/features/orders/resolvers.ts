import { allow, byId, mutation, reference, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { billableCategory } from '@wardledger/schema/events';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { refreshNamedStay } from '../../store/stays.js';
import { Items } from '../../tables/inventory.js';
import { Orders, ROUTES, type Schedule } from '../../tables/orders.js';
import { discontinueOrder, linkItem, writeOrder } from './write-order.js';

const schedule = z
  .object({
    times: input
      .list(z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time such as "08:00"'), 24)
      .nullish(),
    timeZone: input.timeZone.nullish(),
    everyHours: input.count(1, 24 * 31).nullish(),
  })
  .transform(({ times, timeZone, everyHours }, context): Schedule => {
    if (times && timeZone && !everyHours) return { times: [...new Set(times)].sort(), timeZone };
    if (everyHours && !times) return { everyHours };
    context.addIssue('must have either times with their timeZone, or everyHours');
    return z.NEVER;
  });

const orderInput = withInput({
  admissionId: input.id,
  category: z.enum(['MEDICAMENTOS', ...billableCategory.options]),
  inventoryItemId: input.orNull(input.id),
  medication: input.optionalText(200),
  dosage: input.optionalText(200),
  route: input.orNull(z.enum(ROUTES)),
  schedule: input.orNull(schedule),
  startsAt: input.orNull(input.instant),
  endsAt: input.orNull(input.instant),
  observations: input.optionalText(1000),
});

export const orderResolvers: Resolvers = {
  Query: {
    medicalOrder: allow('order:read', (_, { id }, { one }) => one(Orders, 'id', id)),
  },

  Mutation: {
    medicalOrderCreate: mutation({
      permission: 'order:write',
      args: orderInput,
      returns: Orders,
      before: refreshNamedStay,
      async run(tx, { input: { inventoryItemId: itemId, ...fields } }, { runtime }) {
        const order = await writeOrder(tx, { ...fields, itemId });
        if (itemId === null)
          runtime.log.info({ orderId: order.id }, 'an order has no item, so it makes no charge');
        return order;
      },
    }),
    medicalOrderLinkItem: mutation({
      permission: 'order:write',
      args: byId.extend({ inventoryItemId: input.id }),
      returns: Orders,
      run: (tx, { id, inventoryItemId }) => linkItem(tx, id, inventoryItemId),
    }),
    medicalOrderDiscontinue: mutation({
      permission: 'order:write',
      args: byId.extend({ reason: input.optionalText(500) }),
      returns: Orders,
      run: (tx, { id, reason }) => discontinueOrder(tx, id, reason),
    }),
  },

  Admission: {
    medicalOrders: allow('order:read', ({ id }, _, { all }) => all(Orders, 'admissionId', id)),
  },

  MedicalOrder: {
    __resolveReference: reference('order:read', (id, { one }) => one(Orders, 'id', id)),
    status: ({ discontinuedAt }) => (discontinuedAt ? 'DISCONTINUED' : 'ACTIVE'),
    admission: ({ admissionId }) => ({ id: admissionId }),
    inventoryItem: ({ itemId }, _, { one }) => one(Items, 'id', itemId),
  },
};
