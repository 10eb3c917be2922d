// What a cancelled admission (A11) does to the bill.
import { netCharges } from '../rules/net-charges.js';
import { isByPerson } from '../rules/sources.js';
import { NO_TERMS } from '../tables/terms.js';
import type { StayAccount } from './account.js';
import { stopKeeping } from './deposits.js';

/**
 * Reverses every charge, once for each time that the admission is cancelled. If the stay is then
 * reopened, the care that was really given is billed again, and what people added is not.
 */
export function reverseCancelledAdmission(account: StayAccount): boolean {
  const { cancellationNumber } = account.stay.snapshot;
  if (cancellationNumber <= account.stay.voidedCancellation) return false;
  for (const net of netCharges(account.charges)) {
    account.reverse(net, 'The admission was cancelled', { waived: isByPerson(net.charge) });
  }
  account.update({
    voidedCancellation: cancellationNumber,
    billedThrough: null,
    unpricedDays: [],
    checkout: {},
  });
  account.updateRow({ packages: [], terms: { ...NO_TERMS, policies: account.terms.policies } });
  stopKeeping(account);
  return true;
}
