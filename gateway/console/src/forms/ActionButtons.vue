<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed, ref } from 'vue';
import { useViewer } from '@/sign-in/viewer';
import type { Action } from './action';
import { useActions } from './actions-store';

const { actions } = defineProps<{ actions: Action[]; small?: boolean }>();
const viewer = useViewer();
const store = useActions();
const running = ref<string>();

const offered = computed(() =>
  actions.filter(({ when, permission }) => when !== false && viewer.may(permission)),
);

async function start(action: Action, click: MouseEvent): Promise<void> {
  if (running.value || click.detail > 1) return;
  running.value = action.label;
  await store.start(action);
  running.value = undefined;
}
</script>

<template>
  <div v-if="offered.length > 0" class="buttons">
    <ElButton
      v-for="action in offered"
      :key="action.label"
      :type="action.tone"
      :plain="small || action.tone === 'danger'"
      :size="small ? 'small' : 'default'"
      :aria-busy="running === action.label"
      @click="start(action, $event)"
    >
      {{ action.label }}
    </ElButton>
  </div>
</template>
