<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import WarningList from '@/layout/WarningList.vue';
import { joined, place } from '@/locale/format';
import { looseTerm } from '@/locale/terms';
import { choice, type Entry, type Field, type Option, optional, text } from './fields';
import FormField from './FormField.vue';
import { t } from './phrases';
import { bedEntry } from './records';

const { field, problem = undefined } = defineProps<{ field: Field; problem?: string }>();
const entry = defineModel<Entry | undefined>({ required: true });
const register = useQuery(api.BedOptions, () => ({}));

const control = useTemplateRef('control');

// The dialog has opened before the register came. If the bed is its first field, it takes the focus now.
watch(
  () => register.loading,
  () => {
    const first = control.value?.closest('form')?.querySelector<HTMLElement>('input, select');
    const typedIn = control.value?.closest('form')?.querySelector<HTMLInputElement>('input:focus');
    if (first && control.value?.contains(first) && !typedIn?.value) first.focus();
  },
  { flush: 'post', once: true },
);

const wards = computed(() => register.data?.wards.filter(({ active }) => active) ?? []);

/** A ward whose beds are not listed is chosen as a whole, since it still sets the price. */
const options = computed((): Option[] => {
  const beds = (register.data?.bedBoard ?? [])
    .filter(({ registered }) => registered)
    .map(({ location, occupants }) => ({ location, isTaken: occupants.length > 0 }));
  const wholeWards = wards.value
    .filter(({ beds }) => beds.length === 0)
    .map(({ code, bedType }) => ({
      location: { ward: code, room: null, bed: null, bedType },
      isTaken: false,
    }));
  return [...beds, ...wholeWards].flatMap(({ location, isTaken }) => {
    const ward = wards.value.find(({ code }) => code === location.ward);
    if (!ward || (isTaken && field.scope === 'free')) return [];
    const label = joined([
      place({ ...location, ward: ward.name }),
      looseTerm(location.bedType ?? ''),
      isTaken && t('bedTaken'),
    ]);
    return { value: bedEntry(location), label };
  });
});

const typed = computed(
  () =>
    JSON.parse((typeof entry.value === 'string' && entry.value) || '{}') as Record<string, string>,
);
const parts = computed(() => ({
  ward: { ...text(t('ward')), isOptional: field.isOptional },
  room: optional(text(t('room'))),
  bed: optional(text(t('bed'))),
  bedType: optional(choice(t('bedType'), Object.values(api.BedType))),
}));

function type(part: string, value: Entry | undefined): void {
  const filled = Object.entries({ ...typed.value, [part]: value }).filter(([, it]) => it);
  entry.value =
    filled.length > 0 ? JSON.stringify({ ward: '', ...Object.fromEntries(filled) }) : '';
}
</script>

<template>
  <div ref="control">
    <QueryState :query="register">
      <FormField
        v-if="wards.length > 0"
        v-model="entry"
        :field="{
          ...field,
          control: 'choice',
          options,
          hint: options.length > 0 ? field.hint : t('noFreeBed'),
        }"
        :problem="problem"
      />
      <template v-else>
        <WarningList :warnings="[t('noRegister')]" />
        <FormField
          v-for="(part, name) in parts"
          :key="name"
          :model-value="typed[name] ?? ''"
          :field="part"
          :problem="name === 'ward' ? problem : undefined"
          @update:model-value="type(name, $event)"
        />
      </template>
    </QueryState>
  </div>
</template>
