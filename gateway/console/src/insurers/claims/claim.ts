import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { joined, money, patientName } from '@/locale/format';
import { type Term, term } from '@/locale/terms';
import type { Column } from '@/tables/column';
import { invoiceColumn, payerColumn } from '../naming';
import { t } from './phrases';

export type Claim = NonNullable<api.PayerClaimQuery['payerClaim']>;

type Head = api.ClaimHeadFragment;

export type Gap = Head['gaps'][number];

export const claimPath = ({ id }: { id: string }): string => `/payer-claims/${id}`;

export const claimStates = ({ status, gaps, outOfDate }: Head): (Term | false)[] => [
  status,
  status === 'UNSENT' && gaps.length > 0 && 'INCOMPLETE',
  status !== 'SUPERSEDED' && outOfDate && 'OUT_OF_DATE',
];

export const gapInWords = ({ field, of, isMissing }: Gap): string =>
  t(isMissing ? 'missing' : 'unusable', { field: t(field, { of: of ?? '' }) });

export const numberColumn = <Row>(of: (row: Row) => Head): Column<Row> => ({
  label: t('claim'),
  text: (row) => of(row).number,
  to: (row) => claimPath(of(row)),
  note: (row) => of(row).kind !== 'ORIGINAL' && t(of(row).kind),
});

/** Which claim, for whom and to whom. */
export const namingColumns = <Row>(of: (row: Row) => api.ClaimRowFragment): Column<Row>[] => [
  numberColumn(of),
  invoiceColumn((row) => of(row).invoice),
  payerColumn((row) => of(row).payer),
];

/** For the claims of one invoice. */
export function claimColumns(): Column<Head>[] {
  const currency = (it: Head): string => it.currency;
  return [
    numberColumn((it) => it),
    payerColumn((it) => it.payer),
    { label: t('status'), badges: claimStates },
    { label: t('sent'), time: (it) => it.sentAt },
    { label: t('total'), currency, money: (it) => it.total },
    { label: t('expected'), currency, money: (it) => it.estimate },
  ];
}

/** With no words, those that wait for an answer. */
async function claimsLike(words: string, payerCode?: string): Promise<api.ClaimRowFragment[]> {
  if (!words) {
    const waiting = await read(api.PayerClaims, { worklist: 'UNANSWERED', payerCode, first: 100 });
    return waiting.payerClaims.nodes;
  }
  const { payerClaim } = await read(api.ClaimByNumber, { number: words.toUpperCase() });
  if (payerClaim) return [payerClaim];
  const { invoices } = await read(api.InvoicesWithClaims, { search: words });
  const all = invoices.nodes.flatMap(({ payerClaims }) => payerClaims);
  return [...new Map(all.map((it) => [it.id, it])).values()];
}

/** Finds a claim by its number, its patient or its invoice, and gives its id. */
export function claimField(payerCode?: string): field.Field<string> {
  const control = field.lookup(t('claim'), async (words) =>
    (await claimsLike(words, payerCode))
      .filter(({ payer }) => (payerCode ?? payer.code) === payer.code)
      .map(({ id, number, invoice, total, currency, status }) => ({
        value: id,
        label: joined([number, patientName(invoice.patient), money(total, currency), term(status)]),
      })),
  );
  return field.hinted(control, t('findHint'));
}
