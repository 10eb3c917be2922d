import { queueOutboundTask } from '@wardledger/platform/outbound-tasks';
import type { Books } from '../accounts/books.js';

export type MailKind = 'MAIL_INVOICE' | 'MAIL_RECEIPT' | 'MAIL_REMINDER';

/** It goes to the address that the patient has when it is sent, if they have one. */
export function queueMail({ writes, settings }: Books, kind: MailKind, subjectId: string): void {
  if (settings.mailDocuments) queueOutboundTask(writes, kind, subjectId);
}
