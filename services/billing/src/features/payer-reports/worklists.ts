// The payers' answers that wait for a person.
import { groupBy, indexBy } from '@wardledger/platform/collections';
import {
  type Page,
  type PageArguments,
  pageOf,
  readPageArguments,
  type Transaction,
} from '@wardledger/platform/database';
import { conflict, notFound } from '@wardledger/platform/errors';
import { sumOf } from '@wardledger/platform/money';
import { answersOn, claimGroupOf } from '../../rules/claim-groups.js';
import { isStanding } from '../../rules/invoice.js';
import { dueFrom, shareOfParty } from '../../rules/parties.js';
import type { Denial, Underpayment } from '../../rules/payer-reports.js';
import { required } from '../../rules/records.js';
import { AccountRows } from '../../tables/accounts.js';
import { Invoices } from '../../tables/invoices.js';
import { type PayerClaim, PayerClaims } from '../../tables/payer-claims.js';
import { AcceptedUnderpayments } from '../../tables/remittances.js';
import { DUE_SHARES } from '../reports/parties.js';
import { OWED } from '../reports/receivables.js';
import { pageOfQuery } from '../reports/paging.js';

/** For the payer claim `c`. */
const IS_NOT_RESUBMITTED = `NOT EXISTS (
  SELECT FROM payer_claims later WHERE later.account_id = c.account_id AND later.payer_id = c.payer_id
    AND later.id > c.id AND (later.previous_id = c.id OR later.invoice_id = c.invoice_id))`;

export async function denials(
  tx: Transaction,
  payerId: string | undefined,
  page: PageArguments,
): Promise<Page<Denial>> {
  const { first, after } = readPageArguments(page);
  const denied = await tx.sql<Pick<PayerClaim, 'id' | 'accountId' | 'invoiceId' | 'payerId'>>(
    `SELECT id, account_id AS "accountId", invoice_id AS "invoiceId", payer_id AS "payerId" FROM payer_claims c
     WHERE status = 'DENIED' AND ($1::uuid IS NULL OR payer_id = $1) AND ${IS_NOT_RESUBMITTED}
       AND EXISTS (SELECT FROM ${OWED} WHERE account_id = c.account_id)
     ORDER BY id`,
    [payerId ?? null],
  );
  const accountIds = denied.map(({ accountId }) => accountId);
  const invoices = groupBy(
    await tx.findBy(Invoices, 'accountId', accountIds),
    (it) => it.accountId,
  );
  const rows = indexBy(await tx.findBy(AccountRows, 'id', accountIds), ({ id }) => id);

  const waiting = denied.flatMap(({ id, accountId, invoiceId, payerId: party }): Denial[] => {
    const claimed = claimGroupOf(invoices.get(accountId) ?? [], invoiceId);
    const answers = answersOn(required(rows.get(accountId)).answers, claimed);
    const group = claimed.filter(isStanding);
    const due = sumOf(group, (invoice) => dueFrom(party, invoice));
    // With a share of nothing it still stands in the way of the next payer's claim.
    const isUndecided =
      group.some((invoice) => shareOfParty(invoice, party)) &&
      group.every((invoice) => !shareOfParty(invoice, party)?.amount) &&
      !answers.some((it) => it.payerId === party);
    return due > 0 || isUndecided ? [{ id, due }] : [];
  });
  return pageOf(
    waiting.filter(({ id }) => !after || id > after),
    first,
    waiting.length,
  );
}

/** For the account `a`, in the very words of the index `accounts_maybe_underpaid`. */
const MAY_BE_UNDERPAID = `a.answers @? '$[*] ? (@.paid < @.estimate && @.passedOn == 0 ||
  @.adjustments[*].group == "OA" || @.adjustments[*].group == "PI")'`;

/** An answer's amounts are whole cents. */
const UNDERPAID = `
  SELECT c.id, c.payer_id, (answer ->> 'estimate')::float8 AS estimate, (answer ->> 'paid')::float8 AS paid
  FROM accounts a, jsonb_array_elements(a.answers) AS answer, payer_claims c
  WHERE ${MAY_BE_UNDERPAID} AND c.id = (answer ->> 'payerClaimId')::uuid AND ${IS_NOT_RESUBMITTED}
    AND NOT EXISTS (SELECT FROM accepted_underpayments u WHERE u.id = c.id AND u.paid * 100 = (answer ->> 'paid')::numeric)
    AND ((answer ->> 'paid')::numeric < (answer ->> 'estimate')::numeric AND answer -> 'passedOn' = '0'
      OR answer @? '$.adjustments[*] ? (@.group == "OA" || @.group == "PI")'
        AND EXISTS (SELECT FROM ${DUE_SHARES} AS s WHERE s.account_id = a.id AND s.payer_id = c.payer_id))`;

export function underpayments(
  tx: Transaction,
  payerId: string | undefined,
  page: PageArguments,
): Promise<Page<Underpayment>> {
  const query = `SELECT id, estimate, paid FROM (${UNDERPAID}) AS underpaid WHERE $1::uuid IS NULL OR payer_id = $1`;
  return pageOfQuery(tx, query, [payerId ?? null], page);
}

export async function acceptUnderpayment(
  tx: Transaction,
  id: string,
  note: string,
): Promise<PayerClaim> {
  const payerClaim = await tx.get(PayerClaims, id);
  if (!payerClaim) throw notFound('payer claim', 'payerClaimId');
  const [found] = await tx.sql<Underpayment>(`${UNDERPAID} AND c.id = $1 AND a.id = $2`, [
    id,
    payerClaim.accountId,
  ]);
  if (!found)
    throw conflict(
      'NOT_UNDERPAID',
      `${payerClaim.number} is not listed as underpaid.`,
      'payerClaimId',
    );
  tx.save(AcceptedUnderpayments, { id, paid: found.paid, note });
  tx.audit('underpayment-accepted', payerClaim.accountId, { number: payerClaim.number, note });
  return payerClaim;
}
