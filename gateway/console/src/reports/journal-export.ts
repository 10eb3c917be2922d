import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { saveFile } from '@/graph/files';
import type { Period } from './periods';
import { t } from './phrases';

/** Excel needs it to read accents, and a ledger's import may not expect it, so plain ASCII goes without. */
const BYTE_ORDER_MARK = '\uFEFF';

/** The file for the general ledger, as the server writes it. */
export const exportJournal = (period: Period): Action =>
  action({
    label: t('exportJournal'),
    explanation: t('exportMeaning'),
    isReadOnly: true,
    fields: () => ({
      from: field.date(t('from')),
      until: field.date(t('until')),
      format: field.oneOf<api.JournalFormat>(t('format'), [
        { value: 'CSV', label: 'CSV' },
        { value: 'HLEDGER', label: 'hledger' },
      ]),
    }),
    initial: { ...period, format: 'CSV' },
    async run(asked) {
      const { journalExport: text } = await read(api.JournalExport, asked);
      const isCsv = asked.format === 'CSV';
      const mark = isCsv && /\P{ASCII}/u.test(text) ? BYTE_ORDER_MARK : '';
      saveFile(
        `ledger-${asked.from}-${asked.until}.${isCsv ? 'csv' : 'journal'}`,
        new Blob([mark, text]),
      );
    },
  });
