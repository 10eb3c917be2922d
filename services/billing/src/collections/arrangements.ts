// What can be agreed about an invoice without changing what it says: who pays, when, and whether.
import { badInput, conflict } from '@wardledger/platform/errors';
import { formatMoney } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import type { Day } from '@wardledger/platform/time';
import type { Books } from '../accounts/books.js';
import { note } from '../invoices/audit-trail.js';
import type { Coverage, Dispute, Invoice } from '../invoices/entities.js';
import { isRunningDraft, patientDue, requireStanding } from '../invoices/invoice.js';
import { instalmentsOf, isDisputed } from './terms.js';

export function cover(books: Books, invoice: Invoice, coverage: Coverage): Invoice {
  if (!isRunningDraft(invoice)) requireStanding(invoice);
  note(books, invoice, 'coverage-set', { ...coverage, amount: formatMoney(coverage.amount) });
  return { ...invoice, coverage: coverage.amount > 0 ? coverage : null };
}

export function planPayments(
  books: Books,
  invoice: Invoice,
  count: number,
  firstDueOn: Day,
): Invoice {
  requireStanding(invoice);
  const due = patientDue(invoice);
  if (due <= 0)
    throw conflict('NOTHING_DUE', 'The patient owes nothing on this invoice.', 'invoiceId');
  if (due < count)
    throw badInput(
      'TOO_MANY_INSTALMENTS',
      `${formatMoney(due)} cannot be paid in ${count} parts.`,
      'instalments',
    );
  if (firstDueOn < books.today)
    throw badInput(
      'DATE_IN_PAST',
      'The first instalment must not be due before today.',
      'firstDueOn',
    );
  note(books, invoice, 'payment-plan-set', { count, firstDueOn });
  return { ...invoice, instalments: instalmentsOf(due, count, firstDueOn) };
}

export function raiseDispute(books: Books, invoice: Invoice, reason: string): Invoice {
  requireStanding(invoice, 'id');
  if (isDisputed(invoice))
    throw conflict('ALREADY_DISPUTED', 'The invoice is already in dispute.', 'id');
  const { writes } = books;
  note(books, invoice, 'disputed', { reason });
  notify(writes, {
    kind: 'INVOICE_DISPUTED',
    roles: ['BILLING_MANAGER'],
    subjectId: invoice.id,
    message: `${invoice.number} is disputed.`,
  });
  return {
    ...invoice,
    dispute: {
      reason,
      raisedAt: writes.now.toISOString(),
      raisedByName: writes.cause.actor.name,
      status: 'OPEN',
      resolution: null,
    },
  };
}

export function escalateDispute(books: Books, invoice: Invoice, reason: string): Invoice {
  const dispute = openDisputeOf(invoice);
  note(books, invoice, 'dispute-escalated', { reason });
  notify(books.writes, {
    kind: 'DISPUTE_ESCALATED',
    roles: ['ADMIN'],
    subjectId: invoice.id,
    message: `The dispute over ${invoice.number} needs an administrator.`,
  });
  return { ...invoice, dispute: { ...dispute, status: 'ESCALATED' } };
}

export function resolveDispute(books: Books, invoice: Invoice, resolution: string): Invoice {
  const dispute = openDisputeOf(invoice);
  note(books, invoice, 'dispute-resolved', { reason: resolution });
  return { ...invoice, dispute: { ...dispute, status: 'RESOLVED', resolution } };
}

function openDisputeOf(invoice: Invoice): Dispute {
  if (invoice.dispute && isDisputed(invoice)) return invoice.dispute;
  throw conflict('NOT_DISPUTED', 'The invoice is not in dispute.', 'id');
}
