// Fields that choose one of the hospital's records.
import { z } from 'zod';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { day, joined, patientName } from '@/locale/format';
import { type Field, lookup, type Option } from './field';
import { t } from './phrases';

async function patientsLike(words: string): Promise<Option[]> {
  const found = z.guid().safeParse(words).success
    ? [(await read(api.PatientOption, { id: words })).patient ?? []].flat()
    : (await read(api.PatientOptions, { search: words || null })).patients.nodes;
  return found.map((it) => ({
    value: it.id,
    label: joined([patientName(it), it.birthDate && day(it.birthDate), it.mrn]),
  }));
}

/** Gives the patient's id. */
export const patient = (label = t('patient')): Field<string> => lookup(label, patientsLike);

/** The entry of a bed, for an action's `initial`. */
export const bedEntry = (place: api.PlaceFragment | null | undefined): string =>
  place?.ward ? JSON.stringify({ ward: place.ward, room: place.room, bed: place.bed }) : '';

const name = z.string().trim().nullish();

/** A bed of the register. A hospital that has no register types the place, and says its type. */
export function bed(label = t('bed'), among: 'free' | 'all' = 'free'): Field<api.LocationInput> {
  const place = z.object({
    ward: z.string().trim().min(1, t('required')),
    room: name,
    bed: name,
    bedType: name,
  });
  return {
    control: 'bed',
    label,
    scope: among,
    schema: z
      .string()
      .transform((entry): unknown => JSON.parse(entry || '{}'))
      .pipe(place),
  };
}
