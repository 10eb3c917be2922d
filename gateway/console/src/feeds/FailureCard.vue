<script setup lang="ts">
import type { Action } from '@/forms/action';
import ActionButtons from '@/forms/ActionButtons.vue';
import StatusBadges from '@/layout/StatusBadges.vue';
import { joined, time } from '@/locale/format';
import type { Term } from '@/locale/terms';
import { translated } from '@/locale/translated';
import MessageText from './MessageText.vue';
import { t } from './phrases';

defineProps<{
  error: string;
  about: string;
  payload: string;
  resolution: Record<'resolvedAt' | 'resolvedByName' | 'resolutionNotes', string | null>;
  badge?: Term;
  actions: Action[];
  isOpen?: boolean;
}>();
</script>

<template>
  <article class="card">
    <div class="spread">
      <div>
        <p>
          <span class="strong">{{ translated(error) }}</span>
          <StatusBadges :states="[resolution.resolvedAt ? 'RESOLVED' : 'OPEN', badge]" />
        </p>
        <p class="note">{{ about }}</p>
        <p v-if="resolution.resolvedAt">
          {{
            joined([
              time(resolution.resolvedAt),
              resolution.resolvedByName,
              resolution.resolutionNotes,
            ])
          }}
        </p>
        <slot />
      </div>
      <ActionButtons :actions="actions" />
    </div>
    <details :open="isOpen">
      <summary>{{ t('content') }}</summary>
      <MessageText :text="payload" />
    </details>
  </article>
</template>
