<script setup lang="ts">
import type { Action } from '@/forms/action';
import ActionButtons from '@/forms/ActionButtons.vue';
import StatusBadges from '@/layout/StatusBadges.vue';
import { t } from './phrases';

defineProps<{
  error: string;
  about: string;
  payload: string;
  isResolved: boolean;
  actions: Action[];
}>();
</script>

<template>
  <article class="card">
    <div class="spread">
      <div>
        <p>
          <span class="strong">{{ error }}</span>
          <StatusBadges :states="[isResolved ? 'RESOLVED' : 'OPEN']" />
        </p>
        <p class="note">{{ about }}</p>
      </div>
      <ActionButtons v-if="!isResolved" :actions="actions" />
    </div>
    <details>
      <summary>{{ t('content') }}</summary>
      <!-- HL7 ends a segment with a lone carriage return, which a browser does not break at. -->
      <pre>{{ payload.replace(/\r\n?/g, '\n') }}</pre>
    </details>
  </article>
</template>
