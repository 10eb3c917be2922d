import { table } from '@wardledger/platform/database';

export const DOSE_STATUSES = ['GIVEN', 'MISSED', 'REFUSED', 'HELD'] as const;

export const DOSE_WARNINGS = ['EARLY', 'LARGE'] as const;
export type DoseWarningKind = (typeof DOSE_WARNINGS)[number];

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
  /** What the nurse was warned of, and confirmed. Null if no check was asked for. */
  confirmedWarnings: DoseWarningKind[] | null;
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
    confirmedWarnings: 'json',
    administeredAt: 'instant',
    administeredBy: 'text',
    administeredByName: 'text',
    recordedAt: 'instant',
  },
  { appendOnly: true },
);
