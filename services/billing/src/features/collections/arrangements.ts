// What can be agreed about an invoice without changing what it says: when it is paid, and whether.
import { badInput, conflict } from '@wardledger/platform/errors';
import { formatMoney } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import type { Day } from '@wardledger/platform/time';
import { recordOnInvoice } from '../../account/audit-trail.js';
import type { PatientAccount } from '../../account/patient-account.js';
import { patientDue } from '../../rules/insurer-cover.js';
import { requireStanding } from '../../rules/invoice.js';
import { instalmentsOf, isDisputed } from '../../rules/overdue.js';
import type { Dispute, Invoice } from '../../tables/invoices.js';

export function planPayments(
  account: PatientAccount,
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
  if (firstDueOn < account.today)
    throw badInput(
      'DATE_IN_PAST',
      'The first instalment must not be due before today.',
      'firstDueOn',
    );
  recordOnInvoice(account, invoice, 'payment-plan-set', { count, firstDueOn });
  return { ...invoice, instalments: instalmentsOf(due, count, firstDueOn) };
}

export function raiseDispute(account: PatientAccount, invoice: Invoice, reason: string): Invoice {
  requireStanding(invoice, 'id');
  if (isDisputed(invoice))
    throw conflict('ALREADY_DISPUTED', 'The invoice is already in dispute.', 'id');
  const { writes } = account;
  recordOnInvoice(account, invoice, 'disputed', { reason });
  notify(writes, {
    kind: 'INVOICE_DISPUTED',
    parameters: { number: invoice.number ?? '' },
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

export function escalateDispute(
  account: PatientAccount,
  invoice: Invoice,
  reason: string,
): Invoice {
  const dispute = openDisputeOf(invoice);
  recordOnInvoice(account, invoice, 'dispute-escalated', { reason });
  notify(account.writes, {
    kind: 'DISPUTE_ESCALATED',
    parameters: { number: invoice.number ?? '' },
    roles: ['ADMIN'],
    subjectId: invoice.id,
    message: `The dispute over ${invoice.number} needs an administrator.`,
  });
  return { ...invoice, dispute: { ...dispute, status: 'ESCALATED' } };
}

export function resolveDispute(
  account: PatientAccount,
  invoice: Invoice,
  resolution: string,
): Invoice {
  const dispute = openDisputeOf(invoice);
  recordOnInvoice(account, invoice, 'dispute-resolved', { reason: resolution });
  return { ...invoice, dispute: { ...dispute, status: 'RESOLVED', resolution } };
}

function openDisputeOf(invoice: Invoice): Dispute {
  if (invoice.dispute && isDisputed(invoice)) return invoice.dispute;
  throw conflict('NOT_DISPUTED', 'The invoice is not in dispute.', 'id');
}
