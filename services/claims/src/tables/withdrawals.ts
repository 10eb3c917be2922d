import { table } from '@wardledger/platform/database';
import type { StoredClaim } from './claims.js';

export interface Withdrawal extends Pick<StoredClaim, 'facture' | 'date' | 'code'> {
  id: string;
  claimId: string;
  withdrawnAt: Date;
  withdrawnByName: string;
}

export const Withdrawals = table<Withdrawal>(
  'withdrawals',
  {
    id: 'id',
    claimId: 'id',
    facture: 'text',
    date: 'day',
    code: 'text',
    withdrawnAt: 'instant',
    withdrawnByName: 'text',
  },
  { appendOnly: true },
);
