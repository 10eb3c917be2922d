// Whether two sets of details describe one person.
import { birthYearOf, type DemographicChanges } from './patient.js';

export type Agreement = 'SAME' | 'DIFFERS' | 'MISSING';

export function likeness(
  ours: DemographicChanges,
  theirs: DemographicChanges,
): Record<'familyName' | 'givenName' | 'birth', Agreement> {
  return {
    familyName: compareNames(ours.familyName, theirs.familyName),
    givenName: compareNames(ours.givenName, theirs.givenName),
    birth:
      ours.birthDate && theirs.birthDate
        ? compare(ours.birthDate, theirs.birthDate)
        : compare(birthYearOf(ours), birthYearOf(theirs)),
  };
}

export function nameAndBirthAgree(ours: DemographicChanges, theirs: DemographicChanges): boolean {
  const { familyName, givenName, birth } = likeness(ours, theirs);
  const isBirthAlike =
    birth === 'SAME' || (birthYearOf(ours) === null && birthYearOf(theirs) === null);
  return familyName === 'SAME' && givenName !== 'DIFFERS' && isBirthAlike;
}

export function nameAndBirthDiffer(ours: DemographicChanges, theirs: DemographicChanges): boolean {
  const { familyName, givenName, birth } = likeness(ours, theirs);
  return birth === 'DIFFERS' && (familyName === 'DIFFERS' || givenName === 'DIFFERS');
}

function compare<Value>(ours: Value, theirs: Value): Agreement {
  if (!ours || !theirs) return 'MISSING';
  return ours === theirs ? 'SAME' : 'DIFFERS';
}

/** "O'Brien-Côté" is "OBRIENCOTE". */
export function lettersOf(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\p{P}\p{Z}]/gu, '')
    .toUpperCase();
}

function compareNames(
  ours: string | null | undefined,
  theirs: string | null | undefined,
): Agreement {
  if (!ours || !theirs || ours === theirs) return compare(ours, theirs);
  return compare(lettersOf(ours), lettersOf(theirs));
}
