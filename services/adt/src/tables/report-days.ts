import { table } from '@wardledger/platform/database';
import type { Day } from '@wardledger/platform/time';

/** The days of service that a report of charges spans. The id is the report's. */
export interface ReportDay {
  id: string;
  sourceId: string;
  admissionId: string;
  firstDay: Day;
  lastDay: Day;
}

export const ReportDays = table<ReportDay>(
  'report_days',
  { id: 'id', sourceId: 'id', admissionId: 'id', firstDay: 'day', lastDay: 'day' },
  { appendOnly: true },
);
