// A firm's identifiers. Each has check digits, so a typing slip is caught before it is printed.
import { badInput } from '@wardledger/platform/errors';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { MentionsLegales } from '../tables/parties.js';

export const NO_MENTIONS: MentionsLegales = {
  siren: null,
  numeroTva: null,
  adresse: null,
  codePostal: null,
  ville: null,
  pays: 'FR',
};

/** Nine digits that pass Luhn's check. */
function isSiren(text: string): boolean {
  const weighted = [...text].map((digit, at) => Number(digit) * (at % 2 === 1 ? 2 : 1));
  const sum = weighted.reduce((total, value) => total + (value > 9 ? value - 9 : value), 0);
  return /^\d{9}$/.test(text) && sum % 10 === 0;
}

/** A French VAT number is FR, a key and the SIREN. A key with a letter has no public formula. */
function isVatNumber(text: string): boolean {
  if (!text.startsWith('FR'))
    return /^[A-Z]{2}[A-Z\d]{2,12}$/.test(text) && isVatPrefix(text.slice(0, 2));
  const [, key = '', siren = ''] = /^FR([A-Z\d]{2})(\d{9})$/.exec(text) ?? [];
  return isSiren(siren) && (/\D/.test(key) || Number(key) === (12 + 3 * (Number(siren) % 97)) % 97);
}

/** ISO 13616: with its first four characters moved to the end, it leaves 1 when divided by 97. */
function isIban(text: string): boolean {
  if (!/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(text)) return false;
  const digits = [...(text.slice(4) + text.slice(0, 4))].map((it) => parseInt(it, 36));
  return BigInt(digits.join('')) % 97n === 1n;
}

const REGIONS = new Intl.DisplayNames('fr', { type: 'region', fallback: 'none' });
export const countryName = (code: string): string | undefined => REGIONS.of(code);

/** Intl also names unions, and codes that ISO 3166 only reserves. EN 16931 takes neither. */
const NO_COUNTRY = /^(AC|CP|CQ|DG|EA|EU|EZ|IC|QO|TA|UN|X.|ZZ)$/;

/** Intl replaces a former code or an alias, such as UK, so a code that it changes is refused. */
function isCountry(code: string): boolean {
  if (!/^[A-Z]{2}$/.test(code) || NO_COUNTRY.test(code)) return false;
  return countryName(code) !== undefined && new Intl.Locale(`und-${code}`).region === code;
}

/** Greece (EL) and Northern Ireland (XI) have VAT prefixes that are not country codes. */
const isVatPrefix = (code: string): boolean => ['EL', 'XI'].includes(code) || isCountry(code);

function code(isValid: (text: string) => boolean, message: string): z.ZodType<string | null> {
  return input
    .anyText(60)
    .transform((text) => text.replace(/[\s.-]/g, '').toUpperCase() || null)
    .refine((text) => text === null || isValid(text), message);
}

const line = input.anyText(200).transform((text) => text || null);

export const iban = code(isIban, 'must be an IBAN whose check digits are right');

export const mentionsInput = z.object({
  siren: code(isSiren, 'must be nine digits, the last of them a right check digit').nullish(),
  numeroTva: code(isVatNumber, 'must be a VAT number whose key is right').nullish(),
  adresse: line.nullish(),
  codePostal: line.nullish(),
  ville: line.nullish(),
  pays: code(isCountry, 'must be an ISO 3166 country code, such as "FR" or "GB"').nullish(),
});

export function withMentions(
  before: MentionsLegales,
  changes: z.infer<typeof mentionsInput> | null | undefined,
): MentionsLegales {
  const after = { ...before, ...input.stated(changes ?? {}), pays: changes?.pays ?? before.pays };
  const { siren, numeroTva } = after;
  if (siren && numeroTva?.startsWith('FR') && !numeroTva.endsWith(siren)) {
    throw badInput(
      'VAT_NUMBER_MISMATCH',
      'A French VAT number must end with the SIREN.',
      'mentionsLegales.numeroTva',
    );
  }
  return after;
}
