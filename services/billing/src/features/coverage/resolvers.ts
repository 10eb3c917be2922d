import { findPage, Raw, type Transaction } from '@wardledger/platform/database';
import { allow, byId, mutation, type RequestContext, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { logRead } from '@wardledger/platform/read-log';
import { z } from 'zod';
import { enterCover } from '../../account/desk-terms.js';
import type { Resolvers } from '../../generated/resolvers.js';
import { type Authority, authorityOf } from '../../rules/authority.js';
import { holdsCoverOfOthers } from '../../rules/insurer-cover.js';
import { isRunningDraft, requireStanding } from '../../rules/invoice.js';
import { findPayer, payerNamed } from '../../store/payers.js';
import { reviseInvoice } from '../../store/revise.js';
import { CHARGE_CATEGORIES } from '../../tables/charge-codes.js';
import { type Coverage, type Invoice, Invoices } from '../../tables/invoices.js';
import { Patients } from '../../tables/patients.js';
import { Payers, Policies, type PolicyTerms, StatedPolicies } from '../../tables/payers.js';
import { Tariffs } from '../../tables/tariffs.js';
import { postalAddress, withReason } from '../arguments.js';
import { refreshPatient } from '../patients/copy.js';
import { passShareOn } from './pass-on.js';
import { applyPoliciesTo, invoicesWithOldPolicies, savePayer } from './payers.js';
import { approvePolicy, rejectPolicy, removePolicy, savePolicy } from './policies.js';

async function setCover(
  tx: Transaction,
  invoiceId: string,
  coverage: Coverage,
  authority: Authority,
): Promise<Invoice> {
  // Taking cover away names no insurer that has to exist.
  const payerId = coverage.amount > 0 ? (await payerNamed(tx, coverage.insurer)).id : '';
  const account = await reviseInvoice(tx, invoiceId, (account, invoice) => {
    if (!isRunningDraft(invoice) && !holdsCoverOfOthers(account.bill, invoice))
      requireStanding(invoice);
    enterCover(account, invoice, { ...coverage, payerId }, authority);
  });
  return account.invoice(invoiceId);
}

const policyTerms = z
  .object({
    copay: input.price.nullish(),
    deductible: input.price.nullish(),
    coinsurancePercent: input.percent.nullish(),
    limit: input.price.nullish(),
    roomLimitPerDay: input.price.nullish(),
    excludedCategories: z
      .array(z.enum(CHARGE_CATEGORIES))
      .max(100, 'must have at most 100 entries')
      .nullish(),
  })
  .transform((terms): PolicyTerms => input.given(terms));

const payerCode = input.text(255);

const payerInput = withInput({
  code: payerCode,
  name: input.text(255),
  electronicId: input.text(80).nullish(),
  address: postalAddress.nullish(),
  filingDays: input.count(1, 3650).nullish(),
  terms: policyTerms.nullish(),
  tariffId: input.id.nullish(),
});

const policyInput = z.object({
  input: z
    .object({
      patientId: input.id,
      payerCode,
      memberId: input.text(80),
      priority: input
        .count(1, 99)
        .nullish()
        .transform((priority) => priority ?? 1),
      from: input.orNull(input.day),
      until: input.orNull(input.day),
      terms: input.orNull(policyTerms),
      authorisation: input.optionalText(100),
      insured: input.orNull(
        z.object({
          familyName: input.text(255),
          givenName: input.optionalText(255),
          relationship: input.optionalText(50),
        }),
      ),
    })
    .refine(({ from, until }) => !from || !until || from <= until, {
      path: ['until'],
      error: 'must not be before from',
    }),
});

/** A member id and an insured's name are patient data, so ADT logs who is shown them: once for a request. */
async function logged<Value>(
  value: Value,
  patientId: string,
  context: RequestContext,
): Promise<Value> {
  await logRead(patientId, context);
  return value;
}

export const coverageResolvers: Resolvers = {
  Query: {
    payers: allow('invoice:read', (_, page, { read }) =>
      read((tx) => findPage(tx, Payers, {}, page)),
    ),
    payer: allow('invoice:read', async (_, args, { read }) => {
      const { code } = input.parse(z.object({ code: payerCode }), args);
      return (await read((tx) => findPayer(tx, code))) ?? null;
    }),
    unregisteredPayers: allow('invoice:read', (_, page, { read }) =>
      read((tx) =>
        findPage(tx, StatedPolicies, { unregistered: Raw((column) => `${column} <> '[]'`) }, page),
      ),
    ),
  },

  Mutation: {
    payerSave: mutation({
      permission: 'billing:approve',
      args: payerInput,
      returns: Payers,
      run: (tx, { input: { code, name, terms, ...rest } }) =>
        savePayer(tx, {
          code,
          name,
          ...input.stated(rest),
          ...(terms !== undefined && { terms: terms ?? {} }),
        }),
    }),
    policySave: mutation({
      permission: 'policy:write',
      args: policyInput,
      returns: Policies,
      before: ({ input: { patientId } }, context) => refreshPatient(patientId, context),
      run: (tx, args, { caller }) => savePolicy(tx, args.input, authorityOf(caller)),
    }),
    policyApprove: mutation({
      permission: 'billing:approve',
      args: byId.extend({ requestId: input.id.nullish() }),
      returns: Patients,
      run: (tx, { id, requestId }) => approvePolicy(tx, id, requestId),
    }),
    policyReject: mutation({
      permission: 'billing:approve',
      args: withReason,
      returns: Patients,
      run: (tx, { id, reason }) => rejectPolicy(tx, id, reason),
    }),
    policyRemove: mutation({
      permission: 'policy:write',
      args: withReason,
      returns: Patients,
      run: (tx, { id, reason }) => removePolicy(tx, id, reason),
    }),
    invoicePoliciesApply: mutation({
      permission: 'policy:write',
      args: byId,
      returns: Invoices,
      run: (tx, { id }) => applyPoliciesTo(tx, id),
    }),
    invoiceSharePassOn: mutation({
      permission: 'payer-share:settle',
      args: withInput({
        invoiceId: input.id,
        payerCode,
        amount: input.positiveMoney.nullish(),
        reason: input.reason,
      }),
      returns: Invoices,
      run: (tx, args) => passShareOn(tx, args.input),
    }),
    invoiceCoverageSet: mutation({
      permission: 'invoice:create',
      args: withInput({
        invoiceId: input.id,
        insurer: input.text(255),
        authorisation: input.optionalText(100),
        amount: input.price,
      }),
      returns: Invoices,
      run: (tx, { input: { invoiceId, ...coverage } }, { caller }) =>
        setCover(tx, invoiceId, coverage, authorityOf(caller)),
    }),
  },

  Patient: {
    policies: allow('invoice:read', async ({ id }, _, { all }) =>
      (await all(Policies, 'patientId', id)).toSorted(
        (left, right) => left.priority - right.priority,
      ),
    ),
    invoicesWithOldPolicies: allow('invoice:read', ({ id }, _, { batch }) =>
      batch('old-policies', id, invoicesWithOldPolicies),
    ),
  },
  Payer: { tariff: ({ tariffId }, _, { one }) => one(Tariffs, 'id', tariffId) },
  Policy: {
    patient: ({ patientId }) => ({ id: patientId }),
    payer: ({ payerId }, _, { linked }) => linked(Payers, payerId),
    memberId: ({ memberId, patientId }, _, context) => logged(memberId, patientId, context),
    inForce: ({ isInForce }) => isInForce,
    request: ({ request, patientId }, _, context) => request && logged(request, patientId, context),
    insured: ({ insured, patientId }, _, context) => insured && logged(insured, patientId, context),
  },
  Share: { payer: ({ payerId }, _, { one }) => one(Payers, 'id', payerId) },
  UnregisteredPayers: {
    admission: ({ id, version }) => (version === 0 ? null : { id }),
    patient: ({ patientId }) => ({ id: patientId }),
    names: ({ unregistered }) => unregistered,
  },
};
