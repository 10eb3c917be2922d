import { takeNumbers, type Transaction } from '@wardledger/platform/database';
import { conflict } from '@wardledger/platform/errors';
import { takeIn } from '../../intake/pipeline.js';
import { openLetters } from '../../intake/waiting.js';
import type { Place } from '../../rules/place.js';
import { open, type Opening } from '../../rules/stay.js';
import { findSurvivor } from '../../store/patients.js';
import { WorkingSet, lockTenant } from '../../store/working-set.js';
import { type Stay, Stays } from '../../tables/stays.js';

export interface NewStay extends Omit<Opening, 'location'> {
  patientId: string;
  /** Null takes the next of our own that the hospital system has not used. */
  visitNumber: string | null;
  location: Place | null;
}

export async function openStay(
  tx: Transaction,
  { patientId, visitNumber: wanted, location, ...opening }: NewStay,
): Promise<Stay> {
  await lockTenant(tx, 'shared');
  const patient = await findSurvivor(tx, patientId, 'patientId');

  for (;;) {
    const [visitNumber = ''] = wanted
      ? [wanted]
      : await takeNumbers(tx, `ADM-${tx.now.getUTCFullYear()}`, 1);
    const workingSet = await WorkingSet.open(tx, {
      visitNumbers: [visitNumber],
      places: location ? [location] : [],
    });
    if (!workingSet.stay(visitNumber)) {
      const stay = open(patient.id, visitNumber, {
        ...opening,
        location: location && workingSet.setup.registers.bedAt(location),
      });
      return withWhatWasWaiting(
        tx,
        workingSet.saveStay(tx, 'wardledger.admission.admitted', stay).stay,
      );
    }
    if (wanted)
      throw conflict(
        'VISIT_NUMBER_TAKEN',
        'A stay with this visit number already exists.',
        'visitNumber',
      );
  }
}

/** The hospital system may already have sent a transfer or a discharge for this visit. */
async function withWhatWasWaiting(tx: Transaction, stay: Stay): Promise<Stay> {
  const waiting = await openLetters(tx, [stay.visitNumber]);
  if (waiting.length === 0) return stay;
  await takeIn(tx, waiting);
  return (await tx.get(Stays, stay.id)) ?? stay;
}
