import { type Caller, mayDo } from '@wardledger/platform/auth';
import { forbidden } from '@wardledger/platform/errors';
import type { Charge } from '../tables/charges.js';
import type { Settings } from '../tables/settings.js';
import { isByPerson } from './sources.js';

/** Whether the caller is a billing manager, desk staff, or neither (ward staff). */
export interface Authority {
  isManager: boolean;
  isDesk: boolean;
}

export function authorityOf({ roles }: Caller): Authority {
  return { isManager: mayDo(roles, 'billing:approve'), isDesk: mayDo(roles, 'invoice:create') };
}

/** Whether a tariff, cover or policy that they enter takes effect with no approval. */
export function mayDecideTerms(
  { approveDeskTerms }: Pick<Settings, 'approveDeskTerms'>,
  { isManager }: Authority,
): boolean {
  return isManager || !approveDeskTerms;
}

/** Staff may remove what they could have added. To waive care that was recorded takes a manager. */
export function requireMayRemove(charge: Charge, { isManager, isDesk }: Authority): void {
  const { priceSource, listPrice, sourceKind } = charge;
  const isTheirs =
    priceSource === 'MANUAL'
      ? isDesk && listPrice !== null
      : isByPerson(charge) || (isDesk && sourceKind === 'PACKAGE');
  if (isManager || isTheirs) return;
  throw forbidden(
    'MANAGER_NEEDED',
    'Only a billing manager can remove a charge that was posted automatically, or at a price that you could not set.',
  );
}

export function requireMaySetPrice({ isDesk }: Authority): void {
  if (isDesk) return;
  throw forbidden(
    'MANUAL_PRICE_FORBIDDEN',
    'Ward staff add lines at the price that the price list gives.',
  );
}
