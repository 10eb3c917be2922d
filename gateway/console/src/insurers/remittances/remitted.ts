import type * as api from '@/generated/api';
import { joined, money, patientName } from '@/locale/format';
import type { Column } from '@/tables/column';
import { claimPath } from '../claims/claim';
import { t } from './phrases';

/** The lists of reason codes are licensed, so a code is shown as the payer sent it. */
export const adjustmentsInWords = (adjustments: api.RemittedFragment[]): string =>
  joined(
    adjustments.map(
      ({ group, reason, amount }) => `${t(group)} (${group} ${reason}) ${money(amount)}`,
    ),
  );

/** A link would close the dialog of a preview. */
export const remittedColumns = ({ hasLinks = true } = {}): Column<api.RemittedClaimFragment>[] => [
  {
    label: t('claim'),
    text: (it) => it.payerClaim?.number ?? it.number,
    to: ({ payerClaim }) => hasLinks && payerClaim && claimPath(payerClaim),
    note: (it) => (it.matchedByHand ? t('cameAs', { number: it.number }) : null),
  },
  { label: t('patient'), text: (it) => patientName(it.payerClaim?.invoice.patient) },
  { label: t('outcome'), badges: (it) => [it.outcome] },
  { label: t('charged'), money: (it) => it.charged },
  { label: t('paid'), strong: true, money: (it) => it.paid },
  {
    label: t('adjustments'),
    text: (it) => adjustmentsInWords(it.adjustments),
    note: (it) => joined(it.remarks),
  },
];
