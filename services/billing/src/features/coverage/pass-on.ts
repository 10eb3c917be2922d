import { groupBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, formatMoney, sumOf } from '@wardledger/platform/money';
import { recordAnswer } from '../../account/answers.js';
import { recordOnInvoice } from '../../account/audit-trail.js';
import { estimateOf } from '../../rules/bill-shares.js';
import { answersOn, claimGroupOf } from '../../rules/claim-groups.js';
import { isIssuedInvoice, requireStanding } from '../../rules/invoice.js';
import { type ShownShare, shownShares } from '../../rules/parties.js';
import { requirePayer } from '../../store/payers.js';
import { reviseInvoice } from '../../store/revise.js';
import type { Invoice } from '../../tables/invoices.js';
import type { PayerAdjustment } from '../../tables/terms.js';

export interface PassRequest {
  invoiceId: string;
  payerCode: string;
  amount?: Cents | null;
  reason: string;
}

/**
 * Passes what is open with a payer, on all the invoices of one payer claim, to the next policy or to
 * the patient. With no answer from the payer, this stands for one until the payer gives its own.
 */
export async function passShareOn(
  tx: Transaction,
  { invoiceId, payerCode, amount, reason }: PassRequest,
): Promise<Invoice> {
  const { id: payerId } = await requirePayer(tx, payerCode);
  const account = await reviseInvoice(tx, invoiceId, (account, invoice) => {
    requireStanding(invoice);
    const group = claimGroupOf(account.invoices, invoiceId).filter(isIssuedInvoice);
    const shares = shownShares(group);
    const place = shares.findIndex((it) => it.payerId === payerId);
    const share = shares[place];
    const earlier = answersOn(account.row.answers, group).findLast((it) => it.payerId === payerId);
    // Until it has answered it holds up the next payer's claim, even if it owes nothing.
    const isInTheWay = !earlier && (share?.amount === 0 || Boolean(shares[place + 1]?.payerId));
    if (!share || (share.due <= 0 && !isInTheWay))
      throw conflict('NOTHING_DUE', 'That payer owes nothing on this invoice.', 'payerCode');
    if ((amount ?? 0) > share.due)
      throw badInput(
        'AMOUNT_TOO_LARGE',
        `That payer owes only ${formatMoney(share.due)}.`,
        'amount',
      );

    const passed = amount ?? share.due;
    const sum = (some: readonly ShownShare[]): Cents => sumOf(some, (it) => it.amount);
    recordOnInvoice(account, invoice, 'share-passed-on', {
      payerId,
      amount: formatMoney(passed),
      reason,
    });
    // The answer is restated for the bill as it now is, so that later charges and credits are in it.
    recordAnswer(account, {
      payerClaimId: null,
      answeredOn: account.today,
      ...earlier,
      payerId,
      invoiceId,
      claimTotal: sum(shares),
      estimate: estimateOf(account.bill, group, payerId),
      paid: Math.min(share.paid, share.amount),
      adjustments: withTotals(earlier?.adjustments ?? [], {
        CO: share.allowed,
        PR: sum(shares.slice(place + 1)) - (earlier?.passedOn ?? 0),
      }),
      passedOn: (earlier?.passedOn ?? 0) + passed,
    });
  });
  return account.invoice(invoiceId);
}

/** The payer's own reasons are kept wherever they still add up to what counts. */
function withTotals(
  adjustments: readonly PayerAdjustment[],
  totals: Record<'CO' | 'PR', Cents>,
): PayerAdjustment[] {
  const groups = groupBy(adjustments, ({ group }) => group);
  for (const [group, amount] of Object.entries(totals)) {
    const own = groups.get(group) ?? [];
    if (sumOf(own, (it) => it.amount) !== amount)
      groups.set(group, amount === 0 ? [] : [{ group, reason: own[0]?.reason ?? '', amount }]);
  }
  return [...groups.values()].flat();
}
