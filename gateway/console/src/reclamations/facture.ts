import { type Action, action, downloadAction } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { joined } from '@/locale/format';
import type { Term } from '@/locale/terms';
import { translated } from '@/locale/translated';
import type { Column } from '@/tables/column';
import { t } from './phrases';

type Facture = NonNullable<api.FactureQuery['facture']>;
type Row = api.FactureRowFragment;

const permission = 'reclamation:write';
export const withMotif = (): { motif: field.Field<string> } => ({ motif: field.reason() });
export const onDay = (): { on: field.Field<string | null> } => ({
  on: field.optional(field.date(t('date'))),
});

const needsReview = ({ status, validationStatus }: Row): boolean =>
  status !== 'ANNULEE' && validationStatus !== null && validationStatus !== 'VALIDATED';

export const factureStates = (facture: Row): (Term | false | null)[] => [
  facture.status,
  needsReview(facture) && facture.validationStatus,
];

export function accept(facture: Row): Action {
  return action({
    label: t('accept'),
    permission,
    when: needsReview(facture),
    explanation: joined([facture.numero, ...facture.anomalies.map((it) => translated(it))]),
    fields: withMotif,
    run: ({ motif }, send) => send(api.FactureReview, { id: facture.id, motif }),
  });
}

export function factureColumns(): Column<Row>[] {
  return [
    {
      label: t('number'),
      text: (it) => it.numero,
      to: (it) => `/factures/${it.id}`,
      note: (it) => needsReview(it) && translated(it.anomalies.join(' ')),
    },
    { label: t('client'), text: (it) => it.client.name },
    { label: t('date'), day: (it) => it.dateEmission },
    { label: t('status'), badges: factureStates },
    { label: t('totalHt'), money: (it) => it.totalHt },
    { label: t('totalTtc'), strong: true, money: (it) => it.totalTtc },
    { label: t('actions'), actions: (it) => [accept(it)] },
  ];
}

export function factureActions(facture: Facture): Action[] {
  const { id, numero, kind, status } = facture;
  const stands = kind === 'FACTURE' && status !== 'ANNULEE';
  const documents = [
    downloadAction(t('pdf'), facture.pdfPath, `${numero}.pdf`),
    downloadAction(t('xml'), facture.xmlPath, `${numero}.xml`),
  ];
  return [
    ...(facture.mentionsManquantes.length === 0 ? documents : []),
    action({
      label: t('cancelFacture'),
      permission,
      when: stands,
      tone: 'danger',
      fields: withMotif,
      run: ({ motif }, send) => send(api.FactureCancel, { id, motif }),
    }),
    action({
      label: t('edit'),
      title: numero,
      permission,
      when: kind === 'FACTURE' && status === 'A_FACTURER',
      fields: () => ({
        libelle: field.text(t('description'), 500),
        totalHt: field.hinted(field.amount(t('totalHt')), t('feeEditHint')),
        datePrestation: field.optional(field.date(t('datePrestation'))),
        dateEcheance: field.date(t('dueOn')),
      }),
      initial: facture,
      run: ({ totalHt, ...input }, send) =>
        send(api.FactureUpdate, {
          id,
          input: { ...input, ...(Number(totalHt) !== Number(facture.totalHt) && { totalHt }) },
        }),
    }),
    action({
      label: t('correct'),
      permission,
      when: stands,
      explanation: t('correctEffect'),
      fields: () => ({ totalHt: field.optional(field.amount(t('totalHt'))), ...withMotif() }),
      run: ({ totalHt, motif }, send) =>
        send(api.FactureCorrect, { id, input: { motif, ...(totalHt && { totalHt }) } }),
      outcome: ({ factureCorrect }) => ({ goTo: `/factures/${factureCorrect.id}` }),
    }),
    accept(facture),
    action({
      label: t('markSent'),
      permission,
      when: status === 'A_FACTURER',
      tone: 'primary',
      explanation: t('sentEffect'),
      run: (_, send) => send(api.FactureMarkSent, { id }),
    }),
    action({
      label: t('markPaid'),
      permission,
      when: status !== 'ANNULEE' && Number(facture.resteARegler) !== 0,
      fields: onDay,
      run: ({ on }, send) => send(api.FactureMarkPaid, { id, on }),
    }),
  ];
}
