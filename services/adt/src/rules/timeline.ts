import { compareText } from '@wardledger/platform/collections';
import type { Movement, StaySnapshot } from '@wardledger/schema/events';
import type { ReportedMovement, Stay } from '../tables/stays.js';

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
export function timeline(stay: Stay): PlacedMovement[] {
  const [opening, ...later] = stay.movements;
  const end = stay.dischargedAt?.toISOString();
  const sorted = later.toSorted((left, right) => compareText(contentOf(left), contentOf(right)));
  const inOrder = [
    ...sorted.filter(({ at }) => at < opening.at),
    opening,
    ...sorted.filter(({ at }) => at >= opening.at),
  ];

  let held = { type: opening.type ?? 'HOSPITALIZATION', location: opening.location };
  return inOrder.map(({ kind, at, type, location }) => {
    const outsideStay = at < opening.at || (end !== undefined && at > end);
    const next = { type: type ?? held.type, location: location ?? held.location };
    if (!outsideStay) held = next;
    return { kind, at, ...next, outsideStay };
  });
}

/** The class and bed that the stay has now, or ended with. */
export function latest(stay: Stay): Pick<Movement, 'type' | 'location'> {
  return (
    timeline(stay).findLast(({ outsideStay }) => !outsideStay) ?? {
      type: 'HOSPITALIZATION',
      location: null,
    }
  );
}

export function snapshotOf(stay: Stay): StaySnapshot {
  return {
    admissionId: stay.id,
    version: stay.version,
    visitNumber: stay.visitNumber,
    patientId: stay.patientId,
    status: stay.status,
    financialClass: stay.financialClass,
    readyForDischarge: stay.readyForDischarge,
    admittedAt: stay.admittedAt.toISOString(),
    dischargedAt: stay.dischargedAt?.toISOString() ?? null,
    dischargeNumber: stay.dischargeNumber,
    cancellationNumber: stay.cancellationNumber,
    movements: timeline(stay),
  };
}
