// Several ways of paying one bill at the desk.
import { badInput } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import type { Payment } from '../tables/payments.js';

export interface Tender extends Pick<Payment, 'method'> {
  /** Null is whatever the others leave. */
  amount: Cents | null;
}

export interface Takings<Of> {
  /** Each tender for what is kept of it, with its place in the list. */
  kept: (Of & { amount: Cents; index: number })[];
  tendered: Cents;
  change: Cents;
  remaining: Cents;
}

/** Change comes only out of cash, so cash is counted after the other amounts. */
function turnOf({ method, amount }: Tender): number {
  return amount === null ? 2 : Number(method === 'CASH');
}

export function takeTenders<Of extends Tender>(due: Cents, tenders: readonly Of[]): Takings<Of> {
  const inTurn = tenders
    .map((tender, index) => ({ ...tender, index }))
    .sort((left, right) => turnOf(left) - turnOf(right));

  let [remaining, tendered] = [due, 0];
  const kept = inTurn.map((tender) => {
    const field = `tenders.${tender.index}.amount`;
    const offered = tender.amount ?? remaining;
    if (remaining === 0)
      throw badInput('TENDER_NOT_NEEDED', 'Nothing is left for this tender to pay.', field);
    if (offered > remaining && tender.method !== 'CASH') {
      throw badInput(
        'TENDER_TOO_LARGE',
        `Only ${formatMoney(remaining)} is left to pay, and change is given only for cash.`,
        field,
      );
    }
    const amount = Math.min(offered, remaining);
    remaining -= amount;
    tendered += offered;
    return { ...tender, amount };
  });
  return { kept, tendered, change: tendered - (due - remaining), remaining };
}
