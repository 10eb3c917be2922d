import type { Page, PageArguments, Transaction } from '@wardledger/platform/database';
import type { PayerStatement, StatementLine } from '../../rules/payer-reports.js';
import { required } from '../../rules/records.js';
import type { Payer } from '../../tables/payers.js';
import { cents } from '../reports/cents.js';
import { DUE_SHARES, HELD_BY_PARTY, PAYER_SHARES } from '../reports/parties.js';
import { pageOfQuery } from '../reports/paging.js';

export async function statementOf(tx: Transaction, payer: Payer): Promise<PayerStatement> {
  const [sums] = await tx.sql<Omit<PayerStatement, 'payer'>>(
    `SELECT (SELECT ${cents('sum(due)')} FROM ${DUE_SHARES} AS shares WHERE payer_id = $1) AS due,
            (SELECT ${cents('sum(balance)')} FROM ${HELD_BY_PARTY} WHERE payer_id = $1) AS credit`,
    [payer.id],
  );
  return { payer, ...required(sums) };
}

export function statementLines(
  tx: Transaction,
  payerId: string,
  onlyDue: boolean,
  page: PageArguments,
): Promise<Page<StatementLine>> {
  const query = `
    SELECT id, ${cents('amount')} AS amount, ${cents('paid')} AS paid, ${cents('allowed')} AS allowed,
           ${cents('written_off')} AS "writtenOff", ${cents('due')} AS due
    FROM ${onlyDue ? DUE_SHARES : PAYER_SHARES} AS shares WHERE payer_id = $1 AND (due > 0 OR amount > 0)`;
  return pageOfQuery(tx, query, [payerId], page);
}
