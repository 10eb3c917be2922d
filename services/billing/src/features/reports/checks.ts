// What must hold of a tenant's books.
import { differing, gapsInSeries } from '@wardledger/platform/service';
import { BALANCE_CHECKS } from './balances.js';
import { PAYER_CHECKS } from './payer-checks.js';
import { OWED } from './receivables.js';
import { UNINVOICED_CARE_CHECKS } from './uninvoiced-care.js';

const ISSUED = `type IN ('wardledger.invoice.finalized', 'wardledger.invoice.credit-note-issued')`;
const TOTAL = `(data ->> 'total')::numeric`;
const AMOUNT = `(data ->> 'amount')::numeric`;
const BALANCE = `CASE WHEN kind = 'CREDIT_NOTE' THEN 0 ELSE total - paid - credited - written_off - allowed END`;
const UNALLOCATED = `CASE WHEN status = 'FAILED' THEN 0 ELSE amount - allocated - refunded END`;

const SHARE_SUMS = `LATERAL (
  SELECT round(coalesce(sum((it ->> 'amount')::numeric), 0) / 100, 2) AS amount,
         round(coalesce(sum((it ->> 'allowed')::numeric), 0) / 100, 2) AS shares_allowed
  FROM jsonb_array_elements(shares) AS it) AS sums`;

/** Whether release 0.1.0 issued the invoice `i` of the account `a`. */
const IS_BASELINE = `(a.terms IS NULL OR a.baseline @> jsonb_build_array(jsonb_build_object('invoiceId', i.id)))`;

