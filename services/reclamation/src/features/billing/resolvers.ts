import { newId } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import { allow, byId, mutation } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { reclamationStatus } from '@wardledger/schema/events';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { enteteOf, missingMentions } from '../../rules/entete.js';
import { loadBillingContext } from '../../store/billing-context.js';
import { calculateFee, standingFee } from '../../store/fee.js';
import { loadReconciliation } from '../../store/reconciliation.js';
import { Batches } from '../../tables/batches.js';
import { Apporteurs, Clients } from '../../tables/parties.js';
import { Reclamations } from '../../tables/reclamations.js';
import { billEach } from './batch.js';
import { retryAndReport, transitionReclamation } from './transition.js';

const MAX_BATCH = 200;

const move = mutation({
  permission: 'reclamation:write',
  args: byId.extend({ to: reclamationStatus, motif: input.optionalText(500) }),
  returns: Reclamations,
  run: transitionReclamation,
});

const reportFilter = z.object({
  from: input.orNull(input.day),
  until: input.orNull(input.day),
  discrepanciesOnly: z.boolean().nullish().transform(Boolean),
});

export const billingResolvers: Resolvers = {
  Query: {
    reclamationBillingPreview: allow('reclamation:read', (_, { id }, context) =>
      context.read(async (tx) => {
        const reclamation = await tx.get(Reclamations, id);
        if (!reclamation) throw notFound('reclamation', 'id');
        const { status, clientId } = reclamation;
        const billing = await loadBillingContext(tx, context);
        const fee = await calculateFee(billing, reclamation);
        const missing = [
          ...(status === 'ACCEPTEE'
            ? []
            : [{ field: 'status', message: `is ${status}, and must be ACCEPTEE` }]),
          ...(Array.isArray(fee) ? fee : []),
        ];
        const { settings } = billing;
        return {
          ready: missing.length === 0,
          missing,
          createsFacture: settings.automaticBilling && !(await standingFee(billing, reclamation)),
          calculation: Array.isArray(fee) ? null : fee.facture.calculation,
          mentionsManquantes: missingMentions(
            enteteOf(settings, await tx.linked(Clients, clientId)),
          ),
        };
      }),
    ),

    reclamationReconciliation: allow('reclamation:read', (_, args, { read }) =>
      read((tx) => loadReconciliation(tx, input.parse(reportFilter, args), args)),
    ),
  },

  Mutation: {
    reclamationTransition: allow('reclamation:write', (parent, args, context, info) => {
      const run = (): ReturnType<typeof move> => move(parent, args, context, info);
      return args.to === 'FACTURATION' ? retryAndReport(context, args.id, run) : run();
    }),

    reclamationsBill: mutation({
      permission: 'reclamation:write',
      args: z.object({ ids: input.list(input.anyText(100), MAX_BATCH) }),
      returns: Batches,
      before: ({ ids }, context) => billEach(ids, context),
      run: (tx, _, __, outcomes) => tx.save(Batches, { id: newId(), outcomes }),
    }),
  },

  BillingBatch: {
    succeeded: ({ outcomes }) => outcomes.filter(({ error }) => !error).length,
    failed: ({ outcomes }) => outcomes.filter(({ error }) => error).length,
  },
  BillingOutcome: {
    reclamation: ({ reclamationId }, _, { one }) => one(Reclamations, 'id', reclamationId),
  },
  CalculatedCommission: {
    apporteurAffaire: (share, _, { linked }) => linked(Apporteurs, share.apporteurAffaireId),
  },
  ReclamationReconciliation: { totals: ({ loadTotals }, _, { read }) => read(loadTotals) },
  ReconciledReclamation: {
    reclamation: ({ id }, _, { linked }) => linked(Reclamations, id),
    amounts: (line) => line,
  },
};
