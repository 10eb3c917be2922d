// Whom each of billing's notifications is about, and when its work is done.
import { groupBy, indexBy } from '@wardledger/platform/collections';
import {
  about,
  foundBy,
  type KindRule,
  type KindRules,
  listNotifications,
  type Lookup,
  markNotificationRead,
  type Notification,
  patientOfNotification,
  rowsOf,
  subjectIds,
  UNTIL_READ,
} from '@wardledger/platform/notifications';
import { OutboundTasks } from '@wardledger/platform/outbound-tasks';
import type { BillingNotifications } from '@wardledger/schema/notifications';
import { dueAtCheckout } from '../account/checkout.js';
import type { Resolvers } from '../generated/resolvers.js';
import { balanceOf, isStanding } from '../rules/invoice.js';
import { allDoubts } from '../rules/line-findings.js';
import { isDisputed, overdueOn } from '../rules/overdue.js';
import { survivorOf } from '../store/merge.js';
import { unpricedSubject } from '../store/unpriced-codes.js';
import { AccountRows } from '../tables/accounts.js';
import { type Invoice, Invoices } from '../tables/invoices.js';
import { Policies, type Policy } from '../tables/payers.js';
import { Allocations, Payments } from '../tables/payments.js';
import { HAS_UNPRICED_LINES } from '../tables/reported-charges.js';
import { type Stay, Stays } from '../tables/stays.js';

type IsOver<Subject> = (subject: Subject, notification: Notification) => boolean;

interface Bill {
  patientId: string;
  /** A walk-in's bill has none. */
  stay: Stay | undefined;
  invoices: Invoice[];
  now: Date;
}

const bills: Lookup<Bill | undefined> = async (tx, notifications) => {
  const accountOf = await rowsOf(AccountRows)(tx, notifications);
  const stayOf = await rowsOf(Stays)(tx, notifications);
  const all = await tx.findBy(Invoices, 'accountId', subjectIds(notifications));
  const invoices = groupBy(all, ({ accountId }) => accountId);
  return (it) => {
    const account = accountOf(it);
    if (!account) return undefined;
    const { id, patientId } = account;
    return { patientId, stay: stayOf(it), invoices: invoices.get(id) ?? [], now: tx.now };
  };
};

const patientId = (subject: { patientId: string }): string => subject.patientId;

const onBill = (isOver?: IsOver<Bill>): KindRule => about(bills, { patientId, isOver });

const onInvoice = (isOver?: IsOver<Invoice>): KindRule =>
  about(rowsOf(Invoices), { patientId, isOver });

/** A cancelled admission leaves nothing to do. */
const onStay = (isOver: IsOver<Bill & { stay: Stay }>): KindRule =>
  onBill(
    ({ stay, ...bill }, notification) =>
      !stay || stay.snapshot.status === 'CANCELLED' || isOver({ ...bill, stay }, notification),
  );

const latestOnly = (rule: KindRule): KindRule => ({ ...rule, isReplacedByNext: true });

const hasDraft = ({ invoices }: Bill): boolean => invoices.some(({ status }) => status === 'DRAFT');

/** A failed deposit paid no invoice, so nothing shows that it has been made good. */
const isPaidAgain: Lookup<boolean> = async (tx, notifications) => {
  const paymentOf = await rowsOf(Payments)(tx, notifications);
  const allocations = await tx.findBy(Allocations, 'paymentId', subjectIds(notifications));
  const invoiceIdsOf = (it: Notification): string[] => [
    ...(paymentOf(it)?.namedInvoiceIds ?? []),
    ...allocations.filter(({ paymentId }) => paymentId === it.subjectId).map((of) => of.invoiceId),
  ];
  const invoices = await tx.findBy(Invoices, 'id', notifications.flatMap(invoiceIdsOf));
  const settled = new Set(
    invoices
      .filter((it) => it.status !== 'DRAFT' && (!isStanding(it) || balanceOf(it) <= 0))
      .map(({ id }) => id),
  );
  return (it) => invoiceIdsOf(it).length > 0 && invoiceIdsOf(it).every((id) => settled.has(id));
};

/** A merge takes the policies, and what waits on them, to the patient who is kept. */
const policyHolders: Lookup<{ patientId: string; policies: Policy[] } | undefined> = async (
  tx,
  notifications,
) => {
  const survivors = new Map<string, string>();
  for (const id of new Set(subjectIds(notifications))) survivors.set(id, await survivorOf(tx, id));
  const policies = groupBy(await tx.findBy(Policies, 'patientId', survivors.values()), patientId);
  return ({ subjectId }) => {
    const id = survivors.get(subjectId ?? '');
    return id === undefined ? undefined : { patientId: id, policies: policies.get(id) ?? [] };
  };
};

/** Not from `unpricedCodes`, whose list has a limit. */
const isPriced: Lookup<boolean> = async (tx) => {
  const waiting = await tx.sql<{ chargeCode: string }>(
    `SELECT DISTINCT "chargeCode"
     FROM stays, jsonb_to_recordset(line_findings) AS finding (kind text, "chargeCode" text)
     WHERE ${HAS_UNPRICED_LINES} AND kind = 'UNPRICED'`,
  );
  return (it) => !waiting.some(({ chargeCode }) => isOfCode(it, chargeCode));
};

