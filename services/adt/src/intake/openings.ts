// What an A01 or an A04 does: it opens a stay, reopens it, or corrects it.
import type { Stay } from '../stays/entities.js';
import { describePlace, type Place } from '../stays/place.js';
import * as rules from '../stays/stay.js';
import { latest } from '../stays/timeline.js';
import { CORRECTED, datedAt, type Decision, outOfDate, type Report } from './report.js';

type Opening = Report & Pick<rules.Opening, 'kind'>;

const ADMITTED = 'wardledger.admission.admitted';

export function opening(report: Opening, stay: Stay | undefined): Decision {
  if (!stay) return [ADMITTED, rules.open(report.patientId, report.visitNumber, report)];

  if (stay.cancelledAt) {
    if (report.at >= stay.cancelledAt || datedAt(report) >= stay.cancelledAt)
      return [ADMITTED, rules.reopen(stay, report)];
    return outOfDate(
      stay,
      'The message is dated before the admission was cancelled, so the stay remains cancelled.',
    );
  }
  if (report.kind === stay.movements[0].kind) {
    // The time at which a correction was written is not a new time of admission.
    const at = report.isTimeStated ? report.at : stay.admittedAt;
    return [CORRECTED, restate(stay, { ...report, at })];
  }
  if (report.kind === 'ADMISSION') return [ADMITTED, admitRegistered(stay, report)];
  // A registration that arrives after the admission does not undo it.
  return [CORRECTED, rules.withDetails(stay, report)];
}

/** A patient who has been moved since arriving, as in an emergency department, gets the bed last. */
function admitRegistered(stay: Stay, report: Opening): Stay {
  if (!hasMovedBefore(report, stay)) return rules.correctOpening(stay, report);
  const { type = 'HOSPITALIZATION', location = null } = report;
  const admitted = rules.correctOpening(stay, { ...report, location: undefined });
  return rules.changeClass(admitted, eventTimeOf(report), type, location);
}

/** A sender fills in the bed and class that the patient has now, which need not be the first. */
function restate(stay: Stay, report: Opening): Stay {
  const [first, ...later] = stay.movements;
  const { location } = report;
  const isLaterClass = later.some(
    ({ kind, type }) => kind === 'CLASS_CHANGE' && type === report.type,
  );
  const correction = { ...report, type: isLaterClass ? undefined : report.type };
  const isNamed = (held: { location: Place | null }): boolean =>
    Boolean(location && held.location && describePlace(location) === describePlace(held.location));

  const isAboutLater = isNamed(latest(stay)) || hasMovedBefore(report, stay);
  if (!location || isNamed(first) || !isAboutLater) return rules.correctOpening(stay, correction);
  const corrected = rules.correctOpening(stay, { ...correction, location: undefined });
  if (later.some(isNamed)) return corrected;
  return rules.transfer(corrected, eventTimeOf(report), location, null);
}

function eventTimeOf({ occurredAt, recordedAt, sentAt, at }: Report): Date {
  return occurredAt ?? recordedAt ?? sentAt ?? at;
}

/** Whether the stay has a movement between its opening and the event that is reported. */
function hasMovedBefore(report: Report, { movements: [, ...later] }: Stay): boolean {
  const [from, until] = [report.at.toISOString(), eventTimeOf(report).toISOString()];
  return later.some(({ at }) => from <= at && at < until);
}
