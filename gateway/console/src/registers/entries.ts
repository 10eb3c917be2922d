// Adding to the registers, and editing what is in them. An entry keeps its code for good.
import { chargeCodeField } from '@/catalogue/lookups';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import { importAction } from '@/forms/import-action';
import * as api from '@/generated/api';
import { badInput } from '@/graph/refusal';
import { joined } from '@/locale/format';
import { t } from './phrases';

export type Ward = api.RegisteredWardFragment;
export type Department = api.WardRegisterQuery['departments'][number];
export type Doctor = api.DoctorRegisterQuery['doctors'][number];

interface Entry {
  code: string;
}

const permission = 'register:write';

const codeField = (entry?: Entry): field.Field<string | null> =>
  field.onlyIf(!entry, field.hinted(field.text(t('code'), 100), t('codeHint')));

const activeField = (entry?: Entry): field.Field<boolean | null> =>
  field.onlyIf(Boolean(entry), field.toggle(t('inUse')));

const bedTypeField = (hint: string): field.Field<api.BedType | null> =>
  field.hinted(field.optional(field.choice(t('bedType'), Object.values(api.BedType))), hint);

function departmentField(departments: Department[], current?: string): field.Field<string | null> {
  const options = departments
    .filter(({ active, code }) => active || code === current)
    .map(({ code, name }) => ({ value: code, label: name }));
  return field.optional(field.oneOf(t('department'), options));
}

/** The graph saves by code, so adding one that is taken would overwrite its entry. */
function codeOf(typed: string | null, entry: Entry | undefined, others: Entry[]): string {
  if (entry) return entry.code;
  if (others.some(({ code }) => code === typed)) throw badInput(t('codeTaken'), 'code');
  return typed ?? '';
}

export const saveDepartment = (all: Department[], entry?: Department): Action =>
  action({
    label: t(entry ? 'edit' : 'addDepartment'),
    title: entry?.name,
    permission,
    fields: () => ({
      code: codeField(entry),
      name: field.text(t('name')),
      active: activeField(entry),
    }),
    initial: entry,
    run: ({ code, ...input }, send) =>
      send(api.DepartmentSave, { input: { ...input, code: codeOf(code, entry, all) } }),
  });

export const saveDoctor = (
  { doctors, departments }: api.DoctorRegisterQuery,
  entry?: Doctor,
): Action =>
  action({
    label: t(entry ? 'edit' : 'addDoctor'),
    title: entry?.name,
    permission,
    fields: () => ({
      code: codeField(entry),
      name: field.text(t('name')),
      departmentCode: departmentField(departments, entry?.department?.code),
      active: activeField(entry),
    }),
    initial: { ...entry, departmentCode: entry?.department?.code },
    run: ({ code, ...input }, send) =>
      send(api.DoctorSave, { input: { ...input, code: codeOf(code, entry, doctors) } }),
  });

export const saveWard = ({ wards, departments }: api.WardRegisterQuery, entry?: Ward): Action =>
  action({
    label: t(entry ? 'edit' : 'addWard'),
    title: entry?.name,
    permission,
    tone: entry ? undefined : 'primary',
    fields: () => ({
      code: codeField(entry),
      name: field.text(t('name')),
      bedType: bedTypeField(t('wardTypeHint')),
      departmentCode: departmentField(departments, entry?.department?.code),
      active: activeField(entry),
    }),
    initial: { ...entry, departmentCode: entry?.department?.code },
    run: ({ code, ...input }, send) =>
      send(api.WardSave, { input: { ...input, code: codeOf(code, entry, wards) } }),
    outcome: ({ wardSave }) => (entry ? {} : { goTo: `/wards/${wardSave.id}` }),
  });

export const saveRoom = (ward: Ward, entry?: Ward['rooms'][number]): Action =>
  action({
    label: t(entry ? 'edit' : 'addRoom'),
    title: entry && joined([ward.name, entry.code], ' / '),
    permission: 'catalogue:write',
    fields: () => ({
      code: codeField(entry),
      price: field.hinted(field.optional(field.price(t('ownRate'))), t('ownRateHint')),
      chargeCode: field.hinted(field.optional(chargeCodeField()), t('roomCodeHint')),
      active: activeField(entry),
    }),
    initial: entry,
    run: ({ code, ...input }, send) =>
      send(api.RoomSave, {
        input: { ...input, wardCode: ward.code, code: codeOf(code, entry, ward.rooms) },
      }),
  });

export function saveBed(ward: Ward, entry?: Ward['beds'][number]): Action {
  const rooms = ward.rooms
    .filter((it) => it.active)
    .map(({ code }) => ({ value: code, label: code }));
  return action({
    label: t(entry ? 'edit' : 'addBed'),
    title: entry && joined([ward.name, entry.roomCode, entry.code], ' / '),
    permission,
    tone: entry ? undefined : 'primary',
    fields: () => ({
      roomCode: field.onlyIf(
        !entry && rooms.length > 0,
        field.optional(field.oneOf(t('room'), rooms)),
      ),
      code: codeField(entry),
      bedType: bedTypeField(t('bedTypeHint')),
      active: activeField(entry),
    }),
    initial: entry,
    run({ code, roomCode: chosen, ...input }, send) {
      const roomCode = entry ? entry.roomCode : chosen;
      const neighbours = ward.beds.filter((it) => it.roomCode === roomCode);
      return send(api.BedSave, {
        input: { ...input, wardCode: ward.code, roomCode, code: codeOf(code, entry, neighbours) },
      });
    },
  });
}

export const importBeds = (): Action =>
  importAction(
    { label: t('importBeds'), permission, explanation: t('bedColumns') },
    api.BedsImport,
  );
