import { table } from '@wardledger/platform/database';
import type { DateOrder } from '@wardledger/platform/tables';
import { type Resolution, RESOLUTION } from './review.js';

/** How a message came, and what is needed to read it again. */
export interface Origin {
  transport: 'MLLP' | 'HTTP' | 'POLL' | 'FILE';
  format: 'HL7' | 'JSON' | 'CSV';
  file?: string;
  line?: number;
  /** What the rest of its file showed. */
  dateOrder?: DateOrder;
  /** For a row of charges: how many equal rows its file had before it. */
  occurrence?: number;
}

/** What is kept of anything that arrives, accepted or not. */
export interface Received {
  id: string;
  fingerprint: string;
  sourceId: string | null;
  controlId: string | null;
  origin: Origin;
  payload: Buffer;
  receivedAt: Date;
  /** When retention emptied its payload. */
  droppedAt?: Date | null;
}

const RECEIVED = {
  id: 'id',
  fingerprint: 'text',
  sourceId: 'id',
  controlId: 'text',
  origin: 'json',
  payload: 'bytes',
  receivedAt: 'instant',
  droppedAt: 'instant',
} as const;

export interface AcceptedMessage extends Received {
  trigger: string;
  /** False for a message that was only stored, or that had to wait. */
  applied: boolean;
  admissionId: string | null;
  /** Only if it reached no stay, which would say whose it is. */
  patientId: string | null;
  warnings: string[];
}

export const Messages = table<AcceptedMessage>(
  'messages',
  {
    ...RECEIVED,
    trigger: 'text',
    applied: 'boolean',
    admissionId: 'id',
    patientId: 'id',
    warnings: 'json',
  },
  { appendOnly: true },
);

export interface DeadLetter extends Received, Resolution {
  error: string;
  /** Set if a later message about this visit may clear the fault. The letter is then tried again. */
  awaitedVisit: string | null;
  /** A change of class that renumbers its visit can be applied under either number. */
  awaitedPriorVisit: string | null;
  /** It was refused for what had happened by then, such as an A13 with no discharge to cancel. */
  conflicting: boolean;
  attempts: number;
  /** False when the payload is not the whole message, and so must never be applied. */
  retryable: boolean;
  /** The message that a person sent in its place. From then on it counts as a repeat of that one. */
  mendedAsId: string | null;
}

export const DeadLetters = table<DeadLetter>('dead_letters', {
  ...RECEIVED,
  ...RESOLUTION,
  error: 'text',
  awaitedVisit: 'text',
  awaitedPriorVisit: 'text',
  conflicting: 'boolean',
  attempts: 'integer',
  retryable: 'boolean',
  mendedAsId: 'id',
});

/** An event of an accepted message that is tried again when one of its numbers comes up. */
export interface WaitingEvent {
  id: string;
  messageId: string;
  /** Which of the message's events it is, counting from 0. */
  position: number;
  /** Both are null once it waits no longer. */
  awaited: string | null;
  alsoAwaited: string | null;
}

export const WaitingEvents = table<WaitingEvent>('waiting_events', {
  id: 'id',
  messageId: 'id',
  position: 'integer',
  awaited: 'text',
  alsoAwaited: 'text',
});
