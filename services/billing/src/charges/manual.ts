import { newId, type Transaction } from '@wardledger/platform/database';
import { badInput, notFound } from '@wardledger/platform/errors';
import { formatMoney, MAX_CENTS, times } from '@wardledger/platform/money';
import { dayIn } from '@wardledger/platform/time';
import { ChargeCodes } from '../catalogue/entities.js';
import { defaultCode } from '../catalogue/prices.js';
import { openBill, requireBillable } from '../stays/accrue.js';
import { reviseStay } from '../stays/revise.js';
import type { Charge } from './entities.js';

export interface ManualCharge extends Pick<
  Charge,
  'admissionId' | 'type' | 'description' | 'quantity' | 'unitPrice'
> {
  chargeCode?: string | null;
  reason?: string;
}

/** A charge or an adjustment that a person posts, dated today. */
export async function postByHand(tx: Transaction, manual: ManualCharge): Promise<Charge> {
  const { admissionId, chargeCode: namedCode, reason = null, ...terms } = manual;
  if (Math.abs(times(terms.unitPrice, terms.quantity)) > MAX_CENTS) {
    throw badInput(
      'AMOUNT_TOO_LARGE',
      `A charge cannot pass ${formatMoney(MAX_CENTS)}.`,
      'quantity',
      'unitPrice',
    );
  }
  const chargeCode = namedCode ?? defaultCode(terms.type);
  const [listed] = await tx.findBy(ChargeCodes, 'code', [chargeCode]);
  if (namedCode && !listed) throw notFound('charge code', 'chargeCode');

  const id = newId();
  const account = await reviseStay(tx, admissionId, (account, { settings }) => {
    requireBillable(account, settings);
    const date = dayIn(tx.now, openBill(account, settings).timeZone);
    const source = { sourceKind: 'PERSON', sourceReference: id, basis: '', rate: '' } as const;
    account.post(
      { ...terms, ...source, chargeCode, taxRate: listed?.taxRate ?? '0', date },
      { id, reason },
    );
  });
  return account.charge(id);
}
