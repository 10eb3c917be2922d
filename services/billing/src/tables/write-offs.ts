import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';

/** The first two give up money that is owed. The others take a write-off back. */
export type WriteOffKind = 'BAD_DEBT' | 'SMALL_BALANCE' | 'PAID' | 'CREDITED' | 'WITHDRAWN';

/** A negative amount takes an earlier write-off back. */
export interface WriteOff {
  id: string;
  invoiceId: string;
  /** Null when it is of the patient's share. */
  payerId: string | null;
  kind: WriteOffKind;
  amount: Cents;
  /** A manager's. What billing does by itself has none. */
  reason: string | null;
  recordedAt: Date;
  recordedByName: string;
}

export const WriteOffs = table<WriteOff>(
  'write_offs',
  {
    id: 'id',
    invoiceId: 'id',
    payerId: 'id',
    kind: 'text',
    amount: 'money',
    reason: 'text',
    recordedAt: 'instant',
    recordedByName: 'text',
  },
  { appendOnly: true },
);
