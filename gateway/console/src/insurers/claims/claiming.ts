// Making payer claims, and getting them to the payer.
import { type Action, action, downloadAction } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { saveFile } from '@/graph/files';
import { asRefusal } from '@/graph/refusal';
import { joined, money, number, patientName } from '@/locale/format';
import { inOneLine } from '@/locale/refusals';
import { payerField } from '../naming';
import { claimField, claimPath } from './claim';
import { t } from './phrases';

type Head = api.ClaimHeadFragment;

const permission = 'payer-claim:make';

const LISTED_IN_BATCH = 10;

export function saveX12(name: string, text: string | null | undefined): void {
  if (text) saveFile(`${name}.837`, new Blob([text], { type: 'application/edi-x12' }));
}

export function makeClaim(invoiceId: string): Action {
  return action({
    label: t('make'),
    permission,
    run: (_, send) => send(api.PayerClaimCreate, { invoiceId }),
    outcome: ({ payerClaimCreate }) => ({ goTo: claimPath(payerClaimCreate) }),
  });
}

/** One that is refused does not stop the others. */
export function makeClaims(shares: () => Promise<api.UnclaimedFragment[]>): Action {
  return action({
    label: t('makeAll'),
    permission,
    tone: 'primary',
    explanation: t('makeAllEffect'),
    pending: t('making'),
    async run() {
      const tally = { ready: 0, incomplete: 0, refusals: [] as string[] };
      for (const { invoice } of await shares()) {
        try {
          // It needs no key: asked twice, it gives the same claim.
          const { payerClaimCreate } = await read(api.PayerClaimCreate, { invoiceId: invoice.id });
          tally[payerClaimCreate.problems.length > 0 ? 'incomplete' : 'ready']++;
        } catch (error) {
          tally.refusals.push(joined([invoice.number, inOneLine(asRefusal(error))]));
        }
      }
      return tally;
    },
    outcome: ({ refusals, ...counts }) => ({
      message: [t('made', counts), ...refusals].join('\n'),
      isPartial: refusals.length > 0,
    }),
  });
}

export function findClaim(): Action {
  return action({
    label: t('find'),
    isReadOnly: true,
    fields: () => ({ id: claimField() }),
    run: (found) => Promise.resolve(found),
    outcome: (found) => ({ goTo: claimPath(found) }),
  });
}

export function replaceClaim({ id, status, payer }: Head): Action {
  const isUnsent = status === 'UNSENT';
  return action({
    label: t(isUnsent ? 'remake' : 'replace'),
    permission,
    explanation: isUnsent ? undefined : t('replaceEffect', { name: payer.name }),
    run: (_, send) => send(api.PayerClaimReplace, { id }),
    outcome: ({ payerClaimReplace }) => ({ goTo: claimPath(payerClaimReplace) }),
  });
}

export function voidClaim({ id, total, currency, payer }: Head): Action {
  return action({
    label: t('void'),
    permission,
    tone: 'danger',
    explanation: t('voidEffect', { name: payer.name, total: money(total, currency) }),
    run: (_, send) => send(api.PayerClaimVoid, { id }),
    outcome: ({ payerClaimVoid }) => ({ goTo: claimPath(payerClaimVoid) }),
  });
}

export function markSent({ id, status, gaps }: Head): Action {
  return action({
    label: t('markSent'),
    permission,
    when: status === 'UNSENT',
    explanation: joined([t('markSentEffect'), gaps.length > 0 && t('sentIncomplete')], ' '),
    run: (_, send) => send(api.PayerClaimMarkSent, { id }),
  });
}

export function setPayerNumber(id: string, payerNumber: string | null): Action {
  return action({
    label: t('setPayerNumber'),
    permission,
    explanation: t('payerNumberEffect'),
    fields: () => ({ payerNumber: field.text(t('payerNumber'), 50) }),
    initial: { payerNumber },
    run: (values, send) => send(api.PayerNumberSet, { id, ...values }),
  });
}

export function claimFiles({ id, number, gaps, pdfPath }: Head & { pdfPath: string }): Action[] {
  return [
    downloadAction(t('pdf'), pdfPath, `${number}.pdf`),
    action({
      label: 'X12',
      when: gaps.length === 0,
      isReadOnly: true,
      run: async () => saveX12(number, (await read(api.ClaimAsX12, { id })).payerClaim?.x12),
    }),
    action({
      label: 'FHIR',
      isReadOnly: true,
      async run() {
        const text = JSON.stringify(
          (await read(api.ClaimAsFhir, { id })).payerClaim?.fhir,
          null,
          2,
        );
        saveFile(`${number}.json`, new Blob([text], { type: 'application/fhir+json' }));
      },
    }),
  ];
}

export function makeBatch(payerCode?: string): Action {
  return action({
    label: t('makeBatch'),
    permission,
    tone: 'primary',
    explanation: t('batchEffect'),
    fields: () => ({ payerCode: payerField() }),
    initial: { payerCode },
    async preview(chosen) {
      const asked = { ...chosen, worklist: 'READY_TO_SEND', first: LISTED_IN_BATCH } as const;
      const { nodes, totalCount } = (await read(api.PayerClaims, asked)).payerClaims;
      if (totalCount === 0) return { summary: t('noneToSend'), isBlocked: true };
      return {
        confirm: t('makeAndDownload'),
        facts: [
          { label: t('toSend'), value: number(totalCount), strong: true },
          ...nodes.map((it) => ({
            label: joined([it.number, patientName(it.invoice.patient)]),
            value: money(it.total, it.currency),
          })),
        ],
      };
    },
    async run(chosen, send) {
      const { payerClaimBatchCreate: batch } = await send(api.ClaimBatchCreate, chosen);
      saveX12(batch.number, batch.x12);
      return batch;
    },
    outcome: ({ number, payerClaims, remaining }) => ({
      message: t('batchMade', { number, count: payerClaims.length, remaining }),
      isPartial: remaining > 0,
    }),
  });
}
