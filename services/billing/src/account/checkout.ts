// Checkout clears a patient to leave. It can wait for payment, which a discharge never does.
import { conflict } from '@wardledger/platform/errors';
import { type Cents, displayMoney, sumOf } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import { patientDue } from '../rules/insurer-cover.js';
import { isRunningDraft, isStanding } from '../rules/invoice.js';
import type { Invoice } from '../tables/invoices.js';
import { type Account, StayAccount } from './account.js';
import { recordOnInvoice } from './audit-trail.js';

/** The patient's own part. What an insurer has agreed to, and a draft's charges, are apart. */
export function dueAtCheckout(invoices: readonly Invoice[]): Cents {
  return Math.max(
    0,
    sumOf(
      invoices.filter(({ number }) => number !== null),
      patientDue,
    ),
  );
}

export function checkOut(account: StayAccount): void {
  requireLeaving(account);
  const { settings, invoices, stay } = account;
  if (stay.checkout.clearedAt) return;
  if (settings.enabled && settings.requireSettlementBeforeCheckout) {
    const due = dueAtCheckout(invoices);
    const orOverride = 'or a billing manager can override this';
    if (invoices.some((invoice) => isRunningDraft(invoice) && invoice.total > 0)) {
      throw conflict(
        'BILL_NOT_ISSUED',
        `The bill must be issued and settled before checkout, ${orOverride}.`,
        'admissionId',
      );
    }
    if (due > 0)
      throw conflict(
        'SETTLEMENT_REQUIRED',
        `${displayMoney(due, settings.currency)} must be paid before checkout, ${orOverride}.`,
        'admissionId',
      );
  }
  clearToLeave(account);
}

export function requestOverride(account: StayAccount, overrideReason: string): void {
  const { stay, writes } = account;
  if (stay.checkout.clearedAt)
    throw conflict(
      'ALREADY_CHECKED_OUT',
      'The patient is already cleared to leave.',
      'admissionId',
    );
  account.update({
    checkout: { overrideReason, overrideRequestedByName: writes.cause.actor.name },
  });
  notify(writes, {
    kind: 'CHECKOUT_OVERRIDE_REQUESTED',
    roles: ['BILLING_MANAGER'],
    subjectId: stay.id,
    message: 'A patient has to leave before paying. An emergency override is asked for.',
  });
}

export function override(account: StayAccount, overrideReason: string): void {
  requireLeaving(account);
  if (account.stay.checkout.clearedAt) return;
  account.update({ checkout: { ...account.stay.checkout, overrideReason, overridden: true } });
  clearToLeave(account);
  for (const invoice of account.invoices.filter(isStanding)) markEmergency(account, invoice);
}

/** An invoice that follows an override carries its mark. One that blocks a checkout is announced. */
export function noteOnIssue(account: Account, invoiceId: string): void {
  if (!(account instanceof StayAccount)) return;
  const [invoice, { checkout, id }] = [account.invoice(invoiceId), account.stay];
  if (checkout.overridden) markEmergency(account, invoice);
  if (
    !account.settings.requireSettlementBeforeCheckout ||
    checkout.clearedAt ||
    account.isOutpatient ||
    patientDue(invoice) <= 0
  )
    return;
  notify(account.writes, {
    kind: 'CHECKOUT_BLOCKED',
    parameters: { number: invoice.number ?? '' },
    roles: ['BILLING_CLERK'],
    subjectId: id,
    message: `A patient cannot be checked out until ${invoice.number} is settled.`,
  });
}

function markEmergency(account: StayAccount, invoice: Invoice): void {
  account.saveInvoice({ ...invoice, emergencyDischarge: true });
  recordOnInvoice(account, invoice, 'emergency-discharge', {
    reason: account.stay.checkout.overrideReason,
  });
}

function clearToLeave(account: StayAccount): void {
  const { now, cause } = account.writes;
  account.update({
    checkout: {
      ...account.stay.checkout,
      clearedAt: now.toISOString(),
      clearedByName: cause.actor.name,
    },
  });
}

function requireLeaving({ stay: { snapshot }, isOutpatient }: StayAccount): void {
  if (
    snapshot.status === 'DISCHARGED' ||
    (snapshot.status === 'ACTIVE' && (snapshot.readyForDischarge || isOutpatient))
  )
    return;
  throw conflict(
    'NOT_LEAVING',
    'Checkout needs a visit, or a stay that is discharged or ready for discharge.',
    'admissionId',
  );
}
