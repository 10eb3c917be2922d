import { compareText } from '@wardledger/platform/collections';
import type { Movement } from '@wardledger/schema/events';
import type { Course, ReportedMovement } from '../tables/course.js';

/** A movement in its place in the stay, with the class and bed that hold from then on. */
export type PlacedMovement = Movement;

/** What a movement says, and so what makes a second report of it the same movement. */
export function contentOf({ at, kind, type, location }: ReportedMovement): string {
  return JSON.stringify([
    at,
    kind,
    location?.ward,
    location?.room,
    location?.bed,
    location?.bedType,
    type,
  ]);
}

/** Oldest first. Movements with one time go by their content, so arrival order never matters. */
export function timeline({
  movements: [first, ...later],
  dischargedAt,
  remarks,
}: Course): PlacedMovement[] {
  const end = dischargedAt?.toISOString();
  later.sort(
    (left, right) =>
      compareText(left.at, right.at) || compareText(contentOf(left), contentOf(right)),
  );
  // The last transfer at or before a corrected admission gives the admission bed.
  const carried =
    remarks.isAdmissionCorrected &&
    later.findLast(({ kind, at }) => kind === 'TRANSFER' && at <= first.at);
  const opening = carried ? { ...first, location: carried.location } : first;
  const inOrder = [
    ...later.filter(({ at }) => at < opening.at),
    opening,
    ...later.filter(({ at }) => at >= opening.at),
  ];

  let held = { type: opening.type ?? 'HOSPITALIZATION', location: opening.location };
  return inOrder.map(({ kind, at, type, location }) => {
    const outsideStay = at < opening.at || (end !== undefined && at > end);
    const placed = {
      kind,
      at,
      type: type ?? held.type,
      location: location ?? held.location,
      outsideStay,
    };
    if (!outsideStay) held = placed;
    return placed;
  });
}

/** The class and bed that the stay has now, or ended with. */
export function latest(course: Course): Pick<Movement, 'type' | 'location'> {
  return (
    timeline(course).findLast(({ outsideStay }) => !outsideStay) ?? {
      type: 'HOSPITALIZATION',
      location: null,
    }
  );
}

/** The movements inside the stay, each with whether the patient is an inpatient from then on. */
export function withInpatientStatus(
  movements: readonly PlacedMovement[],
): (PlacedMovement & { isInpatient: boolean })[] {
  let isAdmitted = false;
  return movements
    .filter(({ outsideStay }) => !outsideStay)
    .map((movement) => {
      const { kind, at, type, location } = movement;
      isAdmitted ||= kind === 'ADMISSION' || kind === 'CLASS_CHANGE';
      // Whoever earns room days or meals.
      const earns = type === 'HOSPITALIZATION' || (type !== 'AMBULATORY' && location !== null);
      return { kind, at, type, location, outsideStay: false, isInpatient: isAdmitted && earns };
    });
}
