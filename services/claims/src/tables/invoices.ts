import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { RamqLine } from '@wardledger/schema/events';

/**
 * This service's copy of an invoice. Its payments and credits may arrive before the invoice does.
 */
export interface Invoice {
  id: string;
  number: string | null;
  patientId: string | null;
  /** The invoice's lines, and the negative lines of its credit notes. */
  lines: RamqLine[];
  owed: Cents;
  paid: Cents;
  claimIds: string[];
  /** Hashes of the findings that have been emitted, so that none is emitted twice. */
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
