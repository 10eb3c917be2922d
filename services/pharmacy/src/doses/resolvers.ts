import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { Resolvers } from '../generated/resolvers.js';
import { Orders } from '../orders/entities.js';
import { refreshNamedStay } from '../stays/copy.js';
import { administer } from './administer.js';
import { DOSE_STATUSES, Doses } from './entities.js';

const doseInput = withInput({
  admissionId: input.id,
  medicalOrderId: input.id,
  status: z.enum(DOSE_STATUSES),
  quantity: input.count(1, 10_000).nullish(),
  notes: input.optionalText(1000),
  administeredAt: input.instant.nullish(),
});

export const doseResolvers: Resolvers = {
  Mutation: {
    medicationAdminister: mutation({
      permission: 'medication:administer',
      args: doseInput,
      returns: Doses,
      before: refreshNamedStay,
      run: (tx, { input: { medicalOrderId, quantity, administeredAt, ...report } }) =>
        administer(tx, {
          ...report,
          orderId: medicalOrderId,
          quantity: quantity ?? 1,
          administeredAt: administeredAt ?? null,
        }),
    }),
  },

  Admission: {
    medicationAdministrations: allow('medication:read', ({ id }, page, { pageOf }) =>
      pageOf(Doses, { parent: 'admissionId', latest: 'administeredAt' }, id, page),
    ),
  },

  MedicationAdministration: {
    billable: ({ movementId }) => movementId !== null,
    medicalOrder: ({ orderId }, _, { linked }) => linked(Orders, orderId),
  },
};
