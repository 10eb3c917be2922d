// Who holds a policy, and what the patient is to them.
import type { ClaimedPatient } from '../../tables/payer-claim-contents.js';
import type { Insured } from '../../tables/payers.js';

export type Relationship = 'self' | 'spouse' | 'child' | 'other';

/**
 * HL7's table 0063, its words, and X12's own codes. Senders differ on whose side IN1-17 is told
 * from, so a parent and a child both mean that the patient is the child.
 */
const RELATIONSHIPS: [Relationship, RegExp][] = [
  ['self', /^(SEL|SELF|18)$/i],
  ['spouse', /^(SPO|SPOUSE|HUSBAND|WIFE|01)$/i],
  ['child', /^(CHD|SCH|NCH|FCH|CHILD|SON|DAUGHTER|PAR|PARENT|MTH|MOTHER|FTH|FATHER|19)$/i],
];

/** An insured of the patient's own name is the patient, unless they are a parent or a child. */
export function relationshipOf(patient: ClaimedPatient, insured: Insured | null): Relationship {
  if (!insured) return 'self';
  const [stated = 'other'] =
    RELATIONSHIPS.find(([, codes]) => codes.test(insured.relationship ?? '')) ?? [];
  const isNamesake = (['familyName', 'givenName'] as const).every(
    (part) => (insured[part] ?? '').toUpperCase() === (patient[part] ?? '').toUpperCase(),
  );
  return isNamesake && stated !== 'child' ? 'self' : stated;
}

export function fullName(person: Pick<Insured, 'familyName' | 'givenName'>): string {
  return [person.givenName, person.familyName].filter(Boolean).join(' ');
}
