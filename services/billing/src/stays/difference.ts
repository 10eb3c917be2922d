import { indexBy } from '@wardledger/platform/collections';
import { sourceKey, standing } from '../charges/balance.js';
import type { Charge, ChargeTerms } from '../charges/entities.js';
import type { DueCharge } from './due-charges.js';
import type { UnpricedDay } from './entities.js';

export interface Difference {
  reverse: Charge[];
  post: ChargeTerms[];
  unpricedDays: UnpricedDay[];
  freeSources: string[];
}

/**
 * What it takes to get from the charges that a stay has to those it should have. They are matched
 * by source and basis and never by price, so editing a price leaves posted charges alone.
 */
export function difference(
  due: readonly DueCharge[],
  posted: readonly Charge[],
  freeSources: readonly string[],
): Difference {
  const automatic = standing(posted).filter(({ sourceKind }) => sourceKind !== 'PERSON');
  const unmatched = indexBy(automatic, sourceKey);
  const free = new Set(freeSources);
  const post: ChargeTerms[] = [];
  const unpricedDays: UnpricedDay[] = [];

  for (const { price, ...charge } of due) {
    const source = sourceKey(charge);
    const earlier = unmatched.get(source);
    if (earlier?.basis === charge.basis) unmatched.delete(source);
    else if (earlier?.rate === charge.rate) post.push({ ...charge, unitPrice: earlier.unitPrice });
    else if (price === 'UNPRICED')
      unpricedDays.push({ date: charge.date, chargeCode: charge.chargeCode });
    else if (price === 'FREE') free.add(source);
    else if (!free.has(source)) post.push({ ...charge, unitPrice: price });
  }
  return { reverse: [...unmatched.values()], post, unpricedDays, freeSources: [...free] };
}
