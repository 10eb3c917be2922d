import { MAX_CODE_LENGTH, MAX_NAME_LENGTH } from '../limits.js';
import type { AdtEvent, Problem } from './adt-event.js';

const PARTS = {
  mrn: {
    name: 'patient identifier',
    isIn: ({ patient, merges }: AdtEvent) => patient.mrn && merges.every(({ kept }) => kept.mrn),
  },
  visitNumber: { name: 'visit number', isIn: (event: AdtEvent) => event.visitNumber },
  location: { name: 'location', isIn: (event: AdtEvent) => event.location },
  at: { name: 'time', isIn: (event: AdtEvent) => event.at },
  priorMrn: {
    name: 'identifier of the patient to merge',
    isIn: ({ merges }: AdtEvent) => merges.length > 0 && merges.every(({ priorMrn }) => priorMrn),
  },
};

export type Part = keyof typeof PARTS;

const VISIT = ['mrn', 'visitNumber'] as const;

/** The triggers that are acted on, and what each cannot do without. Any other is only stored. */
const REQUIRED = {
  A01: [...VISIT, 'at'],
  A02: [...VISIT, 'at', 'location'],
  A03: [...VISIT, 'at'],
  A04: [...VISIT, 'at'],
  A06: [...VISIT, 'at'],
  A07: [...VISIT, 'at'],
  A08: ['mrn'],
  A11: VISIT,
  A12: VISIT,
  A13: VISIT,
  A28: ['mrn'],
  A31: ['mrn'],
  A34: ['mrn', 'priorMrn'],
  A40: ['mrn', 'priorMrn'],
} as const satisfies Record<string, readonly Part[]>;

export type Trigger = keyof typeof REQUIRED;

export function isActedOn(trigger: string): trigger is Trigger {
  return Object.hasOwn(REQUIRED, trigger);
}

export function opensStay(trigger: string): trigger is 'A01' | 'A04' {
  return trigger === 'A01' || trigger === 'A04';
}

export function changesClass(trigger: string): trigger is 'A06' | 'A07' {
  return trigger === 'A06' || trigger === 'A07';
}

export function isMerge(trigger: string): trigger is 'A34' | 'A40' {
  return trigger === 'A34' || trigger === 'A40';
}

/**
 * What keeps an event from being acted on, beside the `unreadable` values that its reader found.
 * `placeOf` says where a part was looked for, in the words of the format that was read.
 */
export function faultsOf(
  event: AdtEvent,
  unreadable: Problem[],
  placeOf: (part: Part) => string,
): Problem[] {
  if (!isActedOn(event.trigger)) return [];
  const required: readonly Part[] = REQUIRED[event.trigger];
  const missing = required
    // A time that is there but unreadable has been reported already.
    .filter((part) => !PARTS[part].isIn(event) && (part !== 'at' || unreadable.length === 0))
    .map((part): Problem => ({
      kind: 'MISSING',
      field: placeOf(part),
      message: `There is no ${PARTS[part].name} in ${placeOf(part)}.`,
    }));
  return [...unreadable, ...overlongIn(event), ...missing];
}

function overlongIn({ patient, merges, location, ...visit }: AdtEvent): Problem[] {
  const people = [patient, ...merges.map(({ kept, priorMrn }) => ({ ...kept, priorMrn }))];
  // The bed type is only matched against known ones, and in HL7 it shares its place with a floor.
  const values = [...people, { ...location, bedType: null }, visit].flatMap((it) =>
    Object.entries(it),
  );
  return values.flatMap(([name, value]) => {
    const limit = name.endsWith('Name') || name === 'email' ? MAX_NAME_LENGTH : MAX_CODE_LENGTH;
    if (typeof value !== 'string' || value.length <= limit) return [];
    return { kind: 'INVALID', message: `The ${name} is over the limit of ${limit} characters.` };
  });
}
