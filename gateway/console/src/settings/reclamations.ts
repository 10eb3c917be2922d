import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { legalFields } from '@/reclamations/parties';
import { type Group, group } from './group';
import { zone } from './locale';
import { t } from './phrases';

export const reclamationGroups = (settings: api.SettingsQuery['reclamationSettings']): Group[] => [
  group(
    t('reclamations'),
    settings,
    {
      automaticBilling: field.toggle(t('automaticBilling')),
      tauxTva: field.percentage(t('tauxTva')),
      seuilEcart: field.percentage(t('seuilEcart')),
      delaiPaiementJours: field.whole(t('paymentTermDays'), 0, 60),
      tauxPenalites: field.hinted(
        field.optional(field.percentage(t('tauxPenalites'))),
        t('legalRate'),
      ),
      timeZone: zone(),
    },
    (input, send) => send(api.ReclamationSettingsUpdate, { input }),
  ),
  group(
    t('firm'),
    { ...settings, ...settings.mentionsLegales },
    {
      raisonSociale: field.optional(field.text(t('name'))),
      formeJuridique: field.optional(field.text(t('formeJuridique'))),
      iban: field.optional(field.text(t('iban'), 50)),
      ...legalFields(),
    },
    ({ raisonSociale, formeJuridique, iban, ...mentionsLegales }, send) =>
      send(api.ReclamationSettingsUpdate, {
        input: { raisonSociale, formeJuridique, iban, mentionsLegales },
      }),
  ),
];
