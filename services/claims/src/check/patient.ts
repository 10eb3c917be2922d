// A patient is known by their NAM, which must be found in its own cell and kept out of the others.
const NAM = /(?<![\p{L}\d])([A-Z]{4})\s?(\d{4})\s?(\d{4})(?!\d)/u;
const NAM_LENGTH = 12;
const SPREADSHEET_ERROR = /^(#DIV\/0!|ERR ?: ?\d+)$/;

function namIn(text: string): string | undefined {
  const found = NAM.exec(text);
  return found ? `${found[1]}${found[2]}${found[3]}` : undefined;
}

/**
 * The NAM in a cell, however it is spaced, and never judged by its date or its check digit. Any
 * other identifier will do if it has a digit, which "N/A" and a bare name have not.
 */
export function patientOf(cell: string | undefined): string | null {
  const usual = /^([A-Z]{4}) ?(\d{4}) ?(\d{4})(?!\d)/.exec(cell ?? '');
  if (usual) return `${usual[1]}${usual[2]}${usual[3]}`;
  const text = cell?.toUpperCase() ?? '';
  if (SPREADSHEET_ERROR.test(text)) return null;
  const nam =
    /^[A-Z]{4}(?:[\s.-]{0,3}\d){8}(?!\d)/.exec(text)?.[0].replaceAll('.', '') ??
    namIn(text) ??
    text.split(' - ', 1)[0] ??
    '';
  return /[1-9]|[A-Z].*0/.test(nam.slice(0, 100)) ? nam.replace(/[\s-]/g, '') : null;
}

export function holdsNam(cell: string | undefined): boolean {
  return cell !== undefined && cell.length >= NAM_LENGTH && NAM.test(cell);
}

/**
 * Some offices put the NAM under ID RAMQ, or in a facture's number. One such as FACT20250001 only
 * looks like a NAM, which the row's own tells apart.
 */
export function namesPatient(reference: string, patient: string | null): boolean {
  if (reference.length < NAM_LENGTH) return false;
  const text = reference.toUpperCase();
  return patient === null
    ? NAM.test(text)
    : patient.length === NAM_LENGTH && text.replace(/[\s.-]/g, '').includes(patient);
}
