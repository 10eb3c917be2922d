import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';

export type Place = 'cabinet' | 'établissement';

/** One line of a billing export, or of an invoice. */
export interface Claim {
  id: string;
  /** Its line number in the file that it last came in. */
  line: number;
  facture: string | null;
  idRamq: string | null;
  date: Day;
  /** HH:MM. */
  start: string | null;
  code: string;
  units: number | null;
  contexts: readonly string[];
  place: Place | null;
  doctor: string | null;
  /** The NAM or another identifier, hashed once stored. It must appear in no finding. */
  patient: string | null;
  billed: Cents | null;
  paid: Cents;
}

/** A spreadsheet takes an identifier for a number, and may group its digits or give it decimals. */
export function withoutNumberFormat(text: string): string {
  const digits = /^(\d{1,3}(?:[\s,.'’]\d{3})+|\d+)(?:[.,]0+)?$/.exec(text)?.[1];
  return digits?.replace(/\D/g, '') ?? text;
}

/**
 * A spreadsheet also drops leading zeros, so codes and facture numbers are compared without them.
 */
export function codeOf(text: string): string {
  return withoutNumberFormat(text)
    .replace(/^0+(?=\d+$)/, '')
    .toUpperCase();
}
