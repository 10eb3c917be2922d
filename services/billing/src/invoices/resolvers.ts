import { groupBy, indexBy } from '@wardledger/platform/collections';
import { findPage } from '@wardledger/platform/database';
import { allow, mutation, type RequestContext } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { sumOf } from '@wardledger/platform/money';
import { Charges } from '../charges/entities.js';
import type { Resolvers } from '../generated/resolvers.js';
import { loadSettings } from '../settings/entities.js';
import { loadAccounts } from '../stays/account.js';
import { byAdmission } from '../stays/resolvers.js';
import { refresh } from '../stays/subscription.js';
import { draftsFor, isSameDraft } from './drafts.js';
import { type DraftLine, type Invoice, Invoices, Lines } from './entities.js';
import { generateInvoice } from './generate.js';
import { balanceOf } from './invoice.js';

/** A dose that is a moment behind is worth this wait. Any later one goes on a supplementary invoice. */
const CATCH_UP_TIMEOUT_MS = 2000;

export const invoiceResolvers: Resolvers = {
  Query: {
    invoice: allow('invoice:read', (_, { id, number }, { one }) =>
      one(Invoices, ...input.exactlyOne({ id, number })),
    ),
    invoices: allow('invoice:read', (_, { status, ...page }, { read }) =>
      read((tx) => findPage(tx, Invoices, input.given({ status }), page)),
    ),
  },

  Mutation: {
    invoiceGenerate: mutation({
      permission: 'invoice:create',
      args: byAdmission,
      returns: Invoices,
      async before({ admissionId }, context) {
        await context.runtime.catchUp(CATCH_UP_TIMEOUT_MS);
        await refresh(admissionId, context);
      },
      run: (tx, { admissionId }) => generateInvoice(tx, admissionId),
    }),
  },

  Admission: {
    invoices: allow('invoice:read', ({ id }, _, { all }) => all(Invoices, 'admissionId', id)),
  },

  Invoice: {
    admission: ({ admissionId }) => ({ id: admissionId }),
    patient: ({ patientId }) => ({ id: patientId }),
    original: ({ originalId }, _, { one }) => one(Invoices, 'id', originalId),
    balance: balanceOf,
    lines: (invoice, _, context) => linesOf(invoice, context),
    async chargeSummary(invoice, _, context) {
      const typed = await Promise.all(
        (await linesOf(invoice, context)).map(async ({ chargeId, subtotal }) => ({
          type: (await context.linked(Charges, chargeId)).type,
          subtotal,
        })),
      );
      return [...groupBy(typed, ({ type }) => type)].map(([type, lines]) => ({
        type,
        count: lines.length,
        subtotal: sumOf(lines, ({ subtotal }) => subtotal),
      }));
    },
  },

  InvoiceLine: {
    charge: ({ chargeId }, _, { linked }) => linked(Charges, chargeId),
  },
};

async function linesOf(invoice: Invoice, { all, batch }: RequestContext): Promise<DraftLine[]> {
  if (invoice.status !== 'DRAFT') return all(Lines, 'invoiceId', invoice.id);

  const { account, taxEnabled } = await batch('accounts', invoice.admissionId, async (tx, ids) => {
    const { taxEnabled } = await loadSettings(tx);
    const accounts = indexBy(await loadAccounts(tx, ids), ({ stay }) => stay.id);
    return ids.map((id) => ({ account: accounts.get(id), taxEnabled }));
  });
  // The draft may have been issued since it was read.
  const fixed = account?.lines.filter(({ invoiceId }) => invoiceId === invoice.id) ?? [];
  if (!account || fixed.length > 0) return fixed;
  return draftsFor(account, taxEnabled).find((draft) => isSameDraft(draft, invoice))?.lines ?? [];
}
