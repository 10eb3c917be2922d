import { indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { type Patient, Patients } from '../patients/entities.js';
import { mrnLock } from '../patients/patient.js';
import { type Stay, Stays } from '../stays/entities.js';
import { visitLock } from '../stays/record.js';
import type { Notice } from './notice.js';

/** The patients and stays that a batch is about, kept current as its notices are applied. */
export interface Census {
  patients: Map<string, Patient>;
  stays: Map<string, Stay>;
}

const mrnsIn = (notices: readonly Notice[]): string[] =>
  notices.flatMap(({ patient }) => patient.mrn ?? []);

export const visitsIn = (notices: readonly Notice[]): string[] =>
  notices.flatMap(({ visitNumber }) => visitNumber ?? []);

export function locksFor(notices: readonly Notice[]): string[] {
  return [...mrnsIn(notices).map(mrnLock), ...visitsIn(notices).map(visitLock)];
}

export async function loadCensus(tx: Transaction, notices: readonly Notice[]): Promise<Census> {
  return {
    patients: indexBy(await tx.findBy(Patients, 'mrn', mrnsIn(notices)), ({ mrn }) => mrn),
    stays: indexBy(
      await tx.findBy(Stays, 'visitNumber', visitsIn(notices)),
      (stay) => stay.visitNumber,
    ),
  };
}
