// Charges and catalogue lines that a person posts.
import type { Transaction } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import type { Cents } from '@wardledger/platform/money';
import { dayIn } from '@wardledger/platform/time';
import type { Account } from '../../account/account.js';
import { addItem, addLine, type CatalogueLine } from '../../account/manual-items.js';
import { type Prices, requireCode } from '../../pricing/prices.js';
import type { Authority } from '../../rules/authority.js';
import { reviseDraft, reviseStay } from '../../store/revise.js';
import type { BillableItem, Charge } from '../../tables/charges.js';
import type { Invoice } from '../../tables/invoices.js';

export interface ManualCharge extends Pick<
  BillableItem,
  'type' | 'description' | 'quantity' | 'chargeCode' | 'performedBy' | 'inventoryItemId'
> {
  unitPrice: Cents;
}

export function addLineToInvoice(
  tx: Transaction,
  invoiceId: string,
  line: CatalogueLine,
  authority: Authority,
): Promise<Invoice> {
  return reviseDraft(
    tx,
    invoiceId,
    (account, _, prices) => void addLine(account, prices, line, authority),
    [line.chargeCode],
  );
}

export function addLineToStay(
  tx: Transaction,
  admissionId: string,
  line: CatalogueLine,
  authority: Authority,
): Promise<Charge> {
  return postOnStay(
    tx,
    admissionId,
    (account, prices) => addLine(account, prices, line, authority),
    line.chargeCode,
  );
}

export function createCharge(
  tx: Transaction,
  admissionId: string,
  { unitPrice, ...charge }: ManualCharge,
): Promise<Charge> {
  const add = (account: Account, prices: Prices): BillableItem => {
    const code =
      charge.chargeCode === null
        ? null
        : requireCode(prices, charge.chargeCode, dayIn(tx.now, account.timeZone));
    // A manager has chosen this price, so it is no concession for a manager to approve.
    return addItem(account, { ...charge, listPrice: null, manualPrice: unitPrice }, code);
  };
  return postOnStay(tx, admissionId, add, charge.chargeCode);
}

/** Where a package splits the line, gives the last part. */
async function postOnStay(
  tx: Transaction,
  admissionId: string,
  add: (account: Account, prices: Prices) => BillableItem,
  code: string | null,
): Promise<Charge> {
  let itemId: string | undefined;
  const account = await reviseStay(
    tx,
    admissionId,
    (account, prices) => void (itemId = add(account, prices).id),
    code === null ? [] : [code],
  );
  const charge = account.charges.findLast(({ sourceReference }) => sourceReference === itemId);
  if (!charge)
    throw badInput(
      'BILLED_ELSEWHERE',
      "The charge's department is billed in the hospital system.",
      'chargeCode',
    );
  return charge;
}
