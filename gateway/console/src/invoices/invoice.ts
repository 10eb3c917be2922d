import * as api from '@/generated/api';
import { isPositive, money } from '@/locale/format';
import type { Term } from '@/locale/terms';
import type { Column } from '@/tables/column';
import { t } from './phrases';

export type Invoice = NonNullable<api.InvoiceQuery['invoice']>;

type Head = api.InvoiceHeadFragment;

export const invoiceName = ({ number }: Head): string => number ?? t('draft');

export const isDisputed = ({ dispute }: Head): boolean =>
  dispute !== null && dispute.status !== 'RESOLVED';

/** Issued, and not yet taken back. */
export const isStanding = ({ kind, status }: Pick<Head, 'kind' | 'status'>): boolean =>
  kind !== 'CREDIT_NOTE' && ['FINALIZED', 'PARTIALLY_PAID', 'PAID'].includes(status);

export function invoiceStates(invoice: Head): (Term | false)[] {
  return [
    invoice.status,
    invoice.awaitingApproval && 'AWAITING_APPROVAL',
    isDisputed(invoice) && (invoice.dispute?.status === 'ESCALATED' ? 'ESCALATED' : 'DISPUTED'),
    isPositive(invoice.overdue) && 'OVERDUE',
    invoice.emergencyDischarge && 'LEFT_UNPAID',
  ];
}

export function invoiceColumns<Row extends Head>(...more: Column<Row>[]): Column<Row>[] {
  const currency = (it: Row): string => it.currency;
  return [
    { label: t('number'), text: invoiceName, to: (it) => `/invoices/${it.id}` },
    ...more,
    { label: t('type'), term: (it) => it.kind },
    { label: t('issued'), time: (it) => it.issuedAt },
    { label: t('status'), badges: invoiceStates },
    { label: t('total'), currency, money: (it) => it.total },
    { label: t('balance'), currency, strong: true, money: (it) => isStanding(it) && it.balance },
  ];
}

type Sums = api.InvoiceSumsFragment;

export function sumFacts(sums: Sums): Column<Sums>[] {
  const { currency, pendingApproval: pending } = sums;
  const ifApproved = (name: 'discount' | 'total'): string | null =>
    pending && pending[name] !== sums[name]
      ? t('ifApproved', { amount: money(pending[name], currency) })
      : null;
  const isPayable = sums.number !== null && sums.kind !== 'CREDIT_NOTE';
  return [
    { label: t('subtotal'), money: (it) => it.subtotal },
    { label: t('discount'), money: (it) => it.discount, note: () => ifApproved('discount') },
    { label: t('tax'), money: (it) => it.tax },
    { label: t('total'), strong: true, money: (it) => it.total, note: () => ifApproved('total') },
    { label: t('credited'), when: isPositive(sums.credited), money: (it) => it.credited },
    { label: t('allowed'), when: isPositive(sums.allowed), money: (it) => it.allowed },
    { label: t('writtenOff'), when: isPositive(sums.writtenOff), money: (it) => it.writtenOff },
    { label: t('paid'), when: isPayable, money: (it) => it.paid },
    { label: t('balance'), when: isPayable, strong: true, money: (it) => it.balance },
    { label: t('insurerDue'), when: isPositive(sums.insurerDue), money: (it) => it.insurerDue },
  ];
}
