// Posting a remittance, from a file or from paper. Nothing is posted before its preview has been seen.
import { h } from 'vue';
import { type Action, action, type Preview } from '@/forms/action';
import * as field from '@/forms/fields';
import { problemsOf, uploadFields, uploadOf } from '@/forms/import-action';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { daysAgo } from '@/locale/format';
import { useViewer } from '@/sign-in/viewer';
import { payerField } from '../naming';
import { t } from './phrases';
import RemittanceEffect from './RemittanceEffect.vue';

const MOST_WARNINGS = 10;

async function previewOf(source: api.RemittancePreviewQueryVariables): Promise<Preview> {
  const { problems, warnings, remittances } = (await read(api.RemittancePreview, source))
    .remittancePreview;
  if (problems.length > 0)
    throw badInput([t('nothingPosted'), ...problems.map(({ message }) => message)].join('\n'));
  const mayPost = useViewer().may('remittance:post');
  const isNew = remittances.some(({ isPosted }) => !isPosted);
  return {
    summary: mayPost ? undefined : t('mayOnlyLook'),
    warnings: isNew ? warnings.slice(0, MOST_WARNINGS) : [],
    view: () => h(RemittanceEffect, { remittances }),
    confirm: t('post'),
    isBlocked: !mayPost || !isNew,
  };
}

export function importRemittance(): Action {
  return action({
    label: t('import'),
    permission: 'remittance:preview',
    tone: 'primary',
    explanation: t('importEffect'),
    pending: t('reading'),
    isWide: true,
    fields: uploadFields,
    preview: async (values) => previewOf({ file: await uploadOf(values) }),
    async run(values, send) {
      const { remittanceImport } = await send(api.RemittanceImport, {
        input: await uploadOf(values),
      });
      if (remittanceImport.problemCount > 0) throw problemsOf(remittanceImport);
    },
    outcome: () => ({ message: t('posted') }),
  });
}

interface TypedClaim {
  number: string;
  paid: string;
  payerClaimNumber: string | null;
  isReversal: boolean;
  adjustments: api.RemittedFragment[];
}

interface TypedAdjustment {
  direction: 'withheld' | 'added';
  reason: string;
  amount: string;
}

type Typed = Pick<api.RemittanceInput, 'payerCode' | 'traceNumber' | 'amount' | 'paidOn'> & {
  claims: TypedClaim[];
  providerAdjustments: TypedAdjustment[];
};

const claimFields = (): field.For<TypedClaim> => ({
  number: field.text(t('claimNumber'), 255),
  paid: field.price(t('paid')),
  payerClaimNumber: field.optional(field.text(t('payerNumber'), 255)),
  isReversal: field.toggle(t('isReversal')),
  adjustments: field.rows(
    t('adjustments'),
    () => ({
      group: field.oneOf(
        t('type'),
        Object.values(api.AdjustmentGroup).map((value) => ({
          value,
          label: `${value} · ${t(value)}`,
        })),
      ),
      reason: field.text(t('reasonCode'), 255),
      amount: field.amount(t('amount')),
    }),
    { least: 0, most: 100, addLabel: t('addAdjustment') },
  ),
});

const typedFields = (): field.For<Typed> => ({
  payerCode: payerField(),
  traceNumber: field.text(t('trace'), 255),
  paidOn: field.date(t('paidOn')),
  amount: field.hinted(field.price(t('transfer')), t('transferHint')),
  claims: field.rows(t('claims'), claimFields, { least: 0, most: 1000, addLabel: t('addClaim') }),
  providerAdjustments: field.rows(
    t('outsideClaims'),
    () => ({
      direction: field.oneOf<TypedAdjustment['direction']>(t('type'), [
        { value: 'withheld', label: t('withheld') },
        { value: 'added', label: t('added') },
      ]),
      reason: field.text(t('reason'), 255),
      amount: field.amount(t('amount')),
    }),
    { least: 0, most: 1000, addLabel: t('addOutside') },
  ),
});

const signed = (amount: string, isNegative: boolean): string =>
  isNegative && Number(amount) !== 0 ? `-${amount}` : amount;

/** A person types every amount without its sign. */
function inputOf({ claims, providerAdjustments, ...transfer }: Typed): api.RemittanceInput {
  return {
    ...transfer,
    claims: claims.map((claim) => ({
      ...claim,
      paid: signed(claim.paid, claim.isReversal),
      adjustments: claim.adjustments.map((it) => ({
        ...it,
        amount: signed(it.amount, claim.isReversal),
      })),
    })),
    providerAdjustments: providerAdjustments.map(({ direction, reason, amount }) => ({
      reason,
      amount: signed(amount, direction === 'added'),
    })),
  };
}

export function typeRemittance(): Action {
  return action({
    label: t('typeIn'),
    permission: 'remittance:post',
    fields: typedFields,
    initial: { paidOn: daysAgo(0), claims: [{}] },
    preview: (typed) => previewOf({ typed: inputOf(typed) }),
    run: (typed, send) => send(api.RemittanceRecord, { input: inputOf(typed) }),
    outcome: ({ remittanceRecord }) => ({
      message: t('posted'),
      goTo: `/remittances/${remittanceRecord.id}`,
    }),
  });
}
