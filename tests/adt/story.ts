// Messages of one January, each dated as a hospital system dates it.
import { segment } from '../support/hl7.js';

export const GENERAL = 'GENERAL^R1^B1';
export const ICU = 'ICU^R2^B2';

/** `jan(10, 9)` is 09:00 on 10 January 2026. */
export const jan = (day: number, hour = 9) =>
  `202601${`${day}`.padStart(2, '0')}${`${hour}`.padStart(2, '0')}0000`;
export const iso = (time: string) =>
  time.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6.000Z');

/** A message that is recorded and sent when its event happens, unless `recordedAt` says otherwise. */
export const on = (trigger: string, at: string, fields = {}) => [
  trigger,
  { at, recordedAt: at, sentAt: fields.recordedAt ?? at, location: GENERAL, ...fields },
];

export const mrg = ({ mrn = '', account = '', visit = '' }) => ({
  more: [segment('MRG', { 1: mrn && `${mrn}^^^H^MR`, 3: account, 5: visit })],
});

/** The second patient of an A17. */
export const swappedWith = (mrn: string, visit: string, location: string) => ({
  more: [
    segment('PID', { 3: `${mrn}^^^H^MR` }),
    segment('PV1', { 2: 'I', 3: location, 19: visit }),
  ],
});

export const doubtsOf = async (hospital, visit = 'V1') =>
  (await hospital.stay(visit, 'doubts { kind }')).doubts.map(({ kind }) => kind).sort();

/** The acknowledgement of each message, as "AA" or "AE why". */
export async function answers(hospital, ...events) {
  const acks = await hospital.send(
    ...events.map(([trigger, fields]) => hospital.message(trigger, fields)),
  );
  return acks.map(({ code, error }) => [code, error ?? []].flat().join(' '));
}

/** What ADT has published about a stay, oldest first. */
export async function published(system, hospital, visit = 'V1') {
  const { id } = await hospital.stay(visit, 'id');
  return system.sql(
    'adt',
    'SELECT type, data FROM events WHERE key = $1 AND topic IS NOT NULL ORDER BY position',
    [id],
  );
}

export const kindsNotified = async (hospital) =>
  (await hospital.notifications('adt')).map(({ kind }) => kind).reverse();
