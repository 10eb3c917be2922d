// A card's whole number is never stored, whichever field it is typed into.
import * as input from '@wardledger/platform/input';
import type { z } from 'zod';
import { holdsCardNumber } from '../../rules/card-numbers.js';

const NO_CARD_NUMBER = "must not hold a card's whole number";

export const freeText = (maxLength: number): z.ZodType<string | null> =>
  input.optionalText(maxLength).refine((text) => !holdsCardNumber(text), NO_CARD_NUMBER);

export const cardLast4 = input
  .optionalText(100)
  .refine(
    (text) => text === null || /^\d{4}$/.test(text),
    "must be the card's last four digits, and no more",
  );

/** Banks' own ids are long numbers too, so they are suspected only of a card. */
export function hasNoCardNumber(payment: {
  method: string;
  transactionId: string | null;
  cardLast4: string | null;
}): boolean {
  const isCard = payment.method === 'CARD' || Boolean(payment.cardLast4);
  return !(isCard && holdsCardNumber(payment.transactionId));
}

export const CARD_NUMBER_IN_ID = { path: ['transactionId'], error: NO_CARD_NUMBER };
