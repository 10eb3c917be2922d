import type { StaysQuery } from '@/generated/api';
import { patientName, place } from '@/locale/format';
import type { Column } from '@/tables/column';
import { t } from './phrases';

type Row = StaysQuery['admissions']['nodes'][number];

export const whoseStay = (): Column<Pick<Row, 'id' | 'patient'>> => ({
  label: t('patient'),
  text: (it) => patientName(it.patient),
  to: (it) => `/stays/${it.id}`,
  note: (it) => it.patient.mrn,
});

export const stayColumns = (bills: boolean): Column<Row>[] => [
  { label: t('bed'), text: (it) => place(it.location) },
  { label: t('admitted'), time: (it) => it.admittedAt },
  { label: t('discharged'), time: (it) => it.dischargedAt },
  { label: t('status'), badges: (it) => [it.status] },
  { label: t('total'), when: bills, money: (it) => it.runningBill?.total },
  { label: t('toCollect'), when: bills, strong: true, money: (it) => it.runningBill?.toCollect },
];
