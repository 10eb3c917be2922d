import { betweenDays, findPage, isId } from '@wardledger/platform/database';
import { allow, mutation } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { BookChecks, Journal } from '../../tables/journal.js';
import { SettingsTable } from '../../tables/settings.js';
import { period } from '../arguments.js';
import { closePeriod, reviewPeriod } from './close.js';
import { exportJournal } from './journal-export.js';
import { outstandingBalances, receivablesAgeing } from './receivables.js';
import { revenue } from './revenue.js';
import { subjectsOf } from './subjects.js';
import { trialBalances } from './trial-balance.js';
import { uninvoicedBills, uninvoicedCare } from './uninvoiced-care.js';
import { auditRecentStays, checkBooks } from './verify.js';

const optionalDay = input.orNull(input.day);
const department = input.optionalText(255);

const openEnded = z
  .object({ from: optionalDay, until: optionalDay })
  .refine(({ from, until }) => !from || !until || from <= until, {
    path: ['until'],
    error: 'must not be before from',
  });

const journalFilter = z
  .object({
    subjectId: z.string().refine(isId, 'must be the id of a document or a payment').nullish(),
    department,
    from: optionalDay,
  })
  // No index leads to a department's postings, so only a period bounds the search for them.
  .refine((it) => it.department === null || it.from !== null, {
    path: ['from'],
    error: 'must be given with department',
  });

export const bookResolvers: Resolvers = {
  Query: {
    trialBalances: allow('report:read', (_, args, { read }) => {
      const { from, until } = input.parse(openEnded, args);
      return read((tx) => trialBalances(tx, from, until));
    }),
    journal: allow('report:read', (_, { account, ...args }, { read }) => {
      const { subjectId, department } = input.parse(journalFilter, args);
      const where = input.given({ account, subjectId, department });
      const options = { period: betweenDays('date', args) };
      return read((tx) => findPage(tx, Journal, where, args, options));
    }),
    outstandingBalances: allow('invoice:read', (_, page, { read }) =>
      read((tx) => outstandingBalances(tx, page)),
    ),
    receivablesAgeing: allow('report:read', (_, __, { read }) => read(receivablesAgeing)),
    revenue: allow('report:read', (_, { by, groupBy, category, ...args }, { read }) => {
      const filter = {
        ...input.parse(period, args),
        ...input.parse(z.object({ department }), args),
      };
      return read((tx) => revenue(tx, { ...filter, category, by: by ?? 'ISSUE', groupBy }));
    }),
    revenueByDepartment: allow('report:read', async (_, { by, ...args }, { read }) => {
      const query = {
        ...input.parse(period, args),
        by: by ?? 'ISSUE',
        groupBy: 'DEPARTMENT',
      } as const;
      return (await read((tx) => revenue(tx, query))).map((it) => ({ ...it, department: it.key }));
    }),
    uninvoicedBills: allow('report:read', (_, args, { read }) => {
      const filter = input.parse(z.object({ on: input.day, department }), args);
      return read((tx) => uninvoicedBills(tx, filter.on, filter.department, args));
    }),
    uninvoicedCare: allow('report:read', (_, args, { read }) => {
      const { on } = input.parse(z.object({ on: input.day }), args);
      return read((tx) => uninvoicedCare(tx, on));
    }),
    journalExport: allow('report:read', (_, { format, ...days }, { read }) => {
      const { from, until } = input.parse(period, days);
      return read((tx) => exportJournal(tx, from, until, format));
    }),
    periodReview: allow('report:read', (_, args, { read }) => {
      const { through } = input.parse(z.object({ through: optionalDay }), args);
      return read((tx) => reviewPeriod(tx, through));
    }),
    bookChecks: allow('report:read', (_, page, { read }) =>
      read((tx) => findPage(tx, BookChecks, {}, page)),
    ),
  },

  Mutation: {
    periodClose: mutation({
      permission: 'period:close',
      args: z.object({ through: input.day }),
      returns: SettingsTable,
      run: (tx, { through }) => closePeriod(tx, through),
    }),
    bookCheckRun: mutation({
      permission: 'report:read',
      args: z.object({}),
      returns: BookChecks,
      before: (_, { runtime, caller }) => auditRecentStays(runtime, caller.tenant),
      run: (tx, _, __, missed) => checkBooks(tx, missed),
    }),
  },

  BookCheck: {
    discrepancies: ({ discrepancies }) => discrepancies.filter(({ isNote }) => !isNote),
    notes: ({ discrepancies }) => discrepancies.filter(({ isNote }) => isNote),
  },
  OutstandingBalance: { patient: ({ id }) => ({ id }) },
  JournalPosting: {
    subject: ({ subjectId }, _, { batch }) => batch('subjects', subjectId, subjectsOf),
    debit: ({ amount }) => Math.max(0, amount),
    credit: ({ amount }) => Math.max(0, 0 - amount),
  },
};
