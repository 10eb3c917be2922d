import { betweenDays, findPage } from '@wardledger/platform/database';
import { allow, mutation } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { requirePayer } from '../../store/payers.js';
import { Invoices } from '../../tables/invoices.js';
import { PayerClaims } from '../../tables/payer-claims.js';
import { Payers } from '../../tables/payers.js';
import { type ClaimAdjustment, PayerCreditUses, Remittances } from '../../tables/remittances.js';
import { openPeriod, period } from '../arguments.js';
import { ofPayer } from '../remittances/of-payer.js';
import { ageingByPayer, daysToPay, denialsByReason } from './reports.js';
import { statementLines, statementOf, statementTotals } from './statement.js';
import { acceptUnderpayment, denials, underpayments } from './worklists.js';

export const payerReportResolvers: Resolvers = {
  Query: {
    denials: allow('payer-claim:read', (_, { payerCode, ...page }, { read }) =>
      read(async (tx) => denials(tx, (await ofPayer(tx, payerCode)).payerId, page)),
    ),
    underpayments: allow('payer-claim:read', (_, { payerCode, ...page }, { read }) =>
      read(async (tx) => underpayments(tx, (await ofPayer(tx, payerCode)).payerId, page)),
    ),
    ageingByPayer: allow('report:read', (_, __, { read }) => read(ageingByPayer)),
    denialsByReason: allow('payer-report:read', (_, args, { read }) => {
      const { from, until } = input.parse(period, args);
      return read(async (tx) =>
        denialsByReason(tx, from, until, (await ofPayer(tx, args.payerCode)).payerId),
      );
    }),
    daysToPay: allow('payer-report:read', (_, args, { read }) => {
      const { from, until } = input.parse(period, args);
      return read((tx) => daysToPay(tx, from, until));
    }),
    payerStatement: allow('payer-report:read', (_, args, { read }) => {
      const days = input.parse(openPeriod, args);
      return read(async (tx) =>
        statementOf(tx, { ...days, payer: await requirePayer(tx, args.payerCode) }),
      );
    }),
  },

  Mutation: {
    underpaymentAccept: mutation({
      permission: 'remittance:post',
      args: z.object({ payerClaimId: input.id, reason: input.reason }),
      returns: PayerClaims,
      run: (tx, { payerClaimId, reason }) => acceptUnderpayment(tx, payerClaimId, reason),
    }),
  },

  Denial: {
    payerClaim: ({ id }, _, { linked }) => linked(PayerClaims, id),
    reasons: async ({ id }, _, { linked }) =>
      (await linked(PayerClaims, id)).denialReasons as ClaimAdjustment[],
  },
  Underpayment: {
    payerClaim: ({ id }, _, { linked }) => linked(PayerClaims, id),
    shortfall: ({ estimate, paid }) => Math.max(0, estimate - paid),
  },
  DenialCount: { payer: ({ payerId }, _, { linked }) => linked(Payers, payerId) },
  DaysToPay: { payer: ({ payerId }, _, { linked }) => linked(Payers, payerId) },
  PayerStatement: {
    balance: ({ due, credit }) => due - credit,
    totals: (statement, _, { read }) => read((tx) => statementTotals(tx, statement)),
    invoices: (statement, { onlyDue, ...page }, { read }) =>
      read((tx) => statementLines(tx, statement, onlyDue ?? true, page)),
    remittances: ({ payer, ...days }, page, { read }) =>
      read((tx) =>
        findPage(tx, Remittances, { payerId: payer.id }, page, {
          period: betweenDays('paidOn', days),
        }),
      ),
    creditUses: ({ payer, ...days }, page, { read }) =>
      read((tx) =>
        findPage(tx, PayerCreditUses, { payerId: payer.id }, page, {
          period: betweenDays('bookedOn', days),
        }),
      ),
  },
  PayerStatementLine: { invoice: ({ id }, _, { linked }) => linked(Invoices, id) },
};
