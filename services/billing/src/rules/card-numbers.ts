/** Whether a text holds what could be a whole card number: 13 to 19 digits that pass Luhn's check. */
export function holdsCardNumber(text: string | null | undefined): boolean {
  const runs = text?.match(/\d(?:[ -]?\d){12,}/g) ?? [];
  return runs
    .map((run) => run.replace(/\D/g, ''))
    .some((digits) => digits.length <= 19 && /^[2-6]/.test(digits) && passesLuhn(digits));
}

function passesLuhn(digits: string): boolean {
  const values = [...digits].reverse().map((digit, place) => Number(digit) * (1 + (place % 2)));
  return values.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}
