import {
  allow,
  byId,
  mutation,
  reference,
  type RequestContext,
  withInput,
} from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { OutboundTasks } from '@wardledger/platform/outbound-tasks';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { authorityOf } from '../../rules/authority.js';
import { insurerDue, patientDue } from '../../rules/insurer-cover.js';
import { balanceOf, isCreditNote } from '../../rules/invoice.js';
import { shownShares } from '../../rules/parties.js';
import { type FullLine, summarise } from '../../rules/summary.js';
import { lineageOf, requestsThrough } from '../../rules/terms.js';
import { linesOf } from '../../store/contents.js';
import { AccountRows } from '../../tables/accounts.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';
import { Tariffs } from '../../tables/tariffs.js';
import { NO_TERMS } from '../../tables/terms.js';
import { byAdmission, withReason } from '../arguments.js';
import { refreshPatient } from '../patients/copy.js';
import { auditTrails } from './audit-trail.js';
import { catchUpWith } from './catch-up.js';
import { issueCreditNote, refundInvoice } from './credit.js';
import { approveAsShown, approveConcessions, rejectConcessions, setDiscount } from './discounts.js';
import { finalizeInvoice, generateInvoice, issueInterimInvoice } from './finalize.js';
import { listInvoices } from './list.js';
import { cancelDraft, openInvoice, setNotes } from './open.js';

const notes = input.optionalText(2000);

const discountInput = z.object({
  input: z
    .object({
      invoiceId: input.id,
      amount: input.positiveMoney.nullish(),
      percent: input.percent.refine((percent) => percent !== '0', 'must be above zero').nullish(),
      reason: input.reason,
    })
    .refine(({ amount, percent }) => (amount == null) !== (percent == null), {
      path: ['amount'],
      error: 'or percent must be given, and not both',
    }),
});

const creditInput = z.object({
  input: z
    .object({
      invoiceId: input.id,
      reason: input.reason,
      lines: input
        .list(z.object({ chargeId: input.id, quantity: input.quantity.nullish() }), 1000)
        .nullish(),
      amount: input.positiveMoney.nullish(),
    })
    .refine(({ lines, amount }) => !lines || !amount, {
      path: ['amount'],
      error: 'cannot be given with lines',
    }),
});

function lines({ id }: Invoice, { batch }: RequestContext): Promise<FullLine[]> {
  return batch('lines', id, linesOf);
}

