import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { patientName } from '@/locale/format';
import type { Column } from '@/tables/column';
import { t } from './phrases';

type Payer = api.PayerNameFragment;

export const payerPath = ({ code }: Pick<Payer, 'code'>): string =>
  `/payers/${encodeURIComponent(code)}`;

export async function allPayers(): Promise<Payer[]> {
  const payers: Payer[] = [];
  let after: string | null = null;
  do {
    const { nodes, pageInfo }: api.PayerNamesQuery['payers'] = (
      await read(api.PayerNames, { after })
    ).payers;
    payers.push(...nodes);
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  } while (after);
  return payers.sort((left, right) => left.name.localeCompare(right.name));
}

/** Gives the payer's code. */
export const payerField = (): field.Field<string> =>
  field.lookup(t('payer'), async (words) =>
    (await allPayers())
      .filter(({ code, name }) => `${code} ${name}`.toLowerCase().includes(words.toLowerCase()))
      .map(({ code, name }) => ({ value: code, label: name })),
  );

export const payerColumn = <Row>(of: (row: Row) => Payer): Column<Row> => ({
  label: t('payer'),
  text: (row) => of(row).name,
  to: (row) => payerPath(of(row)),
});

/** The patient, as a link to the invoice. */
export const invoiceColumn = <Row>(of: (row: Row) => api.ClaimedInvoiceFragment): Column<Row> => ({
  label: t('patient'),
  text: (row) => patientName(of(row).patient),
  to: (row) => `/invoices/${of(row).id}`,
  note: (row) => of(row).number,
});
