import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { badInput } from '@/graph/refusal';
import { joined } from '@/locale/format';
import { term } from '@/locale/terms';
import { saveBilling, type Settings } from './billing';
import { type Group, group } from './group';
import { t } from './phrases';

function patientsGroup(settings: Settings): Group {
  const howToPay = (language?: api.DocumentLanguage): field.Field<string | null> =>
    field.optional(field.paragraph(joined([t('howToPay'), language && term(language)]), 600));
  const translation = (wanted: api.DocumentLanguage): string | undefined =>
    settings.paymentInstructionTranslations.find(({ language }) => language === wanted)?.text;
  return group(
    t('documents'),
    { ...settings, EN: translation('EN'), FR: translation('FR'), ES: translation('ES') },
    {
      documentLanguage: field.hinted(
        field.choice(t('documentLanguage'), Object.values(api.DocumentLanguage)),
        t('languageHint'),
      ),
      documentRegion: field.optional(
        field.matching(t('documentRegion'), /^[a-z]{2}$/i, t('regionCode')),
      ),
      billingContact: field.optional(field.paragraph(t('billingContact'), 200)),
      paymentInstructions: howToPay(),
      EN: howToPay('EN'),
      FR: howToPay('FR'),
      ES: howToPay('ES'),
      mailDocuments: field.toggle(t('mailDocuments')),
    },
    ({ EN, FR, ES, ...input }, send) => {
      const paymentInstructionTranslations = Object.values(api.DocumentLanguage).flatMap(
        (language) => {
          const text = { EN, FR, ES }[language];
          return text ? { language, text } : [];
        },
      );
      return saveBilling({ ...input, paymentInstructionTranslations }, send);
    },
  );
}

function providerGroup({ provider }: Settings): Group {
  const text = (label: string, most: number): field.Field<string | null> =>
    field.optional(field.text(label, most));
  const { phone, taxId, npi } = provider ?? {};
  const { line, city, state, postalCode, country } = provider?.address ?? {};
  return group(
    t('provider'),
    { phone, taxId, npi, line, city, state, postalCode, country },
    {
      phone: text(t('hospitalPhone'), 50),
      taxId: text(t('hospitalTaxId'), 50),
      npi: field.optional(field.matching(t('npi'), /^\d{10}$/, t('tenDigits'))),
      line: text(t('street'), 255),
      city: text(t('city'), 100),
      state: text(t('region'), 100),
      postalCode: text(t('postalCode'), 20),
      country: text(t('country'), 100),
    },
    ({ phone, taxId, npi, line, city, ...rest }, send) => {
      const address = line && city ? { line, city, ...rest } : null;
      if (!address && [line, city, ...Object.values(rest)].some(Boolean))
        throw badInput(t('wholeAddress'), line ? 'city' : 'line');
      return saveBilling({ provider: { phone, taxId, npi, address } }, send);
    },
    { explanation: t('providerEffect') },
  );
}

export const documentGroups = (settings: Settings): Group[] => [
  patientsGroup(settings),
  providerGroup(settings),
];
