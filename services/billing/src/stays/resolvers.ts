import { allow, mutation, type MutationResolver, reference } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { listNotifications, markNotificationRead } from '@wardledger/platform/notifications';
import { listParkedEvents, retryParkedEvent } from '@wardledger/platform/service';
import { z } from 'zod';
import type { Resolvers } from '../generated/resolvers.js';
import { requireBillingOn } from './accrue.js';
import { type Stay, Stays } from './entities.js';
import { billThroughToday } from './jobs.js';
import { type Change, reviseStay } from './revise.js';
import { refresh } from './subscription.js';

export const byAdmission = z.object({ admissionId: input.id });

function stayAction(auditAs: string, change: Change): MutationResolver<Stay> {
  return mutation({
    permission: 'billing:replay',
    args: byAdmission,
    returns: Stays,
    before: ({ admissionId }, context) => refresh(admissionId, context),
    async run(tx, { admissionId }) {
      const account = await reviseStay(tx, admissionId, (account, prices) => {
        requireBillingOn(prices.settings);
        tx.audit(auditAs, admissionId, {});
        return change(account, prices);
      });
      return account.stay;
    },
  });
}

export const stayResolvers: Resolvers = {
  Query: { billingNotifications: listNotifications, billingParkedEvents: listParkedEvents },

  Mutation: {
    admissionBillingConfirm: stayAction('stay-confirmed', (account, prices) => {
      account.update({ stale: false, confirmedAt: account.writes.now });
      billThroughToday(account, prices);
    }),
    admissionBillingReplay: stayAction('stay-replayed', (account) =>
      account.update({ closedUnbilled: false }),
    ),
    billingNotificationMarkRead: markNotificationRead,
    billingParkedEventRetry: retryParkedEvent,
  },

  Admission: {
    __resolveReference: reference('stay:read', (id) => ({ id })),
    billing: allow('billing:read', ({ id }, _, { one }) => one(Stays, 'id', id)),
  },

  AdmissionBilling: { admission: ({ id }) => ({ id }) },
};
