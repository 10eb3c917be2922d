import { type Action, action, type Fact, type Preview } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { payerField } from '@/insurers/naming';
import { termsFields, termsInWords } from '@/insurers/payer';
import { t as payerWords } from '@/insurers/phrases';
import { changesBetween } from '@/invoices/effect';
import { t as billWords } from '@/invoices/phrases';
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

function factsOf({ payer, request }: Policy): Fact[] {
  if (!request) return [];
  return [
    { label: t('payer'), value: joined([payer.name, request.memberId, coveredDays(request)]) },
    { label: payerWords('terms'), value: termsInWords({ terms: request.terms ?? payer.terms }) },
    { label: t('by'), value: request.requestedByName },
  ];
}

/** It is read again, since the desk may have changed it while the screen was open. */
async function previewOf(patientId: string, id: string): Promise<Preview & { requestId?: string }> {
  const { patient } = await read(api.PolicyApprovalEffect, { patientId });
  const policy = patient?.policies?.find((it) => it.id === id);
  if (!policy?.request || !policy.ifApproved)
    return { summary: billWords('alreadyAnswered'), isBlocked: true };
  const { before, after } = policy.ifApproved;
  return {
    requestId: policy.request.id,
    facts: [...factsOf(policy), ...changesBetween(before, after)],
  };
}

export function decisionsOn(patientId: string, policy: Policy): Action[] {
  if (!policy.request) return [];
  const { id } = policy;
  const permission = 'billing:approve';
  return [
    action({
      label: t('approve'),
      permission,
      tone: 'primary',
      explanation: t('policyEffect'),
      preview: () => previewOf(patientId, id),
      run: (_, send, shown) => send(api.PolicyApprove, { id, requestId: shown?.requestId }),
    }),
    action({
      label: t('reject'),
      permission,
      facts: factsOf(policy),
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
