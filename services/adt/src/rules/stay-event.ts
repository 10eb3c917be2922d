import type { Bed, EventOn } from '@wardledger/schema/events';
import type { Stay } from '../tables/stays.js';
import type { AdtEvent } from './adt-event.js';
import type { Finding } from './findings.js';

/** An event with its place looked up, and with the parts that its trigger requires. */
export interface StayEvent extends Omit<AdtEvent, 'location' | 'at' | 'visitNumber'> {
  visitNumber: string;
  patientId: string;
  location: Bed | null | undefined;
  at: Date;
  receivedAt: Date;
}

export type StayEventType = EventOn<'admission' | 'discharge'>['type'];

/** What an event makes of its stay, and the type under which that is published. */
export type Decision = [eventType: StayEventType, stay: Stay, finding?: Finding];

export const CORRECTED = 'wardledger.admission.corrected';

/** When the hospital system recorded the event, as near as it says. */
export function datedAt({ recordedAt, occurredAt, sentAt, at }: StayEvent): Date {
  return recordedAt ?? occurredAt ?? sentAt ?? at;
}

export function outOfDate(stay: Stay, message: string): Decision {
  return [CORRECTED, stay, ['MESSAGE_OUT_OF_DATE', message]];
}
