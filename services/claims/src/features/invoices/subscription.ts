// Copies invoices from billing's events. The job in check.ts asks ADT for each patient, so that no
// event waits on that call.
import { indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import type { Received, Subscription } from '@wardledger/platform/events';
import { parseMoney } from '@wardledger/platform/money';
import { lockInvoices } from '../../store/locks.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';

const TOPICS = ['invoice', 'payment', 'patient'] as const;
type Topic = (typeof TOPICS)[number];

/** The invoice that an event is about, and what it does to it. */
function changeBy({
  type,
  data,
}: Received<Topic>): { id: string; apply: (invoice: Invoice) => Partial<Invoice> } | undefined {
  if (type === 'wardledger.payment.allocated')
    return { id: data.invoiceId, apply: ({ paid }) => ({ paid: paid + parseMoney(data.amount) }) };
  if (type !== 'wardledger.invoice.finalized' && type !== 'wardledger.invoice.credit-note-issued')
    return undefined;
  const isInvoice = type === 'wardledger.invoice.finalized';
  if (isInvoice && data.ramqLines.length === 0) return undefined;
  return {
    id: (!isInvoice && data.originalInvoiceId) || data.invoiceId,
    apply: ({ lines, owed }) => ({
      lines: [...lines, ...data.ramqLines],
      owed: owed + parseMoney(data.total),
      ...(isInvoice && { number: data.number, patientId: data.patientId }),
    }),
  };
}

async function saveEvents(tx: Transaction, events: Received<Topic>[]): Promise<void> {
  const changes = events.flatMap((event) => changeBy(event) ?? []);
  const patientIds = events.flatMap(({ data }) => ('mrn' in data ? data.patientId : []));
  if (changes.length + patientIds.length === 0) return;
  await lockInvoices(tx);

  const known = indexBy(
    await tx.findBy(
      Invoices,
      'id',
      changes.map(({ id }) => id),
    ),
    ({ id }) => id,
  );
  for (const { id, apply } of changes) {
    const before = known.get(id) ?? {
      id,
      number: null,
      patientId: null,
      lines: [],
      owed: 0,
      paid: 0,
      claimIds: [],
      raised: [],
      isPending: false,
    };
    const after = { ...before, ...apply(before) };
    known.set(id, tx.save(Invoices, { ...after, isPending: after.number !== null }));
  }
  // The patient may have gained a health number or been merged, so their invoices are checked
  // again.
  if (patientIds.length > 0)
    await tx.sql('UPDATE invoices SET is_pending = true WHERE patient_id = ANY ($1)', [patientIds]);
}

export const subscription: Subscription<Topic> = {
  topics: TOPICS,
  types: [
    'wardledger.invoice.finalized',
    'wardledger.invoice.credit-note-issued',
    'wardledger.payment.allocated',
    'wardledger.patient.updated',
    'wardledger.patient.merged',
  ],
  handle: saveEvents,
};
