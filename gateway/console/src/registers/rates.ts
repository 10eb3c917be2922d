import type { RateFragment } from '@/generated/api';
import { joined, money } from '@/locale/format';
import { looseTerm, type Term } from '@/locale/terms';
import { t } from './phrases';

export const isUnpriced = ({ price }: RateFragment): boolean => price === null;

export const rateStates = (rates: RateFragment[]): (Term | false)[] => [
  rates.some(isUnpriced) && 'UNPRICED',
  rates.some(({ isGuessed }) => isGuessed) && 'NO_BED_TYPE',
];

export const kindOf = ({ bedType, isGuessed, chargeCode }: RateFragment): string =>
  looseTerm(bedType ?? (isGuessed ? 'GENERAL' : chargeCode));

export const ratesInWords = (rates: RateFragment[]): string =>
  joined([
    ...new Set(
      rates.map(
        ({ price, isHourly }) => price && t(isHourly ? 'anHour' : 'aDay', { price: money(price) }),
      ),
    ),
  ]);
