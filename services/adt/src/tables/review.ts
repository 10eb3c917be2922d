import { table, type Writes } from '@wardledger/platform/database';

/** How a matter that needed a person was closed. */
export interface Resolution {
  resolvedAt: Date | null;
  resolvedByName: string | null;
  resolutionNotes: string | null;
}

export const RESOLUTION = {
  resolvedAt: 'instant',
  resolvedByName: 'text',
  resolutionNotes: 'text',
} as const;

export const UNRESOLVED: Resolution = {
  resolvedAt: null,
  resolvedByName: null,
  resolutionNotes: null,
};

export function resolvedNow({ now, cause }: Writes, resolutionNotes: string): Resolution {
  return { resolvedAt: now, resolvedByName: cause.actor.name, resolutionNotes };
}

export type FlagKind =
  | 'UNKNOWN_DOCTOR'
  | 'UNKNOWN_LOCATION'
  | 'BED_OCCUPIED'
  | 'UNKNOWN_FINANCIAL_CLASS'
  | 'MOVEMENT_OUTSIDE_STAY'
  | 'DATED_IN_FUTURE'
  | 'CANCELLED_TRANSFER_ASSUMED'
  | 'MESSAGE_OUT_OF_DATE'
  | 'INPATIENT_NOT_ADMITTED'
  | 'OVERLAPPING_STAYS'
  | 'SAME_STAY'
  | 'BED_TYPE_GUESSED'
  | 'CONFLICTING_TRANSFERS'
  | 'LEAVE_UNCLEAR'
  | 'UPDATE_DISAGREES'
  | 'IDENTITY_UNCERTAIN'
  | 'MESSAGE_NOT_APPLIED'
  | 'MESSAGE_DAMAGED'
  | 'TEST_MESSAGE';

export interface Flag extends Resolution {
  id: string;
  admissionId: string;
  kind: FlagKind;
  /** It can change a bill, so billing is told of it, and it closes itself when the facts change. */
  isDoubt: boolean;
  message: string;
  raisedAt: Date;
}

export const Flags = table<Flag>('review_flags', {
  id: 'id',
  admissionId: 'id',
  kind: 'text',
  isDoubt: 'boolean',
  message: 'text',
  raisedAt: 'instant',
  ...RESOLUTION,
});

export interface Difference {
  field: string;
  ours: string | null;
  theirs: string | null;
}

export interface Conflict extends Resolution {
  id: string;
  kind: 'DEMOGRAPHIC_MISMATCH' | 'DUPLICATE_VISIT';
  patientId: string;
  admissionId: string | null;
  differences: Difference[];
  raisedAt: Date;
}

export const Conflicts = table<Conflict>('conflicts', {
  id: 'id',
  kind: 'text',
  patientId: 'id',
  admissionId: 'id',
  differences: 'json',
  raisedAt: 'instant',
  ...RESOLUTION,
});