/** One that was stored without its parameters stands for any code. */
function isOfCode({ parameters }: Notification, code: string): boolean {
  return (parameters.code ?? code) === code;
}

const isDelivered: Lookup<boolean> = async (tx, notifications) => {
  const invoiceOf = await rowsOf(Invoices)(tx, notifications);
  const tasks = await tx.findBy(OutboundTasks, 'subjectId', subjectIds(notifications));
  return (it) =>
    (it.parameters.delivery === 'EXPORT' && Boolean(invoiceOf(it)?.exportedAt)) ||
    tasks.some(
      ({ subjectId, kind, doneAt }) =>
        subjectId === it.subjectId &&
        kind === (it.parameters.delivery ?? kind) &&
        doneAt !== null &&
        doneAt >= it.createdAt,
    );
};

/** What is delivered is an invoice, a receipt, or a stay's statement. */
const patientOfDelivery: Lookup<string | undefined> = async (tx, notifications) => {
  const ids = subjectIds(notifications);
  const subjects = indexBy(
    [
      ...(await tx.findBy(Invoices, 'id', ids)),
      ...(await tx.findBy(Payments, 'id', ids)),
      ...(await tx.findBy(AccountRows, 'id', ids)),
    ],
    ({ id }) => id,
  );
  return ({ subjectId }) => subjects.get(subjectId ?? '')?.patientId;
};

export const NOTIFICATIONS: KindRules<BillingNotifications> = {
  APPROVAL_NEEDED: onInvoice((it) => !it.awaitingApproval || it.status === 'CANCELLED'),
  // A later check that fails raises its own.
  BOOKS_DO_NOT_ADD_UP: {
    isOver: foundBy(`SELECT id FROM book_checks AS it
      WHERE id = ANY ($1) AND EXISTS (SELECT FROM book_checks WHERE id > it.id)`),
  },
  CASH_DIFFERS: {},
  CHECKOUT_BLOCKED: latestOnly(
    onStay(({ stay, invoices }) => !!stay.checkout.clearedAt || dueAtCheckout(invoices) === 0),
  ),
  CHECKOUT_OVERRIDE_REQUESTED: latestOnly(onStay(({ stay }) => !!stay.checkout.clearedAt)),
  DATABASE_RESTORED: UNTIL_READ,
  DELIVERY_FAILED: { patientId: patientOfDelivery, isOver: isDelivered },
  DISPUTE_ESCALATED: onInvoice((it) => it.dispute?.status !== 'ESCALATED'),
  INVOICE_DISPUTED: latestOnly(onInvoice((it) => !isDisputed(it))),
  INVOICE_OVERDUE: latestOnly(
    onInvoice((it) => !it.remindedOn || overdueOn(it, it.remindedOn).fromPatient === 0),
  ),
  INVOICE_READY_FOR_REVIEW: latestOnly(
    onStay((bill) => bill.stay.snapshot.status !== 'DISCHARGED' || !hasDraft(bill)),
  ),
  LATE_CHANGE_READY_FOR_REVIEW: onBill((bill, { parameters: { invoiceId } }) =>
    invoiceId
      ? !bill.invoices.some(({ id, status }) => id === invoiceId && status === 'DRAFT')
      : !hasDraft(bill),
  ),
  PAYMENT_FAILED: { ...about(rowsOf(Payments), { patientId }), isOver: isPaidAgain },
  POLICY_APPROVAL_NEEDED: about(policyHolders, {
    patientId,
    isOver: ({ policies }) => policies.every(({ request }) => request === null),
    isReplacedByNext: true,
  }),
  PROCEDURE_NOT_PRICED: onStay(() => false),
  READY_FOR_DISCHARGE: latestOnly(
    onStay(
      ({ stay: { snapshot }, invoices }, { createdAt }) =>
        snapshot.status !== 'ACTIVE' ||
        !snapshot.readyForDischarge ||
        invoices.some(({ issuedAt }) => issuedAt !== null && issuedAt > createdAt),
    ),
  ),
  STALE_STAY: latestOnly(onStay(({ stay }) => !stay.stale || stay.snapshot.status !== 'ACTIVE')),
  STAY_IN_DOUBT: onStay(
    ({ stay, now }) => stay.snapshot.status !== 'DISCHARGED' || allDoubts(stay, now).length === 0,
  ),
  // With no invoice to issue again, it only tells of the move.
  STAY_MOVED: onBill((bill, { parameters }) => !!parameters.credited && !hasDraft(bill)),
  SUPPLEMENTARY_INVOICE_ISSUED: onInvoice(),
  UNPRICED_CODE: {
    isOver: isPriced,
    onceFor: ({ parameters }) => unpricedSubject(parameters.code),
  },
  UNPRICED_ROOM: onStay(
    ({ stay }, it) => !stay.unpricedDays.some(({ chargeCode }) => isOfCode(it, chargeCode)),
  ),
};

export const notificationResolvers: Resolvers = {
  Query: { billingNotifications: listNotifications(NOTIFICATIONS) },
  Mutation: { billingNotificationMarkRead: markNotificationRead },
  Notification: { patient: patientOfNotification(NOTIFICATIONS) },
};
