<script setup lang="ts">
import { ElButton } from 'element-plus';
import { computed, ref, watch } from 'vue';
import { useRoute } from 'vue-router';
import UnreadCount from '@/notifications/UnreadCount.vue';
import { useViewer } from '@/sign-in/viewer';
import { isInUse } from './modules';
import { t } from './phrases';
import { MENU } from './router';

const FOLDED_AS = 'wardledger.folded';

const viewer = useViewer();
const route = useRoute();
/** On a phone the screens are behind a button. */
const isOpen = ref(false);
const folded = ref(new Set(localStorage.getItem(FOLDED_AS)?.split(' ')));

const menu = computed(() =>
  MENU.map(({ group, screens }) => ({
    group,
    screens: screens.filter(({ permission, module }) => viewer.may(permission) && isInUse(module)),
  })).filter(({ screens }) => screens.length > 0),
);

function fold(group: string): void {
  if (!folded.value.delete(group)) folded.value.add(group);
  localStorage.setItem(FOLDED_AS, [...folded.value].join(' '));
}

watch(
  () => route.fullPath,
  () => (isOpen.value = false),
);
</script>

<template>
  <nav :aria-label="t('menu')" :class="{ open: isOpen }" @keydown.esc="isOpen = false">
    <div class="spread">
      <p class="brand">Wardledger</p>
      <ElButton
        class="opener"
        :aria-expanded="isOpen"
        aria-controls="screens"
        @click="isOpen = !isOpen"
        >{{ t('openMenu') }}</ElButton
      >
    </div>
    <div id="screens">
      <details v-for="{ group, screens } in menu" :key="group" :open="!folded.has(group)">
        <summary :id="`menu-${group}`" @click.prevent="fold(group)">{{ t(group) }}</summary>
        <ul :aria-labelledby="`menu-${group}`">
          <li v-for="{ path, title } in screens" :key="path">
            <RouterLink
              :to="path"
              :class="{ here: route.meta.title === title }"
              @click="isOpen = false"
            >
              {{ t(title) }}
              <UnreadCount v-if="title === 'notifications'" />
            </RouterLink>
          </li>
        </ul>
      </details>
    </div>
    <div class="person"><slot /></div>
  </nav>
</template>

<style scoped>
nav {
  position: sticky;
  top: 0;
  display: grid;
  flex: 0 0 13.5rem;
  align-content: start;
  gap: 12px;
  height: 100vh;
  padding: 12px 10px;
  overflow-y: auto;
  border-right: var(--rule);
  background: white;
  scrollbar-width: thin;
}
.brand {
  margin: 2px 8px;
}
.opener,
.person {
  display: none;
}
#screens {
  display: grid;
  align-items: start;
  gap: 10px;
}
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
summary {
  display: flex;
  align-items: center;
  justify-content: space-between;
  min-height: 24px;
  padding: 0 10px;
  color: var(--quiet);
  font-size: 11px;
  letter-spacing: 0.05em;
  text-transform: uppercase;
}
summary::after {
  width: 5px;
  height: 5px;
  border: solid var(--el-border-color);
  border-width: 0 1.5px 1.5px 0;
  content: '';
  rotate: -45deg;
}
[open] > summary::after {
  rotate: 45deg;
}
a {
  display: flex;
  justify-content: space-between;
  padding: 3px 10px;
  border-radius: 5px;
  color: inherit;
  text-decoration: none;
}
a:hover,
a.here {
  background: var(--el-color-primary-light-9);
}
a.here {
  color: var(--el-color-primary);
  font-weight: 600;
}
@media (width < 50rem) {
  nav {
    position: static;
    height: auto;
    padding: 8px 12px 8px 4px;
    border-right: 0;
  }
  .opener {
    display: inline-flex;
  }
  #screens {
    grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr));
  }
  nav:not(.open) #screens {
    display: none;
  }
  .open .person {
    display: block;
  }
  a {
    padding: 9px 10px;
  }
}
</style>
