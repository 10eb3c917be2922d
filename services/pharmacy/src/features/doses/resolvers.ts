import type { Permission } from '@wardledger/platform/auth';
import { badInput, notFound } from '@wardledger/platform/errors';
import {
  allow,
  byId,
  mutation,
  type MutationResolver,
  reference,
  withInput,
} from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { HOUR_MS } from '@wardledger/platform/time';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { refreshNamedStay } from '../../store/stays.js';
import { type Dose, DOSE_STATUSES, DOSE_WARNINGS, Doses } from '../../tables/doses.js';
import { StockMovements } from '../../tables/inventory.js';
import { Orders } from '../../tables/orders.js';
import { type DoseReport, recordDose, strikeDose } from './administer.js';
import { dosesDue } from './due.js';
import { latestGiven, warningsOf } from './warnings.js';

const MAX_PERIOD_HOURS = 48;

const report = {
  admissionId: input.id,
  medicalOrderId: input.id,
  status: z.enum(DOSE_STATUSES, 'must not be STRIKE: use medicationAdministrationStrike'),
  quantity: input
    .count(1, 10_000)
    .nullish()
    .transform((quantity) => quantity ?? 1),
  notes: input.optionalText(1000),
  administeredAt: input.orNull(input.instant),
  confirmedWarnings: z.array(z.enum(DOSE_WARNINGS)).max(10).nullish(),
};

const checkArguments = z
  .object(report)
  .pick({ medicalOrderId: true, quantity: true, administeredAt: true });

const dueArguments = z.object({
  ward: input.text(100),
  from: input.instant.nullish(),
  until: input.instant.nullish(),
});

function doseMutation(
  permission: Permission,
  args: z.ZodType<{ input: Omit<DoseReport, 'orderId'> & { medicalOrderId: string } }>,
): MutationResolver<Dose> {
  return mutation({
    permission,
    args,
    returns: Doses,
    before: refreshNamedStay,
    run: (tx, { input: { medicalOrderId, ...fields } }) =>
      recordDose(tx, { ...fields, orderId: medicalOrderId }),
  });
}

export const doseResolvers: Resolvers = {
  Query: {
    doseWarnings: allow('medication:read', (_, args, { read }) => {
      const { medicalOrderId, quantity, administeredAt } = input.parse(checkArguments, args);
      return read(async (tx) => {
        const order = await tx.get(Orders, medicalOrderId);
        if (!order) throw notFound('medical order', 'medicalOrderId');
        return warningsOf(tx, order, { quantity, administeredAt: administeredAt ?? tx.now });
      });
    }),
    dosesDue: allow('medication:read', (_, args, { read, runtime }) => {
      const given = input.parse(dueArguments, args);
      const from =
        given.from ?? new Date(Number(given.until ?? runtime.clock.now()) - 12 * HOUR_MS);
      const until = given.until ?? new Date(Number(from) + 14 * HOUR_MS);
      if (until < from || Number(until) - Number(from) > MAX_PERIOD_HOURS * HOUR_MS) {
        throw badInput(
          'INVALID_PERIOD',
          `until must be after from, by at most ${MAX_PERIOD_HOURS} hours.`,
          'until',
        );
      }
      return read((tx) => dosesDue(tx, given.ward, from, until));
    }),
  },

  Mutation: {
    medicationAdminister: doseMutation('medication:administer', withInput(report)),
    medicationAdministerLate: doseMutation(
      'medication:correct',
      withInput({ ...report, administeredAt: input.instant, reason: input.reason }),
    ),
    medicationAdministrationStrike: mutation({
      permission: 'medication:correct',
      args: byId.extend({ reason: input.reason }),
      returns: Doses,
      run: (tx, { id, reason }) => strikeDose(tx, id, reason),
    }),
  },

  Admission: {
    medicationAdministrations: allow('medication:read', ({ id }, page, { pageOf }) =>
      pageOf(Doses, { parent: 'admissionId', latest: 'administeredAt' }, id, page),
    ),
  },

  MedicalOrder: {
    lastDose: allow('medication:read', async ({ id }, _, { batch }) => {
      const [last] = await batch('last doses', id, (tx, ids) => latestGiven(tx, ids, 1));
      return last ?? null;
    }),
    administrations: allow('medication:read', ({ id }, page, { pageOf }) =>
      pageOf(Doses, { parent: 'orderId', latest: 'administeredAt' }, id, page),
    ),
  },

  MedicationAdministration: {
    __resolveReference: reference('medication:read', (id, { one }) => one(Doses, 'id', id)),
    billable: async ({ id, movementId }, _, { one }) =>
      movementId !== null && !(await one(Doses, 'strikesId', id)),
    confirmedWarnings: ({ confirmedWarnings }) => confirmedWarnings ?? [],
    late: ({ isLate }) => isLate,
    medicalOrder: ({ orderId }, _, { linked }) => linked(Orders, orderId),
    movement: ({ movementId }, _, { one }) => one(StockMovements, 'id', movementId),
    strikes: ({ strikesId }, _, { one }) => one(Doses, 'id', strikesId),
    struckBy: ({ id }, _, { one }) => one(Doses, 'strikesId', id),
  },
};
