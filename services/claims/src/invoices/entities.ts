import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { RamqLine } from '@wardledger/schema/events';

/** What billing has said of an invoice. Its payments and credits may be heard of before it is. */
export interface Invoice {
  id: string;
  number: string | null;
  patientId: string | null;
  /** Its own and its credit notes', which are negative. */
  lines: RamqLine[];
  owed: Cents;
  paid: Cents;
  claimIds: string[];
  /** Marks of the findings that have been announced. */
  raised: string[];
  /** Something has changed since its claims were stored. */
  isPending: boolean;
}

export const Invoices = table<Invoice>('invoices', {
  id: 'id',
  number: 'text',
  patientId: 'id',
  lines: 'json',
  owed: 'money',
  paid: 'money',
  claimIds: 'json',
  raised: 'json',
  isPending: 'boolean',
});
