import type { Transaction } from '@wardledger/platform/database';
import { requirePayer } from '../../store/payers.js';

/** A filter by a payer's code that may be left out. */
export async function ofPayer(
  tx: Transaction,
  code: string | null | undefined,
): Promise<{ payerId?: string }> {
  return code == null ? {} : { payerId: (await requirePayer(tx, code)).id };
}
