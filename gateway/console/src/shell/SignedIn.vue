<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed, onUnmounted, useTemplateRef, watch, watchEffect } from 'vue';
import { useRoute } from 'vue-router';
import ActionDialog from '@/forms/ActionDialog.vue';
import { useActions } from '@/forms/actions-store';
import type { ViewerQuery } from '@/generated/api';
import EmptyState from '@/layout/EmptyState.vue';
import { joined, tenantLocale } from '@/locale/format';
import LanguageChoice from '@/locale/LanguageChoice.vue';
import { looseTerm } from '@/locale/terms';
import UnreadCount from '@/notifications/UnreadCount.vue';
import { useViewer } from '@/sign-in/viewer';
import { t } from './phrases';
import { MENU } from './router';

defineProps<{ person: ViewerQuery['viewer'] }>();
const viewer = useViewer();
const actions = useActions();
const route = useRoute();
const main = useTemplateRef('main');

const menu = computed(() =>
  MENU.map(({ group, screens }) => ({
    group,
    screens: screens.filter(({ permission }) => viewer.may(permission)),
  })).filter(({ screens }) => screens.length > 0),
);
const isAllowed = computed(() => route.matched.every(({ meta }) => viewer.may(meta.permission)));
/** A screen starts afresh for another record, so that it never shows one patient under another's name. */
const screenKey = computed(() => `${route.matched[0]?.path}/${String(route.params.id)}`);

watch(screenKey, () => {
  scrollTo(0, 0);
  main.value?.focus({ preventScroll: true });
});
watchEffect(
  () => (document.title = joined([route.meta.title && t(route.meta.title), 'Wardledger'])),
);
// A dialog must not be waiting for whoever signs in next.
onUnmounted(() => (actions.isOpen = false));
</script>

<template>
  <div class="frame">
    <button class="skip" type="button" @click="main?.focus()">{{ t('skip') }}</button>
    <nav :aria-label="t('menu')">
      <p class="brand">Wardledger</p>
      <div v-for="{ group, screens } in menu" :key="group">
        <p :id="`menu-${group}`" class="group">{{ t(group) }}</p>
        <ul :aria-labelledby="`menu-${group}`">
          <li v-for="{ path, title } in screens" :key="path">
            <RouterLink :to="path" :class="{ here: route.meta.title === title }">
              {{ t(title) }}
              <UnreadCount v-if="title === 'notifications'" />
            </RouterLink>
          </li>
        </ul>
      </div>
    </nav>
    <div class="work">
      <header class="spread">
        <span class="note">{{
          joined([person.tenant, tenantLocale.currency, tenantLocale.timeZone])
        }}</span>
        <div class="buttons">
          <span>{{ person.name }}</span>
          <span class="note">{{ person.roles.map(looseTerm).join(', ') }}</span>
          <LanguageChoice />
          <ElButton @click="viewer.signOut">{{ t('signOut') }}</ElButton>
        </div>
      </header>
      <main ref="main" tabindex="-1">
        <EmptyState v-if="route.meta.isUnknown" :message="t('notFound')" />
        <RouterView v-else-if="isAllowed" :key="screenKey" />
        <EmptyState v-else :message="t('notAllowed')" />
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
nav {
  display: grid;
  flex: 0 0 13.5rem;
  align-content: start;
  gap: 12px;
  padding: 12px 10px;
  border-right: var(--rule);
  background: white;
}
nav .brand {
  margin: 2px 8px;
}
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
.group {
  padding: 2px 10px;
  color: var(--quiet);
  font-size: 11px;
  letter-spacing: 0.05em;
  text-transform: uppercase;
}
nav a {
  display: flex;
  justify-content: space-between;
  padding: 4px 10px;
  border-radius: 5px;
  color: inherit;
  text-decoration: none;
}
nav a:hover,
nav a.here {
  background: var(--el-color-primary-light-9);
}
nav a.here {
  color: var(--el-color-primary);
  font-weight: 600;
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
  nav {
    grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr));
  }
}
</style>
