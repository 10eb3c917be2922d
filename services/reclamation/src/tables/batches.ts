import { table } from '@wardledger/platform/database';

export interface Outcome {
  reclamationId: string;
  error: { code: string; reason: string; message: string } | null;
}

export interface Batch {
  id: string;
  outcomes: Outcome[];
}

export const Batches = table<Batch>('billing_batches', { id: 'id', outcomes: 'json' });
