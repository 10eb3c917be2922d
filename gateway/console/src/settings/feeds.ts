import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { type Group, group } from './group';
import { t } from './phrases';

export const feedGroup = (settings: api.SettingsQuery['adtSettings']): Group =>
  group(
    t('feeds'),
    settings,
    {
      autoCreatePatients: field.toggle(t('autoCreatePatients')),
      patientSourceOfTruth: field.choice(
        t('patientSourceOfTruth'),
        Object.values(api.SourceOfTruth),
      ),
      financialClasses: field.lines(t('financialClasses')),
    },
    (input, send) => send(api.AdtSettingsUpdate, { input }),
  );
