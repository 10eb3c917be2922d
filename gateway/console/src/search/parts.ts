import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { day, joined, money, patientName, place, time } from '@/locale/format';
import { term } from '@/locale/terms';
import type { Permission } from '@/sign-in/permissions';
import { t } from './phrases';

const FIRST = 5;

export interface Hit {
  to: string;
  title: string;
  note: string;
}

export interface Found {
  hits: Hit[];
  hasMore: boolean;
}

/** Each part is a request of its own, so that one which is slow, refused or down holds up no other. */
export interface Part {
  name: 'patients' | 'stays' | 'invoices' | 'payments';
  permission?: Permission;
  find: (search: string) => Promise<Found>;
}

function foundIn<Row>(
  { nodes, pageInfo }: { nodes: Row[]; pageInfo: { hasNextPage: boolean } },
  hitOf: (row: Row) => Hit,
): Found {
  return { hits: nodes.map(hitOf), hasMore: pageInfo.hasNextPage };
}

export const PARTS: Part[] = [
  {
    name: 'patients',
    find: async (search) =>
      foundIn((await read(api.AnythingPatients, { search, first: FIRST })).patients, (it) => ({
        to: `/patients/${it.id}`,
        title: patientName(it),
        note: joined([it.mrn, it.birthDate && t('born', { day: day(it.birthDate) })]),
      })),
  },
  {
    name: 'stays',
    find: async (search) =>
      foundIn((await read(api.AnythingStays, { search, first: FIRST })).admissions, (it) => ({
        to: `/stays/${it.id}`,
        title: joined([it.visitNumber, patientName(it.patient)]),
        note: joined([term(it.status), place(it.location), time(it.admittedAt)]),
      })),
  },
  {
    name: 'invoices',
    permission: 'invoice:read',
    find: async (search) =>
      foundIn((await read(api.AnythingInvoices, { search, first: FIRST })).invoices, (it) => ({
        to: `/invoices/${it.id}`,
        title: joined([it.number, patientName(it.patient)]),
        note: joined([term(it.status), money(it.total, it.currency)]),
      })),
  },
  {
    name: 'payments',
    permission: 'invoice:read',
    find: async (search) =>
      foundIn((await read(api.AnythingPayments, { search, first: FIRST })).payments, (it) => ({
        to: `/payments?search=${encodeURIComponent(it.number)}`,
        title: joined([it.number, patientName(it.patient)]),
        note: joined([term(it.method), money(it.amount, it.currency)]),
      })),
  },
];
