import type { Action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { arrivalOf } from '@/patients/registering';
import { t } from './phrases';

/** An inpatient with no bed would earn no room days. */
export function bedFor(type: unknown): field.Field<api.LocationInput | null> {
  return type === 'HOSPITALIZATION' ? field.bed() : field.optional(field.bed());
}

export function admit(known: { patientId?: string; location?: api.PlaceFragment } = {}): Action {
  return arrivalOf(known.patientId, {
    label: t('admit'),
    permission: 'stay:admit',
    fields: ({ type }) => ({
      type: field.choice(t('type'), Object.values(api.AdmissionType)),
      location: bedFor(type),
      admittedAt: field.momentOrNow(),
    }),
    initial: { type: 'HOSPITALIZATION', location: field.bedEntry(known.location) },
    async open(patientId, { type, location, admittedAt }, send) {
      const input = { patientId, type, location, admittedAt };
      const { admissionCreate } = await send(api.AdmissionCreate, { input });
      return { message: t('wasAdmitted'), goTo: `/stays/${admissionCreate.id}` };
    },
  });
}

export function registerVisit(patientId?: string): Action {
  return arrivalOf(patientId, {
    label: t('registerVisit'),
    permission: 'visit:register',
    tone: 'primary',
    fields: () => ({}),
    async open(patientId, _, send) {
      await send(api.VisitRegister, { input: { patientId } });
      return { message: t('visitRegistered') };
    },
  });
}
