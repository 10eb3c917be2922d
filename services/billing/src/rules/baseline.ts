// Release 0.1.0 kept terms on each invoice, and so billed some corrections wrongly. What it issued
// stands as a baseline: the difference from the single invoice is noted line by line, and lasts as
// long as that line does. So a later change issues only its own effect, and a rebill mends the past.
import { indexBy } from '@wardledger/platform/collections';
import { type Cents, exceeds, negated, shareOf, sumOf } from '@wardledger/platform/money';
import type { Amounts, Invoice } from '../tables/invoices.js';
import type { BaselineInvoice, Discount, Offset, Terms } from '../tables/terms.js';
import { type Bill, isReduction, unbilled } from './bill.js';
import { DESK_LIMIT } from './discount-limit.js';
import { isIssuedInvoice, isRunningDraft, isStanding } from './invoice.js';
import { goneFrom, isLiveCharge, type Position, positionsOf } from './issued.js';
import { amountsFrom, isNothing, less, proportion, totalsOf } from './lines.js';
import { type NetCharge, netCharges } from './net-charges.js';
import { singleInvoice } from './single-invoice.js';
import { earliestInvoiceId, fixedPartOf } from './terms.js';
import type { Worksheet } from './worksheet.js';

/** Reads the terms and the baseline of an account that has not changed since release 0.1.0. */
export function baselineOf(bill: Bill): { terms: Terms; baseline: BaselineInvoice[] } {
  const positions = positionsOf(bill);
  const kept = indexBy(netCharges(bill.charges), ({ charge }) => charge.id);
  const standing = new Map(
    [...positions].map(([id, own]) => [
      id,
      own.flatMap((it) => standingPart(it, kept.get(it.charge.id))),
    ]),
  );

  // A recalled invoice passed its terms to the next draft. One that corrections emptied did not.
  const holders = bill.invoices.filter(
    (it) => isStanding(it) || isRunningDraft(it) || it.id === bill.row.originalInvoiceId,
  );
  const draft = holders.find(isRunningDraft);
  const terms: Terms = {
    discounts: holders.flatMap((it) => discountOf(bill, it, standing.get(it.id))),
    covers: holders.flatMap(({ id, coverage, shares: [share] }) =>
      coverage && share ? { ...coverage, payerId: share.payerId, invoiceId: id } : [],
    ),
    policies: positions.size > 0 ? [] : null,
    requests: [],
    approvedByName: (draft ?? holders.at(-1))?.approvedByName ?? null,
    isReviewed: !draft || draft.approvedByName !== null,
  };

  const all = [...standing.values()].flat();
  const single = singleInvoice(
    bill,
    all.map(({ charge, quantity, subtotal }) => ({ charge, quantity, total: subtotal })),
    terms.discounts.filter(({ invoiceId }) => invoiceId !== draft?.id),
  );
  const baseline = bill.invoices.filter(isIssuedInvoice).map(({ id, shares }) => ({
    invoiceId: id,
    insurerShareLimit: shares[0]?.amount ?? 0,
    offsets: (standing.get(id) ?? []).flatMap((it) => offsetOf(it, single.lines.get(it.charge.id))),
  }));
  return { terms, baseline };
}

/** Less what a credit note that is still a draft will take. */
function standingPart(position: Position, kept: NetCharge | undefined): Position[] {
  if (!kept) return [];
  if (isReduction(position.charge)) return [position];
  return [{ ...position, ...less(position, goneFrom(position, kept)), quantity: kept.quantity }];
}

function discountOf(
  bill: Bill,
  invoice: Invoice,
  standing: readonly Position[] | undefined,
): Discount[] {
  const { id, discountTerms: terms } = invoice;
  if (!terms) return [];
  // An empty invoice could be issued with any percent on it, and no manager asked.
  const isUnseen = standing && invoice.discount === 0 && invoice.approvedByName === null;
  if (isUnseen && exceeds(terms.percent ?? '0', DESK_LIMIT)) return [];
  const lines = bill.lines.filter(({ invoiceId }) => invoiceId === id);
  const chargeIds = standing
    ? lines.map((it) => it.chargeId)
    : unbilled(bill).map((it) => it.charge.id);
  const discount = {
    ...terms,
    invoiceId: id,
    since: earliestInvoiceId(bill, chargeIds, [id]),
    forfeits: [],
  };
  if (!standing || terms.amount === null) return [discount];

  const byWaivers = bill.charges.flatMap(
    ({ id: waiverId, waived, reversesId, quantity, tariffPercent }) => {
      const line = waived && lines.find(({ chargeId }) => chargeId === reversesId);
      if (!line) return [];
      return {
        waiverId,
        amount: shareOf(fixedPartOf(line, tariffPercent, '0'), negated(quantity), line.quantity),
      };
    },
  );
  const stillGiven = sumOf(standing.filter(isLiveCharge), (it) =>
    fixedPartOf(it, it.charge.tariffPercent, '0'),
  );
  const lost = terms.amount - stillGiven - sumOf(byWaivers, ({ amount }) => amount);
  const forfeits = [...byWaivers, { waiverId: null, amount: lost }];
  return [{ ...discount, forfeits: forfeits.filter(({ amount }) => amount > 0) }];
}

function offsetOf(position: Position, right: Amounts | undefined): Offset[] {
  const { charge, quantity, subtotal } = position;
  const offset = less(position, right ?? totalsOf([]));
  if (isNothing(offset)) return [];
  return [
    { ...offset, chargeId: charge.id, of: isReduction(charge) ? { subtotal } : { quantity } },
  ];
}

/** The part of an adjustment or allowance that release 0.1.0 issued beyond what there was to take it from. */
export function overuseOf(net: NetCharge | undefined, baseline: readonly BaselineInvoice[]): Cents {
  if (!net) return 0;
  const own = baseline.flatMap(({ offsets }) =>
    offsets.filter(({ chargeId }) => chargeId === net.charge.id),
  );
  return Math.max(
    net.total,
    sumOf(own, ({ subtotal }) => subtotal),
  );
}

/** That part has been had, and does not wait for later charges. */
export function withoutOveruse(
  charges: readonly NetCharge[],
  baseline: readonly BaselineInvoice[],
): NetCharge[] {
  return charges.map((it) =>
    isReduction(it.charge) ? { ...it, total: it.total - overuseOf(it, baseline) } : it,
  );
}

/** The offsets that will remain, each in proportion to what remains of its line. */
export function baselineOffsets(
  baseline: readonly BaselineInvoice[],
  sheets: readonly Worksheet[],
): Amounts[] {
  return baseline.flatMap(({ invoiceId, offsets }) => {
    const sheet = sheets.find((it) => it.invoiceId === invoiceId);
    return offsets.flatMap(({ chargeId, of, ...offset }) => {
      const left = sheet?.afterFor(chargeId);
      if (!left) return [];
      const scale = (amount: Cents): Cents =>
        'quantity' in of
          ? shareOf(amount, left.quantity, of.quantity)
          : proportion(amount, Math.max(left.subtotal, of.subtotal), of.subtotal);
      return amountsFrom(scale(offset.subtotal), scale(offset.discount), scale(offset.tax));
    });
  });
}
