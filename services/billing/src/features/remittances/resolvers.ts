import { requirePermission } from '@wardledger/platform/auth';
import { groupBy } from '@wardledger/platform/collections';
import { betweenDays, findPage, Raw } from '@wardledger/platform/database';
import { allow, mutation, type RequestContext, withInput } from '@wardledger/platform/graph';
import { concludeImport, importInput, Imports, type Upload } from '@wardledger/platform/imports';
import * as input from '@wardledger/platform/input';
import { withTightHeap } from '@wardledger/platform/lifecycle';
import { sumOf } from '@wardledger/platform/money';
import type { Locale } from '@wardledger/platform/tables';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { type Advice, readAdvices } from '../../remittance-files/index.js';
import { required } from '../../rules/records.js';
import { loadSettings } from '../../store/settings.js';
import { PayerClaims } from '../../tables/payer-claims.js';
import { Payers } from '../../tables/payers.js';
import { Payments } from '../../tables/payments.js';
import {
  PayerCreditUses,
  Remittances,
  RemittedClaims,
  UnmatchedAmounts,
} from '../../tables/remittances.js';
import { withReason } from '../arguments.js';
import { applyPayerCredit, dismissUnmatched, offsetWithheld, refundPayer } from './credit.js';
import { matchByHand } from './match.js';
import { ofPayer } from './of-payer.js';
import { postRemittances, type Preview } from './post.js';
import { refusalOf, remittanceInput, typedAdvice } from './typed.js';

const creditRequest = {
  payerCode: input.text(255),
  unmatchedMoneyId: input.id.nullish(),
  amount: input.positiveMoney.nullish(),
  reason: input.reason,
};

const previewArguments = z.object({
  file: importInput.shape.input.nullish(),
  typed: remittanceInput.nullish(),
});

const MAX_PREVIEWED = 1000;

const IS_NOT_REPLACED = Raw(
  (id) => `NOT EXISTS (SELECT FROM remitted_claims AS later WHERE later.replaces_id = ${id})`,
);

function readFile(
  { contentBase64, ...options }: Upload,
  read: RequestContext['read'],
): Promise<Advice[]> {
  const locale = (): Promise<Locale> => read(loadSettings);
  return withTightHeap(() =>
    readAdvices(Buffer.from(contentBase64, 'base64'), { ...options, locale }),
  );
}

/** A row is a claim or a provider adjustment. */
function effectsOf({ transfer: { advice, isRepeat } }: Preview): ('created' | 'unchanged')[] {
  const rows = [...advice.claims, ...advice.providerAdjustments];
  return rows.map(() => (isRepeat ? 'unchanged' : 'created'));
}

