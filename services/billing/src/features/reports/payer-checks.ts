// What must hold of each party's money, and of each remittance.
import { differing } from '@wardledger/platform/service';
import { HELD_BY_PARTY, OWED_BY_PARTY } from './parties.js';

const ofKnownParties = (amounts: string): string =>
  `(SELECT coalesce(sum(balance), 0) FROM ${amounts} WHERE payer_id IS NULL OR payer_id IN (SELECT id FROM payers))`;

const inJournal = (account: string): string =>
  `(SELECT coalesce(sum(amount), 0) FROM journal WHERE account = '${account}')`;

/** Compares each remittance's amount with the sum of the `part`s that a query gives for it. */
const againstRemittances = (against: string, parts: string): string =>
  differing(
    'Its amount',
    against,
    `SELECT coalesce(trace_number, id::text) AS subject, amount AS found, coalesce(total, 0) AS expected
     FROM remittances FULL JOIN (SELECT id, sum(part) AS total FROM (${parts}) AS parts (id, part) GROUP BY 1) AS sums USING (id)`,
  );

export const PAYER_CHECKS: Record<string, string[]> = {
  parties: [
    differing(
      'What its parties add up to',
      'the journal has',
      `SELECT 'RECEIVABLE' AS subject, round(${ofKnownParties(OWED_BY_PARTY)}, 2) AS found, ${inJournal('RECEIVABLE')} AS expected
       UNION ALL SELECT 'DEPOSITS', ${ofKnownParties(HELD_BY_PARTY)}, -${inJournal('DEPOSITS')}`,
    ),
  ],

  remittances: [
    againstRemittances(
      'the bank has received',
      `SELECT subject_id, amount FROM journal WHERE kind = 'REMITTANCE' AND account = 'BANK'`,
    ),
    againstRemittances(
      'its claims and provider adjustments add up to',
      `SELECT remittance_id, paid FROM remitted_claims WHERE replaces_id IS NULL
       UNION ALL SELECT remittance_id, amount FROM unmatched_money WHERE kind = 'PROVIDER_ADJUSTMENT'`,
    ),
    againstRemittances(
      'its payments, reversals and unmatched money add up to',
      `SELECT remittance_id, coalesce(p.amount, 0) - taken_back
       FROM remitted_claims LEFT JOIN payments p ON p.id = payment_id AND p.status <> 'FAILED'
       UNION ALL SELECT remittance_id, amount FROM unmatched_money
       UNION ALL SELECT remittance_id, -paid FROM remitted_claims WHERE replaces_id IS NOT NULL`,
    ),
  ],
};
