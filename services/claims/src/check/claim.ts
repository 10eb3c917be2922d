import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';

export type Place = 'cabinet' | 'établissement';

/** One line of a billing export, or of an invoice. */
export interface Claim {
  id: string;
  /** In the file that it last came in. */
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
  /** It tells patients apart, and must appear in no finding. */
  patient: string | null;
  billed: Cents | null;
  paid: Cents;
}

/** A spreadsheet drops a code's leading zeros, and may give it decimals. */
export function codeOf(text: string): string {
  return text.replace(/^0*(\d+?)(?:[.,]0+)?$/, '$1').toUpperCase();
}

/**
 * The NAM at the start of a cell, however it is spaced, and never judged by its date or its check
 * digit. Any other identifier will do if it has a digit, which "N/A" and a bare name have not.
 */
export function patientOf(cell: string | undefined): string | null {
  const usual = /^([A-Z]{4}) ?(\d{4}) ?(\d{4})(?!\d)/.exec(cell ?? '');
  if (usual) return `${usual[1]}${usual[2]}${usual[3]}`;
  const text = cell?.toUpperCase() ?? '';
  const nam = /^[A-Z]{4}(?:[\s-]{0,2}\d){8}(?!\d)/.exec(text)?.[0] ?? text.split(' - ', 1)[0] ?? '';
  return /[1-9]|[A-Z].*0/.test(nam.slice(0, 100)) ? nam.replace(/[\s-]/g, '') : null;
}
