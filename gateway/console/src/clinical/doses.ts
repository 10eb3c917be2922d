import { type Action, action, type Fact, type Preview } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { day, joined, patientName, place, time, wallTimeOf } from '@/locale/format';
import { directions, orderName } from './orders';
import { t } from './phrases';

type Order = api.OrderFragment;
type Due = api.DosesDueQuery['dosesDue'][number];
type Stay = Due['admission'];
type Dose = Omit<api.MedicationAdministrationInput, 'admissionId' | 'medicalOrderId'>;

interface Warned extends Preview {
  kinds: api.DoseWarningKind[];
}

export function doseInWords(dose: api.GivenDoseFragment | null): string {
  if (!dose) return t('noLastDose');
  const { quantity, administeredAt, administeredByName: name } = dose;
  return t('givenBy', { quantity, time: time(administeredAt), name });
}

function bedside(order: Order, { patient, location }: Stay): Fact[] {
  return [
    { label: t('patient'), value: patientName(patient), strong: true },
    { label: t('birthDate'), value: patient.birthDate ? day(patient.birthDate) : '' },
    { label: t('mrn'), value: patient.mrn },
    location && { label: t('bed'), value: place(location) },
    { label: t('order'), value: joined([orderName(order), directions(order)]), strong: true },
    { label: t('lastDose'), value: doseInWords(order.lastDose) },
  ];
}

async function warningsOf(order: Order, dose: Dose): Promise<Warned | null> {
  if (dose.status !== 'GIVEN') return null;
  const { administeredAt } = dose;
  const asked = { medicalOrderId: order.id, quantity: dose.quantity ?? 1, administeredAt };
  const { doseWarnings } = await read(api.DoseWarnings, asked);
  if (doseWarnings.length === 0) return null;
  const units = { quantity: asked.quantity, item: order.inventoryItem?.name ?? '' };
  return {
    kinds: doseWarnings.map(({ kind }) => kind),
    warnings: doseWarnings.map(({ kind, otherDose, usualQuantity: usual }) => {
      if (kind === 'EARLY') return t('early', { dose: doseInWords(otherDose) });
      return usual ? t('large', { ...units, usual }) : t('largeFirst', units);
    }),
    summary: t('confirmEffect'),
    confirm: t('confirmDose'),
  };
}

const quantityOf = ({ inventoryItem }: Order): field.Field<number> =>
  field.hinted(
    field.whole(t('quantity'), 1, 10_000),
    t('quantityHint', { item: inventoryItem?.name ?? '' }),
  );

const notes = (): field.Field<string | null> => field.optional(field.paragraph(t('notes'), 1000));

const doseFields = (order: Order): field.For<Dose, 'status' | 'quantity' | 'notes'> => ({
  status: field.choice(t('status'), ['GIVEN', 'MISSED', 'REFUSED', 'HELD']),
  quantity: quantityOf(order),
  notes: notes(),
});

/** One way of recording a dose. With a `reason` it is charted late, and with no `status` it is given. */
function recording(
  order: Order,
  stay: Stay,
  about: Pick<Action, 'label' | 'when' | 'tone' | 'initial' | 'permission' | 'explanation'>,
  fields: () => Partial<field.For<Dose & { reason: string }>>,
): Action {
  const doseOf = (values: object): Dose & { reason?: string } => ({ status: 'GIVEN', ...values });
  return action({
    permission: 'medication:administer',
    initial: { quantity: 1 },
    ...about,
    facts: bedside(order, stay),
    fields: () => fields() as field.Fields,
    preview: (values) => warningsOf(order, doseOf(values)),
    async run(values, send, warned) {
      const { reason, ...dose } = doseOf(values);
      const ids = { admissionId: stay.id, medicalOrderId: order.id };
      const input = { ...ids, ...dose, confirmedWarnings: warned?.kinds ?? [] };
      const { administeredAt } = dose;
      if (reason && administeredAt)
        await send(api.AdministerLate, { input: { ...input, administeredAt, reason } });
      else await send(api.Administer, { input });
    },
    outcome: () => ({ message: t('recorded') }),
  });
}

export function doseActions(order: Order, stay: Stay): Action[] {
  if (order.category !== 'MEDICAMENTOS' || !order.inventoryItem) return [];
  const isInEffect = order.status === 'ACTIVE' && stay.status === 'ACTIVE';
  const late = { label: t('chartLate'), when: !isInEffect && stay.status !== 'CANCELLED' };
  return [
    recording(order, stay, { label: t('administer'), when: isInEffect, tone: 'primary' }, () => ({
      ...doseFields(order),
      administeredAt: field.momentOrNow(),
    })),
    recording(order, stay, { ...late, permission: 'medication:correct' }, () => ({
      ...doseFields(order),
      administeredAt: field.moment(t('time')),
      reason: field.reason(),
    })),
  ];
}

export function roundActions(due: Due): Action[] {
  const { medicalOrder: order, admission, dueAt, overdue, lapsed } = due;
  // An entry takes the nearest scheduled dose off the list, so a missed one is dated when it was due.
  const initial = { administeredAt: overdue ? wallTimeOf(dueAt) : null };
  const give = {
    label: t('give'),
    tone: 'primary',
    when: order.inventoryItem !== null,
    explanation: lapsed ? t('lapsed') : undefined,
  } as const;
  return [
    recording(order, admission, { label: t('notGiven'), initial }, () => ({
      status: field.choice(t('status'), ['MISSED', 'REFUSED', 'HELD']),
      notes: notes(),
      administeredAt: field.momentOrNow(),
    })),
    recording(order, admission, give, () => ({ quantity: quantityOf(order), notes: notes() })),
  ];
}

export function strike({ id, administeredAt }: { id: string; administeredAt: string }): Action {
  return action({
    label: t('strike'),
    permission: 'medication:correct',
    explanation: joined([time(administeredAt), t('strikeEffect')]),
    fields: () => ({ reason: field.reason() }),
    run: ({ reason }, send) => send(api.DoseStrike, { id, reason }),
  });
}
