// A stay keeps the bed type that it was given when the patient moved in. If there was none, and the
// register has one now, a person is offered the correction: it may change an invoice that is issued.
import type { Transaction } from '@wardledger/platform/database';
import { notifyOnce } from '@wardledger/platform/notifications';
import { conflict } from '@wardledger/platform/errors';
import type { Bed } from '@wardledger/schema/events';
import { changeStay } from '../../intake/by-hand.js';
import { guessedWards } from '../../rules/doubts.js';
import { withBeds } from '../../rules/history.js';
import type { Registers } from '../../rules/registers.js';
import { timeline, withInpatientStatus } from '../../rules/timeline.js';
import { loadSetup } from '../../store/setup.js';
import { type Stay, Stays } from '../../tables/stays.js';

const MAX_OFFERED = 200;

function typed(bed: Bed, registers: Registers): Bed {
  const registered = bed.bedType ? undefined : registers.bedAt(bed);
  return registered?.bedType ? registered : bed;
}

export function isCorrectable(stay: Stay, registers: Registers): boolean {
  return withInpatientStatus(timeline(stay)).some(
    ({ isInpatient, location }) =>
      isInpatient && location && typed(location, registers) !== location,
  );
}

/** Whether the register still has no type for a bed that the stay had, in this ward or in any. */
export function hasUnknownBed(stay: Stay, registers: Registers, ward?: string): boolean {
  const movements = withInpatientStatus(timeline(stay))
    .filter(({ isInpatient }) => isInpatient)
    .map((it) => ({ ...it, location: it.location && typed(it.location, registers) }));
  return guessedWards(movements, registers).some((it) => it === (ward ?? it));
}

/** The latest of the stays that had a bed of no type which the register now knows. */
export async function correctableStays(tx: Transaction, wardCode?: string): Promise<Stay[]> {
  const { registers } = await loadSetup(tx);
  const found: Stay[] = [];
  for (let before = 'ffffffff-ffff-ffff-ffff-ffffffffffff'; found.length < MAX_OFFERED;) {
    const page = await (
      await tx.select(Stays)
    )
      .where(
        `it.movements @> '[{"location": {"bedType": null}}]' AND it.status <> 'CANCELLED' AND it.id < :before`,
        { before },
      )
      .andWhere(
        `EXISTS (SELECT FROM jsonb_array_elements(it.movements) AS movement
           WHERE movement -> 'location' ->> 'bedType' IS NULL AND lower(movement -> 'location' ->> 'ward') IN (
             SELECT lower(unnest(ARRAY[code, name])) FROM wards
             WHERE coalesce(code = :wardCode, true) AND (bed_type IS NOT NULL OR code IN (SELECT ward_code FROM beds WHERE bed_type IS NOT NULL))))`,
        { wardCode: wardCode ?? null },
      )
      .orderBy('it.id', 'DESC')
      .limit(MAX_OFFERED)
      .getMany();
    found.push(...page.filter((stay) => isCorrectable(stay, registers)));
    const last = page.at(MAX_OFFERED - 1);
    if (!last) break;
    before = last.id;
  }
  return found.slice(0, MAX_OFFERED);
}

/** After a ward or one of its beds has been given a type. */
export async function offerCorrections(tx: Transaction, wardCode: string): Promise<void> {
  const [latest] = await correctableStays(tx, wardCode);
  if (!latest) return;
  await notifyOnce(tx, `correctable/${wardCode}/${latest.id}`, {
    kind: 'STAYS_CORRECTABLE',
    parameters: { ward: wardCode },
    roles: ['BILLING_MANAGER', 'WARD_CLERK'],
    subjectId: latest.id,
    message: `Stays in the ward ${wardCode} were billed as general for want of a bed type, which the register now has. See admissionsWithGuessedBeds, and correct each with admissionApplyRegister.`,
  });
}

export function applyRegister(tx: Transaction, id: string): Promise<Stay> {
  return changeStay(tx, { id }, (stay, { setup: { registers } }) => {
    if (!isCorrectable(stay, registers))
      throw conflict(
        'NOTHING_TO_CORRECT',
        'The register has no type for any bed of this stay that lacks one.',
        'id',
      );
    return withBeds(stay, (bed) => typed(bed, registers));
  });
}
