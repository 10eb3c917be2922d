import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { badInput } from '@/graph/refusal';
import { day, joined, money, number, patientName } from '@/locale/format';
import { t } from './phrases';
import { identityFields } from './registering';

/** HL7's table 0001. */
const SEXES = ['F', 'M', 'O', 'U'] as const;

export const sexes = (): field.Option[] => SEXES.map((value) => ({ value, label: t(value) }));

export const identityOf = (patient: api.IdentifiedFragment): string =>
  joined([patientName(patient), patient.birthDate && day(patient.birthDate), patient.mrn]);

export function editDetails(patient: api.PatientDetailsFragment): Action {
  const optionalText = (label: string): field.Field<string | null> =>
    field.optional(field.text(label));
  return action({
    label: t('editDetails'),
    permission: 'patient:write',
    fields: () => ({
      ...identityFields(),
      middleName: optionalText(t('middleName')),
      sex: field.codeAmong(t('sex'), sexes(), patient.sex),
      phone: optionalText(t('phone')),
      email: optionalText(t('email')),
      language: field.hinted(optionalText(t('language')), t('languageHint')),
      line: optionalText(t('address')),
      city: optionalText(t('city')),
      state: optionalText(t('state')),
      postalCode: optionalText(t('postalCode')),
      country: optionalText(t('country')),
    }),
    initial: { ...patient, ...patient.address },
    run({ line, city, state, postalCode, country, ...details }, send) {
      const parts = { line, city, state, postalCode, country };
      const address = Object.values(parts).some(Boolean) ? parts : null;
      // Only what was changed, so that what the feed has brought meanwhile is not overwritten.
      const input = field.changedOf({ ...details, address }, patient);
      return send(api.PatientUpdate, { id: patient.id, input });
    },
  });
}

export function mergeInto(kept: api.IdentifiedFragment): Action {
  return action({
    label: t('merge'),
    permission: 'patient:merge',
    tone: 'danger',
    explanation: t('mergeEffect'),
    fields: () => ({ duplicateId: field.patient(t('duplicate')) }),
    async preview({ duplicateId: id }, read) {
      const { patient: other } = await read(api.PatientToMerge, { id });
      if (!other || other.id === kept.id) throw badInput(t('sameRecord'), 'duplicateId');
      return {
        warnings: [
          other.birthDate &&
            kept.birthDate &&
            other.birthDate !== kept.birthDate &&
            t('birthsDiffer'),
        ],
        facts: [
          { label: t('kept'), value: identityOf(kept), strong: true },
          { label: t('duplicate'), value: identityOf(other) },
          { label: t('staysMoved'), value: number(other.admissions.length) },
          other.account && { label: t('balanceMoved'), value: money(other.account.balance) },
        ],
      };
    },
    run: ({ duplicateId }, send) => send(api.PatientMerge, { survivorId: kept.id, duplicateId }),
  });
}
