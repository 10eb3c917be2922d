import { table } from '@wardledger/platform/database';
import type { Decimal } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { ChargeReport } from '@wardledger/schema/events';

/** Its id is the report's own, so keeping it twice keeps it once. */
export interface StoredReport {
  id: string;
  accountId: string;
  messageId: string;
  report: ChargeReport;
}

export const ChargeReports = table<StoredReport>('charge_reports', {
  id: 'id',
  accountId: 'id',
  messageId: 'id',
  report: 'json',
});

export function storedReport(report: ChargeReport): StoredReport {
  const { reportId: id, admissionId: accountId, messageId } = report;
  return { id, accountId, messageId, report };
}

/** The code of the price list that one source's code stands for. */
export interface CodeMapping {
  id: string;
  sourceId: string;
  code: string;
  /** Null once the mapping has been taken away. */
  chargeCode: string | null;
}

export const CodeMappings = table<CodeMapping>('code_mappings', {
  id: 'id',
  sourceId: 'id',
  code: 'text',
  chargeCode: 'text',
});

export type FindingKind =
  | 'UNPRICED'
  | 'CREDIT_WITHOUT_CHARGE'
  | 'ADMISSION_CANCELLED'
  | 'OTHER_TYPE'
  | 'OTHER_CURRENCY'
  | 'ROOM_CODE'
  | 'TOO_LARGE'
  | 'OUTSIDE_STAY'
  | 'SENT_AGAIN';

/** Why a reported line is not on the bill, or why it may be wrong there. */
export interface LineFinding {
  kind: FindingKind;
  reference: string;
  sourceId: string;
  sender: string;
  code: string;
  description: string | null;
  date: Day;
  quantity: Decimal;
  /** On an unpriced line: the code that needs a price. */
  chargeCode?: string;
}

/** The condition on `stays` that the index `stays_with_unpriced_lines` serves. */
export const HAS_UNPRICED_LINES = `line_findings @> '[{"kind": "UNPRICED"}]'`;

/** A finding that a person may dismiss, with its stay. */
export interface DoubtfulLine extends LineFinding {
  kind: Exclude<FindingKind, 'UNPRICED'>;
  admissionId: string;
}

/** The condition on `stays` that the index `stays_with_doubtful_lines` serves. */
export const HAS_DOUBTFUL_LINES = `line_findings <> '[]' AND has_doubtful_line(line_findings, dismissed_findings)`;
