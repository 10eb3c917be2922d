// N3 and N4, which want codes where people write names.
import { type SegmentToWrite, x12Text } from '@wardledger/platform/x12';
import type { AnyAddress } from '../../tables/payer-claim-contents.js';

const codesByName = (table: string): Map<string, string> =>
  new Map(
    table.split(/,\s+/).flatMap((entry) => {
      const code = entry.slice(0, 2);
      return [code, entry.slice(3)].map((name) => [name.toUpperCase(), code] as const);
    }),
  );

const STATES = codesByName(`AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California,
  CO Colorado, CT Connecticut, DE Delaware, DC District of Columbia, FL Florida, GA Georgia,
  HI Hawaii, ID Idaho, IL Illinois, IN Indiana, IA Iowa, KS Kansas, KY Kentucky, LA Louisiana,
  ME Maine, MD Maryland, MA Massachusetts, MI Michigan, MN Minnesota, MS Mississippi, MO Missouri,
  MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey, NM New Mexico, NY New York,
  NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon, PA Pennsylvania,
  RI Rhode Island, SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, UT Utah, VT Vermont,
  VA Virginia, WA Washington, WV West Virginia, WI Wisconsin, WY Wyoming, AS American Samoa,
  GU Guam, MP Northern Mariana Islands, PR Puerto Rico, VI Virgin Islands,
  AA Armed Forces Americas, AE Armed Forces Europe, AP Armed Forces Pacific`);

const PROVINCES = codesByName(`AB Alberta, BC British Columbia, MB Manitoba, NB New Brunswick,
  NL Newfoundland and Labrador, NS Nova Scotia, NT Northwest Territories, NU Nunavut, ON Ontario,
  PE Prince Edward Island, QC Quebec, SK Saskatchewan, YT Yukon`);

/** Checkers such as pyx12 have a list for N402 that is older than these codes. N407 takes any. */
const NEWER_PROVINCES = ['NL', 'NU', 'QC'];

/** HL7 writes a country in three letters. These are the ones that the product is likeliest to meet. */
const COUNTRIES = codesByName(`US USA, US United States, US United States of America, CA CAN,
  CA Canada, MX MEX, MX Mexico, IN IND, IN India, FR FRA, FR France, GB GBR, GB UK,
  GB United Kingdom, DE DEU, DE Germany`);

function countryOf(written: string, state: string): string | undefined {
  if (written) return COUNTRIES.get(written) ?? /^[A-Z]{2}$/.exec(written)?.[0];
  return STATES.has(state) ? 'US' : PROVINCES.has(state) ? 'CA' : undefined;
}

/**
 * Nothing for an address with no street or no city. A billing provider's postal code must be nine
 * digits: a ZIP code of five gets 9998, which stands for an unknown extension, and any other is left out.
 */
export function addressSegments(
  address: AnyAddress | null,
  { isBillingProvider = false } = {},
): SegmentToWrite[] {
  const [line, city] = [x12Text(address?.line, 110), x12Text(address?.city, 30)];
  if (!address || !line || city.length < 2) return [];

  const state = x12Text(address.state).toUpperCase();
  const country = countryOf(x12Text(address.country).toUpperCase(), state);
  const province = country === 'CA' ? PROVINCES.get(state) : undefined;
  const region = country === 'US' ? STATES.get(state) : province;
  const isInN402 = region !== undefined && !NEWER_PROVINCES.includes(region);
  const abroad = country === 'US' ? undefined : country;

  const written = x12Text(address.postalCode).replace(/[^a-z\d]/gi, '');
  const zip = /^\d{5}$/.test(written) && !abroad ? `${written}9998` : written;
  const postalCode = isBillingProvider ? /^\d{9}$/.exec(zip) : /^.{3,15}$/.exec(written);
  const subdivision = abroad && !isInN402 ? (region ?? /^\w{1,3}$/.exec(state)?.[0]) : null;

  return [
    ['N3', line.slice(0, 55), line.slice(55)],
    ['N4', city, isInN402 ? region : null, postalCode?.[0], abroad, null, null, subdivision],
  ];
}