export const CHECKS: Record<string, string[]> = {
  'invoice-totals': [
    differing(
      'Its subtotal, discount, tax and total',
      'its lines add up to',
      `SELECT i.number AS subject, ARRAY[i.subtotal, i.discount, i.tax, i.total] AS found,
              coalesce(l.sums, '{0, 0, 0, 0}') AS expected
       FROM invoices i LEFT JOIN (
         SELECT invoice_id, ARRAY[sum(subtotal), sum(discount), sum(tax), sum(total)] AS sums
         FROM invoice_lines GROUP BY 1) l ON l.invoice_id = i.id
       WHERE i.number IS NOT NULL`,
    ),
    differing(
      'What is credited',
      'its credit notes add up to',
      `SELECT i.number AS subject, i.credited AS found, coalesce(-sum(note.total), 0) AS expected
       FROM invoices i LEFT JOIN invoices note
         ON note.original_id = i.id AND note.kind = 'CREDIT_NOTE' AND note.number IS NOT NULL
       WHERE i.number IS NOT NULL GROUP BY i.number, i.credited`,
    ),
  ],

  // One below zero that has since been credited by just its total is mended.
  'invoice-bounds': [
    `SELECT number AS subject, ${IS_BASELINE} AS "isNote",
            CASE WHEN total < 0 THEN format('Its total is %s, which is below zero.', total)
                 ELSE format('%s is credited, which is more than its total of %s.', credited, total) END ||
            CASE WHEN ${IS_BASELINE} THEN ' Release 0.1.0 billed it so, and invoiceRebill mends it.' ELSE '' END AS message
     FROM invoices i JOIN accounts a ON a.id = i.account_id
     WHERE number IS NOT NULL AND kind <> 'CREDIT_NOTE' AND (total < 0 OR credited > total) AND credited <> total`,
  ],

  'invoice-paid': [
    differing(
      'What is paid',
      'its allocations add up to',
      `SELECT coalesce(i.number, i.id::text) AS subject, i.paid AS found, coalesce(sum(a.amount), 0) AS expected
       FROM invoices i LEFT JOIN allocations a ON a.invoice_id = i.id GROUP BY i.id, i.number, i.paid`,
    ),
  ],

  'invoice-status': [
    differing(
      'Its status',
      'its amounts make it',
      `SELECT number AS subject, status AS found, CASE
         WHEN status IN ('CANCELLED', 'REFUNDED') AND credited >= total THEN status
         WHEN total > 0 AND credited >= total THEN 'CANCELLED'
         WHEN paid = 0 THEN 'FINALIZED' WHEN ${BALANCE} > 0 THEN 'PARTIALLY_PAID' ELSE 'PAID' END AS expected
       FROM invoices WHERE number IS NOT NULL`,
    ),
  ],

  'write-offs': [
    differing(
      'What is written off',
      'its write-offs add up to',
      `SELECT coalesce(i.number, i.id::text) AS subject, i.written_off AS found, coalesce(sum(w.amount), 0) AS expected
       FROM invoices i LEFT JOIN write_offs w ON w.invoice_id = i.id GROUP BY i.id, i.number, i.written_off`,
    ),
    `SELECT number AS subject, format('%s is written off, which is more than was owed.', written_off) AS message
     FROM invoices WHERE written_off > 0 AND ${BALANCE} < 0`,
  ],

  // The patient's share is what the payers' leave, so they add up unless those are too large.
  shares: [
    `SELECT number AS subject, format('Its payers'' shares add up to %s, which is more than its %s.', amount, total - credited) AS message
     FROM invoices, ${SHARE_SUMS} WHERE number IS NOT NULL AND amount > greatest(total - credited, 0)`,
    differing(
      'Its contractual allowance',
      'its shares add up to',
      `SELECT number AS subject, allowed AS found, shares_allowed AS expected FROM invoices, ${SHARE_SUMS} WHERE number IS NOT NULL`,
    ),
    differing(
      'What a payer has paid and had written off',
      'its allocations and write-offs add up to',
      `SELECT i.number AS subject,
              ARRAY[(share ->> 'paid')::numeric / 100, (share ->> 'writtenOff')::numeric / 100]::numeric(12, 2)[] AS found, ARRAY[
         (SELECT coalesce(sum(a.amount), 0) FROM allocations a JOIN payments p ON p.id = a.payment_id
          WHERE a.invoice_id = i.id AND p.payer_id = (share ->> 'payerId')::uuid),
         (SELECT coalesce(sum(w.amount), 0) FROM write_offs w
          WHERE w.invoice_id = i.id AND w.payer_id = (share ->> 'payerId')::uuid)] AS expected
       FROM invoices i, jsonb_array_elements(shares) AS share WHERE number IS NOT NULL`,
    ),
  ],

  'payment-allocated': [
    differing(
      'What is allocated',
      'its allocations add up to',
      `SELECT p.number AS subject, p.allocated AS found, coalesce(sum(a.amount), 0) AS expected
       FROM payments p LEFT JOIN allocations a ON a.payment_id = p.id GROUP BY p.number, p.allocated`,
    ),
    differing(
      'What is refunded',
      'its refunds add up to',
      `SELECT p.number AS subject, p.refunded AS found, coalesce(sum(r.amount), 0) AS expected
       FROM payments p LEFT JOIN refunds r ON r.payment_id = p.id GROUP BY p.number, p.refunded`,
    ),
  ],

  'charges-billed': [
    differing(
      'What is on its documents and drafts',
      'its charges add up to',
      `SELECT account_id AS subject, sum(billed) AS found, sum(charged) AS expected FROM (
         SELECT account_id, subtotal AS billed, 0 AS charged FROM invoices
         UNION ALL SELECT account_id, 0, total FROM charges
         -- The part of an adjustment that is on no document yet.
         UNION ALL SELECT id, 0, round((unused ->> 'amount')::numeric / 100, 2)
           FROM accounts, jsonb_array_elements(unused_reductions) AS unused) AS sides GROUP BY 1`,
    ),
  ],

  'event-log': [
    differing(
      'Its total',
      'the event log says',
      `SELECT coalesce(i.number, e.data ->> 'number') AS subject, i.total AS found, ${TOTAL} AS expected
       FROM (SELECT * FROM invoices WHERE number IS NOT NULL) i
       FULL JOIN (SELECT * FROM events WHERE ${ISSUED}) e ON (e.data ->> 'invoiceId')::uuid = i.id`,
    ),
    differing(
      'The sum of its charges',
      'the event log says',
      `SELECT id AS subject, sum(stored) AS found, sum(logged) AS expected FROM (
         SELECT account_id AS id, total AS stored, 0 AS logged FROM charges
         UNION ALL SELECT key::uuid, 0, ${TOTAL} FROM events
         WHERE type IN ('wardledger.invoice.line-added', 'wardledger.invoice.line-removed')) AS sides GROUP BY 1`,
    ),
    // A merge moves documents and payments, so what the log says of a patient goes to their survivor.
    differing(
      "The patient''s balance",
      'the event log says',
      `WITH RECURSIVE merges AS (
         SELECT id, (snapshot ->> 'survivingPatientId')::uuid AS survivor FROM patients
         WHERE snapshot ->> 'survivingPatientId' IS NOT NULL),
       chains AS (SELECT * FROM merges UNION SELECT c.id, m.survivor FROM chains c JOIN merges m ON m.id = c.survivor)
       SELECT coalesce(survivor, patient_id) AS subject, sum(stored) AS found, sum(logged) AS expected FROM (
         SELECT patient_id, ${BALANCE} AS stored, 0 AS logged FROM invoices WHERE number IS NOT NULL
         UNION ALL SELECT patient_id, -(${UNALLOCATED}), 0 FROM payments
         UNION ALL SELECT (data ->> 'patientId')::uuid, 0, ${TOTAL} FROM events WHERE ${ISSUED}
         UNION ALL SELECT (data ->> 'patientId')::uuid, 0, -${AMOUNT} FROM events
           WHERE type IN ('wardledger.invoice.written-off', 'wardledger.invoice.contractual-allowance-booked')
         UNION ALL SELECT (data ->> 'patientId')::uuid, 0,
             CASE type WHEN 'wardledger.payment.received' THEN -${AMOUNT} ELSE ${AMOUNT} END
           FROM events
           WHERE type IN ('wardledger.payment.received', 'wardledger.payment.failed', 'wardledger.payment.refunded')
       ) AS sides LEFT JOIN chains ON chains.id = patient_id AND survivor NOT IN (SELECT id FROM merges) GROUP BY 1`,
    ),
  ],

  journal: [
    differing(
      'The sum of its postings',
      'it must be',
      `SELECT entry_id AS subject, sum(amount) AS found, 0 AS expected FROM journal GROUP BY entry_id, currency`,
    ),
    differing(
      'Its balance in the journal',
      'the documents and payments say',
      `SELECT account || ' ' || currency AS subject, sum(posted) AS found, sum(stored) AS expected FROM (
         SELECT CASE WHEN account IN ('CASH', 'BANK', 'HELD_BY_HOSPITAL_SYSTEM') THEN 'CLEARED MONEY' ELSE account END AS account,
                currency, amount AS posted, 0 AS stored FROM journal
         UNION ALL SELECT it.account, currency, 0, it.amount FROM invoices, LATERAL (VALUES
           ('RECEIVABLE', ${BALANCE}), ('REVENUE', -subtotal), ('DISCOUNTS', discount), ('TAX', -tax),
           ('BAD_DEBT', written_off), ('CONTRACTUAL_ALLOWANCES', allowed)) AS it (account, amount)
           WHERE number IS NOT NULL
         UNION ALL SELECT 'DEPOSITS', currency, 0, -(${UNALLOCATED}) FROM payments
         UNION ALL SELECT CASE status WHEN 'PENDING' THEN 'UNCLEARED' ELSE 'CLEARED MONEY' END, currency, 0, amount - refunded
           FROM payments WHERE status <> 'FAILED'
         UNION ALL SELECT it.account, currency, 0, it.amount FROM unmatched_money, LATERAL (VALUES
           ('DEPOSITS', -remaining), ('CLEARED MONEY', remaining)) AS it (account, amount)
         UNION ALL SELECT it.account, currency, 0, it.amount FROM posted_factures, LATERAL (VALUES
           ('CLIENTS_RECEIVABLE', net + tax - paid), ('REVENUE', -net), ('TAX', -tax), ('CLEARED MONEY', paid)) AS it (account, amount)
           WHERE kind <> 'COMMISSION'
         UNION ALL SELECT it.account, currency, 0, it.amount FROM posted_factures, LATERAL (VALUES
           ('PARTNERS_PAYABLE', paid - net - tax), ('COMMISSIONS', net), ('TAX', tax), ('CLEARED MONEY', -paid)) AS it (account, amount)
           WHERE kind = 'COMMISSION'
         UNION ALL SELECT it.account, currency, 0, it.amount FROM cashier_closes, LATERAL (VALUES
           ('CASH_OVER_AND_SHORT', -cash_difference), ('CLEARED MONEY', cash_difference)) AS it (account, amount)
       ) AS sides GROUP BY account, currency`,
    ),
  ],

  'stored-balances': BALANCE_CHECKS,

  'uninvoiced-care': UNINVOICED_CARE_CHECKS,

  'cashier-closes': [
    differing(
      'What its cash was over, and what the journal has of that,',
      'its count makes both',
      `SELECT id AS subject,
              ARRAY[cash_difference, (SELECT coalesce(sum(amount), 0) FROM journal WHERE subject_id = c.id AND account = 'CASH')] AS found,
              array_fill(round(((it ->> 'counted')::numeric - (it ->> 'expected')::numeric) / 100, 2), '{2}') AS expected
       FROM cashier_closes c, jsonb_array_elements(counts) AS it WHERE it ->> 'method' = 'CASH'`,
    ),
  ],

  ageing: [
    differing(
      'What ageing adds up to',
      'the journal has',
      `SELECT 'RECEIVABLE' AS subject, (SELECT coalesce(sum(balance), 0) FROM ${OWED}) AS found,
              (SELECT coalesce(sum(amount), 0) FROM journal WHERE account = 'RECEIVABLE') AS expected`,
    ),
  ],

  ...PAYER_CHECKS,

  'one-account': [
    `SELECT min(id::text) AS subject,
            format('One visit has %s accounts: %s.', count(*), string_agg(id::text, ', ' ORDER BY id)) AS message
     FROM stays WHERE status <> 'CANCELLED' GROUP BY snapshot ->> 'visitNumber' HAVING count(*) > 1`,
  ],

  'payer-claims': [
    differing(
      'Its total',
      'its service lines add up to',
      `SELECT c.number AS subject, c.total AS found, (
         SELECT round(sum((line ->> 'amount')::numeric) / 100, 2)
         FROM jsonb_array_elements(said.content -> 'lines') AS line) AS expected
       FROM payer_claims c LEFT JOIN payer_claim_contents said USING (id)`,
    ),
  ],

  'number-series': [
    gapsInSeries(
      `SELECT number FROM invoices UNION ALL SELECT number FROM payments
       UNION ALL SELECT number FROM payer_claims UNION ALL SELECT number FROM payer_claim_batches`,
    ),
  ],
};
