// Correcting what a payer claim says.
import { type Action, action, type Outcome } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read, type Send } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { payerPath } from '../naming';
import { type Claim, claimPath, type Gap } from './claim';
import { t } from './phrases';

/** One that has not gone is made again at once. One that has waits for a person to replace it. */
async function remakeIfUnsent({ id, status, kind }: Claim, send: Send): Promise<Outcome> {
  if (status !== 'UNSENT' || kind === 'VOID') return {};
  return { goTo: claimPath((await send(api.PayerClaimReplace, { id })).payerClaimReplace) };
}

const orNull = <Item>(items: Item[]): Item[] | null => (items.length > 0 ? items : null);

export function setDetails(claim: Claim): Action {
  const { id: invoiceId, payerClaimDetails: details } = claim.invoice;
  const doctor = details?.attendingDoctor;
  const coded = details?.revenueCodes ?? [];
  const uncoded = claim.gaps.filter(
    ({ field, of }) => field === 'REVENUE_CODE' && !coded.some((it) => it.chargeCode === of),
  );
  const lacksDiagnosis = claim.gaps.some(({ field }) => field === 'DIAGNOSIS');
  const code = (label: string, most: number, hint: string): field.Field<string | null> =>
    field.hinted(field.optional(field.text(label, most)), hint);

  return action({
    label: t('setDetails'),
    permission: 'payer-claim:make',
    explanation: t('detailsEffect'),
    fields: () => ({
      diagnoses: field.hinted(
        field.rows(
          t('diagnoses'),
          () => ({
            code: field.text(t('code'), 30),
            description: field.optional(field.text(t('description'))),
          }),
          { least: 0, most: 25, addLabel: t('addDiagnosis') },
        ),
        t('principalFirst'),
      ),
      revenueCodes: field.rows(
        t('revenueCodes'),
        () => ({
          chargeCode: field.text(t('chargeCode'), 100),
          revenueCode: field.text(t('revenueCode'), 4),
        }),
        { least: 0, most: 999, addLabel: t('addRevenueCode') },
      ),
      admissionType: code(t('admissionType'), 1, t('admissionTypeHint')),
      admissionSource: code(t('admissionSource'), 1, t('admissionSourceHint')),
      disposition: code(t('disposition'), 2, t('dispositionHint')),
      doctor: field.rows(
        t('doctor'),
        () => ({
          familyName: field.text(t('familyName'), 100),
          givenName: field.optional(field.text(t('givenName'), 100)),
          code: field.optional(field.text(t('npi'), 50)),
        }),
        { least: 0, most: 1, addLabel: t('addDoctor') },
      ),
    }),
    initial: {
      ...details,
      diagnoses: details?.diagnoses ?? (lacksDiagnosis ? [{}] : []),
      revenueCodes: [...coded, ...uncoded.map(({ of }) => ({ chargeCode: of }))],
      doctor: doctor ? [doctor] : [],
    },
    async run({ doctor: [attendingDoctor = null], diagnoses, revenueCodes, ...codes }, send) {
      const systemOf = (code: string): string | null | undefined =>
        details?.diagnoses?.find((it) => it.code === code)?.codingSystem;
      const input = {
        ...codes,
        invoiceId,
        attendingDoctor,
        diagnoses: orNull(diagnoses.map((it) => ({ ...it, codingSystem: systemOf(it.code) }))),
        revenueCodes: orNull(revenueCodes),
      };
      await send(api.ClaimDetailsSet, { input });
      return remakeIfUnsent(claim, send);
    },
    outcome: (outcome) => outcome,
  });
}

export function correctMemberId(claim: Claim): Action {
  const { id: invoiceId, patient } = claim.invoice;
  const patientId = patient?.id ?? '';
  return action({
    label: t('correctMemberId'),
    permission: 'policy:write',
    explanation: t('memberIdEffect', { name: claim.payer.name }),
    fields: () => ({
      memberId: field.text(t('memberId'), 80),
      authorisation: field.hinted(
        field.optional(field.text(t('authorisation'), 100)),
        t('keepHint'),
      ),
    }),
    async run({ memberId, authorisation }, send): Promise<Outcome> {
      const policies = (await read(api.PoliciesToCorrect, { id: patientId })).patient?.policies;
      const policy = policies?.find(({ payer }) => payer.code === claim.payer.code);
      if (!policy) throw badInput(t('noPolicy'), 'memberId');
      const { payer, ...kept } = policy;
      const input = { ...kept, patientId, payerCode: payer.code, memberId };
      const { policySave } = await send(api.PolicySave, {
        input: { ...input, authorisation: authorisation ?? kept.authorisation },
      });
      if (policySave.request) return { message: t('memberIdWaits'), isPartial: true };
      await send(api.HeldPoliciesApply, { id: invoiceId });
      return remakeIfUnsent(claim, send);
    },
    outcome: (outcome) => outcome,
  });
}

export interface Mending {
  advice: string;
  path?: string;
}

/** Who mends a gap, and where. */
export function mendingOf({ field, of }: Gap, { invoice, previous }: Claim): Mending {
  switch (field) {
    case 'PROVIDER_NAME':
    case 'PROVIDER_NPI':
    case 'PROVIDER_TAX_ID':
    case 'PROVIDER_ADDRESS':
      return { advice: t('inSettings') };
    case 'PAYER_NAME':
    case 'PAYER_ELECTRONIC_ID':
      return { advice: t('onPayer'), path: payerPath({ code: of ?? '' }) };
    case 'PATIENT_NAME':
    case 'PATIENT_ADDRESS':
    case 'PATIENT_BIRTH_DATE':
      return { advice: t('onPatient'), path: `/patients/${invoice.patient?.id}` };
    case 'MEMBER_ID':
    case 'INSURED_NAME':
      return { advice: t('onPolicy'), path: `/patients/${invoice.patient?.id}?tab=policies` };
    case 'DIAGNOSIS':
    case 'REVENUE_CODE':
    case 'DISPOSITION':
      return { advice: t('inDetails') };
    case 'PAYER_NUMBER':
      return { advice: t('onEarlierClaim'), path: previous ? claimPath(previous) : undefined };
    case 'LINE_COUNT':
    case 'PAYER_COUNT':
      return { advice: t('byPost') };
  }
}
