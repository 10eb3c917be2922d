/** One repeat of PID-3 or MRG-1: HL7's CX type. */
export interface Identifier {
  number: string;
  /** CX-4. A number is unique only within it. */
  authority?: string;
  /** CX-5, in capitals. */
  type?: string;
}

/** What systems write when they have no number. Strangers share it, so it identifies nobody. */
export function isPlaceholder(number: string): boolean {
  return /^(NULL|#?N\/A|UNKNOWN|NONE|0[0 .-]*)$/i.test(number);
}

const isRecordNumber = ({ type }: Identifier): boolean => type === 'MR' || type === 'MRN';
const isInternal = ({ type }: Identifier): boolean => type === 'PI' || type === 'PT';

/** The one typed MR or MRN, else PI or PT, else the first. */
export function mrnAmong(identifiers: readonly Identifier[]): Identifier | undefined {
  const real = identifiers.filter(({ number }) => !isPlaceholder(number));
  return real.find(isRecordNumber) ?? real.find(isInternal) ?? real[0];
}

/**
 * Whether the identifier that an A47 or its like replaces is an MRN, as far as its type and authority
 * say. The same triggers also change national numbers and other systems' ids. `authorities` are
 * those of the patient who has the prior number.
 */
export function replacesMrn(prior: Identifier, mrn: Identifier, authorities: string[]): boolean {
  const isKnown = prior.authority !== undefined && authorities.includes(prior.authority);
  if (prior.authority && mrn.authority && prior.authority !== mrn.authority && !isKnown)
    return false;
  if (!prior.type || isRecordNumber(prior)) return true;
  // Beside a record number, an internal id is a second identifier.
  if (isInternal(prior)) return !isRecordNumber(mrn);
  return prior.type === mrn.type && isKnown;
}
