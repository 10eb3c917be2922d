// How a sender's messages are read. A sample can be tried under any change before it is saved.
import { h } from 'vue';
import { type Action, action, type Preview } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import type { Send } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { tenantLocale } from '@/locale/format';
import { zone } from '@/settings/locale';
import { fieldName, profileName } from '../vocabulary';
import { t } from './phrases';
import TrialResults from './TrialResults.vue';

const permission = 'source:configure';

/** What names the sender in every save. */
export const keyOf = ({
  application,
  facility,
  timeZone,
}: api.SenderFragment): api.AdtSourceInput => ({
  application,
  facility,
  timeZone,
});

export const sampleField = (): field.Field<string> => ({
  ...field.paragraph(t('sample'), 100_000),
  isCode: true,
});

async function trial(source: api.AdtSourceInput, sample: string, read: Send): Promise<Preview> {
  const { adtTrial: trials } = await read(api.Trial, { source, sample });
  return { summary: t('nothingKept'), view: () => h(TrialResults, { trials }) };
}

type Mapping = field.Values<ReturnType<typeof mappingFields>>;

function mappingFields(
  map: api.SenderFragment['fieldMap'],
  row: field.Entries,
): Record<'field', field.Field<string>> & Record<'places', field.Field<string | null>> {
  const usual = map.find((it) => it.field === row.field)?.places.join(', ');
  return {
    field: field.oneOf(
      t('value'),
      map.map((it) => ({ value: it.field, label: fieldName(it.field) })),
    ),
    places: field.hinted(
      field.optional(field.text(t('places'))),
      usual ? t('usualPlaces', { usual }) : t('placesHint'),
    ),
  };
}

function fieldMapOf(rows: Mapping[]): api.AdtFieldMappingInput[] {
  return rows.map(({ field: name, places }, index) => {
    if (rows.findIndex((it) => it.field === name) < index)
      throw badInput(t('mappedTwice'), `fieldMap.${index}.field`);
    return { field: name, places: places?.toUpperCase().match(/[^\s,;]+/g) ?? [] };
  });
}

/** Registers a sender, or changes how one that there is is read. */
export function saveSender(
  { adtSources, adtProfiles }: api.SendersQuery,
  sender?: api.SenderFragment,
): Action {
  const fields = (entries: field.Entries) => ({
    application: field.onlyIf(
      !sender,
      field.hinted(field.text(t('application')), t('applicationHint')),
    ),
    facility: field.onlyIf(
      !sender,
      field.hinted(field.optional(field.text(t('facility'))), t('facilityHint')),
    ),
    takesCharges: field.onlyIf(!sender, field.toggle(t('takesCharges'))),
    timeZone: field.hinted(zone(), t('zoneHint')),
    characterSet: field.hinted(field.text(t('characterSet'), 50), t('characterSetHint')),
    dateOrder: field.hinted(
      field.optional(field.choice(t('dateOrder'), Object.values(api.DateOrder))),
      t('dateOrderHint'),
    ),
    profile: field.oneOf(
      t('profile'),
      adtProfiles.map(({ name }) => ({ value: name, label: profileName(name) })),
    ),
    fieldMap: field.rows(
      t('departures'),
      (row) =>
        mappingFields(
          (adtProfiles.find(({ name }) => name === entries.profile) ?? adtProfiles[0])?.fieldMap ??
            [],
          row,
        ),
      { least: 0, addLabel: t('addDeparture') },
    ),
    sample: field.hinted(field.optional(sampleField()), t('sampleHint')),
  });

  function inputOf(values: field.Values<ReturnType<typeof fields>>): api.AdtSourceInput {
    const { takesCharges, timeZone, characterSet, dateOrder, profile } = values;
    const application = sender?.application ?? values.application ?? '';
    const facility = sender?.facility ?? values.facility ?? '';
    // The graph saves by these two, so registering them again would overwrite the sender.
    if (
      !sender &&
      adtSources.some((it) => it.application === application && it.facility === facility)
    )
      throw badInput(t('alreadyRegistered'), 'application');
    const fieldMap = fieldMapOf(values.fieldMap);
    return {
      application,
      facility,
      takesCharges,
      timeZone,
      characterSet,
      dateOrder,
      profile,
      fieldMap,
    };
  }

  return action({
    label: t(sender ? 'edit' : 'register'),
    title: sender && t('reading'),
    permission,
    tone: sender ? undefined : 'primary',
    fields,
    initial: {
      timeZone: tenantLocale.value.timeZone,
      characterSet: 'UTF-8',
      profile: adtProfiles[0]?.name,
      ...sender,
      fieldMap: sender?.ownFieldMap.map((it) => ({ ...it, places: it.places.join(', ') })),
    },
    preview: async (values, read) =>
      values.sample ? trial(inputOf(values), values.sample, read) : null,
    run: (values, send) => send(api.SenderSave, { input: inputOf(values) }),
    outcome: ({ adtSourceSave: { id } }) => ({ goTo: `/senders/${id}` }),
  });
}

export const trySample = (sender: api.SenderFragment): Action =>
  action({
    label: t('trySample'),
    permission,
    tone: 'primary',
    isWide: true,
    isReadOnly: true,
    fields: () => ({ sample: field.hinted(sampleField(), t('sampleFormats')) }),
    preview: async ({ sample }, read) => ({
      ...(await trial(keyOf(sender), sample, read)),
      isBlocked: true,
    }),
    run: () => Promise.resolve(),
  });
