import { z } from 'zod';
import { errorCode } from '../errors/index.js';
import { OutboundError } from '../http/index.js';

const TIMEOUT_MS = 30_000;

/** One bare address, so that nothing typed as a recipient can become a second one or a header. */
export const mailAddress = z.string().trim().max(254).pipe(z.email('must be one e-mail address'));

export interface Mail {
  to: string;
  subject: string;
  text: string;
  attachment: { filename: string; content: Buffer };
}

/** Rejects with an `OutboundError`. */
export type SendMail = (mail: Mail) => Promise<void>;

export function smtpSender({ url, from }: { url: string; from: string }): SendMail {
  return async ({ to, subject, text, attachment }) => {
    if (!mailAddress.safeParse(to).success)
      throw new OutboundError('The recipient is not an e-mail address.');
    const { createTransport } = await import('nodemailer');
    const transport = createTransport({
      url,
      connectionTimeout: TIMEOUT_MS,
      socketTimeout: TIMEOUT_MS,
    });
    try {
      await transport.sendMail({
        from,
        to,
        subject: subject.replace(/\p{Cc}+/gu, ' '),
        text,
        attachments: [attachment],
      });
    } catch (error) {
      // The server's own words may quote the address.
      const { responseCode } = error as { responseCode?: number };
      const cause = responseCode
        ? `answered ${responseCode}`
        : `did not answer (${errorCode(error) ?? 'timeout'})`;
      throw new OutboundError(`The mail server ${cause}.`, !responseCode || responseCode < 500);
    } finally {
      transport.close();
    }
  };
}
