import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { badInput } from '@/graph/refusal';
import { payerField } from '@/insurers/naming';
import { termsFields, termsInWords } from '@/insurers/payer';
import { t as payerWords } from '@/insurers/phrases';
import { effectOfPolicy } from '@/invoices/approval';
import { day, joined, money } from '@/locale/format';
import { t } from './phrases';

type Policy = api.HeldPolicyFragment;

/** From HL7's table 0063. */
const RELATIONSHIPS = ['SPO', 'CHD', 'OTH'] as const;

/** Adds a policy, or edits `policy`. */
export function savePolicy(patientId: string, held: Policy[], policy?: Policy): Action {
  const before = policy?.request ?? policy;
  const relationships = RELATIONSHIPS.map((value) => ({ value, label: t(value) }));
  return action({
    label: policy ? t('edit') : t('addPolicy'),
    title: policy?.payer.name,
    permission: 'policy:write',
    explanation: t('policyEffect'),
    fields: ({ isHeldByOther, hasOwnTerms }: field.Entries) => ({
      payerCode: field.onlyIf(!policy, payerField()),
      memberId: field.text(t('memberId'), 80),
      priority: field.hinted(field.whole(t('priority'), 1, 99), t('priorityHint')),
      from: field.optional(field.date(t('from'))),
      until: field.optional(field.date(t('until'))),
      authorisation: field.optional(field.text(t('authorisation'), 100)),
      isHeldByOther: field.toggle(t('heldByOther')),
      ...field.allOnlyIf(isHeldByOther === true, {
        familyName: field.text(t('holderFamilyName')),
        givenName: field.optional(field.text(t('holderGivenName'))),
        relationship: field.codeAmong(
          t('relationship'),
          relationships,
          before?.insured?.relationship,
        ),
      }),
      hasOwnTerms: field.toggle(t('ownTerms')),
      ...field.allOnlyIf(hasOwnTerms === true, termsFields()),
    }),
    initial: {
      priority: held.length + 1,
      ...before,
      ...before?.insured,
      ...(before?.terms ?? policy?.payer.terms),
      isHeldByOther: Boolean(before?.insured),
      hasOwnTerms: Boolean(before?.terms),
    },
    run(values, send) {
      const { payerCode, memberId, priority, from, until, authorisation, ...rest } = values;
      const { isHeldByOther, familyName, givenName, relationship, hasOwnTerms, ...terms } = rest;
      // The graph would replace it without a word.
      if (held.some(({ payer }) => payer.code === payerCode))
        throw badInput(t('hasPolicy'), 'payerCode');
      const input = {
        patientId,
        payerCode: payerCode ?? policy?.payer.code ?? '',
        ...{ memberId, priority, from, until, authorisation },
        insured: isHeldByOther && familyName ? { familyName, givenName, relationship } : null,
        terms: hasOwnTerms ? terms : null,
      };
      return send(api.PolicySave, { input });
    },
    outcome: ({ policySave }) => (policySave.request ? { message: t('policyWaits') } : {}),
  });
}

export const coveredDays = ({ from, until }: Pick<Policy, 'from' | 'until'>): string =>
  joined([from && `${t('from')} ${day(from)}`, until && `${t('until')} ${day(until)}`]);

export function decisionsOn(patientId: string, { id, payer, request }: Policy): Action[] {
  if (!request) return [];
  const about = {
    permission: 'billing:approve',
    facts: [
      { label: t('payer'), value: joined([payer.name, request.memberId, coveredDays(request)]) },
      { label: payerWords('terms'), value: termsInWords({ terms: request.terms ?? payer.terms }) },
      { label: t('by'), value: request.requestedByName },
    ],
  } satisfies Partial<Action>;
  return [
    action({
      label: t('approve'),
      permission: about.permission,
      tone: 'primary',
      explanation: t('policyEffect'),
      preview: async () => ({ facts: [...about.facts, ...(await effectOfPolicy(patientId, id))] }),
      run: (_, send) => send(api.PolicyApprove, { id }),
    }),
    action({
      ...about,
      label: t('reject'),
      fields: () => ({ reason: field.reason() }),
      run: ({ reason }, send) => send(api.PolicyReject, { id, reason }),
    }),
  ];
}

export function removePolicy({ id, payer }: Policy): Action {
  return action({
    label: t('remove'),
    title: joined([t('remove'), payer.name]),
    permission: 'policy:write',
    tone: 'danger',
    explanation: t('removeEffect'),
    fields: () => ({ reason: field.reason() }),
    run: ({ reason }, send) => send(api.PolicyRemove, { id, reason }),
  });
}

export function applyPolicies({ id, number, total, currency }: api.InvoiceHeadFragment): Action {
  return action({
    label: t('applyPolicies'),
    permission: 'policy:write',
    facts: [{ label: number ?? t('invoice'), value: money(total, currency) }],
    explanation: t('applyEffect'),
    run: (_, send) => send(api.HeldPoliciesApply, { id }),
  });
}
