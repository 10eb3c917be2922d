<script setup lang="ts">
import { shallowRef, useId } from 'vue';
import type { PayerNameFragment } from '@/generated/api';
import { allPayers } from './naming';
import { t } from './phrases';

/** A payer's code. */
const chosen = defineModel<string | undefined>({ required: true });
const id = useId();
const payers = shallowRef<PayerNameFragment[]>([]);

// If billing cannot be asked, the list beside this says so.
allPayers().then(
  (found) => (payers.value = found),
  () => undefined,
);
</script>

<template>
  <div class="filter">
    <label :for="id">{{ t('payer') }}</label>
    <select :id="id" v-model="chosen">
      <option :value="undefined">{{ t('all') }}</option>
      <option v-for="{ code, name } in payers" :key="code" :value="code">{{ name }}</option>
    </select>
  </div>
</template>
