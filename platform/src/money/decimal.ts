/** An exact quantity or percentage, written with no needless zeros: "3", "0.5", "9.975". */
export type Decimal = string;

export const DECIMAL_PLACES = 4;

const PLAIN_NUMBER = /^([+-]?)(\d{1,20})(?:\.(\d{1,20}))?$/;

/** Reads "12.5" as a whole number of 10^-places units. Null if that would lose a digit. */
export function readFixed(text: string, places: number): bigint | null {
  const match = PLAIN_NUMBER.exec(text);
  if (!match) return null;
  const [, sign = '', whole = '', fraction = ''] = match;
  if (fraction.length > places) return null;
  return BigInt(`${sign}${whole}${fraction.padEnd(places, '0')}`);
}

export function writeFixed(units: bigint, places: number): string {
  const digits = (units < 0n ? -units : units).toString().padStart(places + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** A decimal as a whole number of ten-thousandths. */
export function decimalUnits(value: Decimal): bigint {
  const units = readFixed(value, DECIMAL_PLACES);
  if (units === null) throw new RangeError('Not a decimal with at most four places');
  return units;
}

export function decimalOf(units: bigint): Decimal {
  return writeFixed(units, DECIMAL_PLACES).replace(/\.?0+$/, '');
}

export function negated(value: Decimal): Decimal {
  return decimalOf(-decimalUnits(value));
}

export function plus(left: Decimal, right: Decimal): Decimal {
  return decimalOf(decimalUnits(left) + decimalUnits(right));
}

export function minus(left: Decimal, right: Decimal): Decimal {
  return right === '0' ? left : decimalOf(decimalUnits(left) - decimalUnits(right));
}

export function exceeds(left: Decimal, right: Decimal): boolean {
  return left !== right && decimalUnits(left) > decimalUnits(right);
}

export function lesserOf(left: Decimal, right: Decimal): Decimal {
  return exceeds(left, right) ? right : left;
}