export const remittanceResolvers: Resolvers = {
  Query: {
    remittance: allow('payer-claim:read', (_, { id }, { one }) => one(Remittances, 'id', id)),
    remittances: allow('payer-claim:read', (_, { payerCode, traceNumber, ...page }, { read }) => {
      const wanted = input.parse(z.object({ traceNumber: input.optionalText(255) }), {
        traceNumber,
      });
      // The index is on the key, which is the number in lower case.
      const isWanted = (column: string): string =>
        `it.trace_key = lower(:traceNumber) AND ${column} = :traceNumber`;
      const where = wanted.traceNumber === null ? {} : { traceNumber: Raw(isWanted, wanted) };
      return read(async (tx) =>
        findPage(tx, Remittances, { ...where, ...(await ofPayer(tx, payerCode)) }, page, {
          period: betweenDays('paidOn', page),
        }),
      );
    }),
    remittancePreview: allow('remittance:preview', async (_, args, { read }) => {
      const { file, typed } = input.parse(previewArguments, args);
      input.exactlyOne({ file: file && 'given', typed: typed && 'given' });
      const advices = file ? await readFile(file, read) : [];
      const { previews, problems, warnings } = await read(async (tx) =>
        postRemittances(tx, typed ? [await typedAdvice(tx, typed)] : advices, { dryRun: true }),
      );
      return {
        warnings,
        problems: problems.slice(0, MAX_PREVIEWED),
        remittances: previews.map(({ transfer: { remittance, payer, isRepeat }, claims }) => ({
          ...remittance,
          payer,
          isPosted: isRepeat,
          claims: claims.slice(0, MAX_PREVIEWED),
          totals: [...groupBy(claims, ({ outcome }) => outcome)].map(([outcome, some]) => ({
            outcome,
            count: some.length,
            paid: sumOf(some, ({ paid }) => paid),
          })),
        })),
      };
    }),
    unmatchedMoney: allow('payer-claim:read', (_, { payerCode, isOpen, ...page }, { read }) =>
      read(async (tx) => {
        const where = { ...input.given({ isOpen }), ...(await ofPayer(tx, payerCode)) };
        return findPage(tx, UnmatchedAmounts, where, page, { order: 'OLDEST_FIRST' });
      }),
    ),
  },

  Mutation: {
    remittanceImport: mutation({
      permission: 'remittance:preview',
      args: importInput,
      returns: Imports,
      before({ input: upload }, { caller, read }) {
        if (!upload.dryRun) requirePermission(caller, 'remittance:post');
        return readFile(upload, read);
      },
      async run(tx, { input: upload }, _, advices) {
        const { previews, ...found } = await withTightHeap(() =>
          postRemittances(tx, advices, { dryRun: !!upload.dryRun }),
        );
        return concludeImport(tx, 'remittance', upload, {
          ...found,
          effects: previews.flatMap(effectsOf),
        });
      },
    }),
    remittanceRecord: mutation({
      permission: 'remittance:post',
      args: z.object({ input: remittanceInput }),
      returns: Remittances,
      async run(tx, { input: typed }) {
        const advice = await typedAdvice(tx, typed);
        const { previews, problems } = await postRemittances(tx, [advice], { dryRun: false });
        if (problems.length > 0) throw refusalOf(problems);
        return tx.linked(Remittances, required(previews[0]).transfer.remittance.id);
      },
    }),
    payerRefund: mutation({
      permission: 'payment:refund',
      args: withInput(creditRequest),
      returns: PayerCreditUses,
      run: (tx, { input: request }) => refundPayer(tx, request),
    }),
    payerCreditApply: mutation({
      permission: 'remittance:post',
      args: withInput({ ...creditRequest, invoiceId: input.id }),
      returns: PayerCreditUses,
      run: (tx, { input: request }) => applyPayerCredit(tx, request.invoiceId, request),
    }),
    unmatchedMoneyMatch: mutation({
      permission: 'remittance:post',
      args: withInput({ unmatchedMoneyId: input.id, payerClaimId: input.id, reason: input.reason }),
      returns: UnmatchedAmounts,
      run: (tx, args) => matchByHand(tx, args.input),
    }),
    unmatchedMoneyOffset: mutation({
      permission: 'remittance:post',
      args: withReason,
      returns: UnmatchedAmounts,
      run: (tx, { id, reason }) => offsetWithheld(tx, id, reason),
    }),
    unmatchedMoneyDismiss: mutation({
      permission: 'remittance:post',
      args: withReason,
      returns: UnmatchedAmounts,
      run: (tx, { id, reason }) => dismissUnmatched(tx, id, reason),
    }),
  },

  Remittance: {
    payer: ({ payerId }, _, { linked }) => linked(Payers, payerId),
    claims: ({ id }, { outcome, ...page }, { read }) =>
      read((tx) =>
        findPage(
          tx,
          RemittedClaims,
          { remittanceId: id, id: IS_NOT_REPLACED, ...input.given({ outcome }) },
          page,
          {
            order: 'OLDEST_FIRST',
          },
        ),
      ),
    unmatchedMoney: ({ id }, page, { read }) =>
      read((tx) =>
        findPage(tx, UnmatchedAmounts, { remittanceId: id }, page, { order: 'OLDEST_FIRST' }),
      ),
  },
  RemittedClaim: {
    matchedByHand: ({ replacesId }) => replacesId !== null,
    remittance: ({ remittanceId }, _, { one }) => one(Remittances, 'id', remittanceId),
    payerClaim: ({ payerClaimId }, _, { one }) => one(PayerClaims, 'id', payerClaimId),
    payment: ({ paymentId }, _, { one }) => one(Payments, 'id', paymentId),
  },
  UnmatchedMoney: {
    payer: ({ payerId }, _, { linked }) => linked(Payers, payerId),
    remittance: ({ remittanceId }, _, { linked }) => linked(Remittances, remittanceId),
  },
  PayerCreditUse: { payment: ({ paymentId }, _, { one }) => one(Payments, 'id', paymentId) },
  PayerClaim: {
    remitted: allow('payer-claim:read', ({ id }, _, { all }) =>
      all(RemittedClaims, 'payerClaimId', id),
    ),
  },
};
