// Keeps each invoice's shares in step with the account's policies and answers, and moves the money that this calls for.
import { type Cents, formatMoney, sumOf } from '@wardledger/platform/money';
import { isDeepStrictEqual } from 'node:util';
import { heldAllocations } from '../rules/allocation.js';
import { portionsOf } from '../rules/bill-shares.js';
import { coverOf } from '../rules/insurer-cover.js';
import { headerOf, isStanding, withStatusOfItsMoney } from '../rules/invoice.js';
import { duesOn, shareOfParty, sharesOf } from '../rules/parties.js';
import { isInsurers, unallocatedOf } from '../rules/payment.js';
import type { Portion } from '../rules/shares.js';
import type { Invoice } from '../tables/invoices.js';
import type { Account } from './account.js';
import { applyDeposits, returnExcess } from './allocate.js';
import { postTransfer } from './journal.js';

/**
 * What a party has paid beyond its share goes back to its deposit, and a share that grows takes
 * that party's deposit. An invoice whose shares stay as they are is left alone.
 */
export function updateShares(account: Account): void {
  const { terms, row } = account;
  const hasPayers = terms.covers.length + (terms.policies?.length ?? 0) + row.answers.length > 0;
  if (
    !hasPayers &&
    account.invoices.every(({ shares, coverage }) => shares.length === 0 && coverage === null)
  )
    return;

  const answered = [...account.answeredBy];
  account.answeredBy.clear();
  const invoices = account.invoices.map((it) =>
    it.reissues.length > 0 ? { ...it, paid: it.paid + awaitingReissue(account, it) } : it,
  );
  const changes = [...portionsOf({ ...account.bill, invoices })].map(([id, portions]) => {
    const before = duesOn(account.invoice(id));
    setShares(account, id, portions);
    const grown = [...duesOn(account.invoice(id))].filter(
      ([party, due]) => due > (before.get(party) ?? 0),
    );
    return { id, parties: [...grown.map(([party]) => party), ...answered] };
  });
  for (const { id, parties } of changes)
    if (parties.length > 0 && isStanding(account.invoice(id))) applyDeposits(account, id, parties);
}

/**
 * What the patient had paid of the invoices that this one reissues, and is kept for it. It counts as
 * paid, or a rebill would change whom a credit after an answer goes to.
 */
function awaitingReissue({ wallet }: Account, { accountId, reissues }: Invoice): Cents {
  const kept = wallet.payments.filter((it) => !isInsurers(it) && it.keptFor.includes(accountId));
  return sumOf(kept, (payment) => {
    const had = sumOf(wallet.allocations, ({ paymentId, invoiceId, amount }) =>
      paymentId === payment.id && reissues.includes(invoiceId) ? Math.max(0, amount) : 0,
    );
    return Math.min(had, unallocatedOf(payment));
  });
}

function setShares(account: Account, id: string, portions: readonly Portion[]): void {
  const before = account.invoice(id);
  const isIssued = before.number !== null;
  const keepsOwnCover = account.row.baseline.some(
    (it) => it.invoiceId === id && it.insurerShareLimit !== null,
  );
  const isCurrent = (isStanding(before) || !isIssued) && !keepsOwnCover;
  const wanted = portions.filter(
    ({ payerId, amount }) =>
      isCurrent || amount > 0 || before.shares.some((it) => it.payerId === payerId),
  );
  if (isIssued) adoptPayments(account, id, wanted);

  // A payer that has no share any more keeps its place until its money has gone back.
  const gone = before.shares.filter(({ payerId }) => !wanted.some((it) => it.payerId === payerId));
  const shares = [
    ...wanted,
    ...gone.map(({ payerId }) => ({ payerId, amount: 0, allowed: 0 })),
  ].map((it) => ({
    ...it,
    allowed: isIssued ? it.allowed : 0,
    paid: isIssued ? paidBy(account, it.payerId, id) : 0,
    writtenOff: shareOfParty(before, it.payerId)?.writtenOff ?? 0,
  }));
  const allowed = sumOf(shares, (it) => it.allowed);
  const coverage = isCurrent ? coverOf(account.terms) : before.coverage;
  const invoice = account.saveInvoice(
    withStatusOfItsMoney({ ...before, shares, allowed, coverage }),
  );

  if (isIssued && !isDeepStrictEqual(shares, before.shares)) {
    bookAllowances(account, before, invoice);
    returnExcess(account, id);
    if (!account.justIssued.includes(id)) announceShares(account, id);
  }
  if (gone.length > 0) {
    const settled = account.invoice(id);
    account.saveInvoice({ ...settled, shares: settled.shares.slice(0, wanted.length) });
  }
}

/** `INSURANCE` that settled an invoice with no policy becomes the first payer's, once there is one. */
function adoptPayments(account: Account, invoiceId: string, portions: readonly Portion[]): void {
  const payerId = (portions.find(({ amount }) => amount > 0) ?? portions[0])?.payerId;
  if (!payerId) return;
  for (const { paymentId } of heldAllocations(account.wallet.allocations, { invoiceId })) {
    const payment = account.payment(paymentId);
    if (payment.payerId === null && isInsurers(payment))
      account.savePayment({ ...payment, payerId });
  }
}

function paidBy(account: Account, payerId: string, invoiceId: string): Cents {
  return sumOf(account.wallet.allocations, (it) =>
    it.invoiceId === invoiceId && account.payment(it.paymentId).payerId === payerId ? it.amount : 0,
  );
}

/** It leaves revenue and tax alone. */
function bookAllowances(account: Account, before: Invoice, invoice: Invoice): void {
  for (const { payerId, allowed } of invoice.shares) {
    const amount = allowed - (shareOfParty(before, payerId)?.allowed ?? 0);
    if (amount === 0) continue;
    postTransfer(account, 'CONTRACTUAL_ALLOWANCE', invoice, amount, {
      debit: 'CONTRACTUAL_ALLOWANCES',
      credit: 'RECEIVABLE',
    });
    account.writes.emit('wardledger.invoice.contractual-allowance-booked', invoice.accountId, {
      ...headerOf(invoice),
      number: invoice.number ?? '',
      payerId,
      amount: formatMoney(amount),
    });
  }
}

export function announceShares(account: Account, id: string): void {
  const invoice = account.invoice(id);
  account.writes.emit('wardledger.invoice.shares-changed', invoice.accountId, {
    ...headerOf(invoice),
    number: invoice.number ?? '',
    shares: sharesOf(invoice).map(({ payerId, amount }) => ({
      payerId,
      amount: formatMoney(amount),
    })),
  });
}
