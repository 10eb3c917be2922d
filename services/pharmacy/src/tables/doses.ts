import { table } from '@wardledger/platform/database';

export const DOSE_STATUSES = ['GIVEN', 'MISSED', 'REFUSED', 'HELD'] as const;

/** An entry in the medication administration record. */
export interface Dose {
  id: string;
  admissionId: string;
  orderId: string;
  status: (typeof DOSE_STATUSES)[number] | 'STRIKE';
  /** On a `STRIKE` entry, the earlier entry that was an error. */
  strikesId: string | null;
  isLate: boolean;
  /** Why the dose was charted late, or why the earlier entry was struck. */
  reason: string | null;
  quantity: number;
  /** The exit from stock, if the dose was given. */
  movementId: string | null;
  notes: string | null;
  administeredAt: Date;
  administeredBy: string;
  administeredByName: string;
  recordedAt: Date;
}

export const Doses = table<Dose>(
  'doses',
  {
    id: 'id',
    admissionId: 'id',
    orderId: 'id',
    status: 'text',
    strikesId: 'id',
    isLate: 'boolean',
    reason: 'text',
    quantity: 'integer',
    movementId: 'id',
    notes: 'text',
    administeredAt: 'instant',
    administeredBy: 'text',
    administeredByName: 'text',
    recordedAt: 'instant',
  },
  { appendOnly: true },
);
