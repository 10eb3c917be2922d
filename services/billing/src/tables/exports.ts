import { table } from '@wardledger/platform/database';
import type { ExportFormat } from './settings.js';

/** A file of documents for the hospital system. It can be fetched again. */
export interface Export {
  id: string;
  format: ExportFormat;
  invoiceIds: string[];
  /** How many more were waiting when it was made. */
  remaining: number;
  createdAt: Date;
}

export const Exports = table<Export>('exports', {
  id: 'id',
  format: 'text',
  invoiceIds: 'json',
  remaining: 'integer',
  createdAt: 'instant',
});
