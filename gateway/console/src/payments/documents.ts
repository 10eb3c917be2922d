import { chargeCodeField } from '@/catalogue/lookups';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { download } from '@/graph/files';
import { daysAgo, money, number } from '@/locale/format';
import { t } from './phrases';

export function printStatement(patientId: string): Action {
  return action({
    label: t('statement'),
    permission: 'invoice:read',
    isReadOnly: true,
    fields: () => ({ from: field.date(t('firstDay')), until: field.date(t('lastDay')) }),
    initial: { from: daysAgo(90), until: daysAgo(0) },
    async run(period) {
      const { patientStatement } = await read(api.PatientStatement, { patientId, ...period });
      await download(patientStatement.pdfPath, `${t('statement')} ${period.until}.pdf`);
    },
  });
}

export function printEstimate(whose: Pick<api.QuoteInput, 'patientId' | 'admissionId'>): Action {
  return action({
    label: t('estimate'),
    permission: 'invoice:read',
    isReadOnly: true,
    fields: () => ({
      lines: field.rows(
        t('services'),
        () => ({ chargeCode: chargeCodeField(), quantity: field.quantity() }),
        { initial: { quantity: 1 }, addLabel: t('addService') },
      ),
      date: field.optional(field.date(t('date'))),
    }),
    async preview(basket) {
      const { priceQuote } = await read(api.Estimate, { input: { ...whose, ...basket } });
      const { lines, total, shares, currency, pdfPath } = priceQuote;
      const parts = shares?.some(({ payer }) => payer) ? shares : [];
      return {
        pdfPath,
        confirm: t('downloadPdf'),
        isBlocked: pdfPath === null,
        facts: [
          ...lines.map((it, index) => ({
            label: `${index + 1}. ${it.description} × ${number(it.quantity)}`,
            value: money(it.total, currency),
          })),
          { label: t('total'), value: money(total, currency), strong: true },
          ...parts.map(({ payer, amount }) => ({
            label: t('shareOf', { party: payer?.name ?? t('patient') }),
            value: money(amount, currency),
          })),
        ],
      };
    },
    async run(_values, _send, quote) {
      if (quote?.pdfPath) await download(quote.pdfPath, `${t('estimate')}.pdf`);
    },
  });
}
