// What an A01 or an A04 does: it opens a stay, reopens it, or corrects it.
import type { Stay } from '../tables/stays.js';
import { describePlace, type Place } from './place.js';
import { CORRECTED, datedAt, type Decision, outOfDate, type StayEvent } from './stay-event.js';
import * as rules from './stay.js';
import { latest } from './timeline.js';

type Opening = StayEvent & Pick<rules.Opening, 'kind'>;

const ADMITTED = 'wardledger.admission.admitted';

export function opening(event: Opening, stay: Stay | undefined): Decision {
  if (!stay) return [ADMITTED, rules.open(event.patientId, event.visitNumber, event)];

  if (stay.cancelledAt) {
    if (event.at >= stay.cancelledAt || datedAt(event) >= stay.cancelledAt)
      return [ADMITTED, rules.reopen(stay, event)];
    return outOfDate(
      stay,
      'The message is dated before the admission was cancelled, so the stay remains cancelled.',
    );
  }
  if (event.kind === stay.movements[0].kind) {
    // The time at which a correction was written is not a new time of admission.
    const at = event.isTimeStated ? event.at : stay.admittedAt;
    return [CORRECTED, restate(stay, { ...event, at })];
  }
  if (event.kind === 'ADMISSION') return [ADMITTED, admitRegistered(stay, event)];
  // A registration that arrives after the admission does not undo it.
  return [CORRECTED, rules.withDetails(stay, event)];
}

/**
 * An A01 for a registered visit. If the patient has been moved since arriving, as in an emergency
 * department, the earlier beds stay, and the A01's bed and class apply from its event time.
 */
function admitRegistered(stay: Stay, event: Opening): Stay {
  if (!hasMovedBefore(event, stay)) return rules.correctOpening(stay, event);
  const { type = 'HOSPITALIZATION', location = null } = event;
  const admitted = rules.correctOpening(stay, { ...event, location: undefined });
  return rules.changeClass(admitted, eventTimeOf(event), type, location);
}

/**
 * A second A01 or A04. Senders fill in the patient's current bed and class, so these correct the
 * opening only if they do not describe a later movement.
 */
function restate(stay: Stay, event: Opening): Stay {
  const [first, ...later] = stay.movements;
  const { location } = event;
  const isLaterClass = later.some(
    ({ kind, type }) => kind === 'CLASS_CHANGE' && type === event.type,
  );
  const correction = { ...event, type: isLaterClass ? undefined : event.type };
  const isNamed = (held: { location: Place | null }): boolean =>
    Boolean(location && held.location && describePlace(location) === describePlace(held.location));

  const isAboutLater = isNamed(latest(stay)) || hasMovedBefore(event, stay);
  if (!location || isNamed(first) || !isAboutLater) return rules.correctOpening(stay, correction);
  const corrected = rules.correctOpening(stay, { ...correction, location: undefined });
  if (later.some(isNamed)) return corrected;
  return rules.transfer(corrected, eventTimeOf(event), location, null);
}

function eventTimeOf({ occurredAt, recordedAt, sentAt, at }: StayEvent): Date {
  return occurredAt ?? recordedAt ?? sentAt ?? at;
}

/** Whether the stay has a movement between its opening and the event that is reported. */
function hasMovedBefore(event: StayEvent, { movements: [, ...later] }: Stay): boolean {
  const [from, until] = [event.at.toISOString(), eventTimeOf(event).toISOString()];
  return later.some(({ at }) => from <= at && at < until);
}
