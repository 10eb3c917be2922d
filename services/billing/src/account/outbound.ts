import { queueOutboundTask } from '@wardledger/platform/outbound-tasks';
import { pushes } from '../rules/toggles.js';
import type { PatientAccount } from './patient-account.js';

export type MailKind = 'MAIL_INVOICE' | 'MAIL_RECEIPT' | 'MAIL_REMINDER';

/** It goes to the address that the patient has when it is sent, if they have one. */
export function queueMail(
  { writes, settings }: PatientAccount,
  kind: MailKind,
  subjectId: string,
): void {
  if (settings.mailDocuments) queueOutboundTask(writes, kind, subjectId);
}

export function queuePush({ writes, settings }: PatientAccount, invoiceId: string): void {
  if (pushes(settings)) queueOutboundTask(writes, 'EXPORT', invoiceId);
}
