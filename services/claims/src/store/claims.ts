import { table } from '@wardledger/platform/database';
import { type Claim, codeOf } from '../check/claim.js';
import type { Keys } from './keys.js';

export interface StoredClaim extends Claim {
  /** The run that it last came in. Null for a line of an invoice that no file has had. */
  runId: string | null;
}

export const Claims = table<StoredClaim>('claims', {
  id: 'id',
  runId: 'id',
  line: 'integer',
  facture: 'text',
  idRamq: 'text',
  date: 'day',
  start: 'text',
  code: 'text',
  units: 'integer',
  contexts: 'json',
  place: 'text',
  doctor: 'text',
  patient: 'text',
  billed: 'money',
  paid: 'money',
});

/** The same in a file as it was exported and in one that a spreadsheet has saved. */
export function factureOf({ facture, idRamq }: Pick<Claim, 'facture' | 'idRamq'>): string | null {
  const number = facture ?? idRamq;
  return number && codeOf(number);
}

/**
 * Gives the claims of one file or invoice the ids that they will always have, and hashes their
 * patients. A claim is its facture, patient, day and code. One that repeats all four within a
 * file is a second claim, and is counted.
 */
export function identifier(keys: Keys, runId: string | null): (claim: Claim) => StoredClaim {
  const seen = new Map<string, number>();
  return (claim) => {
    const { patient, date, code } = claim;
    const first = keys.hash(JSON.stringify([factureOf(claim), patient, date, code]));
    const count = seen.get(first) ?? 0;
    seen.set(first, count + 1);
    return {
      ...claim,
      runId,
      id: count === 0 ? first : keys.hash(`${first}/${count}`),
      patient: patient && keys.hash(patient),
    };
  };
}
