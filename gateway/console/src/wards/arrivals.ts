import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read, type Send } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { patientName } from '@/locale/format';
import { t } from './phrases';

const personFields = (): field.For<
  api.PatientInput,
  'mrn' | 'familyName' | 'givenName' | 'birthDate'
> => ({
  mrn: field.hinted(field.text(t('mrn'), 100), t('mrnHint')),
  familyName: field.text(t('familyName')),
  givenName: field.optional(field.text(t('givenName'))),
  birthDate: field.optional(field.date(t('birthDate'))),
});

export const placeFields = (): field.For<api.LocationInput, 'ward' | 'room' | 'bed'> => ({
  ward: field.text(t('ward'), 100),
  room: field.optional(field.text(t('room'), 100)),
  bed: field.optional(field.text(t('bed'), 100)),
});

/** The name is compared, because a slip in the number would otherwise admit somebody else. */
async function patientIdOf(person: api.PatientInput, send: Send): Promise<string> {
  const { patient } = await read(api.PatientByMrn, { mrn: person.mrn });
  if (!patient) return (await send(api.PatientCreate, { input: person })).patientCreate.id;
  if (patient.familyName.localeCompare(person.familyName, 'en', { sensitivity: 'base' }) !== 0)
    throw badInput(t('otherPatient', { name: patientName(patient) }), 'mrn');
  return patient.id;
}

export function admit(location?: api.PlaceFragment): Action {
  return action({
    label: t('admit'),
    permission: 'stay:admit',
    fields: () => ({
      ...personFields(),
      type: field.choice(t('type'), Object.values(api.AdmissionType)),
      ...placeFields(),
    }),
    initial: { type: 'HOSPITALIZATION', ...location },
    async run({ type, ward, room, bed, ...person }, send) {
      const patientId = await patientIdOf(person, send);
      return send(api.AdmissionCreate, {
        input: { patientId, type, location: { ward, room, bed } },
      });
    },
    outcome: ({ admissionCreate }) => ({ goTo: `/stays/${admissionCreate.id}` }),
  });
}

export function registerVisit(): Action {
  return action({
    label: t('registerVisit'),
    permission: 'visit:register',
    tone: 'primary',
    fields: personFields,
    run: async (person, send) =>
      send(api.VisitRegister, { input: { patientId: await patientIdOf(person, send) } }),
  });
}
