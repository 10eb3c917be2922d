// What each place in the bed register is billed at, so that a missing price shows before a patient does.
import { groupBy } from '@wardledger/platform/collections';
import { type Cents, parseMoney } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { Bed } from '@wardledger/schema/events';
import { codeOn, priceIn, type Prices, roomCode } from '../pricing/prices.js';

export interface RoomRate {
  wardCode: string;
  bedType: Bed['bedType'];
  chargeCode: string;
  bedCount: number;
  price: Cents | null;
  isOwnPrice: boolean;
  isHourly: boolean;
  isGuessed: boolean;
}

function rateOf(bed: Bed, prices: Pick<Prices, 'codes'>, day: Day): Omit<RoomRate, 'bedCount'> {
  const code = codeOn(prices, roomCode(bed), day);
  const listPrice = code ? priceIn(code, bed.department) : null;
  return {
    wardCode: bed.ward ?? '',
    bedType: bed.bedType,
    chargeCode: roomCode(bed),
    price: bed.roomPrice === null ? listPrice : parseMoney(bed.roomPrice),
    isOwnPrice: bed.roomPrice !== null,
    isHourly: code?.unit === 'PER_HOUR',
    isGuessed: !bed.bedType && !bed.roomPrice && !bed.chargeCode,
  };
}

export function roomRates(
  places: readonly Bed[],
  prices: Pick<Prices, 'codes'>,
  day: Day,
): RoomRate[] {
  const rated = places.map((place) => ({ place, rate: rateOf(place, prices, day) }));
  return [...groupBy(rated, ({ rate }) => JSON.stringify(rate)).values()].flatMap((alike) =>
    alike[0] ? { ...alike[0].rate, bedCount: alike.filter(({ place }) => place.bed).length } : [],
  );
}
