<script setup lang="ts" generic="Value extends Term">
import { useId } from 'vue';
import { type Term, term } from '@/locale/terms';
import { t } from '@/locale/words';

defineProps<{ label: string; values: readonly Value[]; none?: string }>();
const chosen = defineModel<Value | undefined>({ required: true });
const id = useId();
</script>

<template>
  <div class="filter">
    <label :for="id">{{ label }}</label>
    <select :id="id" v-model="chosen">
      <option :value="undefined">{{ none ?? t('all') }}</option>
      <option v-for="value in values" :key="value" :value="value">{{ term(value) }}</option>
    </select>
  </div>
</template>
