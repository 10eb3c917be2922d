<script setup lang="ts">
import { ElTag } from 'element-plus';
import { toneOf } from '@/locale/states';
import { type Term, term } from '@/locale/terms';

defineProps<{ states: (Term | null | undefined | false)[] }>();
</script>

<template>
  <template v-for="(state, index) in states" :key="index">
    <ElTag v-if="state" :type="toneOf(state)" size="small" disable-transitions>{{
      term(state)
    }}</ElTag>
  </template>
</template>
