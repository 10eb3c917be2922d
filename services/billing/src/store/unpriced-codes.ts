import type { Transaction } from '@wardledger/platform/database';
import { notifyOnce } from '@wardledger/platform/notifications';
import { type Account, StayAccount } from '../account/account.js';

export const unpricedSubject = (code = ''): string => `unpriced/${code}`;

/** Tells billing staff of each reported code that has no price, once for all the lines that wait for it. */
export async function notifyUnpricedCodes(
  tx: Transaction,
  accounts: readonly Account[],
): Promise<void> {
  const stayOfCode = new Map<string, string>();
  for (const account of accounts.filter((it) => it instanceof StayAccount)) {
    for (const code of account.newlyUnpriced) stayOfCode.set(code, account.stay.id);
    account.newlyUnpriced.clear();
  }
  await Promise.all(
    [...stayOfCode.keys()].sort().map((code) =>
      notifyOnce(tx, unpricedSubject(code), {
        kind: 'UNPRICED_CODE',
        parameters: { code },
        roles: ['BILLING_MANAGER', 'BILLING_CLERK'],
        subjectId: stayOfCode.get(code) ?? null,
        message: `Another system has reported the code ${code}, which has no price. Its lines will be posted once it is created or mapped. See unpricedCodes.`,
      }),
    ),
  );
}
