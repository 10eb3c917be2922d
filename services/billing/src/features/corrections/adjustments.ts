import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { addAdjustment, type Adjustment } from '../../account/reductions.js';
import { invoiceIdsByCharge, isReduction } from '../../rules/bill.js';
import { isRunningDraft } from '../../rules/invoice.js';
import { type NetCharge, netCharges } from '../../rules/net-charges.js';
import { required } from '../../rules/records.js';
import { requireOn } from '../../rules/toggles.js';
import { reviseCharge } from '../../store/revise-charge.js';
import { reviseStay } from '../../store/revise.js';
import type { Charge } from '../../tables/charges.js';

export async function createAdjustment(
  tx: Transaction,
  admissionId: string,
  adjustment: Adjustment,
): Promise<Charge> {
  const { charges } = await reviseStay(tx, admissionId, (account) => {
    const { adjustsChargeId } = adjustment;
    const isNamed = ({ charge }: NetCharge): boolean =>
      charge.id === adjustsChargeId && !isReduction(charge);
    if (adjustsChargeId !== null && !netCharges(account.charges).some(isNamed))
      throw badInput(
        'NOT_ON_BILL',
        "That charge is not on this stay's bill, or is itself an adjustment.",
        'chargeId',
      );
    addAdjustment(account, adjustment);
  });
  return required(charges.findLast(isReduction));
}

/** What it took off an issued invoice is billed again on the next one. Gives the reversal. */
export async function withdrawAdjustment(
  tx: Transaction,
  chargeId: string,
  reason: string,
): Promise<Charge> {
  const account = await reviseCharge(tx, chargeId, (account, charge) => {
    requireOn(account.settings);
    if (!isReduction(charge) || charge.reversesId !== null)
      throw badInput('NOT_AN_ADJUSTMENT', 'That charge is no adjustment or allowance.', 'chargeId');
    const net = netCharges(account.charges).find((it) => it.charge.id === chargeId);
    if (!net) throw conflict('ALREADY_REMOVED', 'It has already been withdrawn.', 'chargeId');

    const invoiceId =
      invoiceIdsByCharge(account.bill).get(chargeId) ?? account.invoices.find(isRunningDraft)?.id;
    account.writes.audit('adjustment-withdrawn', account.row.id, { invoiceId, chargeId, reason });
    account.reverse(net, reason, { waived: true });
  });
  return required(account.charges.findLast(({ reversesId }) => reversesId === chargeId));
}
