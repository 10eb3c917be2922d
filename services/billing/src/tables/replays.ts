import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';

export interface Replay {
  id: string;
  stayCount: number;
  amount: Cents;
  failedAdmissionIds: string[];
  ranAt: Date;
}

export const Replays = table<Replay>('replays', {
  id: 'id',
  stayCount: 'integer',
  amount: 'money',
  failedAdmissionIds: 'json',
  ranAt: 'instant',
});
