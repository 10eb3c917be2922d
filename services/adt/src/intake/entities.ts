import { table } from '@wardledger/platform/database';

/** What is kept of anything that arrives, accepted or not. */
interface Received {
  id: string;
  fingerprint: string;
  sourceId: string | null;
  controlId: string | null;
  payload: Buffer;
  receivedAt: Date;
}

const RECEIVED = {
  id: 'id',
  fingerprint: 'text',
  sourceId: 'id',
  controlId: 'text',
  payload: 'bytes',
  receivedAt: 'instant',
} as const;

export interface AcceptedMessage extends Received {
  trigger: string;
  /** False for a trigger that is only stored. */
  applied: boolean;
  admissionId: string | null;
  warnings: string[];
}

export const Messages = table<AcceptedMessage>(
  'messages',
  { ...RECEIVED, trigger: 'text', applied: 'boolean', admissionId: 'id', warnings: 'json' },
  { appendOnly: true },
);

export interface DeadLetter extends Received {
  error: string;
  awaitedVisit: string | null;
  attempts: number;
  resolvedAt: Date | null;
}

export const DeadLetters = table<DeadLetter>('dead_letters', {
  ...RECEIVED,
  error: 'text',
  awaitedVisit: 'text',
  attempts: 'integer',
  resolvedAt: 'instant',
});
