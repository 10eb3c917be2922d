// What the claims desk has to do.
import { chunks, compareText, groupBy, indexBy } from '@wardledger/platform/collections';
import {
  Not,
  type Page,
  type PageArguments,
  pageOf,
  Raw,
  readPageArguments,
  type Transaction,
} from '@wardledger/platform/database';
import type { Day } from '@wardledger/platform/time';
import { claimGroups } from '../../rules/claim-groups.js';
import { fileBy, type Unclaimed, unclaimedShare } from '../../rules/payer-claims.js';
import { required } from '../../rules/records.js';
import { BATCH_SIZE } from '../../store/revise.js';
import { AccountRows } from '../../tables/accounts.js';
import { Invoices } from '../../tables/invoices.js';
import { PayerClaims } from '../../tables/payer-claims.js';
import { Payers } from '../../tables/payers.js';

const hasProblems = (has: boolean): Condition =>
  Raw((column) => `${column} ${has ? '<>' : '='} '[]'`);
type Condition = ReturnType<typeof Raw>;

const IS_LATEST = Raw(
  (id) => `NOT EXISTS (SELECT FROM payer_claims AS later WHERE later.previous_id = ${id})`,
);

export const WORKLISTS = {
  WITH_PROBLEMS: { status: 'UNSENT', problems: hasProblems(true) },
  READY_TO_SEND: { status: 'UNSENT', problems: hasProblems(false), isOutOfDate: false },
  UNANSWERED: { status: 'SENT', kind: Not('VOID' as const) },
  OUT_OF_DATE: { status: Not('SUPERSEDED' as const), isOutOfDate: true, id: IS_LATEST },
} as const;

/** Standing invoices on which a payer owes something, and has not plainly been sent a claim. */
const CANDIDATES = `
  SELECT DISTINCT i.account_id AS id
  FROM invoices i, jsonb_to_recordset(i.shares)
    AS share ("payerId" uuid, amount bigint, paid bigint, allowed bigint, "writtenOff" bigint)
  WHERE i.status IN ('FINALIZED', 'PARTIALLY_PAID')
    AND share.amount > share.paid + share.allowed + share."writtenOff"
    AND share."payerId" = coalesce($1, share."payerId")
    AND NOT EXISTS (
      SELECT FROM payer_claims c
      WHERE (c.account_id, c.invoice_id, c.payer_id) = (i.account_id, i.id, share."payerId")
        AND c.status IN ('SENT', 'DENIED') AND c.kind <> 'VOID')
  ORDER BY 1`;

const LAST_DAYS_OF_CARE = `
  SELECT l.invoice_id AS id, max(c.date)::text AS day
  FROM invoice_lines l JOIN charges c ON c.id = l.charge_id
  WHERE l.invoice_id = ANY ($1) AND c.type <> 'ADJUSTMENT' GROUP BY 1`;

/** Invoices whose first payer that has not answered owes something, and has not been sent a claim. */
export async function unclaimed(tx: Transaction, payerId: string | null): Promise<Unclaimed[]> {
  const payers = indexBy(await tx.find(Payers), ({ id }) => id);
  const found: Unclaimed[] = [];
  for (const batch of chunks(await tx.sql<{ id: string }>(CANDIDATES, [payerId]), BATCH_SIZE)) {
    const ids = batch.map(({ id }) => id);
    const invoices = await tx.findBy(Invoices, 'accountId', ids);
    const documents = groupBy(invoices, ({ accountId }) => accountId);
    const claims = groupBy(await tx.findBy(PayerClaims, 'accountId', ids), (it) => it.accountId);
    const lastDays = indexBy(
      await tx.sql<{ id: string; day: Day }>(LAST_DAYS_OF_CARE, [invoices.map(({ id }) => id)]),
      ({ id }) => id,
    );

    for (const { id, answers } of await tx.findBy(AccountRows, 'id', ids)) {
      for (const group of claimGroups(documents.get(id) ?? [])) {
        const next = unclaimedShare(group, answers, claims.get(id) ?? []);
        if (!next || (payerId !== null && next.payerId !== payerId)) continue;
        const payer = required(payers.get(next.payerId));
        const lastDay = group
          .flatMap((it) => lastDays.get(it.id)?.day ?? [])
          .sort()
          .at(-1);
        found.push({ ...next, payer, fileBy: lastDay ? fileBy(payer, lastDay) : null });
      }
    }
  }
  return found.sort((left, right) => compareText(left.id, right.id));
}

export function pageFrom(all: readonly Unclaimed[], page: PageArguments): Page<Unclaimed> {
  const { first, after } = readPageArguments(page);
  return pageOf(
    all.filter(({ id }) => !after || id > after).slice(0, first + 1),
    first,
    all.length,
  );
}
