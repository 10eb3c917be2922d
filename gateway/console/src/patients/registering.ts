// Nobody is registered without a look for a record that they may already have.
import { h } from 'vue';
import {
  type Action,
  action,
  type Fact,
  type Outcome,
  type Preview,
  type Values,
} from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import type { Send } from '@/graph/client';
import DuplicateList from './DuplicateList.vue';
import { t } from './phrases';

type Identity = Pick<api.PatientInput, 'familyName' | 'givenName' | 'birthDate' | 'healthNumber'>;

export const identityFields = (): field.For<Identity> => ({
  familyName: field.text(t('familyName')),
  givenName: field.optional(field.text(t('givenName'))),
  birthDate: field.optional(field.date(t('birthDate'))),
  healthNumber: field.optional(field.text(t('healthNumber'), 100)),
});

const mrnField = (): field.Field<string | null> =>
  field.hinted(field.optional(field.text(t('mrn'), 100)), t('mrnHint'));

async function offeredMrn(read: Send): Promise<Fact[]> {
  return [{ label: t('nextMrn'), value: (await read(api.NextMrn, {})).nextMrn }];
}

async function duplicatesOf(
  { familyName, givenName, birthDate, healthNumber }: Identity,
  read: Send,
  use: (patientId: string) => Action,
): Promise<Preview | null> {
  const input = { familyName, givenName, birthDate, healthNumber };
  const { likelyDuplicates: found } = await read(api.LikelyDuplicates, { input });
  if (found.length === 0) return null;
  return {
    warnings: [t('mayBeKnown')],
    view: () => h(DuplicateList, { found, use }),
    isWide: true,
    confirm: t('somebodyElse'),
  };
}

export function registerPatient(): Action {
  const open = (id: string): Action =>
    action({
      label: t('useThis'),
      tone: 'primary',
      isReadOnly: true,
      run: () => Promise.resolve(id),
      outcome: () => ({ goTo: `/patients/${id}` }),
    });
  return action({
    label: t('register'),
    permission: 'patient:write',
    tone: 'primary',
    fields: () => ({
      ...identityFields(),
      phone: field.optional(field.text(t('phone'), 100)),
      mrn: mrnField(),
    }),
    liveFigures: async ({ mrn }, read) => (mrn ? [] : offeredMrn(read)),
    preview: (person, read) => duplicatesOf(person, read, open),
    run: (input, send) => send(api.PatientCreate, { input }),
    outcome: ({ patientCreate: { id, mrn } }) => ({
      message: t('registered', { mrn }),
      goTo: `/patients/${id}`,
    }),
  });
}

interface Arrival<Of extends field.Fields> extends Pick<
  Action,
  'label' | 'permission' | 'tone' | 'initial'
> {
  fields: (entries: field.Entries) => Of;
  open: (patientId: string, values: Values<Of>, send: Send) => Promise<Outcome>;
}

type Person = Identity & { mrn: string | null };

function personIn({ familyName, givenName, birthDate, healthNumber, mrn }: Person): Person {
  return { familyName, givenName, birthDate, healthNumber, mrn };
}

/** An admission or a visit: for the given patient, else for one who is found or registered in the same dialog. */
export function arrivalOf<Of extends field.Fields>(
  patientId: string | undefined,
  { fields, open, ...about }: Arrival<Of>,
): Action {
  type Entered = Values<Of> & Person & { patientId: string | null };
  const outcome = (result: Outcome): Outcome => result;
  const whoFields = (isNew: boolean): field.Fields => ({
    patientId: field.onlyIf(!isNew, field.patient()),
    isNew: field.toggle(t('isNew')),
    ...field.allOnlyIf(isNew, { ...identityFields(), mrn: mrnField() }),
  });

  /** Whom a try has registered before its stay was refused. The next try must not do that again. */
  const registered = new Map<string, string>();

  async function register(entered: Entered, send: Send): Promise<string> {
    const input = personIn(entered);
    const key = JSON.stringify(input);
    const id = registered.get(key) ?? (await send(api.PatientCreate, { input })).patientCreate.id;
    registered.set(key, id);
    return id;
  }

  return action({
    ...about,
    fields: (entries): field.Fields => ({
      ...(!patientId && whoFields(entries.isNew === true)),
      ...fields(entries),
    }),
    liveFigures: async ({ isNew, mrn }, read) => (isNew && !mrn ? offeredMrn(read) : []),
    async preview(values, read) {
      const entered = values as Entered;
      if (!values.isNew || registered.has(JSON.stringify(personIn(entered)))) return null;
      return duplicatesOf(entered, read, (id) =>
        action({
          label: t('useThis'),
          title: about.label,
          tone: 'primary',
          run: (_, send) => open(id, entered, send),
          outcome,
        }),
      );
    },
    async run(values, send) {
      const entered = values as Entered;
      const id = patientId ?? entered.patientId ?? (await register(entered, send));
      const opened = await open(id, entered, send);
      registered.clear();
      return opened;
    },
    outcome,
  });
}
