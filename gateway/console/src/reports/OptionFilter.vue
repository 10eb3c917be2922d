<script setup lang="ts" generic="Value extends string | undefined">
import { useId } from 'vue';

defineProps<{ label: string; options: { value: Value; label: string }[] }>();
const chosen = defineModel<Value>({ required: true });
const id = useId();
</script>

<template>
  <div class="filter">
    <label :for="id">{{ label }}</label>
    <select :id="id" v-model="chosen">
      <option v-for="option in options" :key="option.label" :value="option.value">
        {{ option.label }}
      </option>
    </select>
  </div>
</template>
