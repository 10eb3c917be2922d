// An account's invoices as `shares.ts` takes them.
import { compareText, groupBy } from '@wardledger/platform/collections';
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { Invoice } from '../tables/invoices.js';
import type { AccountPolicy } from '../tables/payers.js';
import { type Bill, invoiceIdsByCharge, isReduction } from './bill.js';
import { answersOn, claimGroups } from './claim-groups.js';
import { type CoveredLine, roomDaysOf } from './estimate.js';
import { policiesOf } from './insurer-cover.js';
import { isIssuedInvoice, isRunningDraft, pendingCredit } from './invoice.js';
import { isLiveCharge, positionsOf } from './issued.js';
import { quantityOf, totalsOf } from './lines.js';
import { type NetCharge, netCharges } from './net-charges.js';
import { sharesOf, type ShownShare } from './parties.js';
import { required } from './records.js';
import { divide, type Portion, type SharedInvoice } from './shares.js';
import { type SingleInvoice, singleInvoice } from './single-invoice.js';

/**
 * The payers' portions of each issued invoice and of the running draft. An issued invoice goes by
 * what has been issued, and the draft by what will have been once all drafts are.
 */
export function portionsOf(bill: Bill): Map<string, Portion[]> {
  const policies = policiesOf(bill);
  const portions = (invoices: readonly SharedInvoice[]): [string, Portion[]][] =>
    divide(invoices, policies, bill.row.answers).map((own, index) => [
      required(invoices[index]).id,
      own,
    ]);
  const draft = bill.invoices.find(isRunningDraft);
  const planned = draft ? portions(plannedInvoices(bill)) : [];
  // A draft that reissues an invoice holds that invoice's place, so a rebill moves no other's shares.
  return new Map(
    draft?.reissues.length ? planned : [...planned, ...portions(issuedInvoices(bill))],
  );
}

function issuedInvoices(bill: Bill): SharedInvoice[] {
  const positions = [...positionsOf(bill)].flatMap(([invoiceId, own]) =>
    own.map((it) => ({ ...it, invoiceId })),
  );
  const charges = [...groupBy(positions, ({ charge }) => charge)]
    .map(([charge, own]) => ({ charge, quantity: quantityOf(own), total: totalsOf(own).subtotal }))
    .filter((it) => (isReduction(it.charge) ? it.total < 0 : it.quantity !== '0'));
  const invoiceIds = new Map(
    positions.filter(isLiveCharge).map((it) => [it.charge.id, it.invoiceId]),
  );
  const draft = bill.invoices.find(isRunningDraft);
  const discounts = bill.terms.discounts.filter(({ invoiceId }) => invoiceId !== draft?.id);
  const lines = coveredLines(singleInvoice(bill, charges, discounts), charges, (id) =>
    invoiceIds.get(id),
  );
  return shared(
    bill,
    bill.invoices.filter(isIssuedInvoice),
    lines,
    ({ total, credited }) => total - credited,
  );
}

/** As they will be once all drafts are issued. */
export function plannedInvoices(bill: Bill): SharedInvoice[] {
  const [charges, invoiceIds] = [netCharges(bill.charges), invoiceIdsByCharge(bill)];
  const draft = bill.invoices.find(isRunningDraft);
  const lines = coveredLines(
    singleInvoice(bill, charges),
    charges,
    (id) => invoiceIds.get(id) ?? draft?.id,
  );
  const invoices = bill.invoices.filter((it) => isIssuedInvoice(it) || it === draft);
  return shared(
    bill,
    invoices,
    lines,
    (it) => it.total - it.credited + pendingCredit(it, bill.invoices),
  );
}

type LinesByInvoice = ReadonlyMap<string | undefined, CoveredLine[]>;

/** From the single invoice, so that it does not matter which document an adjustment or a discount fell on. */
function coveredLines(
  { finalTotals }: SingleInvoice,
  charges: readonly NetCharge[],
  invoiceIdOf: (chargeId: string) => string | undefined,
): LinesByInvoice {
  const lines = charges
    .filter(({ charge }) => !isReduction(charge))
    .map(({ charge, quantity }) => ({
      invoiceId: invoiceIdOf(charge.id),
      date: charge.date,
      category: charge.category,
      amount: finalTotals.get(charge.id) ?? 0,
      roomDays: roomDaysOf(charge, quantity),
    }));
  return groupBy(lines, ({ invoiceId }) => invoiceId);
}

function shared(
  bill: Bill,
  invoices: readonly Invoice[],
  lines: LinesByInvoice,
  netOf: (invoice: Invoice) => Cents,
): SharedInvoice[] {
  const groups = claimGroups(bill.invoices);
  // An invoice takes the turn of the oldest that it reissues. Ids sort by age.
  const turnOf = ({ id, reissues }: Invoice): string => reissues.toSorted()[0] ?? id;
  const inTurn = invoices.toSorted((one, other) => compareText(turnOf(one), turnOf(other)));
  return inTurn.map((invoice) => ({
    id: invoice.id,
    group: groups.find((it) => it.includes(invoice))?.[0]?.id ?? invoice.id,
    net: netOf(invoice),
    lines: lines.get(invoice.id) ?? [],
    limit: bill.row.baseline.find(({ invoiceId }) => invoiceId === invoice.id)?.insurerShareLimit,
    settled: sharesOf(invoice),
  }));
}

/** What a payer's policy would pay of these issued invoices, had it not answered. */
export function estimateOf(
  bill: Bill,
  invoices: readonly Pick<Invoice, 'id'>[],
  payerId: string,
): Cents {
  const own = answersOn(bill.row.answers, invoices).filter((it) => it.payerId === payerId);
  const portions = portionsOf({
    ...bill,
    row: { ...bill.row, answers: bill.row.answers.filter((it) => !own.includes(it)) },
  });
  return sumOf(
    invoices,
    ({ id }) => portions.get(id)?.find((it) => it.payerId === payerId)?.amount ?? 0,
  );
}

/** Who would pay these lines, if they came after all that is on the bill. */
export function quotedShares(
  lines: readonly CoveredLine[],
  policies: readonly AccountPolicy[],
  bill?: Bill,
): ShownShare[] {
  const net = sumOf(lines, ({ amount }) => amount);
  const invoices = [
    ...(bill ? plannedInvoices(bill) : []),
    { id: '', group: '', net, lines, settled: [] },
  ];
  const payers = divide(invoices, policies, bill?.row.answers ?? []).at(-1) ?? [];
  const patient = { payerId: null, amount: net - sumOf(payers, ({ amount }) => amount) };
  return [...payers, patient].map(({ payerId, amount }) => ({
    payerId,
    amount,
    paid: 0,
    allowed: 0,
    writtenOff: 0,
    due: amount,
  }));
}
