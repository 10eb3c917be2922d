import type { Permission } from '@wardledger/platform/auth';
import { allow, mutation, type MutationResolver, reference } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { listNotifications, markNotificationRead } from '@wardledger/platform/notifications';
import {
  listParkedEvents,
  resolveParkedEvent,
  retryParkedEvent,
} from '@wardledger/platform/service';
import { z } from 'zod';
import type { StayAccount } from '../accounts/account.js';
import { Heads } from '../accounts/entities.js';
import { reviseStay } from '../accounts/revise.js';
import type { Resolvers } from '../generated/resolvers.js';
import { linesOf, summarise } from '../invoices/contents.js';
import { Invoices } from '../invoices/entities.js';
import { isRunningDraft } from '../invoices/invoice.js';
import { Payments } from '../payments/entities.js';
import type { Prices } from '../pricing/prices.js';
import { requireOn } from '../settings/toggles.js';
import { checkOut, dueAtCheckout, override, requestOverride } from './checkout.js';
import { type Stay, Stays } from './entities.js';
import { billThroughToday } from './jobs.js';
import { runningBill, warningsFor } from './review.js';
import { refresh } from './subscription.js';
import { completeVisit } from './visit.js';

export const byAdmission = z.object({ admissionId: input.id });
const withReason = byAdmission.extend({ reason: input.reason });

function stayAction<Args extends { admissionId: string; chargeCode?: string | null }>(
  permission: Permission,
  auditAs: string,
  args: z.ZodType<Args>,
  change: (account: StayAccount, args: Args, prices: Prices) => void,
): MutationResolver<Stay> {
  return mutation({
    permission,
    args,
    returns: Stays,
    before: ({ admissionId }, context) => refresh(admissionId, context),
    async run(tx, args) {
      const codes = args.chargeCode ? [args.chargeCode] : [];
      const { stay } = await reviseStay(
        tx,
        args.admissionId,
        (account, prices) => change(account, args, prices),
        codes,
      );
      tx.audit(auditAs, stay.id, args);
      return stay;
    },
  });
}

export const stayResolvers: Resolvers = {
  Query: { billingNotifications: listNotifications, billingParkedEvents: listParkedEvents },

  Mutation: {
    admissionBillingConfirm: stayAction(
      'billing:replay',
      'stay-confirmed',
      byAdmission,
      (account, _, prices) => {
        requireOn(account.settings);
        account.update({ stale: false, confirmedAt: account.writes.now });
        billThroughToday(account, prices);
      },
    ),

    visitComplete: stayAction(
      'visit:complete',
      'visit-completed',
      byAdmission.extend({ chargeCode: input.optionalText(50) }),
      (account, { chargeCode }, prices) => completeVisit(account, prices, chargeCode),
    ),
    admissionCheckout: stayAction('stay:checkout', 'checked-out', byAdmission, checkOut),
    admissionCheckoutOverrideRequest: stayAction(
      'stay:discharge',
      'override-requested',
      withReason,
      (account, { reason }) => requestOverride(account, reason),
    ),
    admissionCheckoutOverride: stayAction(
      'billing:approve',
      'checkout-overridden',
      withReason,
      (account, { reason }) => override(account, reason),
    ),
    billingNotificationMarkRead: markNotificationRead,
    billingParkedEventRetry: retryParkedEvent,
    billingParkedEventResolve: resolveParkedEvent,
  },

  Admission: {
    __resolveReference: reference('stay:read', (id) => ({ id })),
    billing: allow('billing:read', ({ id }, _, { one }) => one(Stays, 'id', id)),
    runningBill: allow('billing:read', async ({ id }, _, { one, all }) => {
      const [head, invoices] = await Promise.all([
        one(Heads, 'id', id),
        all(Invoices, 'accountId', id),
      ]);
      return runningBill(
        id,
        invoices,
        head ? await all(Payments, 'patientId', head.patientId) : [],
      );
    }),
    billReview: allow('invoice:read', async ({ id }, _, { one, all, batch }) => {
      const [stay, invoices] = await Promise.all([
        one(Stays, 'id', id),
        all(Invoices, 'accountId', id),
      ]);
      const draft = invoices.find(isRunningDraft);
      const categories = summarise(
        draft ? await batch('lines', draft.id, linesOf) : [],
        'category',
      );
      return {
        admissionId: id,
        draft,
        categories,
        warnings: stay ? warningsFor(stay, invoices) : [],
      };
    }),
  },

  AdmissionBilling: {
    admission: ({ id }) => ({ id }),
    checkout: async ({ id, checkout }, _, { all }) => ({
      overridden: false,
      ...checkout,
      due: dueAtCheckout(await all(Invoices, 'accountId', id)),
    }),
  },
};
