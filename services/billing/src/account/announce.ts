import { formatMoney } from '@wardledger/platform/money';
import { isRunningDraft } from '../rules/invoice.js';
import type { DraftLine, Invoice } from '../tables/invoices.js';
import type { Account } from './account.js';

/** Each new charge is announced on the draft that it lands on, or for a reversal, leaves. */
export function announceCharges(
  account: Account,
  drafts: readonly { invoice: Invoice; lines: DraftLine[] }[],
  draftsBefore: readonly Invoice[],
): void {
  const holders = new Map(
    drafts.flatMap(({ invoice, lines }) => lines.map(({ chargeId }) => [chargeId, invoice.id])),
  );
  const running = draftsBefore.find(isRunningDraft) ?? account.invoices.at(-1);
  const { id: accountId, admissionId } = account.row;

  for (const charge of account.unannounced.splice(0)) {
    const { id: chargeId, reversesId, type, chargeCode, priceSource, date, quantity } = charge;
    account.writes.emit(
      reversesId ? 'wardledger.invoice.line-removed' : 'wardledger.invoice.line-added',
      accountId,
      {
        invoiceId: holders.get(reversesId ?? chargeId) ?? running?.id ?? accountId,
        accountId,
        admissionId,
        chargeId,
        type,
        chargeCode,
        priceSource,
        date,
        quantity,
        reversesChargeId: reversesId,
        unitPrice: formatMoney(charge.unitPrice),
        total: formatMoney(charge.total),
      },
    );
  }
}
