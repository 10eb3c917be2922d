import type { Permission } from '@wardledger/platform/auth';
import { allow, mutation, type MutationResolver, reference } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import {
  listParkedEvents,
  resolveParkedEvent,
  retryParkedEvent,
} from '@wardledger/platform/service';
import type { z } from 'zod';
import type { StayAccount } from '../../account/account.js';
import { checkOut, dueAtCheckout, override, requestOverride } from '../../account/checkout.js';
import { billThroughToday } from '../../account/stay-days.js';
import type { Resolvers } from '../../generated/resolvers.js';
import type { Prices } from '../../pricing/prices.js';
import { runningBill, unusedIn, warningsFor } from '../../rules/bill-review.js';
import { isReduction, standingWaivers } from '../../rules/bill.js';
import { isRunningDraft } from '../../rules/invoice.js';
import { allDoubts } from '../../rules/line-findings.js';
import { netCharges } from '../../rules/net-charges.js';
import { summarise } from '../../rules/summary.js';
import { requireOn } from '../../rules/toggles.js';
import { chargeWarnings } from '../../store/charge-reads.js';
import { linesOf } from '../../store/contents.js';
import { reviseStay } from '../../store/revise.js';
import { AccountRows } from '../../tables/accounts.js';
import { Charges } from '../../tables/charges.js';
import { Invoices } from '../../tables/invoices.js';
import { Payments } from '../../tables/payments.js';
import { type Stay, Stays } from '../../tables/stays.js';
import { byAdmission } from '../arguments.js';
import { previewChange } from './change-preview.js';
import { refresh } from './subscription.js';
import { completeVisit } from './visit.js';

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
  Query: {
    admissionChangePreview: allow('billing:read', (_, args, context) =>
      previewChange(input.parse(byAdmission, args).admissionId, args.change, context),
    ),
    billingParkedEvents: listParkedEvents,
  },

  Mutation: {
    admissionBillingConfirm: stayAction(
      'billing:replay',
      'stay-confirmed',
      byAdmission,
      (account) => {
        requireOn(account.settings);
        account.update({ stale: false, confirmedAt: account.writes.now });
        billThroughToday(account);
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
    billingParkedEventRetry: retryParkedEvent,
    billingParkedEventResolve: resolveParkedEvent,
  },

  Admission: {
    __resolveReference: reference('stay:read', (id) => ({ id })),
    billing: allow('billing:read', ({ id }, _, { one }) => one(Stays, 'id', id)),
    runningBill: allow('billing:read', async ({ id }, _, { one, all }) => {
      const [row, invoices] = await Promise.all([
        one(AccountRows, 'id', id),
        all(Invoices, 'accountId', id),
      ]);
      return runningBill(id, invoices, row ? await all(Payments, 'patientId', row.patientId) : []);
    }),
    billReview: allow('invoice:read', async ({ id }, _, context) => {
      const { one, all, batch, runtime } = context;
      const [row, stay, invoices, charges] = await Promise.all([
        one(AccountRows, 'id', id),
        one(Stays, 'id', id),
        all(Invoices, 'accountId', id),
        all(Charges, 'accountId', id),
      ]);
      const [draft, now] = [invoices.find(isRunningDraft), runtime.clock.now()];
      const known = row && stay && { row, stay, invoices, charges };
      return {
        admissionId: id,
        draft,
        categories: summarise(draft ? await batch('lines', draft.id, linesOf) : [], 'category'),
        warnings: known ? [...warningsFor(known, now), ...(await chargeWarnings(id, context))] : [],
        doubts: known ? allDoubts(known.stay, now) : [],
        waivers: known ? standingWaivers(known) : [],
        reductions: netCharges(charges)
          .map(({ charge }) => charge)
          .filter(isReduction),
        unusedReductions: known ? unusedIn(known.row) : 0,
      };
    }),
  },

  RunningBill: { shares: allow('invoice:read', ({ shares }) => shares ?? null) },

  AdmissionBilling: {
    admission: ({ id }) => ({ id }),
    async checkout({ id, checkout }, _, { all }) {
      const invoices = await all(Invoices, 'accountId', id);
      const unissued = invoices.find(isRunningDraft)?.total ?? 0;
      return { overridden: false, ...checkout, due: dueAtCheckout(invoices), unissued };
    },
  },
};
