import { MAX_CODE_LENGTH, MAX_NAME_LENGTH } from '../limits.js';
import type { Notice, Problem } from './notice.js';

const PARTS = {
  mrn: { name: 'patient identifier', of: (notice: Notice) => notice.patient.mrn },
  visitNumber: { name: 'visit number', of: (notice: Notice) => notice.visitNumber },
  location: { name: 'location', of: (notice: Notice) => notice.location },
  at: { name: 'time', of: (notice: Notice) => notice.at },
};

export type Part = keyof typeof PARTS;

/** The triggers that are acted on, and what each cannot do without. Any other is only stored. */
const REQUIRED = {
  A01: ['mrn', 'visitNumber', 'at'],
  A02: ['mrn', 'visitNumber', 'at', 'location'],
  A03: ['mrn', 'visitNumber', 'at'],
} as const satisfies Record<string, Part[]>;

export type Trigger = keyof typeof REQUIRED;

export function isActedOn(trigger: string): trigger is Trigger {
  return Object.hasOwn(REQUIRED, trigger);
}

export function opensStay(trigger: string): boolean {
  return trigger === 'A01' || trigger === 'A04';
}

/** `places` says where each part was looked for, in the words of the format that was read. */
export function missingFrom(
  notice: Notice,
  places: Record<Part, () => string>,
): (Problem & { part: Part })[] {
  const required: readonly Part[] = isActedOn(notice.trigger) ? REQUIRED[notice.trigger] : [];
  return required
    .filter((part) => !PARTS[part].of(notice))
    .map((part) => {
      const field = places[part]();
      return {
        kind: 'MISSING',
        part,
        field,
        message: `There is no ${PARTS[part].name} in ${field}.`,
      };
    });
}

export function overlongIn({ patient, location, ...notice }: Notice): Problem[] {
  const { familyName, givenName, ...patientCodes } = patient;
  const over = (limit: number, values: object): Problem[] =>
    Object.entries(values)
      .filter(([, value]) => typeof value === 'string' && value.length > limit)
      .map(([name]) => ({
        kind: 'INVALID',
        message: `The ${name} is over the limit of ${limit} characters.`,
      }));
  return [
    ...over(MAX_NAME_LENGTH, { familyName, givenName }),
    // The bed type is only matched against known ones, and in HL7 it shares its place with a floor.
    ...over(MAX_CODE_LENGTH, { ...patientCodes, ...location, bedType: null, ...notice }),
  ];
}
