// What a person removes or credits is a gift: its source is waived, until a manager lifts that.
import { indexBy } from '@wardledger/platform/collections';
import { type Decimal, exceeds, ratioOf, sumOf } from '@wardledger/platform/money';
import { invoiceIdsByCharge, isReduction, ownersOf } from '../rules/bill.js';
import { planFor } from '../rules/drafts.js';
import { isCreditNote } from '../rules/invoice.js';
import { type Position, positionsOf, shareOfPosition } from '../rules/issued.js';
import { netOf, totalsOf } from '../rules/lines.js';
import { type NetCharge, netCharges } from '../rules/net-charges.js';
import { required } from '../rules/records.js';
import { fixedPartOf, percentFinder, withForfeit, withoutForfeits } from '../rules/terms.js';
import type { Charge } from '../tables/charges.js';
import type { DraftLine, Invoice } from '../tables/invoices.js';
import type { Account } from './account.js';
import { addAllowance } from './reductions.js';
import { requireBillable } from './stay.js';

/** Waives some units of a charge that is on an issued invoice. They take their share of a fixed discount away. */
export function waiveIssued(
  account: Account,
  invoice: Invoice,
  wanted: readonly { net: NetCharge; quantity: Decimal }[],
  reason: string,
): void {
  const { bill } = account;
  const positions = indexBy(positionsOf(bill).get(invoice.id) ?? [], ({ charge }) => charge.id);
  const percentFor = percentFinder(bill, bill.terms.discounts);
  let { discounts } = bill.terms;
  for (const { net, quantity } of wanted) {
    account.reverse(net, reason, { quantity, waived: true });
    const { id: waiverId, total, tariffPercent } = required(account.charges.at(-1));
    const share = shareOfPosition(required(positions.get(net.charge.id)), quantity, -total);
    const amount = fixedPartOf(share, tariffPercent, percentFor(net.charge.id));
    discounts = withForfeit(discounts, invoice, { waiverId, amount });
  }
  account.updateTerms({ discounts });
}

/** The care that is on an issued invoice, and still counts. */
export function careOn(account: Account, { id }: Invoice): NetCharge[] {
  const invoiceIds = invoiceIdsByCharge(account.bill);
  return netCharges(account.charges).filter(
    ({ charge }) => !isReduction(charge) && invoiceIds.get(charge.id) === id,
  );
}

/** Waives all that is on an issued invoice, or about to be, so that it comes to nothing. */
export function waiveInvoice(account: Account, invoice: Invoice, reason: string): void {
  const { bill } = account;
  const positions = positionsOf(bill).get(invoice.id) ?? [];
  const before = planFor(bill);
  const pending =
    before.drafts.find((it) => isCreditNote(it) && it.originalId === invoice.id)?.lines ?? [];
  const lines = [...positions.map((it) => ({ ...it, chargeId: it.charge.id })), ...pending];

  waiveIssued(
    account,
    invoice,
    careOn(account, invoice).map((net) => ({ net, quantity: net.quantity })),
    reason,
  );
  waiveReductions(account, lines, reason);
  // So does any other that only this invoice kept in use, or it would come off later charges.
  const unusedBefore = indexBy(before.unusedReductions, ({ chargeId }) => chargeId);
  const stranded = planFor(account.bill).unusedReductions.map(({ chargeId, amount }) => ({
    chargeId,
    subtotal: (unusedBefore.get(chargeId)?.amount ?? 0) - amount,
  }));
  waiveReductions(account, stranded, reason);

  // An invoice that bills back a withdrawn adjustment or a discount has no source to waive.
  const isBilledBack = (it: Position): boolean =>
    isReduction(it.charge) ? it.subtotal > 0 : it.quantity === '0';
  const billedBack = netOf(totalsOf(positions.filter(isBilledBack)));
  if (billedBack > 0) addAllowance(account, invoice, billedBack, reason);
}

/** The part of each adjustment or allowance that is on these lines goes with them. */
export function waiveReductions(
  account: Account,
  lines: readonly Pick<DraftLine, 'chargeId' | 'subtotal'>[],
  reason: string,
): void {
  for (const net of netCharges(account.charges).filter(({ charge }) => isReduction(charge))) {
    const subtotal = sumOf(lines, (it) => (it.chargeId === net.charge.id ? it.subtotal : 0));
    if (subtotal >= 0) continue;
    const fraction = ratioOf(subtotal, net.charge.unitPrice);
    if (subtotal <= net.total || !exceeds(net.quantity, fraction))
      account.reverse(net, reason, { waived: true });
    else if (fraction !== '0')
      account.reverse(net, reason, { quantity: fraction, total: subtotal, waived: true });
  }
}

/** Their sources are posted again if they are still due, with the shares of fixed discounts that they took. */
export function liftWaivers(account: Account, waivers: readonly Charge[], reason: string): void {
  requireBillable(account);
  const ids = waivers.map(({ id }) => id);
  account.updateRow({ liftedWaivers: [...account.row.liftedWaivers, ...ids] });
  account.updateTerms({ discounts: withoutForfeits(account.terms.discounts, ids) });

  const owners = ownersOf(account);
  for (const { id, reversesId: chargeId } of waivers) {
    const line = account.lines.findLast((it) => it.chargeId === chargeId);
    const invoiceId = owners.get(line?.invoiceId ?? '') ?? account.invoices.at(-1)?.id;
    account.writes.audit('waiver-lifted', account.row.id, {
      invoiceId,
      chargeId,
      waiverId: id,
      reason,
    });
  }
}
