import { OutboundError } from '@wardledger/platform/http';
import type { OutboundTaskHandler } from '@wardledger/platform/outbound-tasks';
import { type Paper, renderPdf } from '@wardledger/platform/pdf';
import type { MailKind } from '../../account/outbound.js';
import { fileNameOf, type Print, printInvoice, printReceipt } from './print.js';

export const NO_MAIL_SERVER =
  'No mail server is set up. The operator can set SMTP_URL and MAIL_FROM.';

/** Only the attachment says what care was given. */
function mailing(
  print: Print,
  words: (paper: Paper) => { subject: string; text: string },
): OutboundTaskHandler {
  return async ({ database, sendMail }, tenant, { subjectId, recipient }) => {
    const { paper, patient } = await database.inTenant(tenant, (tx) => print(tx, subjectId));
    const to = recipient ?? patient.email;
    if (to === null) return 'The patient has no e-mail address.';
    if (!sendMail) throw new OutboundError(NO_MAIL_SERVER);
    const { subject, text } = words(paper);
    const attachment = { filename: fileNameOf(paper), content: await renderPdf(paper) };
    await sendMail({ to, subject, text: `${text}\n\n${paper.issuer.join('\n')}\n`, attachment });
    return undefined;
  };
}

const enclosing = ({ title, reference }: Paper): { subject: string; text: string } => ({
  subject: `${title} ${reference}`,
  text: `${title} ${reference} is attached.`,
});

export const MAILINGS: Record<MailKind, OutboundTaskHandler> = {
  MAIL_INVOICE: mailing(printInvoice, enclosing),
  MAIL_RECEIPT: mailing(printReceipt, enclosing),
  MAIL_REMINDER: mailing(printInvoice, ({ reference }) => ({
    subject: `Reminder: invoice ${reference}`,
    text: `A payment on invoice ${reference} is overdue. A copy is attached. If you have just paid, please ignore this.`,
  })),
};
