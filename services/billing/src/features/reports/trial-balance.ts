import { groupBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { LedgerAccount } from '../../tables/journal.js';
import { cents } from './cents.js';

interface Sides {
  debit: Cents;
  credit: Cents;
}

export interface TrialBalance extends Sides {
  currency: string;
  accounts: (Sides & { account: LedgerAccount; balance: Cents })[];
}

export async function trialBalances(tx: Transaction, until: Day | null): Promise<TrialBalance[]> {
  const rows = await tx.sql<TrialBalance['accounts'][number] & { currency: string }>(
    `SELECT currency, account, ${cents('sum(amount) FILTER (WHERE amount > 0)')} AS debit,
            ${cents('sum(-amount) FILTER (WHERE amount < 0)')} AS credit, ${cents('sum(amount)')} AS balance
     FROM journal WHERE $1::date IS NULL OR date <= $1 GROUP BY 1, 2 ORDER BY 1, 2`,
    [until],
  );
  return [...groupBy(rows, ({ currency }) => currency)].map(([currency, accounts]) => ({
    currency,
    accounts,
    debit: sumOf(accounts, ({ debit }) => debit),
    credit: sumOf(accounts, ({ credit }) => credit),
  }));
}
