import { groupBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { LedgerAccount } from '../../tables/journal.js';
import { sumsBetween } from './balances.js';
import { cents } from './cents.js';

interface Sides {
  debit: Cents;
  credit: Cents;
}

export interface TrialBalance extends Sides {
  currency: string;
  accounts: (Sides & { account: LedgerAccount; opening: Cents; balance: Cents })[];
}

export async function trialBalances(
  tx: Transaction,
  from: Day | null,
  until: Day | null,
): Promise<TrialBalance[]> {
  const rows = await tx.sql<TrialBalance['accounts'][number] & { currency: string }>(
    `SELECT currency, account, ${cents('opening')} AS opening, ${cents('debit')} AS debit,
            ${cents('credit')} AS credit, ${cents('opening + debit - credit')} AS balance
     FROM ${sumsBetween('$1::date', '$2::date')} AS sums ORDER BY 1, 2`,
    [from ?? '-infinity', until ?? 'infinity'],
  );
  return [...groupBy(rows, ({ currency }) => currency)].map(([currency, accounts]) => ({
    currency,
    accounts,
    debit: sumOf(accounts, ({ debit }) => debit),
    credit: sumOf(accounts, ({ credit }) => credit),
  }));
}
