<script setup lang="ts">
import { ElMessage } from 'element-plus';
import { computed, onUnmounted, ref, useTemplateRef, watch, watchEffect } from 'vue';
import { useRoute } from 'vue-router';
import ActionDialog from '@/forms/ActionDialog.vue';
import type { ViewerQuery } from '@/generated/api';
import EmptyState from '@/layout/EmptyState.vue';
import { screenOf } from '@/layout/kept';
import { joined } from '@/locale/format';
import FindAnything from '@/search/FindAnything.vue';
import { useViewer } from '@/sign-in/viewer';
import { useLanding } from './landing';
import MainMenu from './MainMenu.vue';
import PersonBar from './PersonBar.vue';
import { t } from './phrases';

defineProps<{ person: ViewerQuery['viewer'] }>();
const viewer = useViewer();
const route = useRoute();
const main = useTemplateRef('main');

const narrow = matchMedia('(width < 50rem)');
const isNarrow = ref(narrow.matches);
narrow.onchange = () => (isNarrow.value = narrow.matches);

const isAllowed = computed(() => route.matched.every(({ meta }) => viewer.may(meta.permission)));
/** A screen starts afresh for another record, so that it never shows one patient under another's name. */
const screenKey = computed(() => screenOf(route));

watch(screenKey, () => {
  scrollTo(0, 0);
  main.value?.focus({ preventScroll: true });
});
watchEffect(
  () => (document.title = joined([route.meta.title && t(route.meta.title), 'Wardledger'])),
);
// A message may name a patient, and some stay until they are closed.
onUnmounted(() => ElMessage.closeAll());
useLanding();
</script>

<template>
  <div class="frame">
    <button class="skip" type="button" @click="main?.focus()">{{ t('skip') }}</button>
    <MainMenu><PersonBar v-if="isNarrow" :person="person" /></MainMenu>
    <div class="work">
      <header class="spread">
        <FindAnything />
        <PersonBar v-if="!isNarrow" :person="person" />
      </header>
      <main ref="main" tabindex="-1">
        <EmptyState v-if="route.meta.isUnknown" :message="t('notFound')" />
        <EmptyState v-else-if="!isAllowed" :message="t('notAllowed')" />
        <RouterView v-else-if="!viewer.isArriving" :key="screenKey" />
      </main>
    </div>
    <ActionDialog />
  </div>
</template>

<style scoped>
.frame {
  display: flex;
  min-height: 100vh;
}
.work {
  flex: 1;
  min-width: 0;
}
header {
  padding: 8px 24px;
  border-bottom: var(--rule);
  background: white;
}
main {
  max-width: 100rem;
  padding: 18px 24px 48px;
  outline: none;
}
.skip {
  position: absolute;
  z-index: 1;
  top: -4rem;
  left: 8px;
  padding: 8px;
}
.skip:focus {
  top: 8px;
}
@media (width < 50rem) {
  .frame {
    display: block;
  }
  header {
    padding: 0 12px 8px;
  }
  main {
    padding: 12px 12px 48px;
  }
}
</style>
