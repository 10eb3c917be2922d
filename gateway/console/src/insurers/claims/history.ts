import { joined } from '@/locale/format';
import { adjustmentsInWords } from '../remittances/remitted';
import { type Claim, claimPath } from './claim';
import { t } from './phrases';

type Related = Claim['invoice']['payerClaims'][number];

export interface Step {
  at: string;
  by?: string;
  claim: string;
  what: string;
  detail?: string;
  path: string;
  paid?: string;
}

function stepsOf(claim: Related): Step[] {
  const { number, kind, madeAt, madeByName, sentAt, remitted } = claim;
  const own = { claim: number, path: claimPath(claim) };
  return [
    { ...own, at: madeAt, by: madeByName, what: t(`${kind}_MADE`) },
    ...(sentAt ? [{ ...own, at: sentAt, what: t('wasSent') }] : []),
    ...remitted.flatMap(({ remittance, outcome, paid, adjustments, remarks }) =>
      remittance
        ? {
            claim: number,
            path: `/remittances/${remittance.id}`,
            at: remittance.postedAt,
            by: remittance.postedByName,
            what: t(`WAS_${outcome}`, { trace: remittance.traceNumber }),
            detail: joined([adjustmentsInWords(adjustments), ...remarks]),
            paid,
          }
        : [],
    ),
  ];
}

/** The claims that this payer has had for the same invoices, oldest first. */
export const relatedTo = ({ invoice, payer }: Claim): Related[] =>
  invoice.payerClaims.filter((it) => it.payer.code === payer.code);

export const historyOf = (claim: Claim): Step[] =>
  relatedTo(claim)
    .flatMap(stepsOf)
    .sort((left, right) => left.at.localeCompare(right.at));
