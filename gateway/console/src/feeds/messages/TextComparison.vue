<script setup lang="ts">
import MessageText from '../MessageText.vue';
import { t } from './phrases';

defineProps<{ original: string; mended: string }>();
</script>

<template>
  <figure class="card">
    <figcaption class="strong">{{ t('asMended') }}</figcaption>
    <MessageText :text="mended" :unlike="original" />
  </figure>
  <figure class="card">
    <figcaption class="strong">{{ t('content') }}</figcaption>
    <MessageText :text="original" :unlike="mended" />
  </figure>
</template>

<style scoped>
figure {
  margin: 0;
}
</style>
