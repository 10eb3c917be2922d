import type { Transaction } from '@wardledger/platform/database';
import { addAdjustment, type Adjustment } from '../../account/reductions.js';
import { required } from '../../rules/records.js';
import { reviseStay } from '../../store/revise.js';
import type { Charge } from '../../tables/charges.js';

export async function createAdjustment(
  tx: Transaction,
  admissionId: string,
  adjustment: Adjustment,
): Promise<Charge> {
  const { charges } = await reviseStay(tx, admissionId, (it) => void addAdjustment(it, adjustment));
  return required(charges.findLast(({ type }) => type === 'ADJUSTMENT'));
}
