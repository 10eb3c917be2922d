// What a billing manager has to look at.
import { allow, type RequestContext } from '@wardledger/platform/graph';
import { sumOf } from '@wardledger/platform/money';
import type { Resolvers } from '../../generated/resolvers.js';
import { holdsOn } from '../../rules/held-bills.js';
import { isRunningDraft } from '../../rules/invoice.js';
import { awaitsPolicy } from '../../rules/policies.js';
import { settingsOf } from '../../store/settings.js';
import { AccountRows } from '../../tables/accounts.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';
import { Policies } from '../../tables/payers.js';
import { HAS_UNPRICED_LINES } from '../../tables/reported-charges.js';
import { Stays } from '../../tables/stays.js';
import { pageOfQuery } from '../reports/paging.js';

/** The stays' condition is in the very words of the index `stays_awaiting_override`. */
const APPROVALS = `
  SELECT id FROM invoices WHERE awaiting_approval
  UNION ALL SELECT id FROM policies WHERE request IS NOT NULL
  UNION ALL SELECT id FROM stays
  WHERE checkout ? 'overrideRequestedByName' AND NOT checkout ? 'clearedAt' AND status <> 'CANCELLED'`;

/** A draft that comes to nothing holds no money up. */
const HELD_BILLS = `
  SELECT account_id AS id FROM invoices i
  WHERE status = 'DRAFT' AND (waits_for_person OR (total <> 0 OR subtotal <> 0 OR awaiting_approval)
    AND (SELECT status = 'DISCHARGED' FROM stays WHERE id = i.account_id))
  UNION SELECT id FROM stays WHERE status = 'ACTIVE' AND stale
  UNION SELECT id FROM stays WHERE unpriced_days <> '[]' AND status <> 'CANCELLED'
  UNION SELECT id FROM stays WHERE ${HAS_UNPRICED_LINES} AND EXISTS (
    SELECT FROM jsonb_array_elements(line_findings) AS it
    WHERE it ->> 'kind' = 'UNPRICED' AND NOT dismissed_findings ? ('UNPRICED/' || (it ->> 'reference')))`;

async function draftsOn(accountId: string, { all }: RequestContext): Promise<Invoice[]> {
  return (await all(Invoices, 'accountId', accountId)).filter(({ status }) => status === 'DRAFT');
}

export const worklistResolvers: Resolvers = {
  Query: {
    approvals: allow('invoice:read', (_, page, { read }) =>
      read((tx) => pageOfQuery(tx, APPROVALS, [], page)),
    ),
    heldBills: allow('invoice:read', (_, page, { read }) =>
      read((tx) => pageOfQuery(tx, HELD_BILLS, [], page)),
    ),
  },

  Approval: {
    invoice: ({ id }, _, { one }) => one(Invoices, 'id', id),
    policy: ({ id }, _, { one }) => one(Policies, 'id', id),
    checkoutOverride: ({ id }, _, { one }) => one(Stays, 'id', id),
  },

  HeldBill: {
    admission: async ({ id }, _, { one }) => (await one(Stays, 'id', id)) && { id },
    patient: async ({ id }, _, { linked }) => ({ id: (await linked(AccountRows, id)).patientId }),
    async draft({ id }, _, context) {
      const drafts = await draftsOn(id, context);
      return drafts.find(isRunningDraft) ?? drafts[0] ?? null;
    },
    amount: async ({ id }, _, context) => sumOf(await draftsOn(id, context), (it) => it.total),
    async holds({ id }, _, context) {
      const [stay, drafts, settings] = await Promise.all([
        context.one(Stays, 'id', id),
        draftsOn(id, context),
        settingsOf(context),
      ]);
      const { patientId } = await context.linked(AccountRows, id);
      const isWaiting = awaitsPolicy(
        await context.all(Invoices, 'accountId', id),
        await context.all(Policies, 'patientId', patientId),
      );
      return holdsOn(stay, drafts, settings, context.runtime.clock.now(), isWaiting);
    },
  },
};
