import {
  betweenDays,
  type Page,
  type PageArguments,
  type Transaction,
} from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { PayerStatement, StatementLine } from '../../rules/payer-reports.js';
import { required } from '../../rules/records.js';
import { loadSettings } from '../../store/settings.js';
import { cents } from '../reports/cents.js';
import { DUE_SHARES, HELD_BY_PARTY, PAYER_SHARES } from '../reports/parties.js';
import { pageOfQuery } from '../reports/paging.js';

type Asked = Pick<PayerStatement, 'payer' | 'from' | 'until'>;

type Totals = Omit<StatementLine, 'id'> & { remitted: Cents };

const COLUMNS = {
  amount: 'amount',
  paid: 'paid',
  allowed: 'allowed',
  writtenOff: 'written_off',
  due: 'due',
};

const amounts = (of: (column: string) => string): string =>
  Object.entries(COLUMNS)
    .map(([name, column]) => `${cents(of(column))} AS "${name}"`)
    .join();

/** Takes `parametersOf`. */
const IS_LISTED = `payer_id = $1 AND (due > 0 OR amount > 0)
  AND ($2::timestamptz IS NULL OR issued_at >= $2) AND ($3::timestamptz IS NULL OR issued_at < $3)`;

async function parametersOf(tx: Transaction, asked: Asked): Promise<unknown[]> {
  const { from, before } = betweenDays('issuedAt', asked, (await loadSettings(tx)).timeZone);
  return [asked.payer.id, from, before];
}

export async function statementOf(tx: Transaction, asked: Asked): Promise<PayerStatement> {
  const [sums] = await tx.sql<Pick<PayerStatement, 'due' | 'credit'>>(
    `SELECT (SELECT ${cents('sum(due)')} FROM ${DUE_SHARES} AS shares WHERE payer_id = $1) AS due,
            (SELECT ${cents('sum(balance)')} FROM ${HELD_BY_PARTY} WHERE payer_id = $1) AS credit`,
    [asked.payer.id],
  );
  return { ...asked, ...required(sums) };
}

export async function statementLines(
  tx: Transaction,
  asked: Asked,
  onlyDue: boolean,
  page: PageArguments,
): Promise<Page<StatementLine>> {
  const query = `SELECT id, ${amounts((column) => column)}
    FROM ${onlyDue ? DUE_SHARES : PAYER_SHARES} AS shares WHERE ${IS_LISTED}`;
  return pageOfQuery(tx, query, await parametersOf(tx, asked), page);
}

export async function statementTotals(tx: Transaction, asked: Asked): Promise<Totals> {
  const [totals] = await tx.sql<Totals>(
    `SELECT ${amounts((column) => `sum(${column})`)},
       (SELECT ${cents('sum(amount)')} FROM remittances WHERE payer_id = $1
          AND ($4::date IS NULL OR paid_on >= $4) AND ($5::date IS NULL OR paid_on <= $5)) AS remitted
     FROM ${PAYER_SHARES} AS shares WHERE ${IS_LISTED}`,
    [...(await parametersOf(tx, asked)), asked.from, asked.until],
  );
  return required(totals);
}
