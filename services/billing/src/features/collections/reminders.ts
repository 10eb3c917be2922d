import { chunks } from '@wardledger/platform/collections';
import { dailyJob, type Job } from '@wardledger/platform/jobs';
import { displayMoney, formatMoney } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import { addDays, daysBetween } from '@wardledger/platform/time';
import { recordOnInvoice } from '../../account/audit-trail.js';
import { queueMail } from '../../account/outbound.js';
import type { PatientAccount } from '../../account/patient-account.js';
import { isDisputed, remindableOn } from '../../rules/overdue.js';
import { loadPatientAccounts } from '../../store/load.js';
import { lockPatients, lockTenant } from '../../store/locks.js';
import { BATCH_SIZE } from '../../store/revise.js';
import { billingTenants } from '../../store/settings.js';
import type { Invoice } from '../../tables/invoices.js';

/** Staff are told of the patient's own share, and the patient is mailed. A dispute stops both. */
function remind(account: PatientAccount, invoice: Invoice): void {
  const { today, settings, invoices, wallet } = account;
  const overdue = remindableOn(invoice, today, { invoices, payments: wallet.payments });
  const isTooSoon =
    invoice.remindedOn !== null &&
    // A later day than tomorrow, in any zone, is from a clock that has since been put back.
    invoice.remindedOn <= addDays(today, 1) &&
    daysBetween(invoice.remindedOn, today) < settings.reminderIntervalDays;
  if (overdue === 0 || isTooSoon || isDisputed(invoice)) return;

  const { reminderCount } = account.saveInvoice({
    ...invoice,
    remindedOn: today,
    reminderCount: invoice.reminderCount + 1,
  });
  recordOnInvoice(account, invoice, 'reminded', { reminderCount });
  notify(account.writes, {
    kind: 'INVOICE_OVERDUE',
    parameters: {
      number: invoice.number ?? '',
      amount: formatMoney(overdue),
      count: String(reminderCount),
    },
    roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
    subjectId: invoice.id,
    message: `${displayMoney(overdue, invoice.currency)} of ${invoice.number} is overdue. This is reminder ${reminderCount}.`,
  });
  queueMail(account, 'MAIL_REMINDER', invoice.id);
}

export const overdueReminders: Job = dailyJob({
  name: 'overdue-reminders',
  hour: 8,
  tenants: billingTenants,
  async run({ database }, tenant) {
    // Where the hospital system collects, it also reminds.
    const debtors = await database.inTenant(tenant, (tx) =>
      tx.sql<{ id: string }>(
        `SELECT DISTINCT patient_id AS id FROM invoices, settings
         WHERE status IN ('FINALIZED', 'PARTIALLY_PAID') AND total > paid + credited + written_off + allowed
           AND (due_on <= $1::timestamptz OR instalments <> '[]') AND payments_enabled AND mode <> 'EXPORT_ONLY'`,
        [tx.now],
      ),
    );
    for (const ids of chunks(
      debtors.map(({ id }) => id),
      BATCH_SIZE,
    )) {
      await database.inTenant(tenant, async (tx) => {
        await lockTenant(tx, 'shared');
        await lockPatients(tx, ids);
        for (const account of (await loadPatientAccounts(tx, ids)).values())
          for (const invoice of account.invoices) remind(account, invoice);
      });
    }
  },
});