export const invoiceResolvers: Resolvers = {
  Query: {
    invoice: allow('invoice:read', (_, { id, number }, { one }) =>
      one(Invoices, ...input.exactlyOne({ id, number })),
    ),
    invoices: allow('invoice:read', (_, args, { read }) => read((tx) => listInvoices(tx, args))),
  },

  Mutation: {
    invoiceGenerate: mutation({
      permission: 'invoice:create',
      args: byAdmission,
      returns: Invoices,
      before: ({ admissionId }, context) => catchUpWith(admissionId, context),
      run: (tx, { admissionId }) => generateInvoice(tx, admissionId),
    }),
    invoiceInterimIssue: mutation({
      permission: 'invoice:create',
      args: byAdmission,
      returns: Invoices,
      before: ({ admissionId }, context) => catchUpWith(admissionId, context),
      run: (tx, { admissionId }) => issueInterimInvoice(tx, admissionId),
    }),
    invoiceNotesSet: mutation({
      permission: 'invoice:create',
      args: byId.extend({ notes }),
      returns: Invoices,
      run: (tx, args) => setNotes(tx, args.id, args.notes),
    }),
    invoiceFinalize: mutation({
      permission: 'invoice:create',
      args: byId,
      returns: Invoices,
      before: async ({ id }, context) =>
        catchUpWith((await context.one(Invoices, 'id', id))?.admissionId, context),
      run: (tx, { id }) => finalizeInvoice(tx, id),
    }),
    invoiceCreate: mutation({
      permission: 'invoice:create',
      args: withInput({ patientId: input.id, department: input.optionalText(100), notes }),
      returns: Invoices,
      before: ({ input: { patientId } }, context) => refreshPatient(patientId, context),
      run: (tx, args) => openInvoice(tx, args.input),
    }),
    invoiceCancel: mutation({
      permission: 'invoice:create',
      args: withReason,
      returns: Invoices,
      run: (tx, { id, reason }, { caller }) => cancelDraft(tx, id, reason, authorityOf(caller)),
    }),
    invoiceDiscountApply: mutation({
      permission: 'invoice:create',
      args: discountInput,
      returns: Invoices,
      run: (tx, { input: { invoiceId, amount = null, percent = null, reason } }, { caller }) =>
        setDiscount(tx, invoiceId, { amount, percent, reason }, authorityOf(caller)),
    }),
    invoiceDiscountRemove: mutation({
      permission: 'invoice:create',
      args: byId,
      returns: Invoices,
      run: (tx, { id }, { caller }) => setDiscount(tx, id, null, authorityOf(caller)),
    }),
    invoiceDiscountApprove: mutation({
      permission: 'billing:approve',
      args: byId.extend({
        expected: z.object({ total: input.money, patientDue: input.money }).nullish(),
      }),
      returns: Invoices,
      run: (tx, { id, expected }) =>
        expected ? approveAsShown(tx, id, expected) : approveConcessions(tx, id),
    }),
    invoiceDiscountReject: mutation({
      permission: 'billing:approve',
      args: withReason,
      returns: Invoices,
      run: (tx, { id, reason }) => rejectConcessions(tx, id, reason),
    }),
    creditNoteIssue: mutation({
      permission: 'billing:adjust',
      args: creditInput,
      returns: Invoices,
      run: (tx, args) => issueCreditNote(tx, args.input),
    }),
    invoiceRefund: mutation({
      permission: 'payment:refund',
      args: withReason,
      returns: Invoices,
      run: (tx, { id, reason }) => refundInvoice(tx, id, reason),
    }),
  },

  Admission: {
    invoices: allow('invoice:read', ({ id }, _, { all }) => all(Invoices, 'accountId', id)),
  },

  Patient: {
    invoices: allow('invoice:read', ({ id }, page, { pageOf }) =>
      pageOf(Invoices, { parent: 'patientId', latest: 'id' }, id, page),
    ),
  },

  Invoice: {
    __resolveReference: reference('invoice:read', (id, { one }) => one(Invoices, 'id', id)),
    admission: ({ admissionId }) => (admissionId === null ? null : { id: admissionId }),
    patient: ({ patientId }) => ({ id: patientId }),
    original: allow('invoice:read', ({ originalId }, _, { one }) =>
      one(Invoices, 'id', originalId),
    ),
    // Ward staff get the draft that they add a line to, and none of what was agreed about it.
    discountTerms: allow('invoice:read', ({ discountTerms }) => discountTerms),
    coverage: allow('invoice:read', ({ coverage }) => coverage),
    notes: allow('invoice:read', ({ notes }) => notes),
    reissues: allow('invoice:read', ({ reissues }, _, { linked }) =>
      Promise.all(reissues.map((id) => linked(Invoices, id))),
    ),
    requestedTerms: allow('invoice:read', async (invoice, _, { linked, one }) => {
      const { terms } = await linked(AccountRows, invoice.accountId);
      const waiting = invoice.awaitingApproval
        ? requestsThrough(terms ?? NO_TERMS, lineageOf(invoice))
        : [];
      return Promise.all(
        waiting.map(async (it) => ({
          ...it,
          tariff: it.kind === 'TARIFF' ? await one(Tariffs, 'id', it.tariffId) : null,
        })),
      );
    }),
    shares: allow('invoice:read', (invoice) =>
      isCreditNote(invoice) ? [] : shownShares([invoice]),
    ),
    balance: balanceOf,
    insurerDue,
    patientDue,
    lines: (invoice, _, context) => lines(invoice, context),
    chargeSummary: async (invoice, _, context) => summarise(await lines(invoice, context), 'type'),
    categorySummary: async (invoice, _, context) =>
      summarise(await lines(invoice, context), 'category'),
    auditTrail: allow('invoice:read', ({ id }, _, { batch }) =>
      batch('audit-trails', id, auditTrails),
    ),
    deliveries: allow('invoice:read', ({ id }, _, { all }) => all(OutboundTasks, 'subjectId', id)),
  },
};
