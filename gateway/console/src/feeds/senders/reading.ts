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
export const identityOf = ({
  application,
  facility,
  timeZone,
}: api.SenderFragment): api.AdtSourceInput => ({
  application,
  facility,
  timeZone,
});

const sampleField = (): field.Field<string> => ({
  ...field.paragraph(t('sample'), 100_000),
  isCode: true,
});

async function trial(source: api.AdtSourceInput, sample: string, read: Send): Promise<Preview> {
  const { adtTrial: trials } = await read(api.Trial, { source, sample });
  return { summary: t('nothingKept'), view: () => h(TrialResults, { trials }) };
}

interface Mapping {
  field: string;
  places: string | null;
}

/** What the dialog asks. The first three are asked only of a new sender. */
interface Asked extends Pick<
  api.SenderFragment,
  'timeZone' | 'characterSet' | 'dateOrder' | 'profile'
> {
  application: string | null;
  facility: string | null;
  takesCharges: boolean | null;
  fieldMap: Mapping[];
  sample: string | null;
}

function mappingFields(
  map: api.SenderFragment['fieldMap'],
  row: field.Entries,
): field.For<Mapping> {
  const usual = map.find((it) => it.field === row.field)?.places.join(', ');
  const values = map.map((it) => ({ value: it.field, label: fieldName(it.field) }));
  return {
    field: field.oneOf(t('value'), values),
    places: field.hinted(
      field.optional(field.text(t('places'))),
      usual ? t('usualPlaces', { usual }) : t('placesHint'),
    ),
  };
}

function senderFields(
  profiles: api.SendersQuery['adtProfiles'],
  isNew: boolean,
  entries: field.Entries,
): field.For<Asked> {
  const application = field.hinted(field.text(t('application')), t('applicationHint'));
  const facility = field.hinted(field.optional(field.text(t('facility'))), t('facilityHint'));
  const dateOrder = field.optional(field.choice(t('dateOrder'), Object.values(api.DateOrder)));
  const names = profiles.map(({ name }) => ({ value: name, label: profileName(name) }));
  const profile = profiles.find(({ name }) => name === entries.profile) ?? profiles[0];
  return {
    application: field.onlyIf(isNew, application),
    facility: field.onlyIf(isNew, facility),
    takesCharges: field.onlyIf(isNew, field.toggle(t('takesCharges'))),
    timeZone: field.hinted(zone(), t('zoneHint')),
    characterSet: field.hinted(field.text(t('characterSet'), 50), t('characterSetHint')),
    dateOrder: field.hinted(dateOrder, t('dateOrderHint')),
    profile: field.oneOf(t('profile'), names),
    fieldMap: field.rows(t('departures'), (row) => mappingFields(profile?.fieldMap ?? [], row), {
      least: 0,
      addLabel: t('addDeparture'),
    }),
    sample: field.hinted(field.optional(sampleField()), t('sampleHint')),
  };
}

function fieldMapOf(rows: Mapping[]): api.AdtFieldMappingInput[] {
  return rows.map(({ field: name, places }, index) => {
    if (rows.findIndex((it) => it.field === name) < index)
      throw badInput(t('mappedTwice'), `fieldMap.${index}.field`);
    return { field: name, places: places?.toUpperCase().match(/[^\s,;]+/g) ?? [] };
  });
}

/** Registers a sender, or changes how an existing one is read. */
export function saveSender(
  { adtSources, adtProfiles }: api.SendersQuery,
  sender?: api.SenderFragment,
): Action {
  function inputOf(asked: Asked): api.AdtSourceInput {
    const { takesCharges, timeZone, characterSet, dateOrder, profile } = asked;
    const application = sender?.application ?? asked.application ?? '';
    const facility = sender?.facility ?? asked.facility ?? '';
    // The graph saves by these two, so registering them again would overwrite the sender.
    const isTaken = adtSources.some(
      (it) => it.application === application && it.facility === facility,
    );
    if (isTaken && !sender) throw badInput(t('alreadyRegistered'), 'application');
    const reading = {
      timeZone,
      characterSet,
      dateOrder,
      profile,
      fieldMap: fieldMapOf(asked.fieldMap),
    };
    return { application, facility, takesCharges, ...reading };
  }

  return action({
    label: t(sender ? 'edit' : 'register'),
    title: sender && t('reading'),
    permission,
    tone: sender ? undefined : 'primary',
    fields: (entries: field.Entries) => senderFields(adtProfiles, !sender, entries),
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
      ...(await trial(identityOf(sender), sample, read)),
      isBlocked: true,
    }),
    run: () => Promise.resolve(),
  });
