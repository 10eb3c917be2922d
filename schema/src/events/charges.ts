import { z } from 'zod';
import { amount, day, decimal, id, instant } from './values.js';

/** One FT1 segment, or its like in JSON or CSV. What the sender left empty is left out. */
export const reportedLine = z.object({
  position: z.int().positive().describe('Its place in its message, counting from 1.'),
  direction: z
    .enum(['CHARGE', 'CREDIT', 'OTHER'])
    .describe('OTHER is a payment, an adjustment or the like, and is not billed.'),
  type: z.string().optional().describe('FT1-6, such as CG.'),
  transactionId: z.string().optional().describe('FT1-2. Several lines may share it.'),
  key: z
    .string()
    .optional()
    .describe(
      'Equal for a line that its source sends again or corrects. Only a line with an id has one.',
    ),
  code: z.string().describe("The sender's own code."),
  description: z.string().optional(),
  date: day.describe("The day of service, in the sender's zone."),
  performedAt: instant.optional().describe('The time of service, if more than a day was given.'),
  quantity: decimal.describe('Never negative, on a credit too.'),
  unitPrice: amount.optional().describe("The sender's, and never negative."),
  total: amount.optional().describe("The sender's, and never negative."),
  currency: z.string().optional(),
  department: z.string().optional(),
  performer: z.string().optional().describe("The id in FT1-20, without the person's name."),
});
export type ReportedLine = z.infer<typeof reportedLine>;

/** The lines that one message has for one stay, as they were sent: repeats and credits included. */
export const chargeReport = z.object({
  reportId: id,
  admissionId: id,
  number: z.int().positive().describe("Counts the stay's reports, in their order of arrival."),
  messageId: id,
  controlId: z.string().nullable(),
  sourceId: id,
  sender: z.string().describe("The source's application, as in MSH-3."),
  pricesTrusted: z.boolean().describe("Whether the lines' own prices are their base prices."),
  recordedAt: instant.nullable().describe('EVN-2.'),
  datedAt: instant.describe('EVN-2, else EVN-6, else MSH-7.'),
  rank: z
    .array(z.int())
    .length(2)
    .describe('Of two reports the one with the greater pair is the later, and then by number.'),
  lines: z.array(reportedLine).min(1),
});
export type ChargeReport = z.infer<typeof chargeReport>;
