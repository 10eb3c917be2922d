// Charges, catalogue lines and adjustments that a person posts.
import type { Transaction } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import type { Cents } from '@wardledger/platform/money';
import { dayIn } from '@wardledger/platform/time';
import type { Account } from '../../account/account.js';
import { requireBearable } from '../../account/documents.js';
import {
  addAdjustment,
  addItem,
  addLine,
  type Adjustment,
  type CatalogueLine,
} from '../../account/manual-items.js';
import { type Prices, requireCode } from '../../pricing/prices.js';
import type { Authority } from '../../rules/authority.js';
import { reviseDraft, reviseStay } from '../../store/revise.js';
import type { BillableItem, Charge } from '../../tables/charges.js';
import type { Invoice } from '../../tables/invoices.js';

export interface ManualCharge extends Pick<
  BillableItem,
  'type' | 'description' | 'quantity' | 'chargeCode'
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

export function createAdjustment(
  tx: Transaction,
  admissionId: string,
  adjustment: Adjustment,
): Promise<Charge> {
  return postOnStay(tx, admissionId, (account) => addAdjustment(account, adjustment), null);
}

/** Where a package splits the line, gives the last part. */
async function postOnStay(
  tx: Transaction,
  admissionId: string,
  add: (account: Account, prices: Prices) => BillableItem,
  code: string | null,
): Promise<Charge> {
  let entryId: string | undefined;
  const account = await reviseStay(
    tx,
    admissionId,
    (account, prices) => void (entryId = add(account, prices).id),
    code === null ? [] : [code],
  );
  const charge = account.charges.findLast(({ sourceReference }) => sourceReference === entryId);
  if (!charge)
    throw badInput(
      'BILLED_ELSEWHERE',
      "The charge's department is billed in the hospital system.",
      'chargeCode',
    );

  const notes = account.invoices.filter(
    ({ id, kind, status }) =>
      kind === 'CREDIT_NOTE' && (status === 'DRAFT' || account.justIssued.includes(id)),
  );
  if (charge.type === 'ADJUSTMENT')
    for (const { originalId } of notes) requireBearable(account, originalId ?? '', 'amount');
  return charge;
}
