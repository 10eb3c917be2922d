<script setup lang="ts" generic="Value extends string | undefined">
import { useId } from 'vue';
import type { Option } from '@/forms/fields';
import { t } from '@/locale/words';

defineProps<{ label: string; options: Option<NonNullable<Value>>[]; required?: boolean }>();
const chosen = defineModel<Value>({ required: true });
const id = useId();
</script>

<template>
  <div class="filter">
    <label :for="id">{{ label }}</label>
    <select :id="id" v-model="chosen">
      <option v-if="!required" :value="undefined">{{ t('all') }}</option>
      <option v-for="it in options" :key="it.value" :value="it.value">{{ it.label }}</option>
    </select>
  </div>
</template>
