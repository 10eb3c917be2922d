import type { JournalQuery, JournalSubjectKind } from '@/generated/api';

type Posting = JournalQuery['journal']['nodes'][number];

/** The address of a list with these filters. One that is empty is left out. */
export function filtered(path: string, filters: Record<string, string | null | undefined>): string {
  const given = Object.entries(filters).filter((entry): entry is [string, string] =>
    Boolean(entry[1]),
  );
  return `${path}?${given.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&')}`;
}

const SUBJECTS: Record<JournalSubjectKind, (posting: Posting) => string | null> = {
  INVOICE: ({ subjectId }) => `/invoices/${subjectId}`,
  PAYMENT: ({ subjectId }) => `/payments/${subjectId}`,
  FACTURE: ({ subjectId }) => `/factures/${subjectId}`,
  COMMISSION: () => null,
  REMITTANCE: ({ subjectId }) => `/remittances/${subjectId}`,
  CASHIER_CLOSE: ({ date, lateFor }) =>
    filtered('/cashier-closes', { from: lateFor ?? date, until: lateFor ?? date }),
};

export const subjectOf = (posting: Posting): string | null =>
  posting.subject && SUBJECTS[posting.subject.kind](posting);
