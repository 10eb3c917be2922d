import { table } from '@wardledger/platform/database';
import type { Claim } from '../ramq/claim.js';

export interface StoredClaim extends Claim {
  /** The run that it last came in. Null for a line of an invoice that no file has had. */
  runId: string | null;
}

export const Claims = table<StoredClaim>('claims', {
  id: 'id',
  runId: 'id',
  line: 'integer',
  facture: 'text',
  idRamq: 'text',
  date: 'day',
  start: 'text',
  code: 'text',
  units: 'integer',
  contexts: 'json',
  place: 'text',
  doctor: 'text',
  patient: 'text',
  billed: 'money',
  paid: 'money',
});
