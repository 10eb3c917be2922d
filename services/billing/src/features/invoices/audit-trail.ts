import { groupBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { AUDIT_COLUMNS, type AuditEntry } from '@wardledger/platform/events';

/** For each invoice, oldest first: its own events, its credit notes, and the money put against it. */
export async function auditTrails(
  tx: Transaction,
  invoiceIds: readonly string[],
): Promise<AuditEntry[][]> {
  const entries = await tx.sql<AuditEntry & { invoiceId: string }>(
    `SELECT i.id AS "invoiceId", ${AUDIT_COLUMNS}
     FROM invoices i JOIN events e ON e.key = ANY (ARRAY (
       SELECT i.account_id::text
       UNION SELECT unnest(ARRAY[p.id, p.admission_id])::text
       FROM allocations a JOIN payments p ON p.id = a.payment_id WHERE a.invoice_id = i.id))
     WHERE i.id = ANY ($1) AND (e.data ->> 'invoiceId' = i.id::text OR
       (e.type = 'wardledger.invoice.credit-note-issued' AND e.data ->> 'originalInvoiceId' = i.id::text))
     ORDER BY e.position`,
    [invoiceIds],
  );
  const trails = groupBy(entries, ({ invoiceId }) => invoiceId);
  return invoiceIds.map((id) => trails.get(id) ?? []);
}
