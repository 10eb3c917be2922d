// Whether somebody at the desk may already have a record. A person decides, so this is looser than
// `likeness`, by which messages are matched with nobody watching.
import type { Demographics } from '../tables/patients.js';
import { isPlaceholder } from './identifiers.js';
import { lettersOf } from './likeness.js';

export type Person = Pick<Demographics, 'familyName' | 'givenName' | 'birthDate' | 'healthNumber'>;

/** Each reason, and how much it counts towards being listed first. */
const WEIGHTS = {
  SAME_HEALTH_NUMBER: 10,
  SAME_NAME: 4,
  SWAPPED_NAMES: 3,
  SIMILAR_NAME: 2,
  SAME_FAMILY_NAME: 1,
  SAME_BIRTH_DATE: 4,
  SIMILAR_BIRTH_DATE: 1,
};

export type Resemblance = keyof typeof WEIGHTS;

export const weightOf = (reasons: readonly Resemblance[]): number =>
  reasons.reduce((sum, reason) => sum + WEIGHTS[reason], 0);

/** As the column `health_key` has it. */
export function healthKeyOf(number: string | null): string | null {
  const key = number?.replace(/[ ./-]/g, '').replace(/[a-z]/g, (letter) => letter.toUpperCase());
  return key && !isPlaceholder(number ?? '') ? key : null;
}

/** Whether so few letters added, dropped, changed or swapped with the next turn one into the other. */
function isWithin(slips: number, left: string, right: string): boolean {
  let same = 0;
  while (same < left.length && left[same] === right[same]) same++;
  const [a, b] = [left.slice(same), right.slice(same)];
  if (a === b) return true;
  if (slips === 0) return false;
  return (
    isWithin(slips - 1, a.slice(1), b) ||
    isWithin(slips - 1, a, b.slice(1)) ||
    isWithin(slips - 1, a.slice(1), b.slice(1)) ||
    (a[0] === b[1] && a[1] === b[0] && isWithin(slips - 1, a.slice(2), b.slice(2)))
  );
}

export const partsOf = (name: string | null): string[] =>
  (name ?? '').split(/[\s,-]+/).filter((part) => lettersOf(part) !== '');

/** One slip from four letters and two from eight, or a double name of which one half is left out. */
function areAlike(left: string | null, right: string | null): boolean {
  const [a, b] = [lettersOf(left ?? ''), lettersOf(right ?? '')];
  if (!a || !b) return false;
  const slips = Math.min(2, Math.floor(Math.max(a.length, b.length) / 4));
  const holds = (name: string | null, half: string): boolean =>
    partsOf(name).some((part) => lettersOf(part) === half);
  return isWithin(slips, a, b) || holds(left, b) || holds(right, a);
}

function compareNames(ours: Person, theirs: Person): Resemblance | null {
  const isSame = (key: 'familyName' | 'givenName'): boolean =>
    lettersOf(ours[key] ?? '') === lettersOf(theirs[key] ?? '');
  if (areAlike(ours.familyName, theirs.familyName)) {
    if (isSame('familyName') && isSame('givenName')) return 'SAME_NAME';
    if (areAlike(ours.givenName, theirs.givenName)) return 'SIMILAR_NAME';
  }
  if (areAlike(ours.familyName, theirs.givenName) && areAlike(ours.givenName, theirs.familyName))
    return 'SWAPPED_NAMES';
  return areAlike(ours.familyName, theirs.familyName) ? 'SAME_FAMILY_NAME' : null;
}

/** Similar is one slip of the finger, or the day and the month the other way round. */
function compareBirths(ours: string, theirs: string): Resemblance | null {
  if (ours === theirs) return 'SAME_BIRTH_DATE';
  const [year, month, day] = ours.split('-');
  const isSlip = isWithin(1, ours, theirs) || theirs === `${year}-${day}-${month}`;
  return isSlip ? 'SIMILAR_BIRTH_DATE' : null;
}

/** Why the two may be one person. Empty if that is not likely. */
export function resemblance(ours: Person, theirs: Person): Resemblance[] {
  const key = healthKeyOf(ours.healthNumber);
  const number = key && key === healthKeyOf(theirs.healthNumber) ? 'SAME_HEALTH_NUMBER' : null;
  const name = compareNames(ours, theirs);
  const birth =
    ours.birthDate && theirs.birthDate
      ? compareBirths(ours.birthDate, theirs.birthDate)
      : undefined;

  const isLikely =
    number !== null ||
    (name === 'SAME_FAMILY_NAME' ? birth === 'SAME_BIRTH_DATE' : name !== null && birth !== null);
  return isLikely ? ([number, name, birth] as const).flatMap((reason) => reason ?? []) : [];
}
