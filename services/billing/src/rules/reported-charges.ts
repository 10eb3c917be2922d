// The charge that a reported line should have.
import { type Cents, MAX_CENTS, times } from '@wardledger/platform/money';
import { chargeTypeOf, codeOn, isRoomCode, priceIn, type Prices } from '../pricing/prices.js';
import type { ChargeCode } from '../tables/charge-codes.js';
import type { Charge } from '../tables/charges.js';
import type { ExpectedCharge } from './expected-charges.js';
import { trustedPriceOf } from './reported-line.js';
import type { NetLine } from './reported-lines.js';

export interface LineSetting {
  prices: Prices;
  /** The department that the patient was in. */
  place: string | null;
  /** The line's last charge, if it has been posted and is not to be priced afresh. */
  posted: Charge | undefined;
}

/** A line keeps the code that it was posted under, as it keeps its price. */
export function chargeCodeOf({ first }: NetLine, { prices, posted }: LineSetting): string {
  const { line, report } = first;
  const mapping = prices.codeMappings
    ?.get(line.code)
    ?.find((it) => it.sourceId === report.sourceId);
  return posted?.chargeCode ?? mapping?.chargeCode ?? line.code;
}

export function isForRoom(line: NetLine, setting: LineSetting): boolean {
  const chargeCode = chargeCodeOf(line, setting);
  const { category } = setting.posted ?? codeOn(setting.prices, chargeCode, line.first.date) ?? {};
  return category ? category === 'ROOM' : isRoomCode(chargeCode);
}

/** Posting it would fail, and take the stay's other charges with it. */
export function isTooLarge({ listPrice, quantity = '1' }: ExpectedCharge): boolean {
  return typeof listPrice === 'number' && times(listPrice, quantity) > MAX_CENTS;
}

export function expectedForLine(netLine: NetLine, setting: LineSetting): ExpectedCharge {
  const { reference, first, latest, left } = netLine;
  const chargeCode = chargeCodeOf(netLine, setting);
  const code = codeOn(setting.prices, chargeCode, first.date);
  const { rate, listPrice } = basePriceOf(netLine, chargeCode, code, setting);
  return {
    sourceKind: 'REPORTED',
    sourceReference: reference,
    type: code ? chargeTypeOf(code.category) : 'SERVICE',
    description: code?.name ?? latest.line.description ?? chargeCode,
    date: first.date,
    chargeCode,
    department: latest.line.department ?? code?.department ?? setting.place,
    quantity: left,
    listPrice,
    rate,
    basis: `${first.date} ${rate}`,
  };
}

/** The `rate` says what gave the price. When it changes, the line is posted anew. */
function basePriceOf(
  { copies }: NetLine,
  chargeCode: string,
  code: ChargeCode | undefined,
  { place, posted }: LineSetting,
): { rate: string; listPrice: Cents | null } {
  const trusted = copies.map(trustedPriceOf).findLast((price) => price !== undefined);
  if (trusted !== undefined) return { rate: `${chargeCode} for ${trusted}`, listPrice: trusted };

  const prefix = `${chargeCode} in `;
  const priceAt = (department: string | null): Cents | null =>
    code ? priceIn(code, department) : null;
  // A late transfer to a department with the same price is not worth a credit note.
  const isAsGood =
    posted?.rate.startsWith(prefix) && priceAt(posted.rate.slice(prefix.length)) === priceAt(place);
  return {
    rate: posted && isAsGood ? posted.rate : prefix + (place ?? ''),
    listPrice: priceAt(place),
  };
}
