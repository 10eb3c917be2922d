import { chargeCodeField } from '@/catalogue/lookups';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { day, patientName } from '@/locale/format';
import { tariffField } from './lookups';
import { t } from './phrases';

type Tariff = api.TariffRecordFragment;

type Dated = Pick<Tariff, 'effectiveFrom' | 'effectiveUntil'>;

const permission = 'catalogue:write';

export function datesOf({ effectiveFrom: from, effectiveUntil: until }: Dated): string {
  if (from && until) return `${day(from)} – ${day(until)}`;
  if (from) return t('since', { day: day(from) });
  return until ? t('through', { day: day(until) }) : t('always');
}

const tariffFields = (): field.For<Omit<api.TariffInput, 'name'>> => ({
  type: field.oneOf(
    t('type'),
    Object.values(api.TariffType).map((value) => ({ value, label: t(value) })),
  ),
  percentOff: field.hinted(field.percentage(t('percentOff')), t('percentHint')),
  effectiveFrom: field.optional(field.date(t('firstDay'))),
  effectiveUntil: field.optional(field.date(t('lastDay'))),
  financialClasses: field.hinted(field.lines(t('financialClasses')), t('classesHint')),
  description: field.optional(field.text(t('description'), 500)),
  isDefault: field.toggle(t('isDefault')),
  active: field.toggle(t('active')),
});

export function addTariff(): Action {
  return action({
    label: t('addTariff'),
    permission,
    tone: 'primary',
    fields: () => ({ name: field.text(t('name'), 100), ...tariffFields() }),
    initial: { type: 'GENERAL', percentOff: 0, active: true },
    // Saving goes by the name, and would change a tariff that has it.
    async preview({ name }) {
      const { tariffs } = await read(api.Offers, {});
      if (tariffs.nodes.some((it) => it.name === name)) throw badInput(t('nameTaken'), 'name');
      return null;
    },
    run: (input, send) => send(api.TariffSave, { input }),
    outcome: ({ tariffSave }) => ({ goTo: `/tariffs/${tariffSave.id}` }),
  });
}

export function editTariff(tariff: Tariff): Action {
  return action({
    label: t('edit'),
    title: tariff.name,
    permission,
    explanation: t('keepsPrices'),
    fields: tariffFields,
    initial: tariff,
    run: (values, send) => send(api.TariffSave, { input: { ...values, name: tariff.name } }),
  });
}

const entryFields = (): field.For<
  api.TariffPriceInput,
  'price' | 'percentOff' | 'effectiveUntil'
> => ({
  price: field.hinted(field.optional(field.price(t('price'))), t('priceHint')),
  percentOff: field.hinted(field.percentage(t('percentOff')), t('entryPercentHint')),
  effectiveUntil: field.optional(field.date(t('lastDay'))),
});

export function addPrice({ id: tariffId }: Tariff): Action {
  return action({
    label: t('addPrice'),
    permission,
    tone: 'primary',
    explanation: t('addPriceEffect'),
    fields() {
      const { effectiveUntil, ...amounts } = entryFields();
      const effectiveFrom = field.optional(field.date(t('firstDay')));
      return { chargeCode: chargeCodeField(), ...amounts, effectiveFrom, effectiveUntil };
    },
    initial: { percentOff: 0 },
    run: (entry, send) => send(api.TariffPriceSave, { input: { tariffId, ...entry } }),
  });
}

/** An entry is known by its code and its first day, so those two stay. */
export function editPrice(tariffId: string, entry: api.TariffEntryFragment): Action {
  const { chargeCode, effectiveFrom, name } = entry;
  return action({
    label: t('edit'),
    title: name ?? chargeCode,
    permission,
    explanation: t('keepsPrices'),
    fields: () => ({ ...entryFields(), active: field.toggle(t('active')) }),
    initial: entry,
    run: (values, send) =>
      send(api.TariffPriceSave, { input: { tariffId, chargeCode, effectiveFrom, ...values } }),
  });
}

export function assignTariff(tariffId?: string): Action {
  return action({
    label: t('assign'),
    permission,
    explanation: t('assignEffect'),
    fields: () => ({
      patientId: field.patient(),
      tariffId: field.hinted(field.optional(tariffField()), t('noTariffHint')),
    }),
    initial: { tariffId },
    async preview({ patientId, tariffId }) {
      const [{ patient }, { tariffs }] = await Promise.all([
        read(api.PatientTariff, { id: patientId }),
        read(api.Offers, {}),
      ]);
      const chosen = tariffs.nodes.find(({ id }) => id === tariffId);
      return {
        facts: [
          { label: t('patient'), value: patientName(patient) },
          { label: t('tariffNow'), value: patient?.tariff?.name ?? t('noTariff') },
          { label: t('tariffThen'), value: chosen?.name ?? t('noTariff'), strong: true },
        ],
      };
    },
    run: (values, send) => send(api.PatientTariffAssign, values),
  });
}
