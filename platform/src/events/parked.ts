import type { Topic } from '@wardledger/schema/events';
import { createHash } from 'node:crypto';
import { newId, table, type Transaction } from '../database/index.js';
import { errorMessage } from '../errors/index.js';
import { storable } from '../input/index.js';
import type { Message } from './transport.js';

export interface ParkedEvent {
  id: string;
  fingerprint: string;
  topic: Topic;
  key: string;
  payload: string;
  error: string;
  parkedAt: Date;
  resolvedAt: Date | null;
}

export const ParkedEvents = table<ParkedEvent>('parked_events', {
  id: 'id',
  fingerprint: 'text',
  topic: 'text',
  key: 'text',
  payload: 'text',
  error: 'text',
  parkedAt: 'instant',
  resolvedAt: 'instant',
});

/** Sets a message aside. Delivered again, it updates its row instead of making another. */
export async function park(
  tx: Transaction,
  message: Message,
  error: unknown,
): Promise<ParkedEvent> {
  const fingerprint = createHash('sha256').update(message.value).digest('hex');
  await tx.lock([`parked/${fingerprint}`]);
  const [earlier] = await tx.findBy(ParkedEvents, 'fingerprint', [fingerprint]);
  return tx.save(ParkedEvents, {
    id: earlier?.id ?? newId(),
    fingerprint,
    topic: message.topic,
    key: storable(message.key),
    payload: storable(message.value),
    error: storable(errorMessage(error)),
    parkedAt: earlier?.parkedAt ?? tx.now,
    resolvedAt: null,
  });
}
