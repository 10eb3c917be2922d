/**
 * What a payment's reference is matched by. A spreadsheet drops the leading zeros of a number, and
 * pasted text brings no-break spaces. Neither may make an old payment pass for new money.
 */
export function referenceKey(reference: string): string {
  return reference
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, '');
}
