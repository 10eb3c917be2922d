import type { Bed } from '@wardledger/schema/events';
import type { Doubt } from '../review/flags.js';
import type { Stay } from '../stays/entities.js';
import type { StayEvent } from '../stays/record.js';
import type { Notice } from './notice.js';

/** A notice with its place looked up, and with the parts that its trigger requires. */
export interface Report extends Omit<Notice, 'location' | 'at' | 'visitNumber'> {
  visitNumber: string;
  patientId: string;
  location: Bed | null | undefined;
  at: Date;
  receivedAt: Date;
}

export type Decision = [event: StayEvent, stay: Stay, doubt?: Doubt];

export const CORRECTED = 'wardledger.admission.corrected';

/** When the hospital system recorded the event, as near as it says. */
export function datedAt({ recordedAt, occurredAt, sentAt, at }: Report): Date {
  return recordedAt ?? occurredAt ?? sentAt ?? at;
}

export function outOfDate(stay: Stay, message: string): Decision {
  return [CORRECTED, stay, ['MESSAGE_OUT_OF_DATE', message]];
}
