// Each correction is previewed by its own mutation, so the two cannot disagree.
import type { Transaction } from '@wardledger/platform/database';
import { badInput, notFound } from '@wardledger/platform/errors';
import { rehearse, type RequestContext, workOf } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import type { CorrectionInput } from '../../generated/resolvers.js';
import type { BillEffect } from '../../rules/bill-effect.js';
import { lockTenant } from '../../store/locks.js';
import { AccountRows } from '../../tables/accounts.js';
import { Charges } from '../../tables/charges.js';
import { Invoices } from '../../tables/invoices.js';
import { PayerClaims } from '../../tables/payer-claims.js';
import { Allocations, Payments } from '../../tables/payments.js';
import { collectionResolvers } from '../collections/resolvers.js';
import { correctionResolvers } from '../corrections/resolvers.js';
import { coverageResolvers } from '../coverage/resolvers.js';
import { invoiceResolvers } from '../invoices/resolvers.js';
import { paymentResolvers } from '../payments/resolvers.js';
import { packageResolvers } from '../price-list/package-resolvers.js';
import { remittanceResolvers } from '../remittances/resolvers.js';
import { type Subject, tryOn } from './trial.js';

type Named = Partial<
  Record<'invoiceId' | 'chargeId' | 'paymentId' | 'admissionId' | 'payerClaimId', string>
>;

const MUTATIONS = {
  ...collectionResolvers.Mutation,
  ...correctionResolvers.Mutation,
  ...coverageResolvers.Mutation,
  ...invoiceResolvers.Mutation,
  ...packageResolvers.Mutation,
  ...paymentResolvers.Mutation,
  ...remittanceResolvers.Mutation,
};

/** No reason changes an amount. */
const reason = 'A preview';

const byId = ({ invoiceId, paymentId }: Named): object => ({ id: invoiceId ?? paymentId, reason });
const byName = (named: Named): object => ({ ...named, reason });
const asInput = (input: Named): object => ({ input });

/** How each mutation takes what its preview is given. */
const ARGUMENTS: Record<keyof CorrectionInput, (given: Named) => object> = {
  invoiceCancel: byId,
  invoiceRebill: byId,
  invoiceRefund: byId,
  invoiceWaiversLift: byId,
  paymentVoid: byId,
  paymentFail: byId,
  waiverLift: byName,
  adjustmentWithdraw: byName,
  invoiceInterimIssue: byName,
  invoicePackageRemove: byName,
  creditNoteIssue: asInput,
  invoiceWriteOff: asInput,
  invoiceWriteOffWithdraw: asInput,
  invoiceSharePassOn: asInput,
  paymentUnallocate: asInput,
  paymentRefund: asInput,
  payerCreditApply: asInput,
  unmatchedMoneyMatch: asInput,
};

/** These take the whole tenant, which two that each held it shared could never do. */
const ALONE: (keyof CorrectionInput)[] = ['payerCreditApply', 'unmatchedMoneyMatch'];

export function previewCorrection(
  correction: CorrectionInput,
  context: RequestContext,
): Promise<BillEffect> {
  const given = Object.entries(input.given(correction)) as [keyof CorrectionInput, Named][];
  const [only, other] = given;
  if (!only || other) throw badInput('INVALID_INPUT', 'Give exactly one correction.', 'input');
  const [name, named] = only;
  const work = workOf(MUTATIONS[name], ARGUMENTS[name](named), context);
  return rehearse(context, async (tx) => {
    if (ALONE.includes(name)) await lockTenant(tx, 'exclusive');
    return tryOn(tx, await subjectOf(tx, named), work);
  });
}

async function subjectOf(tx: Transaction, named: Named): Promise<Subject> {
  const { invoiceId, chargeId, admissionId, payerClaimId, paymentId = '' } = named;
  async function ofAccount(id: string | undefined, what: string, field: string): Promise<Subject> {
    const row = await tx.get(AccountRows, id ?? '');
    if (!row) throw notFound(what, field);
    return { patientId: row.patientId, accountIds: [row.id] };
  }
  if (invoiceId !== undefined)
    return ofAccount((await tx.get(Invoices, invoiceId))?.accountId, 'invoice', 'invoiceId');
  if (chargeId !== undefined)
    return ofAccount((await tx.get(Charges, chargeId))?.accountId, 'charge', 'chargeId');
  if (admissionId !== undefined) return ofAccount(admissionId, 'admission', 'admissionId');
  if (payerClaimId !== undefined) {
    const claim = await tx.get(PayerClaims, payerClaimId);
    return ofAccount(claim?.accountId, 'payer claim', 'payerClaimId');
  }
  const payment = await tx.get(Payments, paymentId);
  if (!payment) throw notFound('payment', 'paymentId');
  const allocations = await tx.findBy(Allocations, 'paymentId', [paymentId]);
  const invoices = await tx.findBy(
    Invoices,
    'id',
    allocations.map((it) => it.invoiceId),
  );
  return { patientId: payment.patientId, accountIds: invoices.map((it) => it.accountId) };
}
